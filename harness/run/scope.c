#include "run/scope.h"

#include "adapters/builtin.h"
#include "base/files.h"
#include "compare/compare.h"
#include "suite/golden.h"

#include <string.h>

enum { SUITE_DIGITS = 12, MOST_LISTED = 16 };

void scope_clear(Scope *scope) {
    g_free(scope->name);
    g_free(scope->suite);
    g_free(scope->languages);
    g_free(scope->reference);
    g_free(scope->selection);
    g_free(scope->untried);
}

void scope_copy(Scope *to, const Scope *from) {
    scope_clear(to);
    *to = *from;
    char **texts[] = {&to->name,      &to->suite,     &to->languages,
                      &to->reference, &to->selection, &to->untried};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        *texts[i] = g_strdup(*texts[i]);
}

/* "a, b or c"; a long list ends in "or 9 more". */
static void append_list(GString *out, char *const *items, size_t count, const char *last_joint) {
    size_t listed = count > MOST_LISTED ? MOST_LISTED - 1 : count;
    for (size_t i = 0; i < listed; i++) {
        g_autofree char *safe = text_safe(items[i]);
        text_append_item(out, i, count, last_joint, safe);
    }
    if (listed < count)
        g_string_append_printf(out, "%s%zu more", last_joint, count - listed);
}

static void append_clause(GString *out, const char *start, char **items, const char *last_joint) {
    if (!items || !*items)
        return;
    g_string_append_printf(out, "%s%s", out->len > 0 ? "; " : "", start);
    append_list(out, items, g_strv_length(items), last_joint);
}

static char *describe_selection(const Selection *selection) {
    GString *out = g_string_new(selection->only ? "those that failed last time" : NULL);
    append_clause(out, "", selection->patterns, " and ");
    append_clause(out, "", selection->tags, " or ");
    append_clause(out, "not ", selection->excluded_patterns, " or ");
    append_clause(out, "not ", selection->excluded_tags, " or ");
    return g_string_free(out, out->len == 0);
}

/* The selection that leaves nothing out. */
static Selection whole_of(const Selection *selection) {
    return (Selection){.languages = selection->languages, .dialects = selection->dialects};
}

void scope_describe(Scope *scope, const Suite *suite, const Selection *selection,
                    const Reference *reference) {
    Selection whole = whole_of(selection);
    unsigned languages = 0, dialects = 0;
    size_t count = 0;
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        if (!select_allows(&whole, test_case))
            continue;
        count++;
        languages |= 1U << test_case->language;
        dialects |= 1U << test_case->dialect;
    }
    GString *titles = g_string_new(NULL);
    for (unsigned language = 0, listed = 0; language < RUBE_LANGUAGE_COUNT; language++)
        if (languages >> language & 1)
            text_append_item(titles, listed++, (size_t)__builtin_popcount(languages), " and ",
                             rube_language_describe(language)->title);
    g_autofree char *words = reference_describe(reference, dialects);
    scope->languages = g_string_free(titles, false);
    scope->reference = text_safe(words);
    scope->selection = describe_selection(selection);
    scope->whole = g_hash_table_size(suite->unread) == 0 ? count : 0;
}

static void add_to_sum(GChecksum *sum, Text text) {
    uint64_t size = GUINT64_TO_LE(text.size);
    g_checksum_update(sum, (const guchar *)&size, sizeof size);
    g_checksum_update(sum, (const guchar *)text.data, (gssize)text.size);
}

void scope_identify_suite(Scope *scope, const Suite *suite, const char *golden_folder) {
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5); /* quick, and no secret */
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        g_autofree char *hash = case_hash(test_case);
        g_autofree char *path = golden_path(golden_folder, test_case->id, GOLDEN_SUFFIX);
        g_autoptr(GBytes) golden = files_read(path, G_MAXINT, NULL);
        add_to_sum(sum, text_of(test_case->id));
        add_to_sum(sum, text_of(hash));
        for (guint tag = 0; tag < test_case->tags->len; tag++)
            add_to_sum(sum, text_of(test_case->tags->pdata[tag]));
        add_to_sum(sum, text_of_bytes(test_case->output));
        add_to_sum(sum, text_of_bytes(golden));
    }
    scope->suite = g_strndup(g_checksum_get_string(sum), SUITE_DIGITS);
}

typedef struct {
    bool acts[MAX_SWITCHED_RULES];
} RuleUse;

static void note_rule(void *use, const rube_event *event) {
    ((RuleUse *)use)->acts[event->rule] = true;
}

static bool shows_rule(const Case *test_case, size_t rule) {
    Case without = *test_case;
    switches_flip_rule(&without.switches, rule);
    g_autoptr(FrameStream) usual = builtin_open(test_case);
    g_autoptr(FrameStream) other = builtin_open(&without);
    g_auto(Divergence) found =
        compare_streams(usual, other, &(CompareOptions){.stops_early = true});
    return found.kind != DIVERGENCE_NONE;
}

/* A case tries a rule if it runs differently without it. */
static void watch_rules(const Reference *reference, Case *test_case, RuleUse *tried) {
    if (!reference_apply(reference, test_case, NULL) || !reference_fits(reference, test_case))
        return;
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    if (!machine)
        return;
    RuleUse use = {0};
    rube_observe(machine, note_rule, &use);
    if (rube_run(machine, test_case->frames) != RUBE_OK || rube_undefined(machine))
        return;
    for (size_t rule = 0; rule < MAX_SWITCHED_RULES; rule++)
        if (use.acts[rule] && !tried->acts[rule])
            tried->acts[rule] = shows_rule(test_case, rule);
}

static bool lacks_any(const RuleUse *use, const RuleUse *wanted) {
    for (size_t rule = 0; rule < MAX_SWITCHED_RULES; rule++)
        if (wanted->acts[rule] && !use->acts[rule])
            return true;
    return false;
}

/* A part may be several symbols, as a winch is W and M. */
static bool needs(const rube_language_info *language, size_t rule, const char *part) {
    for (size_t i = 0; i < language->symbol_count; i++)
        if (strcmp(language->symbols[i].name, part) == 0 &&
            strpbrk(language->rules[rule].needs, language->symbols[i].characters))
            return true;
    return false;
}

/* A part stands for its rules if none of them is tried. The other rules go by their names. */
static void add_untried(GPtrArray *names, const rube_language_info *language, const RuleUse *others,
                        const RuleUse *tried) {
    RuleUse named = *tried;
    for (size_t i = 0; i < language->symbol_count; i++) {
        const char *part = language->symbols[i].name;
        bool acts = false, is_tried = false;
        for (size_t rule = 0; rule < language->rule_count; rule++) {
            acts |= needs(language, rule, part) && others->acts[rule];
            is_tried |= needs(language, rule, part) && tried->acts[rule];
        }
        if (!acts || is_tried || g_ptr_array_find_with_equal_func(names, part, g_str_equal, NULL))
            continue;
        g_ptr_array_add(names, g_strdup(part));
        for (size_t rule = 0; rule < language->rule_count; rule++)
            named.acts[rule] |= needs(language, rule, part);
    }
    for (size_t rule = 0; rule < language->rule_count; rule++)
        if (others->acts[rule] && !named.acts[rule])
            g_ptr_array_add(names, g_strdup(language->rules[rule].name));
}

/* The written cases show every rule that the reference has, and are quick to watch. */
void scope_find_untried(Scope *scope, const Suite *suite, const Selection *selection,
                        const Reference *reference) {
    Selection whole = whole_of(selection), unsharded = *selection;
    unsharded.shard = (Shard){0};
    g_autoptr(GPtrArray) selected = select_cases(suite, &unsharded, NULL);
    g_autoptr(GHashTable) is_selected = g_hash_table_new(NULL, NULL);
    for (guint i = 0; selected && i < selected->len; i++)
        g_hash_table_add(is_selected, selected->pdata[i]);
    RuleUse others[RUBE_LANGUAGE_COUNT] = {0}, tried[RUBE_LANGUAGE_COUNT] = {0};
    for (guint i = 0; i < suite->cases->len; i++) {
        Case *test_case = suite->cases->pdata[i];
        if (select_allows(&whole, test_case) && !case_is_generated(test_case) &&
            !g_hash_table_contains(is_selected, test_case))
            watch_rules(reference, test_case, &others[test_case->language]);
    }
    unsigned languages = 0;
    for (guint i = 0; selected && i < selected->len; i++) {
        Case *test_case = selected->pdata[i];
        languages |= 1U << test_case->language;
        if (lacks_any(&tried[test_case->language], &others[test_case->language]))
            watch_rules(reference, test_case, &tried[test_case->language]);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        if (languages >> language & 1)
            add_untried(names, rube_language_describe(language), &others[language],
                        &tried[language]);
    GString *out = g_string_new(NULL);
    append_list(out, (char **)names->pdata, names->len, " or ");
    scope->untried = g_string_free(out, out->len == 0);
}
