/* Every way of taking a RUBE step gives the same frames as an observed step, cell by cell. */
#include "core/random.h"
#include "tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* An observed step skips no rule. One lane skips all that `near` allows, and the rest skip less. */
enum { OBSERVED = 0 };
static const uint32_t WIDTHS[] = {1, 16, 32, 64};

static const char LISTED_SYMBOLS[] = {
#define SYMBOL(symbol, ...) symbol,
#include "rube/rules/list.h"
    '\0'};

static void ignore(void *context, const rube_event *event) {
    (void)context;
    (void)event;
}

/* What a diagnosis does between steps. */
static void alter(rube_machine *machine, size_t disabled_rule) {
    Random random = {disabled_rule + UINT64_C(100) * rube_width(machine)};
    if (random_percent(&random, 50))
        rube_enable_rule(machine, disabled_rule);
    for (int i = 0; i < 6; i++) {
        uint32_t row = random_between(&random, 1, rube_height(machine));
        uint32_t column = random_between(&random, 1, rube_width(machine));
        assert_true(rube_write_cell(machine, row, column,
                                    random_pick(&random, i % 2 ? " 17" : LISTED_SYMBOLS)));
    }
}

static char *run(rube_options options, uint32_t lanes, rube_bytes source, uint64_t steps,
                 size_t disabled_rule) {
    options.max_lanes = lanes;
    rube_machine *machine;
    assert_int_equal(rube_load(&options, source.data, source.size, &machine, NULL), RUBE_OK);
    assert_int_equal(rube_give_input(machine, "12 345 x7", 9), RUBE_OK);
    rube_end_input(machine);
    rube_disable_rule(machine, disabled_rule);
    rube_observe(machine, lanes == OBSERVED ? ignore : NULL, NULL);
    char *first = trace_of(machine, steps), *second = NULL, *trace;
    if (disabled_rule != SIZE_MAX) {
        alter(machine, disabled_rule);
        second = trace_of(machine, 4);
    }
    assert_true(asprintf(&trace, "%s%s", first, second ? second : "") > 0);
    free(first);
    free(second);
    rube_free(machine);
    return trace;
}

static void assert_widths_agree_without(size_t rule, rube_options options, rube_bytes source,
                                        uint64_t steps, uint64_t seed) {
    char *expected = run(options, OBSERVED, source, steps, rule);
    for (size_t i = 0; i < sizeof WIDTHS / sizeof *WIDTHS; i++) {
        char *actual = run(options, WIDTHS[i], source, steps, rule);
        if (strcmp(expected, actual) != 0)
            fail_msg("program %lu differs on %u lanes%s", (unsigned long)seed, WIDTHS[i],
                     WIDTHS[i] == 1 ? ": a `near` test hides a rule that applies" : "");
        free(actual);
    }
    free(expected);
}

static void assert_widths_agree(rube_options options, rube_bytes source, uint64_t steps,
                                uint64_t seed) {
    assert_widths_agree_without(SIZE_MAX, options, source, steps, seed);
}

/* The generator is for rube.c, and makes few of the symbols that only the manual has. */
static void add_manual_symbols(rube_sample *sample, Random *random) {
    const char *symbols = random_percent(random, 50) ? "DIIT||kwHQuus~(())bc" : LISTED_SYMBOLS;
    for (size_t i = 0; i < sample->source_size; i++)
        if (sample->source[i] >= ' ' && random_next(random) % 8 == 0)
            sample->source[i] = random_pick(random, symbols);
}

static void check_samples(rube_dialect dialect, bool shuffle_quirks, uint64_t first_seed) {
    size_t rule_count = rube_language_describe(RUBE_LANGUAGE_RUBE)->rule_count;
    for (uint64_t seed = first_seed; seed < first_seed + 250; seed++) {
        rube_sample sample;
        rube_generate(RUBE_LANGUAGE_RUBE, seed, &sample);
        rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, dialect);
        Random random = {seed};
        if (seed % 3 == 0 && (shuffle_quirks || dialect == RUBE_DIALECT_MANUAL))
            add_manual_symbols(&sample, &random);
        if (shuffle_quirks)
            options.quirks &= random_next(&random) | (seed % 4 < 2 ? random_next(&random) : 0);
        size_t rule = seed % 2 ? random_between(&random, 0, (uint32_t)rule_count - 1) : SIZE_MAX;
        assert_widths_agree_without(rule, options,
                                    (rube_bytes){(uint8_t *)sample.source, sample.source_size},
                                    sample.frames, seed);
    }
}

static void widths_agree_in_each_dialect(void **state) {
    (void)state;
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
        check_samples(dialect, false, UINT64_C(1000) * dialect);
}

static void widths_agree_under_any_quirks(void **state) {
    (void)state;
    check_samples(RUBE_DIALECT_LEGACY, true, 5000);
}

static void widths_agree_with_each_quirk_off(void **state) {
    (void)state;
    const rube_language_info *info = rube_language_describe(RUBE_LANGUAGE_RUBE);
    for (size_t i = 0; i < info->quirk_count; i++) {
        rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_LEGACY);
        options.quirks &= ~(UINT64_C(1) << i);
        const char *example = info->quirks[i].example;
        assert_widths_agree(options, (rube_bytes){(const uint8_t *)example, strlen(example)}, 8, i);
    }
}

static void widths_agree_on_a_printer_that_eats_nothing(void **state) {
    (void)state;
    static const uint8_t SOURCE[] = "1\n1\nO\nc\n=\n";
    for (size_t rule = 0; rule < rube_language_describe(RUBE_LANGUAGE_RUBE)->rule_count; rule++)
        assert_widths_agree_without(rule, rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_LEGACY),
                                    (rube_bytes){SOURCE, sizeof SOURCE - 1}, 4, rule);
}

/* Turning at a load and the order of pushes are written twice: try every short row of them. */
static void widths_agree_on_every_short_row_of_pushes(void **state) {
    (void)state;
    static const char SYMBOLS[] = " ()1=F";
    enum { KINDS = sizeof SYMBOLS - 1, LENGTH = 5, ROWS = KINDS * KINDS * KINDS * KINDS * KINDS };
    static const char TEMPLATE[] = "?????\n=====\n\n";
    enum { SIZE = sizeof TEMPLATE - 1 };
    uint8_t *text = malloc((size_t)ROWS * SIZE);
    for (size_t row = 0; row < ROWS; row++) {
        memcpy(text + row * SIZE, TEMPLATE, SIZE);
        for (size_t column = 0, rest = row; column < LENGTH; column++, rest /= KINDS)
            text[row * SIZE + column] = (uint8_t)SYMBOLS[rest % KINDS];
    }
    for (rube_dialect dialect = RUBE_DIALECT_MODERN; dialect < RUBE_DIALECT_COUNT; dialect++)
        assert_widths_agree(rube_options_for(RUBE_LANGUAGE_RUBE, dialect),
                            (rube_bytes){text, (size_t)ROWS * SIZE}, 2, dialect);
    free(text);
}

/* Scatters samples over a wide, mostly quiet floor, so that blocks fall asleep and are woken. */
static uint8_t *patchwork(size_t width, size_t height, uint64_t seed) {
    uint8_t *text = malloc((width + 1) * height);
    memset(text, ' ', (width + 1) * height);
    Random random = {seed};
    for (size_t patch = 0; patch < width * height / 250; patch++) {
        rube_sample sample;
        rube_generate(RUBE_LANGUAGE_RUBE, random_next(&random), &sample);
        size_t left = random_next(&random) % width, row = random_next(&random) % height;
        size_t column = left;
        for (size_t i = 0; i < sample.source_size && row < height; i++) {
            text[row * (width + 1) + column++ % width] = (uint8_t)sample.source[i] % 128;
            if (sample.source[i] == '\n' || sample.source[i] == '\r') {
                text[row++ * (width + 1) + (column - 1) % width] = ' ';
                column = left;
            }
        }
    }
    for (size_t row = 0; row < height; row++)
        text[row * (width + 1) + width] = '\n';
    return text;
}

static void widths_agree_on_large_playfields(void **state) {
    (void)state;
    static const size_t SIZES[][2] = {{61, 90},  {62, 70},  {125, 50},
                                      {190, 40}, {2100, 8}, {4200, 5}};
    for (size_t i = 0; i < 2 * sizeof SIZES / sizeof *SIZES; i++) {
        size_t width = SIZES[i / 2][0], height = SIZES[i / 2][1];
        uint8_t *text = patchwork(width, height, i);
        rube_dialect dialect = i % 2 ? RUBE_DIALECT_MANUAL : RUBE_DIALECT_MODERN;
        assert_widths_agree(rube_options_for(RUBE_LANGUAGE_RUBE, dialect),
                            (rube_bytes){text, (width + 1) * height}, 20, i);
        free(text);
    }
}

static void threads_agree_with_one_lane(void **state) {
    (void)state;
    static const size_t WIDTH = 700, HEIGHT = 300;
    uint8_t *text = patchwork(WIDTH, HEIGHT, 7);
    rube_options options = rube_options_for(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN);
    options.max_threads = 3;
    assert_widths_agree(options, (rube_bytes){text, (WIDTH + 1) * HEIGHT}, 6, 7);
    free(text);
}

static void a_dozer_feels_the_far_end_of_a_long_load(void **state) {
    (void)state;
    /* A second dozer breaks the wall at the load's end, long after the first has come to rest. */
    char load[301] = {0}, floor[321] = {0}, source[700];
    memset(load, '7', sizeof load - 1);
    memset(floor, '=', sizeof floor - 1);
    snprintf(source, sizeof source, "( %s*     )\n%s\n", load, floor);
    rube_machine *machine = load_text(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN, source);
    assert_int_equal(rube_run(machine, 8), RUBE_OK);
    snprintf(source, sizeof source, "  (%s  (\n%s", load, floor);
    assert_rows(machine, source);
    rube_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(widths_agree_in_each_dialect),
        cmocka_unit_test(widths_agree_under_any_quirks),
        cmocka_unit_test(widths_agree_with_each_quirk_off),
        cmocka_unit_test(widths_agree_on_a_printer_that_eats_nothing),
        cmocka_unit_test(widths_agree_on_every_short_row_of_pushes),
        cmocka_unit_test(widths_agree_on_large_playfields),
        cmocka_unit_test(threads_agree_with_one_lane),
        cmocka_unit_test(a_dozer_feels_the_far_end_of_a_long_load),
    };
    return cmocka_run_group_tests_name("RUBE lanes", tests, NULL, NULL);
}
