/*
 * Checks the written cases. It lists the rules and quirks that none shows, the tags that are not
 * true, and the programs that two share. Exits 1 if there are any, and 2 on an error.
 */
#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "effects.h"
#include "suite/load.h"

/* No quirk switches these off, yet the manuals do not say that they act, or when. */
static const char *const OPEN_RULES[] = {
    "water-pours", "water-spreads-right", "water-spreads-left", "turn-at-load", "reflect", NULL,
};

/* These share their programs with shorter cases. They were released, so their ids must stay. */
static const char *const RELEASED_TWINS[] = {
    "rube2/output/number-repeats",
    "rube2/winches/swinch-passes-a-crate-to-and-fro",
    NULL,
};

enum { MOST_RULES = 256 };

typedef struct {
    rube_language language;
    const rube_language_info *info;
    bool rules_shown[MOST_RULES];
    rube_quirk_set quirks_shown;
    GHashTable *ids_by_program;
    size_t case_count, problem_count;
} Check;

/* NULL if the case needs no quirk; otherwise why it is not core. */
static char *why_not_core(const Check *check, const Case *test_case, const bool *rules_shown) {
    if (quirks_change_trace(test_case, 0))
        return g_strdup("it runs differently with every quirk off");
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
        if (quirks_change_trace(test_case, rube_dialect_quirks(check->language, dialect)))
            return g_strdup_printf("it runs differently in the %s dialect",
                                   rube_dialect_name(dialect));
    for (size_t rule = 0; rule < check->info->rule_count; rule++)
        if (rules_shown[rule] && g_strv_contains(OPEN_RULES, check->info->rules[rule].name))
            return g_strdup_printf("the manual leaves the rule %s open",
                                   check->info->rules[rule].name);
    return NULL;
}

/*
 * The tag `edge` says that the manual is silent, which no run can show. A case of another dialect
 * may be `core` too, but need not be: it is there to show that dialect.
 */
static void check_tags(Check *check, const Case *test_case, const bool *rules_shown) {
    g_autofree char *reason = why_not_core(check, test_case, rules_shown);
    bool is_core = case_has_tag(test_case, "core");
    if (is_core && reason)
        console_say("%s: is tagged core, but %s", test_case->id, reason);
    else if (!is_core && !reason && !case_has_tag(test_case, "edge") &&
             test_case->dialect == RUBE_DIALECT_LEGACY)
        console_say("%s: depends on no quirk, so tag it core, or edge if the manual is silent",
                    test_case->id);
    else
        return;
    check->problem_count++;
}

/* Of two cases that differ only in their frames, the shorter shows nothing more. */
static void check_program_is_new(Check *check, const Case *test_case) {
    Case start = *test_case;
    start.frames = 0;
    start.dialect = RUBE_DIALECT_LEGACY; /* whose hash is of the bytes, not the cleaned text */
    g_autofree char *hash = case_hash(&start);
    char *key = g_strconcat(rube_dialect_name(test_case->dialect), hash, NULL);
    const char *other = g_hash_table_lookup(check->ids_by_program, key);
    if (other) {
        console_say("%s: has the program and input of %s", test_case->id, other);
        check->problem_count++;
    }
    g_hash_table_insert(check->ids_by_program, key, test_case->id);
}

static bool check_case(Check *check, const Case *test_case, GError **error) {
    bool rules_shown[MOST_RULES] = {false};
    if (!mark_rules_shown(test_case, rules_shown, error))
        return false;
    for (size_t rule = 0; rule < check->info->rule_count; rule++)
        check->rules_shown[rule] |= rules_shown[rule];
    for (size_t i = 0; i < check->info->quirk_count; i++) {
        rube_quirk_set quirk = (rube_quirk_set)1 << i;
        if (!(check->quirks_shown & quirk) &&
            quirks_change_trace(test_case, builtin_quirks(test_case) ^ quirk))
            check->quirks_shown |= quirk;
    }
    check_tags(check, test_case, rules_shown);
    if (!g_strv_contains(RELEASED_TWINS, test_case->id))
        check_program_is_new(check, test_case);
    check->case_count++;
    return true;
}

static void report_gaps(Check *check) {
    const rube_language_info *info = check->info;
    size_t rules = 0, quirks = 0;
    for (size_t rule = 0; rule < info->rule_count; rule++)
        if (check->rules_shown[rule])
            rules++;
        else
            console_say("%s: no case shows the rule %s", info->name, info->rules[rule].name);
    for (size_t quirk = 0; quirk < info->quirk_count; quirk++)
        if (check->quirks_shown >> quirk & 1)
            quirks++;
        else
            console_say("%s: no case shows the quirk %s", info->name, info->quirks[quirk].name);
    console_say("%s: %zu of %zu rules and %zu of %zu quirks, in %zu written case%s", info->name,
                rules, info->rule_count, quirks, info->quirk_count, check->case_count,
                text_plural(check->case_count));
    check->problem_count += info->rule_count - rules + info->quirk_count - quirks;
}

static bool check_language(const Suite *suite, rube_language language, size_t *problem_count,
                           GError **error) {
    const rube_language_info *info = rube_language_describe(language);
    g_assert(info->rule_count <= MOST_RULES);
    g_autoptr(GHashTable) ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Check check = {.language = language, .info = info, .ids_by_program = ids};
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        if (test_case->language == language && !case_is_generated(test_case) &&
            !check_case(&check, test_case, error))
            return false;
    }
    report_gaps(&check);
    *problem_count += check.problem_count;
    return true;
}

static bool check_suite(int argc, char **argv, size_t *problem_count, GError **error) {
    rube_language only = RUBE_LANGUAGE_COUNT;
    if (argc < 2 || argc > 3 || (argc == 3 && !rube_language_find(argv[2], &only)))
        return error_set(error, "usage: coverage CASES [rube|rube2|cube]");
    g_autoptr(Suite) suite = suite_load(argv[1], error);
    if (!suite)
        return false;
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        if ((argc == 2 || language == only) &&
            !check_language(suite, language, problem_count, error))
            return false;
    return true;
}

int main(int argc, char **argv) {
    g_autoptr(GError) error = NULL;
    size_t problem_count = 0;
    if (!check_suite(argc, argv, &problem_count, &error)) {
        console_complain(error);
        return 2;
    }
    return console_finish() ? problem_count > 0 : 2;
}
