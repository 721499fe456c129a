/* Turns what a rule says that it wrote and read into an event for the observer. */
#include "rube2/rules/state.h"

enum { MOST_READS = 11 }; /* the cell that acts, eight around it, a goal and a pusher */

typedef struct {
    Rule rule;
    rube_span spans[MOST_READS];
    size_t count;
} Cause;

/* A cell's own index cannot say on which side of the playfield it is, if it is outside. */
static void add_read(const Rube2State *state, Cause *cause, Index from, Index down, Index right) {
    rube_span span = {(int32_t)(row_of(state, from) + down),
                      (int32_t)(column_of(state, from) + right), 1};
    for (size_t i = 0; i < cause->count; i++)
        if (cause->spans[i].row == span.row && cause->spans[i].column == span.column)
            return;
    assert(cause->count < MOST_READS);
    cause->spans[cause->count++] = span;
}

static int side_ahead(const Rube2State *state, Index at) {
    return (state->flags[at] & HEADING) == RIGHT ? 1 : -1;
}

static Cause cause_of(const Rube2State *state, Act act) {
    int ahead = side_ahead(state, act.at);
    const int offsets[][2] = {{-2, 0}, {-1, 0}, {0, -1},    {0, 1},
                              {1, 0},  {2, 0},  {0, ahead}, {-1, ahead}};
    Cause cause = {.rule = act.rule};
    add_read(state, &cause, act.at, 0, 0);
    for (size_t i = 0; i < COUNT_OF(offsets); i++)
        if (act.reads >> i & 1)
            add_read(state, &cause, act.at, offsets[i][0], offsets[i][1]);
    return cause;
}

static void send(const Rube2State *state, rube_event_kind kind, const Cause *cause, Index at,
                 uint8_t symbol) {
    char shown = (char)(symbol >= ' ' && symbol <= '~' ? symbol : ' ');
    if (is_visible(state, at))
        machine_report(state->machine, &(rube_event){kind, cause->rule, (int32_t)row_of(state, at),
                                                     (int32_t)column_of(state, at), shown,
                                                     cause->spans, cause->count});
}

void rube2_report(const Rube2State *state, Act act, rube_event_kind kind, Index at,
                  uint8_t symbol) {
    Cause cause = cause_of(state, act);
    if (!act.reads) /* then it has looked at the cell that it writes */
        add_read(state, &cause, at, 0, 0);
    if (kind == RUBE_EVENT_WRITE && set_has(state->running, at))
        set_add(state->reported_made, at);
    if (act.rule == RULE_TWIN_ERASED)
        set_add(state->reported_vacant, at);
    send(state, kind, &cause, at, symbol);
}

void rube2_report_link(const Rube2State *state, const Link *link, Index at, uint8_t symbol) {
    Index from = link->from, distance = link->to - from;
    Index sideways = distance % state->stride == 0 ? 0 : side_ahead(state, from);
    Cause cause = cause_of(state, (Act){link->rule, from, link->reads});
    add_read(state, &cause, from, (distance - sideways) / state->stride, sideways);
    if (link != state->chain)
        add_read(state, &cause, link[-1].from, 0, 0);

    /* Neither leaving nor staying takes the credit for a cell from what has just filled it. */
    bool has_arrival = !next_is_blank(state, from) || set_has(state->reported_vacant, from);
    if (at != from && !has_arrival) {
        send(state, RUBE_EVENT_WRITE, &cause, from, ' ');
        set_add(state->reported_vacant, from);
    }
    if (at != from || link->rule == RULE_REFLECT || symbol == ' ' ||
        (has_arrival ? symbol != next_symbol(state, from) : !set_has(state->reported_made, from)))
        send(state, RUBE_EVENT_WRITE, &cause, at, symbol);
}
