/* CUBE through the library: what the cases cannot show. */
#include "tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 300 };

static rube_machine *load_cube(rube_dialect dialect, const char *source) {
    return load_text(RUBE_LANGUAGE_CUBE, dialect, source);
}

/* Unlike load_cube, leaves the input open. */
static rube_machine *load_waiting(rube_dialect dialect, const char *source) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_CUBE, dialect);
    rube_machine *machine;
    assert_int_equal(rube_load(&options, source, strlen(source), &machine, NULL), RUBE_OK);
    return machine;
}

static void give(rube_machine *machine, const char *text) {
    assert_int_equal(rube_give_input(machine, text, strlen(text)), RUBE_OK);
}

static void assert_core(const rube_machine *machine, const char *core) {
    char row[128] = {0}, expected[64];
    rube_read_row(machine, 1, row);
    size_t length = (size_t)snprintf(expected, sizeof expected, "Core Cell: %sSum", core);
    row[length] = '\0';
    assert_string_equal(row, expected);
}

static rube_cube_view view_after(rube_dialect dialect, const char *opening, const char *turns) {
    char source[256];
    snprintf(source, sizeof source, "%s%s", opening, turns);
    rube_machine *machine = load_cube(dialect, source);
    assert_int_equal(rube_run(machine, UINT64_MAX), RUBE_OK);
    rube_cube_view view;
    assert_true(rube_cube_inspect(machine, &view));
    rube_free(machine);
    return view;
}

static void assert_same_turns(rube_dialect dialect, const char *some, const char *others) {
    static const char *const OPENINGS[] = {"X*R'D=X*LB=X*LD=X*", "X*FUL=X*RRD=X*B'U"};
    for (size_t i = 0; i < 2; i++) {
        rube_cube_view first = view_after(dialect, OPENINGS[i], some);
        rube_cube_view second = view_after(dialect, OPENINGS[i], others);
        assert_memory_equal(first.bits, second.bits, sizeof first.bits);
    }
}

static void turns_obey_the_laws_of_a_cube(void **state) {
    (void)state;
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        for (const char *turn = "UDLRFBudlrfbMES"; *turn; turn++) {
            assert_same_turns(dialect, (const char[]){*turn, *turn, *turn, 0},
                              (const char[]){*turn, '\'', 0});
            assert_same_turns(dialect, (const char[]){*turn, *turn, '\'', 0}, "");
        }
        assert_same_turns(dialect, "RUR'U'RUR'U'RUR'U'RUR'U'RUR'U'RUR'U'", "");
        assert_same_turns(dialect, "lud'f", "LMUE'D'E'FS");
    }
    assert_same_turns(RUBE_DIALECT_MODERN, "udlrfbMES", "DURLBFRL'UD'F'B");
}

static void a_step_waits_for_a_whole_character(void **state) {
    (void)state;
    rube_machine *machine = load_waiting(RUBE_DIALECT_LEGACY, "CI!I!");
    assert_int_equal(rube_run(machine, 9), RUBE_NEEDS_INPUT);
    give(machine, "\xe2\x82");
    assert_int_equal(rube_run(machine, 9), RUBE_NEEDS_INPUT);
    assert_int_equal(rube_frame(machine), 1);
    give(machine, "\xac and the rest");
    assert_int_equal(rube_run(machine, 9), RUBE_NEEDS_INPUT);
    assert_core(machine, "8364");
    give(machine, " of the line\nA");
    assert_int_equal(rube_run(machine, 9), RUBE_OK);
    assert_core(machine, "65");
    assert_null(rube_undefined(machine));
    rube_free(machine);
}

static void a_step_waits_for_a_whole_number(void **state) {
    (void)state;
    rube_machine *machine = load_waiting(RUBE_DIALECT_MANUAL, "I!");
    give(machine, " \n1");
    assert_int_equal(rube_step(machine), RUBE_NEEDS_INPUT);
    give(machine, "23");
    assert_int_equal(rube_step(machine), RUBE_NEEDS_INPUT);
    rube_end_input(machine);
    assert_int_equal(rube_run(machine, 2), RUBE_OK);
    assert_core(machine, "123");
    rube_free(machine);
}

static void a_byte_that_is_not_utf8_is_read_as_python_escapes_it(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"\xff", "56575"},         {"\xc0\x80", "56512"},         {"\xe0\x9f\xbf", "56544"},
        {"\xed\xa0\x80", "56557"}, {"\xf4\x90\x80\x80", "56564"}, {"\xf4\x8f\xbf\xbf", "1114111"},
        {"\xe2\x82", "56546"},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        rube_machine *machine = load_cube(RUBE_DIALECT_LEGACY, "CI!");
        give(machine, CASES[i][0]);
        assert_int_equal(rube_run(machine, 3), RUBE_OK);
        assert_core(machine, CASES[i][1]);
        rube_free(machine);
    }
}

static void only_the_legacy_core_passes_32_bits(void **state) {
    (void)state;
    const uint64_t additions = (UINT64_C(1) << 31) / 255 + 1;
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        rube_machine *machine = load_cube(dialect, "Ip(+)");
        give(machine, dialect == RUBE_DIALECT_MANUAL ? "255" : "\xc3\xbf");
        assert_int_equal(rube_run(machine, 3 + 2 * additions), RUBE_OK);
        assert_core(machine, dialect == RUBE_DIALECT_LEGACY ? "2147483776" : "-2147483520");
        rube_free(machine);
    }
}

static void the_originals_crashes_are_undefined_in_legacy_alone(void **state) {
    (void)state;
    static const char *const CRASHES[] = {"pC*", "pCX", "pCP", "ppI"};
    for (size_t i = 0; i < sizeof CRASHES / sizeof *CRASHES; i++) {
        for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
            rube_machine *machine = load_cube(dialect, CRASHES[i]);
            assert_int_equal(rube_run(machine, 2), RUBE_OK);
            assert_null(rube_undefined(machine));
            assert_int_equal(rube_step(machine), RUBE_OK);
            assert_int_equal(rube_undefined(machine) != NULL, dialect == RUBE_DIALECT_LEGACY);
            rube_free(machine);
        }
    }
    rube_machine *machine = load_cube(RUBE_DIALECT_LEGACY, "p\n p\xe9");
    assert_non_null(rube_undefined(machine));
    rube_free(machine);
}

static void numbers_can_be_printed_from_a_cleared_cube(void **state) {
    (void)state;
    rube_machine *machine = load_cube(RUBE_DIALECT_LEGACY, "X*R=PCP");
    assert_true(rube_cube_print_numbers(machine, true));
    assert_int_equal(rube_run(machine, 9), RUBE_OK);
    assert_output(machine, "  7   0 ");
    assert_null(rube_undefined(machine));
    rube_free(machine);
}

static void an_unmatched_bracket_is_refused_with_its_place(void **state) {
    (void)state;
    static const struct {
        const char *source;
        uint32_t line, column;
    } CASES[] = {{"(", 1, 1}, {"()\r\n U' )(", 2, 5}, {"p\n\xc3\xa9(()\n(", 2, 2}};
    rube_options options = rube_options_for(RUBE_LANGUAGE_CUBE, RUBE_DIALECT_MODERN);
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        rube_machine *machine;
        rube_error error;
        assert_int_equal(
            rube_load(&options, CASES[i].source, strlen(CASES[i].source), &machine, &error),
            RUBE_BAD_SOURCE);
        assert_int_equal(error.line, CASES[i].line);
        assert_int_equal(error.column, CASES[i].column);
    }
}

static void cubes_end_at_the_stated_depth(void **state) {
    (void)state;
    static const char *const DIVES[] = {"p([p)", "p(]p)", "p({[p)", "p(}]p)"};
    for (size_t i = 0; i < sizeof DIVES / sizeof *DIVES; i++) {
        rube_machine *machine = load_cube(RUBE_DIALECT_MODERN, DIVES[i]);
        assert_int_equal(rube_run(machine, UINT64_MAX), RUBE_TOO_LARGE);
        uint64_t frame = rube_frame(machine);
        assert_int_equal(rube_step(machine), RUBE_TOO_LARGE);
        assert_int_equal(rube_frame(machine), frame);
        rube_cube_view view;
        assert_true(rube_cube_inspect(machine, &view));
        assert_int_equal(view.depth, i % 2 ? -RUBE_CUBE_MAX_DEPTH : RUBE_CUBE_MAX_DEPTH);
        assert_int_equal(view.next[0], DIVES[i][2]);
        rube_free(machine);
    }
}

static void an_empty_loop_is_still_and_a_busy_one_is_not(void **state) {
    (void)state;
    rube_machine *empty = load_cube(RUBE_DIALECT_MODERN, "p()");
    rube_machine *busy = load_cube(RUBE_DIALECT_MODERN, "p(P)");
    for (int frame = 1; frame < 6; frame++) {
        assert_int_equal(rube_step(empty), RUBE_OK);
        assert_int_equal(rube_step(busy), RUBE_OK);
        assert_int_equal(rube_is_still(empty), frame > 1);
        assert_false(rube_is_still(busy));
    }
    rube_free(empty);
    rube_free(busy);
}

static void most_generated_programs_halt_and_are_defined(void **state) {
    (void)state;
    unsigned halted = 0, undefined = 0, printing = 0;
    for (uint64_t seed = 0; seed < SAMPLES; seed++) {
        rube_sample sample;
        rube_generate(RUBE_LANGUAGE_CUBE, seed, &sample);
        rube_machine *machine = load_cube(RUBE_DIALECT_LEGACY, sample.source);
        assert_int_equal(rube_give_input(machine, sample.input, sample.input_size), RUBE_OK);
        assert_int_equal(rube_run(machine, sample.frames), RUBE_OK);
        halted += rube_is_halted(machine);
        undefined += rube_undefined(machine) != NULL;
        printing += rube_take_output(machine).size > 0;
        rube_free(machine);
    }
    assert_in_range(halted, SAMPLES * 9 / 10, SAMPLES);
    assert_in_range(undefined, 0, SAMPLES / 10);
    assert_in_range(printing, SAMPLES / 4, SAMPLES);
}

static void cube_calls_refuse_another_languages_machine(void **state) {
    (void)state;
    rube_machine *machine = load_text(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN, "1\n=\n");
    rube_cube_view view;
    assert_false(rube_cube_inspect(machine, &view));
    assert_false(rube_cube_print_numbers(machine, true));
    rube_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(turns_obey_the_laws_of_a_cube),
        cmocka_unit_test(a_step_waits_for_a_whole_character),
        cmocka_unit_test(a_step_waits_for_a_whole_number),
        cmocka_unit_test(a_byte_that_is_not_utf8_is_read_as_python_escapes_it),
        cmocka_unit_test(only_the_legacy_core_passes_32_bits),
        cmocka_unit_test(the_originals_crashes_are_undefined_in_legacy_alone),
        cmocka_unit_test(numbers_can_be_printed_from_a_cleared_cube),
        cmocka_unit_test(an_unmatched_bracket_is_refused_with_its_place),
        cmocka_unit_test(cubes_end_at_the_stated_depth),
        cmocka_unit_test(an_empty_loop_is_still_and_a_busy_one_is_not),
        cmocka_unit_test(most_generated_programs_halt_and_are_defined),
        cmocka_unit_test(cube_calls_refuse_another_languages_machine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
