/* RUBE II: what a trace cannot show. Its rules are tested by the cases. */
#include "tests/support.h"

#include <stdlib.h>
#include <string.h>

static rube_machine *load_sized(rube_dialect dialect, const char *source, uint32_t width,
                                uint32_t height) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE2, dialect);
    options.width = width;
    options.height = height;
    return load_bytes(options, source, strlen(source));
}

static rube_machine *load(rube_dialect dialect, const char *source) {
    return load_text(RUBE_LANGUAGE_RUBE2, dialect, source);
}

typedef struct {
    const char *source;
    uint64_t frame;     /* the first that is undefined */
    const char *reason; /* a part of it, or NULL if ten frames are defined */
} Undefined;

static void assert_undefined(rube_dialect dialect, Undefined expected) {
    rube_machine *machine = load_sized(dialect, expected.source, 6, 5);
    while (!rube_undefined(machine) && rube_frame(machine) < 10)
        assert_int_equal(rube_step(machine), RUBE_OK);
    const char *reason = rube_undefined(machine);
    if (expected.reason
            ? !reason || !strstr(reason, expected.reason) || rube_frame(machine) != expected.frame
            : reason != NULL)
        fail_msg("%s\nframe %d: %s", expected.source, (int)rube_frame(machine),
                 reason ? reason : "defined");
    assert_int_equal(rube_run(machine, 20), RUBE_OK);
    rube_free(machine);
}

static void legacy_is_undefined_only_where_the_original_is(void **state) {
    (void)state;
    static const Undefined PROGRAMS[] = {
        {"", 0, "empty file"},
        {"======", 0, "hangs"},
        {"=====", 0, NULL},
        {"\n^\n", 2, "off the top"},
        {"=\n\n^\n", 0, NULL},
        {"1\n2\n3\n", 4, "beyond the margin"},
        {"1\n2\n", 0, NULL},
        {"    (=\n======\n", 1, "pushes what was put"},
        {"\n\n\n1\n=\n", 0, NULL},
        {"\n\n\nM\n1\n", 1, "looks for a crate"},
        {"\n\n\n.\n1\n", 1, "looks for a crate"},
        {"\n\n\nM\n", 0, NULL},
        {"   4C\n   =\n", 1, "looks for a crate"},
        {"    C\n", 0, NULL},
    };
    for (size_t i = 0; i < sizeof PROGRAMS / sizeof *PROGRAMS; i++) {
        assert_undefined(RUBE_DIALECT_LEGACY, PROGRAMS[i]);
        assert_undefined(RUBE_DIALECT_MODERN, (Undefined){.source = PROGRAMS[i].source});
    }
}

static void the_manual_leaves_ties_open(void **state) {
    (void)state;
    static const Undefined PROGRAMS[] = {
        {"( )\n===\n", 1, "equal precedence"},
        {"1\n\n^\n", 1, "equal precedence"},
        {"1 2\n>=<\n", 1, "equal precedence"},
        {"(  )\n====\n", 0, NULL},
        {"( 1\n==<\n", 0, NULL},
        {"1\nM\n\nW\n2\n=\n", 1, "two transfers"},
        {"\nW\n1\nM\n\n", 1, "two transfers"},
        {"1\n:\n\n.\n2\n=\n", 1, "fill a cell"},
        {"1+2+3\n= = =\n", 1, "use a crate"},
        {"x\n", 1, "other characters"},
    };
    for (size_t i = 0; i < sizeof PROGRAMS / sizeof *PROGRAMS; i++)
        assert_undefined(RUBE_DIALECT_MANUAL, PROGRAMS[i]);
}

static void a_tie_goes_to_the_first_in_reading_order(void **state) {
    (void)state;
    rube_machine *machine = load(RUBE_DIALECT_MANUAL, "( ) 1 2 x\n=== >=<\n");
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, " ()  12 x\n=== >=<");
    rube_free(machine);
}

static void the_2048th_byte_is_undefined_but_printed(void **state) {
    (void)state;
    rube_machine *machine = load(RUBE_DIALECT_LEGACY, "7\nN\n");
    assert_int_equal(rube_run(machine, 2047), RUBE_OK);
    assert_null(rube_undefined(machine));
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_non_null(rube_undefined(machine));
    assert_int_equal(rube_take_output(machine).size, 2048);
    rube_free(machine);
}

static void assert_warning(rube_dialect dialect, const char *source, uint32_t line, uint32_t column,
                           const char *part) {
    rube_machine *machine = load_sized(dialect, source, 6, 3);
    const rube_error *warning = rube_warning(machine, 0);
    assert_non_null(warning);
    assert_non_null(strstr(warning->message, part));
    assert_int_equal(warning->line, line);
    assert_int_equal(warning->column, column);
    assert_null(rube_warning(machine, 1));
    rube_free(machine);
}

static void warnings_give_the_place(void **state) {
    (void)state;
    assert_warning(RUBE_DIALECT_LEGACY, "=\n======  =\n=======\n", 2, 9, "6x3 is cut off");
    assert_warning(RUBE_DIALECT_LEGACY, "\n\n\n\n =\n", 5, 2, "cut off");
    assert_warning(RUBE_DIALECT_LEGACY, "=\r\n=\r\n", 1, 2, "carriage return");
    assert_warning(RUBE_DIALECT_MODERN, "=\n=xy\n", 2, 2, "'x' is not a symbol");
    assert_warning(RUBE_DIALECT_MANUAL, "\033\n", 1, 1, "byte 0x1b");
}

static void a_step_waits_for_a_byte_for_each_reader(void **state) {
    (void)state;
    static const char SOURCE[] = " I   I\n= = = =\n";
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_MODERN);
    rube_machine *machine;
    assert_int_equal(rube_load(&options, SOURCE, strlen(SOURCE), &machine, NULL), RUBE_OK);
    assert_int_equal(rube_give_input(machine, "A", 1), RUBE_OK);
    assert_int_equal(rube_step(machine), RUBE_NEEDS_INPUT);
    assert_int_equal(rube_frame(machine), 0);
    assert_int_equal(rube_give_input(machine, "\xfe", 1), RUBE_OK);
    assert_int_equal(rube_run(machine, 5), RUBE_NEEDS_INPUT);
    assert_int_equal(rube_frame(machine), 1);
    assert_rows(machine, "4I1 fIe\n= = = =");
    rube_end_input(machine);
    assert_int_equal(rube_run(machine, 5), RUBE_OK);
    assert_true(rube_is_still(machine));
    rube_free(machine);
}

static void assert_still_from(const char *source, uint64_t frame) {
    rube_machine *machine = load(RUBE_DIALECT_MODERN, source);
    while (!rube_is_still(machine) && rube_frame(machine) < 10)
        assert_int_equal(rube_step(machine), RUBE_OK);
    assert_int_equal(rube_frame(machine), frame);
    rube_free(machine);
}

static void stillness_looks_past_the_screen(void **state) {
    (void)state;
    assert_still_from("1\n\n=\n", 2);
    assert_still_from("1\n:\n\n F\n", 1); /* each copy burns in the step that makes it */
    assert_still_from("1\nN\n", 10);
    assert_still_from("V\n", 10);
}

static void a_still_machine_runs_any_number_of_steps(void **state) {
    (void)state;
    rube_machine *machine = load(RUBE_DIALECT_LEGACY, "1\n\n=\n");
    assert_int_equal(rube_run(machine, INT64_MAX), RUBE_OK);
    assert_int_equal(rube_frame(machine), INT64_MAX);
    assert_rows(machine, "\n1\n=");
    rube_free(machine);
}

static void too_many_cells_are_refused(void **state) {
    (void)state;
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_LEGACY);
    options.width = options.height = UINT32_MAX;
    rube_machine *machine;
    assert_int_equal(rube_load(&options, "=\n", 2, &machine, NULL), RUBE_TOO_LARGE);
}

/* Runs `back`, many crates and `front`, over a floor, and returns the column of the first crate. */
static size_t run_long_row(rube_dialect dialect, char back, char front, char floor) {
    enum { LENGTH = 300000 };
    char *source = calloc(2, LENGTH + 2), *row = source + LENGTH + 1;
    memset(source, '7', LENGTH);
    memset(row, floor, LENGTH);
    source[0] = back;
    source[LENGTH - 1] = front;
    source[LENGTH] = '\n';
    rube_machine *machine = load_sized(dialect, source, 1, 2);
    assert_int_equal(rube_step(machine), RUBE_OK);
    rube_read_row(machine, 1, row);
    size_t column = strcspn(row, "7") + 1;
    rube_free(machine);
    free(source);
    return column;
}

/* Recursion would overflow the stack, and pushing a jam from each of its crates would take hours.
 */
static void very_long_rows_move_and_jam(void **state) {
    (void)state;
    for (rube_dialect dialect = RUBE_DIALECT_MODERN; dialect <= RUBE_DIALECT_MANUAL; dialect++) {
        assert_int_equal(run_long_row(dialect, '(', '7', '='), 3);
        assert_int_equal(run_long_row(dialect, '=', '=', '>'), 2);
        assert_int_equal(run_long_row(dialect, '=', '=', '<'), 2);
    }
}

static void note_dozer_rule(void *context, const rube_event *event) {
    if (event->symbol == '(')
        *(size_t *)context = event->rule;
}

static void a_belt_gets_the_credit_for_a_move_though_it_then_burns(void **state) {
    (void)state;
    size_t rule = 0;
    rube_machine *machine = load(RUBE_DIALECT_MODERN, " (\n=<\n  F\n");
    rube_observe(machine, note_dozer_rule, &rule);
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, "(\n=\n  F");
    assert_string_equal(rube_language_describe(RUBE_LANGUAGE_RUBE2)->rules[rule].name, "belt-left");
    rube_free(machine);
}

static char *trace_without(const rube_sample *sample, rube_dialect dialect, size_t rule) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE2, dialect);
    options.width = sample->width;
    options.height = sample->height;
    rube_machine *machine = load_bytes(options, sample->source, sample->source_size);
    assert_int_equal(rube_give_input(machine, "input", 5), RUBE_OK);
    rube_disable_rule(machine, rule);
    char *trace = trace_of(machine, 10);
    rube_free(machine);
    return trace;
}

static void each_rule_can_be_disabled(void **state) {
    (void)state;
    const rube_language_info *info = rube_language_describe(RUBE_LANGUAGE_RUBE2);
    for (size_t rule = 0; rule < info->rule_count; rule++) {
        bool shows = false;
        for (uint64_t seed = 0; !shows && seed < 2000; seed++) {
            rube_sample sample;
            rube_generate(RUBE_LANGUAGE_RUBE2, seed, &sample);
            rube_dialect dialect = seed % 2 ? RUBE_DIALECT_MANUAL : RUBE_DIALECT_LEGACY;
            char *with = trace_without(&sample, dialect, SIZE_MAX);
            char *without = trace_without(&sample, dialect, rule);
            shows = strcmp(with, without) != 0;
            free(with);
            free(without);
        }
        if (!shows)
            fail_msg("disabling %s changes nothing", info->rules[rule].name);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(legacy_is_undefined_only_where_the_original_is),
        cmocka_unit_test(the_manual_leaves_ties_open),
        cmocka_unit_test(a_tie_goes_to_the_first_in_reading_order),
        cmocka_unit_test(the_2048th_byte_is_undefined_but_printed),
        cmocka_unit_test(warnings_give_the_place),
        cmocka_unit_test(a_step_waits_for_a_byte_for_each_reader),
        cmocka_unit_test(stillness_looks_past_the_screen),
        cmocka_unit_test(a_still_machine_runs_any_number_of_steps),
        cmocka_unit_test(too_many_cells_are_refused),
        cmocka_unit_test(a_belt_gets_the_credit_for_a_move_though_it_then_burns),
        cmocka_unit_test(each_rule_can_be_disabled),
        cmocka_unit_test(very_long_rows_move_and_jam),
    };
    return cmocka_run_group_tests_name("rube2", tests, NULL, NULL);
}
