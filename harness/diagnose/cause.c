#include "diagnose/cause.h"

#include "diagnose/loading.h"
#include "diagnose/symbols.h"
#include "replay/why.h"
#include "shrink/trial.h"

#include <string.h>

/* A place in the docs that starts with # is in the language's own page. */
static const struct {
    const char *name, *title, *text, *docs;
} KINDS[] = {
    [CAUSE_BLUNDER] = {"blunder", "blunder", "", "docs/formats.md#traces"},
    [CAUSE_STILL] = {"still", "no frame ever changes",
                     "Every frame is the same as frame 0. Take a step before each later frame, and "
                     "show what the step made.",
                     "#a-step"},
    [CAUSE_DESIGN] = {"design", "this design cannot pass",
                      "It moves each object, so that none is ever lost or copied. The original "
                      "decides each cell from the old frame alone: leaving one cell and arriving "
                      "in another are separate rules, and most of the cases depend on that. "
                      "Mending one rule after another will not get there. There are two ways on: "
                      "decide cell by cell, or aim at --dialect manual, in which things do move.",
                      "#a-step"},
    [CAUSE_LOADING] = {"loading", "loading", "", "#loading"},
    [CAUSE_CLASS] = {"symbol", NULL, "", "#symbols"},
    [CAUSE_SYMBOL] = {"symbol", NULL, "", "#symbols"},
    [CAUSE_RULE] = {"rule", "rule", "", "#rule-"},
    [CAUSE_QUIRK] = {"quirk", NULL, "", "#quirk-"},
    [CAUSE_LIMIT] = {"limit", "only large or long programs fail",
                     " Look for a buffer, a counter or a loop that is too small.", NULL},
    [CAUSE_CRASH] = {"crash", "not accounted for: crash",
                     "The implementation dies, or exits with an error.", NULL},
    [CAUSE_TIMEOUT] = {"timeout", "not accounted for: timeout",
                       "The implementation does not finish in time.", NULL},
    [CAUSE_BAD_TRACE] = {"bad-trace", "not accounted for: bad-trace",
                         "What it prints is not the frames that were asked for.",
                         "docs/formats.md#traces"},
    [CAUSE_UNKNOWN] = {"unknown", "not accounted for: unknown",
                       "No rule, quirk, symbol or way of loading is named for these.", NULL},
};

bool change_is_like(Change one, Change other) {
    return one.kind == other.kind && one.index == other.index && one.symbols == other.symbols;
}

void cause_free(Cause *cause) {
    if (!cause)
        return;
    g_ptr_array_unref(cause->failures);
    trial_free(cause->example.shrunk);
    g_free(cause->title);
    g_free(cause->text);
    g_free(cause->docs);
    g_free(cause);
}

bool cause_is_known(const Cause *cause) {
    return cause->change.kind < CAUSE_CRASH || cause->change.symbols;
}

const char *cause_kind_name(const Cause *cause) {
    return KINDS[cause->change.kind].name;
}

const char *cause_name(const Cause *cause) {
    size_t index = cause->change.index;
    switch (cause->change.kind) {
    case CAUSE_BLUNDER:
        return blunder_name((BlunderKind)index);
    case CAUSE_LOADING:
        return LOADINGS[index].name;
    case CAUSE_RULE:
        return rube_language_describe(cause->language)->rules[index].name;
    case CAUSE_QUIRK:
        return rube_language_describe(cause->language)->quirks[index].name;
    default:
        return cause->change.symbols ? cause->change.symbols : cause_kind_name(cause);
    }
}

static const char *how_a_rule_is_wrong(const Cause *cause) {
    static const char *const MISSING[] = {
        [FORM_SWITCHED] = "It never applies.",
        [FORM_MISSING_LATER] = "It has no effect after the first step.",
        [FORM_MISSING_FIRST] = "It has no effect in the first step.",
    };
    static const char *const WRONG[] = {
        [ROLE_COULD_ACT] = "Its symbols act where they should not.",
        [ROLE_ACTS] = "Where it applies, something else comes out wrong.",
        [ROLE_NEARLY_APPLIES] = "It is applied where it should not be.",
        [ROLE_PREVAILS] = "It wins a cell from a later rule, where the later should win.",
        [ROLE_DECIDES] = "What it decides comes out wrong.",
    };
    if (cause->role != ROLE_NONE)
        return WRONG[cause->role];
    if (cause->is_added)
        return "It applies, though the reference has it switched off.";
    return cause->has_exceptions ? "It hardly ever applies." : MISSING[cause->change.form];
}

static void describe_symbols(const Cause *cause, GString *title, GString *text) {
    const char *symbols = cause->change.symbols;
    size_t count = strlen(symbols);
    for (size_t i = 0; i < count; i++)
        text_append_item(title, i, count, " and ", (const char[]){symbols[i], '\0'});
    const char *s = count > 1 ? "" : "s";
    g_string_append_printf(title, cause->role != ROLE_NONE ? " act%s wrongly" : " never act%s", s);
    const rube_language_info *language = rube_language_describe(cause->language);
    if (cause->role != ROLE_NONE)
        g_string_append_printf(text, "%s, but not as in the reference.",
                               count > 1 ? "They act" : "It acts");
    else if (cause->change.form == FORM_TEXT)
        g_string_append_printf(text,
                               "%s taken for text, which stays where it is and supports nothing.",
                               count > 1 ? "They are" : "It is");
    g_autoptr(GString) rules = g_string_new(NULL);
    for (const rube_rule *rule = language->rules; rule < language->rules + language->rule_count;
         rule++)
        if (symbols_are_needed(symbols, rule))
            g_string_append_printf(rules, "%s%s", rules->len > 0 ? ", " : "", rule->name);
    if (rules->len > 0)
        g_string_append_printf(text, "%s%s: %s.", text->len > 0 ? " " : "",
                               cause->role != ROLE_NONE ? "See these rules"
                                                        : "These rules are all missing",
                               rules->str);
}

static void describe(const Cause *cause, GString *title, GString *text) {
    const rube_language_info *language = rube_language_describe(cause->language);
    Change change = cause->change;
    if (change.kind == CAUSE_RULE) {
        g_string_printf(text, "%s %s", language->rules[change.index].meaning,
                        how_a_rule_is_wrong(cause));
    } else if (change.kind == CAUSE_QUIRK) {
        g_autofree char *caption = why_caption(cause->is_added ? "It adds this" : "It lacks this",
                                               language->quirks[change.index].meaning);
        g_string_assign(title, cause->is_added ? "with quirk" : "without quirk");
        g_string_assign(text, caption);
    } else if (change.kind == CAUSE_LOADING) {
        g_string_assign(text, LOADINGS[change.index].meaning);
    } else if (change.kind == CAUSE_SYMBOL) {
        describe_symbols(cause, title, text);
    } else if (change.kind == CAUSE_CLASS) {
        const char *class_name = rube_class_name((rube_class)change.index);
        g_string_printf(title, "%s is %staken for a %s", change.symbols,
                        cause->is_added ? "" : "not ", class_name);
        g_string_printf(text, "Every rule that asks for a %s should %s %s.", class_name,
                        cause->is_added ? "refuse" : "accept", change.symbols);
    } else if (change.symbols) {
        g_string_printf(title, "it crashes on %s", change.symbols);
        g_string_append_printf(text, " Each of these programs holds %s, and none that passes does.",
                               change.symbols);
    }
}

void cause_describe(Cause *cause) {
    CauseKind kind = cause->change.kind;
    GString *title = g_string_new(KINDS[kind].title), *text = g_string_new(cause->text);
    describe(cause, title, g_string_append(text, KINDS[kind].text));
    bool is_listed = kind == CAUSE_RULE || kind == CAUSE_QUIRK;
    if ((is_listed || kind == CAUSE_BLUNDER || kind == CAUSE_LOADING) &&
        !g_str_equal(title->str, cause_name(cause)))
        g_string_append_printf(title, " %s", cause_name(cause));
    if (cause->example.needs_other_mend)
        g_string_append(text, " Its example has another of these causes in it too.");
    g_free(cause->text);
    cause->title = g_string_free(title, false);
    cause->text = g_string_free(text, false);
    const rube_language_info *language = rube_language_describe(cause->language);
    const char *docs = KINDS[kind].docs;
    if (!docs || *docs != '#')
        cause->docs = g_strdup(docs);
    else
        cause->docs = g_strconcat("docs/", language->name, ".md",
                                  is_listed || language->is_grid ? docs : "#frames",
                                  is_listed ? cause_name(cause) : NULL, NULL);
}
