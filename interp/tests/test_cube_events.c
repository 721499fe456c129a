/* What CUBE tells an observer, and rules that are disabled. */
#include "tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROWS = 10, COLUMNS = 72 };

static void read_frame(const rube_machine *machine, char rows[ROWS][COLUMNS]) {
    assert_int_equal(rube_width(machine), COLUMNS);
    for (uint32_t row = 0; row < ROWS; row++)
        rube_read_row(machine, row + 1, rows[row]);
}

static void replay(void *context, const rube_event *event) {
    char(*rows)[COLUMNS] = context;
    if (event->kind == RUBE_EVENT_WRITE && event->row > 0)
        rows[event->row - 1][event->column - 1] = event->symbol;
}

static void a_number_that_grows_or_shrinks_rewrites_its_row(void **state) {
    (void)state;
    static const char INPUT[] = "\xf0\x9f\x8e\xb2\n\xe2\x82\xac\n";
    rube_machine *machine = load_text(RUBE_LANGUAGE_CUBE, RUBE_DIALECT_LEGACY, "CI!I=!mp");
    assert_int_equal(rube_give_input(machine, INPUT, strlen(INPUT)), RUBE_OK);
    char replayed[ROWS][COLUMNS], actual[ROWS][COLUMNS];
    read_frame(machine, replayed);
    rube_observe(machine, replay, replayed);
    while (!rube_is_halted(machine)) {
        assert_int_equal(rube_step(machine), RUBE_OK);
        read_frame(machine, actual);
        assert_memory_equal(replayed, actual, sizeof actual);
    }
    rube_free(machine);
}

typedef struct {
    int32_t row, column;
    char story[256];
} Question;

static void note_answer(void *context, const rube_event *event) {
    Question *question = context;
    if (event->row != question->row || event->column != question->column)
        return;
    char *end = question->story;
    end += sprintf(end, "%s", rube_language_describe(RUBE_LANGUAGE_CUBE)->rules[event->rule].name);
    if (event->kind == RUBE_EVENT_PRINT)
        end += sprintf(end, " prints");
    for (size_t i = 0; i < event->read_count; i++)
        end += sprintf(end, " %d,%d", event->reads[i].row, event->reads[i].column);
}

static void the_last_command_names_its_rule_and_what_it_read(void **state) {
    (void)state;
    static const struct {
        const char *source;
        Question answer;
    } CASES[] = {
        {"*R", {2, 24, "turn-right 5,22"}},
        {"*R", {2, 18, ""}},
        {"*", {5, 24, "load 6,19"}},
        {"=", {6, 21, "static-one"}},
        {"X", {6, 45, "execute-not 5,46 6,46 7,46 7,43 7,40 6,40 5,40 5,43"}},
        {"+", {1, 12, "core-add 1,12 3,19"}},
        {"m", {1, 14, "core-decrement 1,13"}},
        {"P", {9, 21, "print prints 9,19"}},
        {"()", {0, 0, "loop-skip 1,12"}},
        {"p(m)", {0, 0, "loop-leave 1,12"}},
        {"3", {0, 0, "plane-prefix"}},
    };
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        Question question = {CASES[i].answer.row, CASES[i].answer.column, ""};
        rube_machine *machine = load_text(RUBE_LANGUAGE_CUBE, RUBE_DIALECT_LEGACY, CASES[i].source);
        rube_observe(machine, note_answer, &question);
        while (!rube_is_halted(machine)) {
            question.story[0] = '\0';
            assert_int_equal(rube_step(machine), RUBE_OK);
        }
        assert_string_equal(question.story, CASES[i].answer.story);
        rube_free(machine);
    }
}

static char *trace_without(const rube_sample *sample, size_t rule) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_CUBE, RUBE_DIALECT_MANUAL);
    rube_machine *machine;
    if (rube_load(&options, sample->source, sample->source_size, &machine, NULL) != RUBE_OK)
        return strdup("an unmatched bracket");
    assert_int_equal(rube_give_input(machine, sample->input, sample->input_size), RUBE_OK);
    rube_end_input(machine);
    rube_disable_rule(machine, rule);
    char *trace = trace_of(machine, 60);
    rube_free(machine);
    return trace;
}

/* A disabled command only takes its step, which is all that two of the rules do anyway. */
static void each_rule_can_be_disabled(void **state) {
    (void)state;
    const rube_language_info *info = rube_language_describe(RUBE_LANGUAGE_CUBE);
    for (size_t rule = 0; rule < info->rule_count; rule++) {
        const char *name = info->rules[rule].name;
        bool shows = strcmp(name, "loop-enter") == 0 || strcmp(name, "loop-leave") == 0;
        for (uint64_t seed = 0; !shows && seed < 500; seed++) {
            rube_sample sample;
            rube_generate(RUBE_LANGUAGE_CUBE, seed, &sample);
            char *with = trace_without(&sample, SIZE_MAX), *without = trace_without(&sample, rule);
            shows = strcmp(with, without) != 0;
            free(with);
            free(without);
        }
        if (!shows)
            fail_msg("disabling %s changes nothing", name);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_that_grows_or_shrinks_rewrites_its_row),
        cmocka_unit_test(the_last_command_names_its_rule_and_what_it_read),
        cmocka_unit_test(each_rule_can_be_disabled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
