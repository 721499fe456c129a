#include "tests/support.h"

#include "suite/load.h"

#include <glib/gstdio.h>

static const char *const FILES[] = {"belts.yaml", "belts-more.yaml", "gates.yml"};

/* For a pattern: how many cases are read, and how many chosen. Each file has the cases x and y. */
static const struct {
    const char *pattern;
    unsigned read, chosen;
} PATTERNS[] = {
    {"belts/x", 2, 1}, {"belts", 2, 2},   {"belts/", 2, 2},
    {"belts*", 4, 4},  {"gat?s/y", 2, 1}, {"*/x", 6, 3},
};

START_TEST(only_the_files_that_a_pattern_reaches_are_read) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free), cases = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(FILES); i++) {
        g_ptr_array_add(paths, g_build_filename(folder, FILES[i], NULL));
        g_file_set_contents(paths->pdata[i],
                            "{frames: 1, program: p, cases: [{name: x}, {name: y}]}", -1, NULL);
    }
    g_autofree char *pattern = g_strdup(PATTERNS[_i].pattern);
    Selection selection = {.patterns = (char *[]){pattern, NULL}};
    g_autoptr(Suite) suite = suite_load_selected(folder, &selection, &cases, NULL);
    for (guint i = 0; i < paths->len; i++)
        g_unlink(paths->pdata[i]);
    g_rmdir(folder);

    ck_assert_ptr_nonnull(suite);
    ck_assert_uint_eq(suite->cases->len, PATTERNS[_i].read);
    ck_assert_uint_eq(cases->len, PATTERNS[_i].chosen);
    ck_assert(!suite_lacks(suite, "belts-more/x") && !suite_lacks(suite, "gates/x"));
    ck_assert(suite_lacks(suite, "gone/x"));
}

TEST_FILE(add_load_tests) {
    tcase_add_loop_test(tests, only_the_files_that_a_pattern_reaches_are_read, 0,
                        G_N_ELEMENTS(PATTERNS));
}
