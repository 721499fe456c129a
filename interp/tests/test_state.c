/* Copying, comparing and altering machines, and what the catalogues say of symbols. */
#include "tests/support.h"

#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 450, MOST_ROWS = 64, MOST_COLUMNS = 128 };

/* NULL if the program is refused or large. */
static rube_machine *load_sample(rube_language language, uint64_t seed, rube_sample *sample) {
    rube_generate(language, seed, sample);
    rube_options options = rube_options_for(language, seed % RUBE_DIALECT_COUNT);
    options.width = sample->width;
    options.height = sample->height;
    options.unbounded = language == RUBE_LANGUAGE_RUBE && seed % 5 == 0;
    rube_machine *machine;
    if (rube_load(&options, sample->source, sample->source_size, &machine, NULL) != RUBE_OK)
        return NULL;
    assert_int_equal(rube_give_input(machine, sample->input, sample->input_size), RUBE_OK);
    rube_end_input(machine);
    if (rube_width(machine) <= MOST_COLUMNS && rube_height(machine) <= MOST_ROWS)
        return machine;
    rube_free(machine);
    return NULL;
}

static void for_each_sample(void (*check)(rube_language, const rube_sample *, rube_machine *)) {
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        for (uint64_t seed = 0; seed < SAMPLES; seed++) {
            rube_sample sample;
            rube_machine *machine = load_sample(language, seed, &sample);
            if (machine)
                check(language, &sample, machine);
            rube_free(machine);
        }
}

static void assert_same_future(rube_machine *one, rube_machine *other) {
    char *first = trace_of(one, 12), *second = trace_of(other, 12);
    assert_string_equal(first, second);
    assert_true(rube_same_state(one, other));
    free(first);
    free(second);
}

static void check_copy(rube_language language, const rube_sample *sample, rube_machine *machine) {
    (void)language;
    rube_machine *copy;
    assert_int_equal(rube_run(machine, sample->source_size % 8), RUBE_OK);
    assert_int_equal(rube_copy(machine, &copy), RUBE_OK);
    assert_true(rube_same_state(machine, copy));
    assert_same_future(machine, copy);
    rube_free(copy);
}

static void a_copy_runs_as_its_model(void **state) {
    (void)state;
    for_each_sample(check_copy);
}

/* Whether the state at one frame comes back at a later one. */
static bool recurs(rube_language language, const char *source, uint64_t start, uint64_t period) {
    rube_machine *machine = load_text(language, RUBE_DIALECT_MODERN, source), *copy;
    assert_int_equal(rube_run(machine, start), RUBE_OK);
    assert_int_equal(rube_copy(machine, &copy), RUBE_OK);
    assert_int_equal(rube_run(machine, period), RUBE_OK);
    bool is_same = rube_same_state(machine, copy);
    assert_int_equal(rube_same_state(copy, machine), is_same);
    rube_free(machine);
    rube_free(copy);
    return is_same;
}

static void the_state_includes_what_no_frame_shows(void **state) {
    (void)state;
    assert_true(recurs(RUBE_LANGUAGE_RUBE, "=( =\n====\n", 0, 4));
    assert_false(recurs(RUBE_LANGUAGE_RUBE, "=( =\n====\n", 0, 2));
    assert_true(recurs(RUBE_LANGUAGE_RUBE2, "V\n", 0, 2));
    assert_false(recurs(RUBE_LANGUAGE_RUBE2, "V\n", 0, 1));
    assert_true(recurs(RUBE_LANGUAGE_CUBE, "p(UU')", 2, 3));
    assert_false(recurs(RUBE_LANGUAGE_CUBE, "p([p])", 2, 4));

    /* Put back by hand, the dozer is as at frame 0, but the first step would have dropped it. */
    rube_machine *machine = load_text(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN, "(x\n==\n"), *copy;
    assert_int_equal(rube_copy(machine, &copy), RUBE_OK);
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_true(rube_write_cell(machine, 1, 1, '('));
    assert_false(rube_same_state(machine, copy));
    rube_free(machine);
    rube_free(copy);
}

typedef struct {
    rube_language language;
    const rube_machine *machine;
    char before[MOST_ROWS][MOST_COLUMNS];
    bool is_present[UINT8_MAX + 1];
} Watch;

static void check_event(void *context, const rube_event *event) {
    Watch *watch = context;
    const rube_rule *rule = &rube_language_describe(watch->language)->rules[event->rule];
    for (const char *set = rule->needs; *set; set += *set == ' ') {
        bool is_met = false;
        for (; *set && *set != ' '; set++)
            is_met |= watch->is_present[(uint8_t)*set];
        if (!is_met)
            fail_msg("%s applies without what it needs", rule->name);
    }
    watch->is_present[(uint8_t)event->symbol] |= rube_language_describe(watch->language)->is_grid;
    uint32_t row = (uint32_t)event->from_row - 1, column = (uint32_t)event->from_column - 1;
    if (row < rube_height(watch->machine) && column < rube_width(watch->machine) &&
        strchr("0123456789abcdef", event->symbol) && watch->before[row][column] != event->symbol)
        fail_msg("%s names the wrong origin", rule->name);
}

static void check_events(rube_language language, const rube_sample *sample, rube_machine *machine) {
    Watch watch = {.language = language, .machine = machine};
    for (size_t i = 0; i < sample->source_size; i++)
        watch.is_present[(uint8_t)sample->source[i]] = true;
    rube_observe(machine, check_event, &watch);
    for (int frame = 0; frame < 4; frame++) {
        for (uint32_t row = 1; row <= rube_height(machine); row++)
            rube_read_row(machine, row, watch.before[row - 1]);
        assert_int_equal(rube_step(machine), RUBE_OK);
    }
}

static void events_keep_to_needs_and_origins(void **state) {
    (void)state;
    for_each_sample(check_events);
}

static void each_symbol_is_listed_once(void **state) {
    (void)state;
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++) {
        const rube_language_info *info = rube_language_describe(language);
        for (const rube_symbol *each = info->symbols; each < info->symbols + info->symbol_count;
             each++) {
            assert_non_null(rube_kind_name(each->kind));
            for (const char *character = each->characters; *character; character++)
                assert_ptr_equal(rube_symbol_find(language, *character), each);
        }
        for (size_t rule = 0; rule < info->rule_count; rule++)
            for (const char *need = info->rules[rule].needs; *need; need++)
                assert_true(*need == ' ' || rube_symbol_find(language, *need));
        assert_null(rube_symbol_find(language, 'x'));
        assert_null(rube_symbol_find(language, '\0'));
    }
    assert_string_equal(rube_class_name(RUBE_CLASS_SUPPORT), "support");
}

static void a_symbol_can_change_class(void **state) {
    (void)state;
    static const struct {
        const char *source, *after;
        rube_class member;
        char symbol;
        bool is_member;
    } CASES[] = {
        {"1\n~\n", "\n~\n~", RUBE_CLASS_SUPPORT, '~', false},
        {"1\nx\n", "1\nx", RUBE_CLASS_SUPPORT, 'x', true},
        {"(x\n==\n", ")x\n==", RUBE_CLASS_WALL, 'x', true},
        {"(*\n==\n", " *\n==", RUBE_CLASS_WALL, '*', false},
        {"a1\n", "a\n 1", RUBE_CLASS_CRATE, 'a', false},
        {"B\n", "\nB", RUBE_CLASS_CRATE, 'B', true},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        rube_machine *machine = load_text(RUBE_LANGUAGE_RUBE, RUBE_DIALECT_MODERN, CASES[i].source);
        assert_false(rube_set_class(machine, ' ', RUBE_CLASS_WALL, true));
        assert_true(rube_set_class(machine, CASES[i].symbol, CASES[i].member, CASES[i].is_member));
        assert_int_equal(rube_step(machine), RUBE_OK);
        assert_rows(machine, CASES[i].after);
        rube_free(machine);
    }
}

static void rube2_can_be_altered_between_steps(void **state) {
    (void)state;
    rube_machine *machine = load_text(RUBE_LANGUAGE_RUBE2, RUBE_DIALECT_MODERN, "1\n=\n\n===\n");
    assert_int_equal(rube_run(machine, 2), RUBE_OK);
    assert_true(rube_write_cell(machine, 2, 1, ' '));
    assert_true(rube_write_cell(machine, 3, 2, '('));
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, "\n1\n  (\n===");
    for (size_t rule = 0; rule < rube_language_describe(RUBE_LANGUAGE_RUBE2)->rule_count; rule++)
        if (strcmp(rube_language_describe(RUBE_LANGUAGE_RUBE2)->rules[rule].name, "dozer-right") ==
            0)
            assert_true(rube_disable_rule(machine, rule));
    assert_int_equal(rube_step(machine), RUBE_OK);
    assert_rows(machine, "\n\n1 (\n===");
    rube_free(machine);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_copy_runs_as_its_model),
        cmocka_unit_test(the_state_includes_what_no_frame_shows),
        cmocka_unit_test(events_keep_to_needs_and_origins),
        cmocka_unit_test(each_symbol_is_listed_once),
        cmocka_unit_test(a_symbol_can_change_class),
        cmocka_unit_test(rube2_can_be_altered_between_steps),
    };
    return cmocka_run_group_tests_name("state", tests, NULL, NULL);
}
