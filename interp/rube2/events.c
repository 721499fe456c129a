/* Turns what a rule says that it wrote and read into an event for the observer. */
#include "rube2/rules/state.h"

enum { MOST_READS = 11 }; /* the cell that acts, eight around it, a goal and a pusher */

typedef struct {
    Rule rule;
    rube_span spans[MOST_READS];
    size_t count;
    Index origin; /* of the thing written, or 0 if the rule makes it */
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
    rube_event event = {.kind = kind,
                        .rule = cause->rule,
                        .row = (int32_t)row_of(state, at),
                        .column = (int32_t)column_of(state, at),
                        .symbol = shown,
                        .reads = cause->spans,
                        .read_count = cause->count};
    if (cause->origin != 0 && symbol != ' ') {
        event.from_row = (int32_t)row_of(state, cause->origin);
        event.from_column = (int32_t)column_of(state, cause->origin);
    }
    if (is_visible(state, at))
        machine_report(state->machine, &event);
}

static Index origin_of(const Rube2State *state, Act act) {
    if (act.rule == RULE_WINCH_UP)
        return act.at + state->stride;
    if (act.rule == RULE_WINCH_DOWN || act.rule == RULE_GATE_LEFT || act.rule == RULE_GATE_RIGHT)
        return act.at - state->stride;
    return act.rule == RULE_SWINCH_FLIP || act.rule == RULE_BLOCKED ? act.at : 0;
}

void rube2_report(const Rube2State *state, Act act, rube_event_kind kind, Index at,
                  uint8_t symbol) {
    Cause cause = cause_of(state, act);
    cause.origin = state->origins[origin_of(state, act)];
    if (kind == RUBE_EVENT_WRITE && symbol != ' ')
        state->origins[at] = (int32_t)cause.origin;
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
    cause.origin = state->origins[from];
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
