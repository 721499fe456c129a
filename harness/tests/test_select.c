#include "tests/support.h"

#include "suite/load.h"
#include "suite/select.h"

static const char CASES[] = "frames: 1\nprogram: x\ncases:\n"
                            "  - {name: a, tags: [core]}\n"
                            "  - {name: ab, tags: [edge], dialect: modern}\n"
                            "  - {name: '[b]', language: cube}\n";

/* The names of the cases chosen, or the error. */
static char *choose(const char *patterns, const char *tags, Selection selection) {
    g_autoptr(Suite) suite = suite_new("cases");
    ck_assert(suite_parse(suite, "t/f.yaml", text_of(CASES), NULL));
    g_auto(GStrv) pattern_list = g_strsplit(patterns, " ", 0);
    g_auto(GStrv) tag_list = tags ? g_strsplit(tags, " ", 0) : NULL;
    selection.patterns = pattern_list;
    selection.tags = tag_list;
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) cases = select_cases(suite, &selection, &error);
    GString *names = g_string_new(error ? error->message : "");
    for (guint i = 0; cases && i < cases->len; i++)
        g_string_append_printf(names, "%s;", ((const Case *)cases->pdata[i])->id + sizeof "t/f");
    return g_string_free(names, false);
}

static const struct {
    const char *patterns, *tags;
    Selection selection;
    const char *chosen;
} CHOICES[] = {
    {"", NULL, {0}, "a;ab;[b];"},
    {"t/f/a", NULL, {0}, "a;"},
    {"t/f/[b] t/f/a t/f/a", NULL, {0}, "a;[b];"},
    {"t", NULL, {0}, "a;ab;[b];"},
    {"t/f/", NULL, {0}, "a;ab;[b];"},
    {"*/a*", NULL, {0}, "a;ab;"},
    {"", "core edge", {0}, "a;ab;"},
    {"", NULL, {.dialects = 1 << RUBE_DIALECT_LEGACY}, "a;[b];"},
    {"", NULL, {.languages = 1 << RUBE_LANGUAGE_CUBE}, "[b];"},
    {"", NULL, {.shard = {1, 2}}, "a;[b];"},
    {"", NULL, {.shard = {2, 2}}, "ab;"},
    {"", NULL, {.shard = {4, 4}}, "no case selected: there are too few (3) to reach shard 4/4"},
    {"t/f/a t/g",
     NULL,
     {0},
     "no case selected: nothing in cases matches 't/g'\nhint: the nearest is t/f"},
};

START_TEST(a_selection_chooses_cases_in_the_suites_order) {
    g_autofree char *chosen = choose(CHOICES[_i].patterns, CHOICES[_i].tags, CHOICES[_i].selection);
    ck_assert_str_eq(chosen, CHOICES[_i].chosen);
}

START_TEST(a_case_that_is_filtered_out_says_what_it_needs) {
    g_autofree char *message =
        choose("t/f/ab", NULL, (Selection){.dialects = 1 << RUBE_DIALECT_LEGACY});
    assert_contains(message, "t/f/ab needs --language rube --dialect modern");
}

TEST_FILE(add_select_tests) {
    tcase_add_loop_test(tests, a_selection_chooses_cases_in_the_suites_order, 0,
                        G_N_ELEMENTS(CHOICES));
    tcase_add_test(tests, a_case_that_is_filtered_out_says_what_it_needs);
}
