#include "diagnose/loading.h"
#include "diagnose/stages.h"
#include "suite/random.h"
#include "tests/support.h"

#include <string.h>

static Change rule_named(const char *name, ChangeForm form) {
    size_t rule = 0;
    while (strcmp(rube_language_describe(RUBE_LANGUAGE_RUBE)->rules[rule].name, name) != 0)
        rule++;
    return (Change){CAUSE_RULE, form, .index = rule};
}

/* Where a model with one change differs from the right frames, each as "frame:row,column". */
static void assert_mismatches(Change change, const char *program, uint64_t frames,
                              const char *wanted) {
    g_autoptr(Case) test_case = case_new("test", text_of(program));
    test_case->frames = frames;
    g_autoptr(Evidence) right = evidence_record(test_case, &(Source){0});
    Model model = model_with(&(Model){0}, change);
    g_autoptr(GArray) mismatches = model_compare(&model, right, UINT64_MAX);
    g_autoptr(GString) said = g_string_new(NULL);
    for (guint i = 0; i < mismatches->len; i++) {
        Divergence at = g_array_index(mismatches, Divergence, i);
        g_string_append_printf(said, "%s%u:%u,%u", i ? " " : "", (unsigned)at.frame, at.row,
                               at.column);
    }
    ck_assert_str_eq(said->str, wanted);
}

START_TEST(a_model_carries_on_from_the_actual_frame) {
    const char *program = "7\n\n\n=\n";
    assert_mismatches(rule_named("crate-falls", FORM_SWITCHED), program, 3, "1:2,1 2:3,1");
    assert_mismatches(rule_named("crate-falls", FORM_MISSING_FIRST), program, 3, "1:2,1");
    assert_mismatches(rule_named("crate-falls", FORM_MISSING_LATER), program, 3, "2:3,1");
    assert_mismatches(rule_named("belt-left", FORM_SWITCHED), program, 3, "");
}
END_TEST

START_TEST(a_symbol_that_never_acts_may_still_be_a_support) {
    Change belts = {CAUSE_SYMBOL, .symbols = "<>"};
    assert_mismatches(belts, "7=\n>>\n", 1, "");
    assert_mismatches(belts, "7\n>>\n", 1, "1:1,1 1:1,2");
    belts.form = FORM_TEXT;
    assert_mismatches(belts, "7=\n>>\n", 1, "1:1,1");
}
END_TEST

START_TEST(a_line_end_shows_only_in_a_later_frame) {
    for (size_t i = 0; i < LOADING_COUNT; i++)
        if (strcmp(LOADINGS[i].name, "line-end-is-a-cell") == 0)
            assert_mismatches((Change){CAUSE_LOADING, .index = i}, "7\n>>\n", 1, "1:1,1 1:1,2");
}
END_TEST

START_TEST(a_rule_does_nothing_without_the_symbols_that_it_needs) {
    size_t rule_count = rube_language_describe(RUBE_LANGUAGE_RUBE)->rule_count;
    for (uint64_t number = 1; number <= 300; number++) {
        g_autoptr(Case) program = case_random(&(Case){0}, 0, number);
        g_autoptr(Evidence) right = evidence_record(program, &(Source){0});
        Model model = {0};
        for (size_t rule = 0; rule < rule_count; rule++)
            if (!model_may_matter((Change){CAUSE_RULE, .index = rule}, right))
                model = model_with(&model, (Change){CAUSE_RULE, .index = rule});
        ck_assert(model_agrees(&model, right, UINT64_MAX, NULL));
    }
}
END_TEST

START_TEST(a_group_has_all_the_rules_of_its_symbols) {
    static const struct {
        const char *symbols;
        unsigned rules;
    } NEEDED[] = {{"<>", 4}, {"/\\", 3}, {"W", 4}, {"WM", 8}, {"VA", 8},  {"+-", 6},
                  {"K", 3},  {"O", 4},   {"~", 3}, {"F", 1},  {"()", 21}, {"=", 0}};
    unsigned rules = 0;
    for (size_t rule = 0; rule < rube_language_describe(RUBE_LANGUAGE_RUBE)->rule_count; rule++)
        rules += symbols_are_needed(NEEDED[_i].symbols,
                                    &rube_language_describe(RUBE_LANGUAGE_RUBE)->rules[rule]);
    ck_assert_uint_eq(rules, NEEDED[_i].rules);
}
END_TEST

static bool is_plain(const char *program, uint32_t row, uint32_t column) {
    g_autoptr(Case) test_case = case_new("test", text_of(program));
    return example_is_plain(test_case, &(Divergence){DIVERGENCE_CELL, 1, row, .column = column});
}

START_TEST(an_example_on_the_edge_is_not_plain) {
    ck_assert(is_plain(" 7\n=<\n", 1, 1));
    ck_assert(!is_plain("7\n<\n", 1, 1));
    ck_assert(!is_plain("7\n>\n", 1, 2));
    ck_assert(!is_plain("\t7\n=<\n", 1, 1));
}
END_TEST

TEST_FILE(add_model_tests) {
    tcase_add_test(tests, a_model_carries_on_from_the_actual_frame);
    tcase_add_test(tests, a_symbol_that_never_acts_may_still_be_a_support);
    tcase_add_test(tests, a_line_end_shows_only_in_a_later_frame);
    tcase_add_test(tests, a_rule_does_nothing_without_the_symbols_that_it_needs);
    tcase_add_loop_test(tests, a_group_has_all_the_rules_of_its_symbols, 0, 12);
    tcase_add_test(tests, an_example_on_the_edge_is_not_plain);
}
