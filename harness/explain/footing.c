#include "explain/footing.h"

#include <stdlib.h>

/* The experiments are made on a window around the cell, so a playfield's size costs nothing. */
enum { CLOSE = 2, REACH = 5, SIDE = 2 * REACH + 1 };

struct Footing {
    const Case *test_case;
    rube_quirk_set quirks;
    int32_t top, left;   /* the rows above the window, and the columns left of it */
    int32_t row, column; /* the cell's, in the window */
    char window[SIDE][SIDE + 1];
    WhyStep *intact;
    WhyStep *without[SIDE][SIDE]; /* the step with one symbol taken away, once it is needed */
};

static rube_machine *load_window(const Footing *footing) {
    g_autoptr(GBytes) program = g_bytes_new(footing->window, sizeof footing->window);
    Case window = *footing->test_case;
    window.program = program;
    window.width = window.height = 0;
    return builtin_load(&window, footing->quirks, NULL);
}

static WhyStep *step_window(const Footing *footing) {
    g_autoptr(rube_machine) machine = load_window(footing);
    return machine ? why_step_at(machine, footing->row, footing->column) : NULL;
}

Footing *footing_new(const Case *test_case, rube_quirk_set quirks, const Frame *before, int32_t row,
                     int32_t column) {
    Footing *footing = g_new0(Footing, 1);
    footing->test_case = test_case;
    footing->quirks = quirks;
    footing->row = MIN(row, REACH + 1);
    footing->column = MIN(column, REACH + 1);
    footing->top = row - footing->row;
    footing->left = column - footing->column;
    for (int32_t down = 0; down < SIDE; down++) {
        Text cells = frame_row(before, (uint32_t)(footing->top + down + 1));
        for (int32_t right = 0; right < SIDE; right++)
            footing->window[down][right] =
                frame_cell_in(cells, (uint32_t)(footing->left + right + 1));
        footing->window[down][SIDE] = '\n';
    }
    g_autoptr(rube_machine) machine = load_window(footing);
    footing->intact = machine ? why_step_watching(machine, footing->row, footing->column) : NULL;
    return footing;
}

void footing_free(Footing *footing) {
    if (!footing)
        return;
    why_step_free(footing->intact);
    for (size_t down = 0; down < SIDE; down++)
        for (size_t right = 0; right < SIDE; right++)
            why_step_free(footing->without[down][right]);
    g_free(footing);
}

static bool happens_in(const Footing *footing, const WhyStep *step, const rube_event *event) {
    WhyEvents events = why_events(step);
    for (const rube_event *other = events.items; other < events.items + events.count; other++)
        if (other->row == footing->row && other->column == footing->column &&
            other->kind == event->kind && other->rule == event->rule)
            return true;
    return false;
}

static bool rests_on(Footing *footing, const rube_event *event, int32_t down, int32_t right) {
    if (down < 0 || down >= SIDE || right < 0 || right >= SIDE)
        return false;
    char symbol = footing->window[down][right];
    if (symbol == ' ')
        return false;
    /* An event that owes something to the first step, or to a far cell, cannot be tested here. */
    if (!happens_in(footing, footing->intact, event))
        return event->kind == RUBE_EVENT_WRITE;
    if (!footing->without[down][right]) {
        footing->window[down][right] = ' ';
        footing->without[down][right] = step_window(footing);
        footing->window[down][right] = symbol;
    }
    return !happens_in(footing, footing->without[down][right], event);
}

unsigned footing_of(Footing *footing, const rube_event *event) {
    unsigned count = 0;
    for (size_t i = 0; i < event->read_count; i++) {
        rube_span span = event->reads[i];
        for (int32_t along = 0; along < (int32_t)span.length; along++)
            count += rests_on(footing, event, span.row - 1 - footing->top,
                              span.column + along - 1 - footing->left);
    }
    return count;
}

bool footing_is_close_to(const Footing *footing, size_t rule) {
    WhyEvents events = why_events(footing->intact);
    for (size_t i = 0; i < events.count; i++)
        if (events.items[i].rule == rule && events.items[i].kind != RUBE_EVENT_NEAR_MISS &&
            abs(events.items[i].row - footing->row) <= CLOSE &&
            abs(events.items[i].column - footing->column) <= CLOSE)
            return true;
    return false;
}
