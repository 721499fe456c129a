#include "diagnose/ranking.h"
#include "tests/support.h"

enum { BELT, FALL, FURNACE, RULES };

static void cell_free(void *cell) {
    g_array_unref(((WrongCell *)cell)->suspects);
    g_free(cell);
}

static GPtrArray *no_cells(void) {
    return g_ptr_array_new_with_free_func(cell_free);
}

/* Adds alike cells. Their suspects come with the likeliest first, and end with a weight of 0. */
static void add_cells(GPtrArray *cells, unsigned count, double vote, const Suspect *suspects) {
    while (count-- > 0) {
        WrongCell *cell = g_new0(WrongCell, 1);
        *cell = (WrongCell){.suspects = g_array_new(false, false, sizeof(Suspect)), .vote = vote};
        /* NOLINTNEXTLINE(clang-analyzer-core.Undefined*): it cannot see into a compound literal */
        for (const Suspect *suspect = suspects; suspect->weight > 0; suspect++)
            g_array_append_vals(cell->suspects, suspect, 1);
        g_ptr_array_add(cells, cell);
    }
}

/* The ranked rules, a colon, and each cell's rule or a dash. */
static void assert_ranking(GPtrArray *cells, const PassCounts *counts, const char *wanted) {
    g_autoptr(GArray) rules = ranking_assign(cells, counts, RULES);
    g_autoptr(GString) said = g_string_new(NULL);
    for (guint i = 0; i < rules->len; i++)
        g_string_append_printf(said, "%zu", g_array_index(rules, size_t, i));
    g_string_append_c(said, ':');
    for (guint i = 0; i < cells->len; i++) {
        const WrongCell *cell = cells->pdata[i];
        g_string_append_c(said, (char)(cell->is_assigned ? '0' + cell->rule : '-'));
    }
    ck_assert_str_eq(said->str, wanted);
    g_ptr_array_unref(cells);
}

static const PassCounts NO_PASSES[RULES];

START_TEST(one_rule_behind_all_beats_a_better_one_for_each) {
    GPtrArray *cells = no_cells();
    add_cells(cells, 2, 1,
              (Suspect[]){{FALL, ROLE_DECIDES, 1}, {BELT, ROLE_NEARLY_APPLIES, 0.7}, {0}});
    add_cells(cells, 2, 1,
              (Suspect[]){{FURNACE, ROLE_DECIDES, 1}, {BELT, ROLE_NEARLY_APPLIES, 0.7}, {0}});
    assert_ranking(cells, NO_PASSES, "0:0000");
}
END_TEST

START_TEST(a_rule_that_often_does_right_counts_for_less) {
    const Suspect both[] = {{BELT, ROLE_DECIDES, 1}, {FALL, ROLE_NEARLY_APPLIES, 1}, {0}};
    const PassCounts passes[][RULES] = {
        {[BELT] = {.uses = 50}, [FALL] = {.uses = 500}},
        {[BELT] = {.near_misses = 500}, [FALL] = {.near_misses = 50}}};
    GPtrArray *cells = no_cells();
    add_cells(cells, 2, 1, both);
    assert_ranking(cells, passes[_i], _i == 0 ? "1:11" : "0:00");
}
END_TEST

START_TEST(a_far_better_rule_takes_a_cell_back) {
    GPtrArray *cells = no_cells();
    add_cells(cells, 3, 1, (Suspect[]){{BELT, ROLE_DECIDES, 1}, {0}});
    add_cells(cells, 1, 1, (Suspect[]){{FALL, ROLE_DECIDES, 1}, {BELT, ROLE_NEARBY, 0.1}, {0}});
    add_cells(cells, 1, 1, (Suspect[]){{FALL, ROLE_DECIDES, 1}, {BELT, ROLE_NEARBY, 0.01}, {0}});
    assert_ranking(cells, NO_PASSES, "01:00011");
}
END_TEST

START_TEST(a_cell_with_no_suspect_or_no_vote_names_no_rule) {
    GPtrArray *cells = no_cells();
    add_cells(cells, 1, 1, (Suspect[]){{.weight = 0}});
    add_cells(cells, 1, 0, (Suspect[]){{FURNACE, ROLE_DECIDES, 1}, {0}});
    add_cells(cells, 1, 1, (Suspect[]){{FALL, ROLE_DECIDES, 1}, {0}});
    add_cells(cells, 1, 0, (Suspect[]){{FALL, ROLE_DECIDES, 1}, {0}});
    assert_ranking(cells, NO_PASSES, "1:--11");
}
END_TEST

TEST_FILE(add_ranking_tests) {
    tcase_add_test(tests, one_rule_behind_all_beats_a_better_one_for_each);
    tcase_add_loop_test(tests, a_rule_that_often_does_right_counts_for_less, 0, 2);
    tcase_add_test(tests, a_far_better_rule_takes_a_cell_back);
    tcase_add_test(tests, a_cell_with_no_suspect_or_no_vote_names_no_rule);
}
