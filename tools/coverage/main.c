/* Lists the rules and quirks that no case shows. Exits 1 if there are any, and 2 on an error. */
#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "suite/load.h"

typedef struct {
    GHashTable *shown;    /* a set of rules, by their indices */
    GHashTable *deciders; /* in the step being taken: the last rule to write each cell */
} Rules;

static void note_event(void *context, const rube_event *event) {
    const Rules *rules = context;
    if (event->kind == RUBE_EVENT_NEAR_MISS)
        return;
    gpointer rule = GSIZE_TO_POINTER(event->rule);
    if (event->kind == RUBE_EVENT_PRINT || (event->row == 0 && event->column == 0))
        g_hash_table_add(rules->shown, rule);
    else
        g_hash_table_insert(rules->deciders, g_strdup_printf("%d,%d", event->row, event->column),
                            rule);
}

static gboolean credit_decider(gpointer cell, gpointer rule, gpointer shown) {
    (void)cell;
    g_hash_table_add(shown, rule);
    return true;
}

static bool observe_case(const Case *test_case, Rules *rules, GError **error) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, builtin_quirks(test_case), error);
    if (!machine) {
        g_prefix_error(error, "%s: ", test_case->id);
        return false;
    }
    rube_observe(machine, note_event, rules);
    while (rube_frame(machine) < test_case->frames && !rube_is_halted(machine)) {
        rube_status status = rube_step(machine);
        if (status != RUBE_OK)
            return error_set(error, "%s: %s", test_case->id, rube_status_message(status));
        g_hash_table_foreach_remove(rules->deciders, credit_decider, rules->shown);
    }
    return true;
}

/* A program that can no longer be loaded has a different trace too. */
static bool switch_changes_trace(const Case *test_case, rube_quirk_set quirk) {
    g_autoptr(FrameStream) usual = builtin_open(test_case, builtin_quirks(test_case));
    g_autoptr(FrameStream) switched = builtin_open(test_case, builtin_quirks(test_case) ^ quirk);
    g_autoptr(Frame) expected = frame_new();
    g_autoptr(Frame) actual = frame_new();
    while (stream_next(usual, expected))
        if (!stream_next(switched, actual) || !frame_equal(expected, actual))
            return true;
    return false;
}

static bool is_quirk_shown(const Suite *suite, rube_language language, size_t quirk) {
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        if (test_case->language == language &&
            switch_changes_trace(test_case, (rube_quirk_set)1 << quirk))
            return true;
    }
    return false;
}

static bool check_language(const Suite *suite, rube_language language, size_t *gaps,
                           GError **error) {
    const rube_language_info *info = rube_language_describe(language);
    g_autoptr(GHashTable) shown = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) deciders = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Rules rules = {shown, deciders};
    size_t case_count = 0, rules_shown = 0, quirks_shown = 0;
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        if (test_case->language != language)
            continue;
        case_count++;
        if (!observe_case(test_case, &rules, error))
            return false;
    }
    for (size_t rule = 0; rule < info->rule_count; rule++)
        if (g_hash_table_contains(shown, GSIZE_TO_POINTER(rule)))
            rules_shown++;
        else
            console_say("%s: no case shows the rule %s", info->name, info->rules[rule].name);
    for (size_t quirk = 0; quirk < info->quirk_count; quirk++)
        if (is_quirk_shown(suite, language, quirk))
            quirks_shown++;
        else
            console_say("%s: no case shows the quirk %s", info->name, info->quirks[quirk].name);
    console_say("%s: %zu of %zu rules and %zu of %zu quirks, in %zu case%s", info->name,
                rules_shown, info->rule_count, quirks_shown, info->quirk_count, case_count,
                text_plural(case_count));
    *gaps += info->rule_count - rules_shown + info->quirk_count - quirks_shown;
    return true;
}

static bool check(int argc, char **argv, size_t *gaps, GError **error) {
    rube_language only = RUBE_LANGUAGE_COUNT;
    if (argc < 2 || argc > 3 || (argc == 3 && !rube_language_find(argv[2], &only)))
        return error_set(error, "usage: coverage CASES [rube|rube2|cube]");
    g_autoptr(Suite) suite = suite_load(argv[1], error);
    if (!suite)
        return false;
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        if ((argc == 2 || language == only) && !check_language(suite, language, gaps, error))
            return false;
    return true;
}

int main(int argc, char **argv) {
    g_autoptr(GError) error = NULL;
    size_t gaps = 0;
    if (!check(argc, argv, &gaps, &error)) {
        console_complain(error);
        return 2;
    }
    return console_finish() ? gaps > 0 : 2;
}
