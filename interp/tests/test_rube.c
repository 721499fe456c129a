/* The RUBE machine through the library. What its rules do is checked by the cases. */
#include "tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static rube_machine *load(rube_dialect dialect, const char *source) {
    return load_text(RUBE_LANGUAGE_RUBE, dialect, source);
}

static void writes_a_trace(void **state) {
    (void)state;
    rube_machine *machine = load(RUBE_DIALECT_LEGACY, "1020\nba27\nOOOO\ncccb\n");
    char *trace = trace_of(machine, 1);
    assert_string_equal(trace, "frame 0\n|1020\n|ba27\n|OOOO\n|cccb\n"
                               "frame 1\n|\n|\n|OOOO\n|\n|cccb\nout \"\\x1b\\n\\\"7 \"\n");
    assert_memory_equal(rube_print_sizes(machine).data, "\1\1\1\2", 4);
    free(trace);
    rube_free(machine);
}

static void many_printers_print_in_column_order(void **state) {
    (void)state;
    enum { COLUMNS = 300, LINE = COLUMNS + 1 };
    char source[8 * LINE + 1] = {0}, expected[2 * COLUMNS + 1] = {0};
    for (size_t column = 0; column < COLUMNS; column++) {
        char digit = (char)('1' + column % 9);
        const char cells[] = {'3', digit, 'O', 'c', '4', digit, 'O', 'c'};
        for (size_t row = 0; row < 8; row++) {
            source[row * LINE + column] = cells[row];
            source[row * LINE + COLUMNS] = '\n';
        }
        expected[2 * column] = digit;
        expected[2 * column + 1] = (char)(digit + 16);
    }
    rube_machine *machine = load(RUBE_DIALECT_MODERN, source);
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_output(machine, expected);
    rube_free(machine);
}

static void knows_when_it_is_still(void **state) {
    (void)state;
    rube_machine *machine = load(RUBE_DIALECT_MODERN, "1\n\n=\n");
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_false(rube_is_still(machine));
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_true(rube_is_still(machine));
    assert_int_equal(rube_run(machine, 1000), RUBE_OK);
    assert_int_equal(rube_frame(machine), 1002);
    rube_free(machine);
}

static bool is_undefined_after(rube_dialect dialect, const char *source, uint64_t steps) {
    rube_machine *machine = load(dialect, source);
    assert_int_equal(rube_run(machine, steps), RUBE_OK);
    bool undefined = rube_undefined(machine) != NULL;
    rube_free(machine);
    return undefined;
}

static void says_where_the_original_is_undefined(void **state) {
    (void)state;
    assert_false(is_undefined_after(RUBE_DIALECT_LEGACY, "1 )\n===\n", 1));
    assert_true(is_undefined_after(RUBE_DIALECT_LEGACY, "1 )\n===\n", 2));
    assert_false(is_undefined_after(RUBE_DIALECT_MODERN, "1 )\n===\n", 2));

    char source[200] = {0};
    memset(source, '\n', 49);
    assert_false(is_undefined_after(RUBE_DIALECT_LEGACY, source, 1));
    source[49] = '\n';
    assert_true(is_undefined_after(RUBE_DIALECT_LEGACY, source, 0));
    assert_false(is_undefined_after(RUBE_DIALECT_MODERN, source, 1));
    memset(source + 47, '=', 80);
    assert_false(is_undefined_after(RUBE_DIALECT_LEGACY, source, 1));
    source[127] = '\n';
    assert_true(is_undefined_after(RUBE_DIALECT_LEGACY, source, 1));
}

static void waits_for_input_without_losing_a_step(void **state) {
    (void)state;
    static const char SOURCE[] = "\n\n(I\n=b\n==\n";
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MANUAL);
    rube_machine *machine;
    assert_int_equal(rube_load(&options, SOURCE, sizeof SOURCE - 1, &machine, NULL), RUBE_OK);
    assert_int_equal(rube_step(machine), RUBE_NEEDS_INPUT);
    assert_int_equal(rube_give_input(machine, " 1", 2), RUBE_OK);
    assert_int_equal(rube_step(machine), RUBE_NEEDS_INPUT);
    assert_int_equal(rube_frame(machine), 0);
    assert_rows(machine, "\n\n(I\n=b\n==");
    assert_int_equal(rube_give_input(machine, "71\n", 3), RUBE_OK);
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, " a\n b\n)I\n=b\n==");
    rube_free(machine);
}

/* Writes one line for each event at row 1, column 2. */
static void note_event(void *stream, const rube_event *event) {
    if (event->row != 1 || event->column != 2)
        return;
    fprintf(stream, "%s%s '%c'", event->kind == RUBE_EVENT_NEAR_MISS ? "nearly " : "",
            rube_language_describe(RUBE_LANGUAGE_RUBE)->rules[event->rule].name, event->symbol);
    for (size_t i = 0; i < event->read_count; i++)
        fprintf(stream, " %d,%d", event->reads[i].row, event->reads[i].column);
    fputc('\n', stream);
}

static char *events_of(rube_dialect dialect, const char *source, int32_t watched_row) {
    char *events;
    size_t size;
    FILE *stream = open_memstream(&events, &size);
    rube_machine *machine = load(dialect, source);
    rube_observe(machine, note_event, stream);
    rube_watch_cell(machine, watched_row, 2);
    assert_int_equal(rube_step(machine), RUBE_OK);
    rube_free(machine);
    fclose(stream);
    return events;
}

static void tells_which_rules_wrote_a_cell_and_what_they_read(void **state) {
    (void)state;
    char *events = events_of(RUBE_DIALECT_LEGACY, "1 2\n> <\n", 0);
    assert_string_equal(events, "belt-right '1' 1,1 1,2 2,1\nbelt-left '2' 1,2 1,3 2,3\n");
    free(events);
}

static void tells_which_rules_nearly_wrote_a_cell(void **state) {
    (void)state;
    char *events = events_of(RUBE_DIALECT_LEGACY, "1\n=\n", 1);
    assert_non_null(strstr(events, "nearly belt-right '1' 1,1 1,2 2,1\n"));
    assert_null(strstr(events, "belt-left"));
    free(events);
}

static void a_rule_is_not_given_the_reads_of_another(void **state) {
    (void)state;
    char *events = events_of(RUBE_DIALECT_MANUAL, " 1\n =\n", 0);
    assert_string_equal(events, "crate-rests '1' 1,2 2,2\n");
    free(events);
}

static void a_written_cell_acts_in_a_still_playfield(void **state) {
    (void)state;
    rube_machine *machine = load(RUBE_DIALECT_MODERN, "1\n==\n");
    assert_int_equal(rube_run(machine, 3), RUBE_OK);
    assert_true(rube_write_cell(machine, 2, 1, '>'));
    assert_false(rube_write_cell(machine, 0, 1, '>'));
    assert_false(rube_write_cell(machine, 1, rube_width(machine) + 1, '>'));
    assert_false(rube_is_still(machine));
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, " 1\n>=");
    rube_free(machine);
}

static void a_disabled_rule_never_applies(void **state) {
    (void)state;
    const rube_language_info *info = rube_language_describe(RUBE_LANGUAGE_RUBE);
    rube_machine *machine = load(RUBE_DIALECT_LEGACY, "1 (2\n> ===\n");
    for (size_t rule = 0; rule < info->rule_count; rule++)
        if (strcmp(info->rules[rule].name, "belt-takes-right") == 0)
            assert_true(rube_disable_rule(machine, rule));
    assert_false(rube_disable_rule(machine, info->rule_count));
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, "11 (2\n> ===");
    for (size_t rule = 0; rule < info->rule_count; rule++)
        assert_true(rube_enable_rule(machine, rule));
    assert_true(rube_write_cell(machine, 1, 2, ' '));
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, " 1  (2\n> ===");
    rube_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_a_trace),
        cmocka_unit_test(many_printers_print_in_column_order),
        cmocka_unit_test(knows_when_it_is_still),
        cmocka_unit_test(says_where_the_original_is_undefined),
        cmocka_unit_test(waits_for_input_without_losing_a_step),
        cmocka_unit_test(tells_which_rules_wrote_a_cell_and_what_they_read),
        cmocka_unit_test(tells_which_rules_nearly_wrote_a_cell),
        cmocka_unit_test(a_rule_is_not_given_the_reads_of_another),
        cmocka_unit_test(a_written_cell_acts_in_a_still_playfield),
        cmocka_unit_test(a_disabled_rule_never_applies),
    };
    return cmocka_run_group_tests_name("RUBE", tests, NULL, NULL);
}
