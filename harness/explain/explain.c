#include "explain/explain.h"

#include "base/error.h"
#include "compare/view.h"
#include "explain/window.h"
#include "replay/why.h"

#include <inttypes.h>

/* A near miss is worth telling once it rests on this many symbols. */
enum { SYMBOLS_WORTH_TELLING = 3, LONGEST_QUOTE = 40, REACH = 5 };

typedef struct {
    GString *out;
    const Case *test_case;
    Question question;
    Frame *before, *after;
    bool coloured;
} Answer;

static void add_symbol(GString *out, char symbol) {
    if (symbol == ' ')
        g_string_append(out, "a blank");
    else
        g_string_append_printf(out, "'%c'", symbol);
}

static void add_rule(const Answer *answer, const char *verb, const rube_event *event) {
    const rube_rule *rule =
        &rube_language_describe(answer->test_case->language)->rules[event->rule];
    g_autofree char *caption = why_caption("", rule->meaning);
    g_string_append_printf(answer->out, "  %-11s ", verb);
    console_paint(answer->out, answer->coloured, COLOUR_BOLD, rule->name);
    g_string_append_printf(answer->out, "%s\n", caption);
}

static void add_span(const Answer *answer, const char *verb, rube_span span) {
    GString *out = answer->out;
    g_string_append_printf(out, "  %-11s row %" PRId32 ", column%s %" PRId32, verb, span.row,
                           text_plural(span.length), span.column);
    if (span.length > 1)
        g_string_append_printf(out, " to %" PRId32, span.column + (int32_t)span.length - 1);
    g_string_append(out, ": '");
    for (uint32_t i = 0; i < MIN(span.length, LONGEST_QUOTE); i++)
        g_string_append_c(
            out, frame_cell(answer->before, (uint32_t)span.row, (uint32_t)span.column + i));
    g_string_append(out, span.length > LONGEST_QUOTE ? "'...\n" : "'\n");
}

/* Spans that follow on from one another are told as one. */
static void add_reads(const Answer *answer, const rube_event *event) {
    const char *verb = "read";
    for (size_t i = 0; i < event->read_count; verb = "") {
        rube_span span = event->reads[i++];
        for (; i < event->read_count && event->reads[i].row == span.row &&
               event->reads[i].column == span.column + (int32_t)span.length;
             i++)
            span.length += event->reads[i].length;
        if (span.length > 0)
            add_span(answer, verb, span);
    }
}

static void add_writes(const Answer *answer, WhyCell cell) {
    if (cell.decided) {
        add_rule(answer, "written by", cell.decided);
        add_reads(answer, cell.decided);
    } else {
        g_string_append(answer->out, "  No rule wrote this cell, so it kept what it held.\n");
    }
    for (size_t i = cell.overridden.count; i-- > 0;) {
        add_rule(answer, "overrode", &cell.overridden.items[i]);
        g_string_append_printf(answer->out, "  %-11s It had written ", "");
        add_symbol(answer->out, cell.overridden.items[i].symbol);
        g_string_append(answer->out, ".\n");
    }
    for (size_t i = 0; i < cell.prints.count; i++) {
        add_rule(answer, "printed by", &cell.prints.items[i]);
        add_reads(answer, &cell.prints.items[i]);
    }
}

/* It is tried on a window around the cell, so that a playfield's size costs nothing. */
static bool nearly_applies(const Answer *answer, size_t rule, int32_t row, int32_t column) {
    Question question = answer->question;
    Window window = window_around(question.row, question.column, REACH, REACH);
    g_autoptr(GBytes) program = window_cut(window, answer->before);
    Case part = *answer->test_case;
    part.program = program;
    part.width = part.height = 0;
    g_autoptr(rube_machine) machine = builtin_load(&part, NULL);
    if (!machine)
        return false;
    rube_write_cell(machine, (uint32_t)row + 1 - window.top, (uint32_t)column + 1 - window.left,
                    ' ');
    row = (int32_t)(question.row + 1 - window.top);
    column = (int32_t)(question.column + 1 - window.left);
    g_autoptr(WhyStep) step = why_step_at(machine, row, column);
    WhyEvents misses = why_cell(step, row, column).near_misses;
    for (size_t i = 0; i < misses.count; i++)
        if (misses.items[i].rule == rule)
            return true;
    return false;
}

/* How many of the symbols that it read it cannot do without. */
static unsigned count_needed(const Answer *answer, const rube_event *miss) {
    unsigned count = 0;
    for (const rube_span *span = miss->reads; span < miss->reads + miss->read_count; span++)
        for (int32_t along = 0; along < (int32_t)MIN(span->length, REACH); along++)
            count += frame_cell(answer->before, (uint32_t)span->row,
                                (uint32_t)(span->column + along)) != ' ' &&
                     !nearly_applies(answer, miss->rule, span->row, span->column + along);
    return count;
}

static void add_near_misses(const Answer *answer, WhyCell cell) {
    char symbol = frame_cell(answer->after, answer->question.row, answer->question.column);
    for (size_t i = 0; i < cell.near_misses.count; i++) {
        const rube_event *miss = &cell.near_misses.items[i];
        if (miss->symbol != symbol && nearly_applies(answer, miss->rule, 0, 0) &&
            count_needed(answer, miss) >= SYMBOLS_WORTH_TELLING)
            add_rule(answer, "near miss", miss);
    }
}

static void add_frames(const Answer *answer) {
    Question question = answer->question;
    g_string_append_printf(answer->out,
                           "frame %" PRIu64 ", row %" PRIu32 ", column %" PRIu32 " is ",
                           question.frame, question.row, question.column);
    add_symbol(answer->out, frame_cell(answer->after, question.row, question.column));
    g_string_append(answer->out, "\n\n");
    g_autofree char *earlier = g_strdup_printf("frame %" PRIu64, question.frame - 1);
    g_autofree char *later = g_strdup_printf("frame %" PRIu64, question.frame);
    bool is_first = question.frame == 0;
    const Panel panels[] = {
        {.title = earlier, .frame = answer->before},
        {later, answer->after, is_first ? NULL : answer->before, COLOUR_GREEN, true},
    };
    view_panels(answer->out, panels + is_first, G_N_ELEMENTS(panels) - is_first, question.row,
                question.column, answer->coloured);
}

static void add_answer(const Answer *answer, const WhyStep *step, const char *undefined) {
    add_frames(answer);
    WhyCell cell = why_cell(step, (int32_t)answer->question.row, (int32_t)answer->question.column);
    if (step)
        add_writes(answer, cell);
    else
        g_string_append(answer->out, "  No rule wrote it: frame 0 is the program as loaded.\n");
    add_near_misses(answer, cell);
    const rube_event *unseen = why_cell(step, 0, 0).decided;
    if (unseen)
        add_rule(answer, "the step", unseen);
    if (undefined)
        g_string_append_printf(answer->out, "  This frame is undefined: %s.\n", undefined);
}

char *explain_cell(const Case *test_case, Question question, bool coloured, GError **error) {
    g_autoptr(rube_machine) machine = why_replay(test_case, question.frame, error);
    if (!machine)
        return NULL;
    if (question.row > rube_height(machine) || question.column > rube_width(machine)) {
        error_set(error,
                  "row %" PRIu32 ", column %" PRIu32 " is outside the frame, which is %" PRIu32
                  " wide and %" PRIu32 " high",
                  question.row, question.column, rube_width(machine), rube_height(machine));
        return NULL;
    }
    g_autoptr(Frame) before = frame_new();
    g_autoptr(Frame) after = frame_new();
    builtin_capture(machine, after);
    g_autoptr(WhyStep) step = NULL;
    if (question.frame > 0) {
        g_autoptr(rube_machine) earlier = why_replay(test_case, question.frame - 1, error);
        if (!earlier)
            return NULL;
        builtin_capture(earlier, before);
        step = why_step_at(earlier, (int32_t)question.row, (int32_t)question.column);
    }
    Answer answer = {g_string_new(NULL), test_case, question, before, after, coloured};
    add_answer(&answer, step, rube_undefined(machine));
    return g_string_free(answer.out, false);
}
