#include "explain/surroundings.h"

#include <stdlib.h>

/* The experiments are made on a window around the cell, so a playfield's size costs nothing. */
enum { CLOSE = 2, REACH = 5, SIDE = 2 * REACH + 1 };

struct Surroundings {
    const Case *test_case;
    rube_quirk_set quirks;
    int32_t top, left;   /* the rows above the window, and the columns left of it */
    int32_t row, column; /* the cell's, in the window */
    char window[SIDE][SIDE + 1];
    WhyStep *intact;
    WhyStep *without[SIDE][SIDE]; /* the step with one symbol taken away, once it is needed */
};

static rube_machine *load_window(const Surroundings *surroundings) {
    g_autoptr(GBytes) program = g_bytes_new(surroundings->window, sizeof surroundings->window);
    Case window = *surroundings->test_case;
    window.program = program;
    window.width = window.height = 0;
    return builtin_load(&window, surroundings->quirks, NULL);
}

static WhyStep *step_window(const Surroundings *surroundings) {
    g_autoptr(rube_machine) machine = load_window(surroundings);
    return machine ? why_step_at(machine, surroundings->row, surroundings->column) : NULL;
}

Surroundings *surroundings_new(const Case *test_case, rube_quirk_set quirks, const Frame *before,
                               int32_t row, int32_t column) {
    Surroundings *surroundings = g_new0(Surroundings, 1);
    surroundings->test_case = test_case;
    surroundings->quirks = quirks;
    surroundings->row = MIN(row, REACH + 1);
    surroundings->column = MIN(column, REACH + 1);
    surroundings->top = row - surroundings->row;
    surroundings->left = column - surroundings->column;
    for (int32_t down = 0; down < SIDE; down++) {
        Text cells = frame_row(before, (uint32_t)(surroundings->top + down + 1));
        for (int32_t right = 0; right < SIDE; right++)
            surroundings->window[down][right] =
                frame_cell_in(cells, (uint32_t)(surroundings->left + right + 1));
        surroundings->window[down][SIDE] = '\n';
    }
    g_autoptr(rube_machine) machine = load_window(surroundings);
    surroundings->intact =
        machine ? why_step_watching(machine, surroundings->row, surroundings->column) : NULL;
    return surroundings;
}

void surroundings_free(Surroundings *surroundings) {
    if (!surroundings)
        return;
    why_step_free(surroundings->intact);
    for (size_t down = 0; down < SIDE; down++)
        for (size_t right = 0; right < SIDE; right++)
            why_step_free(surroundings->without[down][right]);
    g_free(surroundings);
}

static bool happens_in(const Surroundings *surroundings, const WhyStep *step,
                       const rube_event *event) {
    WhyEvents events = why_events(step);
    for (const rube_event *other = events.items; other < events.items + events.count; other++)
        if (other->row == surroundings->row && other->column == surroundings->column &&
            other->kind == event->kind && other->rule == event->rule)
            return true;
    return false;
}

static bool rests_on(Surroundings *surroundings, const rube_event *event, int32_t down,
                     int32_t right) {
    if (down < 0 || down >= SIDE || right < 0 || right >= SIDE)
        return false;
    char symbol = surroundings->window[down][right];
    if (symbol == ' ')
        return false;
    /* An event that owes something to the first step, or to a far cell, cannot be tested here. */
    if (!happens_in(surroundings, surroundings->intact, event))
        return event->kind == RUBE_EVENT_WRITE;
    if (!surroundings->without[down][right]) {
        surroundings->window[down][right] = ' ';
        surroundings->without[down][right] = step_window(surroundings);
        surroundings->window[down][right] = symbol;
    }
    return !happens_in(surroundings, surroundings->without[down][right], event);
}

unsigned surroundings_count_needed(Surroundings *surroundings, const rube_event *event) {
    unsigned count = 0;
    for (size_t i = 0; i < event->read_count; i++) {
        rube_span span = event->reads[i];
        for (int32_t along = 0; along < (int32_t)span.length; along++)
            count += rests_on(surroundings, event, span.row - 1 - surroundings->top,
                              span.column + along - 1 - surroundings->left);
    }
    return count;
}

bool surroundings_have_rule(const Surroundings *surroundings, size_t rule) {
    WhyEvents events = why_events(surroundings->intact);
    for (size_t i = 0; i < events.count; i++)
        if (events.items[i].rule == rule && events.items[i].kind != RUBE_EVENT_NEAR_MISS &&
            abs(events.items[i].row - surroundings->row) <= CLOSE &&
            abs(events.items[i].column - surroundings->column) <= CLOSE)
            return true;
    return false;
}
