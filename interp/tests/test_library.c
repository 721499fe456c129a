/* What the public header promises, of every language alike. */
#include "tests/support.h"

#include <stdlib.h>
#include <string.h>

enum { EXAMPLE_FRAMES = 8, SAMPLES = 60 };

static void names_find_what_they_name(void **state) {
    (void)state;
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++) {
        const rube_language_info *info = rube_language_describe(language);
        rube_language found;
        assert_true(rube_language_find(info->name, &found));
        assert_int_equal(found, language);
        for (size_t i = 0; i < info->quirk_count; i++) {
            rube_quirk_set quirk;
            assert_true(rube_quirk_find(language, info->quirks[i].name, &quirk));
            assert_int_equal(quirk, UINT64_C(1) << i);
        }
        for (size_t i = 0; i < info->rule_count; i++)
            for (size_t j = 0; j < i; j++)
                assert_string_not_equal(info->rules[i].name, info->rules[j].name);
    }
    rube_dialect dialect = RUBE_DIALECT_MANUAL;
    assert_false(rube_dialect_find("Legacy", &dialect));
    assert_int_equal(dialect, RUBE_DIALECT_MANUAL);
    assert_null(rube_language_describe(RUBE_LANGUAGE_COUNT));
    assert_null(rube_dialect_name(RUBE_DIALECT_COUNT));
}

static void sizes_are_two_positive_numbers(void **state) {
    (void)state;
    static const char *const BAD[] = {"",    "8",    "8x",   "x8",          "0x8",
                                      "8x0", "-1x8", "8x8x", "4294967297x1"};
    uint32_t width = 0, height = 0;
    for (size_t i = 0; i < sizeof BAD / sizeof *BAD; i++)
        assert_false(rube_parse_size(BAD[i], &width, &height));
    assert_int_equal(width, 0);
    assert_true(rube_parse_size("120x40", &width, &height));
    assert_int_equal(width, 120);
    assert_int_equal(height, 40);
}

static void assert_refused(rube_options options, rube_status expected, const char *part) {
    rube_machine *machine;
    rube_error error;
    assert_int_equal(rube_load(&options, "", 0, &machine, &error), expected);
    assert_null(machine);
    assert_non_null(strstr(error.message, part));
}

static void bad_options_are_refused(void **state) {
    (void)state;
    assert_refused((rube_options){.language = RUBE_LANGUAGE_COUNT}, RUBE_BAD_OPTION, "language");
    assert_refused((rube_options){.quirks = UINT64_MAX}, RUBE_BAD_OPTION, "quirk");
    assert_refused((rube_options){.width = 20000, .height = 20000}, RUBE_TOO_LARGE, "20000x20000");
    assert_refused((rube_options){.width = UINT32_MAX, .height = UINT32_MAX}, RUBE_TOO_LARGE,
                   "limit");
}

/* The trace, or the error if the program is refused. */
static char *outcome_of(rube_options options, const char *source) {
    rube_machine *machine;
    rube_error error;
    if (rube_load(&options, source, strlen(source), &machine, &error) != RUBE_OK)
        return strdup(error.message);
    assert_int_equal(rube_give_input(machine, "AB\nCD\n", 6), RUBE_OK);
    rube_end_input(machine);
    char *trace = trace_of(machine, EXAMPLE_FRAMES);
    rube_free(machine);
    return trace;
}

static void each_quirk_changes_its_example(void **state) {
    (void)state;
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++) {
        const rube_language_info *info = rube_language_describe(language);
        for (size_t i = 0; i < info->quirk_count; i++) {
            rube_options options = rube_options_for(language, RUBE_DIALECT_LEGACY);
            char *with = outcome_of(options, info->quirks[i].example);
            options.quirks &= ~(UINT64_C(1) << i);
            char *without = outcome_of(options, info->quirks[i].example);
            if (strcmp(with, without) == 0)
                fail_msg("the example of %s's %s shows nothing", info->name, info->quirks[i].name);
            free(with);
            free(without);
        }
    }
}

typedef struct {
    const rube_language_info *info;
    char cells[64][128];
} Canvas;

static void paint(void *context, const rube_event *event) {
    Canvas *canvas = context;
    assert_in_range(event->rule, 0, canvas->info->rule_count - 1);
    if (event->kind == RUBE_EVENT_WRITE && event->row > 0 && event->row <= 64 &&
        event->column > 0 && event->column <= 128)
        canvas->cells[event->row - 1][event->column - 1] = event->symbol;
}

static void assert_events_make_the_frames(rube_language language, const rube_sample *sample,
                                          rube_machine *machine) {
    Canvas canvas = {.info = rube_language_describe(language)};
    memset(canvas.cells, ' ', sizeof canvas.cells);
    for (uint32_t row = 1; row <= rube_height(machine); row++)
        rube_read_row(machine, row, canvas.cells[row - 1]);
    rube_observe(machine, paint, &canvas);
    for (uint32_t frame = 0; frame < sample->frames; frame++) {
        assert_int_equal(rube_step(machine), RUBE_OK);
        for (uint32_t row = 1; row <= rube_height(machine); row++) {
            char cells[128];
            rube_read_row(machine, row, cells);
            assert_memory_equal(cells, canvas.cells[row - 1], rube_width(machine));
        }
    }
}

static void events_account_for_every_change(void **state) {
    (void)state;
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++) {
        for (uint64_t seed = 0; seed < SAMPLES; seed++) {
            rube_sample sample;
            rube_generate(language, seed, &sample);
            rube_options options = rube_options_for(language, seed % RUBE_DIALECT_COUNT);
            options.width = sample.width;
            options.height = sample.height;
            rube_machine *machine;
            if (rube_load(&options, sample.source, sample.source_size, &machine, NULL) != RUBE_OK)
                continue;
            assert_int_equal(rube_give_input(machine, sample.input, sample.input_size), RUBE_OK);
            rube_end_input(machine);
            if (rube_width(machine) <= 128 && rube_height(machine) <= 64)
                assert_events_make_the_frames(language, &sample, machine);
            rube_free(machine);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_find_what_they_name),
        cmocka_unit_test(sizes_are_two_positive_numbers),
        cmocka_unit_test(bad_options_are_refused),
        cmocka_unit_test(each_quirk_changes_its_example),
        cmocka_unit_test(events_account_for_every_change),
    };
    return cmocka_run_group_tests_name("library", tests, NULL, NULL);
}
