#include "diagnose/cause.h"

#include "diagnose/loading.h"
#include "replay/why.h"
#include "shrink/trial.h"

#include <string.h>

Cause *cause_new(Fault fault, const Case *like) {
    Cause cause = {fault, like->language, like->dialect, .failures = g_ptr_array_new()};
    return g_memdup2(&cause, sizeof cause);
}

void cause_free(Cause *cause) {
    if (!cause)
        return;
    g_ptr_array_unref(cause->failures);
    trial_free_reduced(cause->example.reduced);
    g_free(cause->ending);
    g_free(cause->title);
    g_free(cause->text);
    g_free(cause->docs);
    g_free(cause);
}

bool cause_is_known(const Cause *cause) {
    return cause->fault.kind < FAULT_CRASH;
}

bool cause_adds_quirk(const Cause *cause) {
    g_assert(cause->fault.kind == FAULT_QUIRK);
    return !(rube_dialect_quirks(cause->language, cause->dialect) >> cause->fault.index & 1);
}

char *cause_ending_of(const Verdict *verdict) {
    if (verdict->status != STATUS_CRASH)
        return NULL;
    Text last = text_of("");
    for (Text rest = text_of(verdict->errors ? verdict->errors : ""), line;
         text_next_line(&rest, &line);)
        if (text_trim(line).size > 0)
            last = line;
    size_t kind = MIN(last.size, strcspn(last.data, ":/0123456789"));
    return g_strdup_printf("%.*s; %.*s", (int)strcspn(verdict->message, ";"), verdict->message,
                           (int)kind, last.data);
}

/* "a, b and c" */
static void add_quirks(GString *out, rube_language language, rube_quirk_set set,
                       const char *last_joint) {
    const rube_quirk *quirks = rube_language_describe(language)->quirks;
    for (const char *joint = ""; set != 0; joint = set & (set - 1) ? ", " : last_joint) {
        g_string_append_printf(out, "%s%s", joint, quirks[__builtin_ctzll(set)].name);
        set &= set - 1;
    }
}

static void add_roles(GString *text, const size_t *roles) {
    static const char *const HOW[ROLE_COUNT] = {
        [ROLE_DECIDES] = "a cell that it decides is wrong",
        [ROLE_NEARLY_APPLIES] = "it seems to be applied where it should not be",
        [ROLE_PREVAILS] = "it wins a cell from a later rule, where the later should win",
        [ROLE_PRINTS] = "what it prints is wrong",
        [ROLE_NEARBY] = "it acts close to a wrong cell, or shortly before",
    };
    bool is_first = true;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (roles[role] == 0)
            continue;
        g_string_append_printf(text, "%s %zu case%s %s", is_first ? " In" : "; in", roles[role],
                               text_plural(roles[role]), HOW[role]);
        is_first = false;
    }
    g_string_append_c(text, '.');
}

static void describe_rule(Cause *cause, GString *text) {
    static const char *const HOW[] = {
        [FORM_MISSING] = " It never applies.",
        [FORM_MISSING_LATER] = " It has no effect after the first step.",
        [FORM_MISSING_FIRST] = " It has no effect in the first step.",
    };
    const rube_language_info *language = rube_language_describe(cause->language);
    const rube_rule *rule = &language->rules[cause->fault.index];
    cause->title = g_strdup_printf("rule %s", rule->name);
    cause->docs = g_strdup_printf("docs/%s.md#rule-%s", language->name, rule->name);
    g_string_append(text, rule->meaning);
    if (cause->fault.form == FORM_OTHER)
        add_roles(text, cause->roles);
    else
        g_string_append(text, cause->has_exceptions ? " It hardly ever applies."
                                                    : HOW[cause->fault.form]);
}

static void describe_quirk(Cause *cause, GString *text) {
    const rube_language_info *language = rube_language_describe(cause->language);
    const rube_quirk *quirk = &language->quirks[cause->fault.index];
    bool is_added = cause_adds_quirk(cause);
    cause->title = g_strdup_printf("%s quirk %s", is_added ? "with" : "without", quirk->name);
    cause->docs = g_strdup_printf("docs/%s.md#quirk-%s", language->name, quirk->name);
    g_autofree char *caption =
        why_caption(is_added ? "It adds this" : "It lacks this", quirk->meaning);
    g_string_append(text, caption);
    if (cause->rivals != 0) {
        add_quirks(g_string_append(text, " These cases cannot tell this from "), cause->language,
                   cause->rivals, " or ");
        g_string_append_c(text, '.');
    }
}

static void describe_symbols(Cause *cause, GString *text) {
    const char *symbols = SYMBOL_GROUPS[cause->fault.index];
    size_t count = strlen(symbols);
    GString *title = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(title, "%s%c",
                               i == 0          ? ""
                               : i + 1 < count ? ", "
                                               : " and ",
                               symbols[i]);
    g_string_append(title, count > 1 ? " never act" : " never acts");
    cause->title = g_string_free(title, false);
    if (cause->fault.form == FORM_TEXT)
        g_string_printf(text, "%s taken for text, which stays where it is and supports nothing. ",
                        count > 1 ? "They are" : "It is");
    const rube_language_info *language = rube_language_describe(cause->language);
    const char *joint = "These rules are all missing: ";
    for (size_t rule = 0; rule < language->rule_count; rule++)
        if (symbols_needed_by(rule) >> cause->fault.index & 1) {
            g_string_append_printf(text, "%s%s", joint, language->rules[rule].name);
            joint = ", ";
            if (!cause->docs)
                cause->docs = g_strconcat("docs/rube.md#rule-", language->rules[rule].name, NULL);
        }
    if (cause->docs) {
        g_string_append_c(text, '.');
        return;
    }
    g_string_truncate(text, text->len - 1);
    cause->docs = g_strdup("docs/rube.md#symbols");
}

static void describe_otherwise(Cause *cause, GString *text) {
    static const struct {
        const char *title, *text, *docs;
    } KINDS[] = {
        [FAULT_BLUNDER] = {"blunder", NULL, "docs/formats.md#traces"},
        [FAULT_STILL] = {"no frame ever changes",
                         "Every frame is the same as frame 0. Take a step before each later frame, "
                         "and show what the step made.",
                         "#a-step"},
        [FAULT_LOADING] = {"loading", "Frame 0 differs, so the program is loaded or shown wrongly.",
                           "#loading"},
        [FAULT_CRASH] = {"not accounted for: crash",
                         "The implementation dies, or exits with an error.", NULL},
        [FAULT_TIMEOUT] = {"not accounted for: timeout",
                           "The implementation does not finish in time.", NULL},
        [FAULT_BAD_TRACE] = {"not accounted for: bad-trace",
                             "What it prints is not the frames that were asked for.",
                             "docs/formats.md#traces"},
        [FAULT_UNKNOWN] = {"not accounted for: unknown",
                           "No rule, quirk, symbol or way of loading was found to be behind these.",
                           NULL},
    };
    Fault fault = cause->fault;
    bool is_named =
        fault.kind == FAULT_BLUNDER || (fault.kind == FAULT_LOADING && fault.form != FORM_OTHER);
    cause->title = g_strjoin(" ", KINDS[fault.kind].title,
                             is_named ? fault_name(cause->language, fault) : NULL, NULL);
    g_autofree char *of_blunder =
        fault.kind == FAULT_BLUNDER ? blunder_describe(cause->blunder) : NULL;
    g_string_append(text, of_blunder ? of_blunder
                          : is_named ? LOADINGS[fault.index].meaning
                                     : KINDS[fault.kind].text);
    const char *docs = KINDS[fault.kind].docs;
    if (!docs || *docs != '#')
        cause->docs = g_strdup(docs);
    else
        cause->docs = g_strconcat("docs/", rube_language_describe(cause->language)->name, ".md",
                                  cause->language == RUBE_LANGUAGE_CUBE ? "#frames" : docs, NULL);
}

void cause_describe(Cause *cause) {
    GString *text = g_string_new(NULL);
    if (cause->fault.kind == FAULT_RULE)
        describe_rule(cause, text);
    else if (cause->fault.kind == FAULT_QUIRK)
        describe_quirk(cause, text);
    else if (cause->fault.kind == FAULT_SYMBOL)
        describe_symbols(cause, text);
    else
        describe_otherwise(cause, text);
    if (cause->example.needs_other_mend)
        g_string_append(text, " Its example has another of these causes in it too.");
    cause->text = g_string_free(text, false);
}

static void add_switches(GString *out, rube_language language, rube_dialect dialect,
                         rube_quirk_set quirks) {
    rube_quirk_set own = rube_dialect_quirks(language, dialect);
    g_string_append(out, rube_dialect_name(dialect));
    if (own & ~quirks)
        add_quirks(g_string_append(out, " without "), language, own & ~quirks, " and ");
    if (quirks & ~own)
        add_quirks(g_string_append(out, own & ~quirks ? ", and with " : " with "), language,
                   quirks & ~own, " and ");
}

char *cause_describe_quirks(const Case *like, rube_quirk_set quirks, size_t mended,
                            size_t failures) {
    rube_quirk_set switched = builtin_quirks(like) ^ quirks;
    GString *out = g_string_new("It behaves as ");
    add_switches(out, like->language, like->dialect, quirks);
    g_string_append_printf(out, ": that accounts for %zu of %zu failure%s.", mended, failures,
                           text_plural(failures));
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        rube_quirk_set apart = builtin_quirks(like) ^ rube_dialect_quirks(like->language, dialect);
        int shared = __builtin_popcountll(apart & switched);
        if (!(switched & ~apart) && shared > 1 && 2 * shared > __builtin_popcountll(apart)) {
            g_string_append_printf(out, " It may be meant for --dialect %s.",
                                   rube_dialect_name(dialect));
            break;
        }
    }
    return g_string_free(out, false);
}
