/* Tells the observer what the rules did at a cell, what they read, and what they nearly did. */
#include "rube/events.h"

enum { RADIUS = MOST_ROWS_REACHED, SIDE = 2 * RADIUS + 1 };

static const rube_span NOWHERE = {0};

struct EventLog {
    const RubeState *state;
    ptrdiff_t index;
    uint64_t reads; /* since the last rule: a square of bits, centred on the cell */
    Offset origin;  /* of the thing that the next rule writes, if it is not HERE */
    bool applied[RULE_COUNT];

    /* A trial runs the rules again with one condition negated, and reports nothing itself. */
    bool is_trial;
    unsigned conditions, negated;
    Rule last_rule;
    Cell last_cell;
    uint64_t last_reads;
};

void event_log_read(EventLog *log, Offset offset) {
    log->reads |= bit_at((offset.down + RADIUS) * SIDE + offset.right + RADIUS);
}

void event_log_origin(EventLog *log, Offset offset) {
    log->origin = offset;
}

bool event_log_negates(EventLog *log) {
    return log->conditions++ == log->negated && log->is_trial;
}

static rube_span span_from(const Grid *grid, ptrdiff_t index, ptrdiff_t length) {
    Position position = grid_position(grid, index);
    return (rube_span){(int32_t)position.row + 1, (int32_t)position.column + 1, (uint32_t)length};
}

/* Without joined rows, a cell beyond a margin is told as lying further out, not in another row. */
static rube_span span_near(const Grid *grid, ptrdiff_t index, int right, int down) {
    if (grid->joined)
        return span_from(grid, index + down * grid->stride + right, 1);
    rube_span span = span_from(grid, index, 1);
    return (rube_span){span.row + down, span.column + right, 1};
}

static void report(const RubeState *state, rube_event event, ptrdiff_t index, Cell cell,
                   rube_span origin) {
    if (cell != EMPTY && event.kind == RUBE_EVENT_WRITE) {
        event.from_row = origin.row;
        event.from_column = origin.column;
    }
    rube_span place = span_from(&state->grid, index, 1);
    event.row = place.row;
    event.column = place.column;
    event.symbol = symbol_of(cell);
    if (event.symbol > '~')
        event.symbol = ' ';
    machine_report(state->machine, &event);
}

static void report_with_reads(const EventLog *log, rube_event_kind kind, Rule rule, Cell cell,
                              uint64_t reads) {
    rube_span spans[SIDE * SIDE];
    rube_event event = {.kind = kind, .rule = rule, .reads = spans};
    for (reads |= bit_at(RADIUS * SIDE + RADIUS); reads != 0; reads &= reads - 1) {
        int bit = __builtin_ctzll(reads);
        spans[event.read_count++] =
            span_near(&log->state->grid, log->index, bit % SIDE - RADIUS, bit / SIDE - RADIUS);
    }
    /* What is written over a thing is that thing, turned or as it was. Only water gives way. */
    Cell old = log->state->grid.now[log->index];
    Offset from = log->origin;
    bool is_made =
        !from.right && !from.down && (old == EMPTY || (old == cell_of('~') && cell != old));
    report(log->state, event, log->index, cell,
           is_made ? NOWHERE : span_near(&log->state->grid, log->index, from.right, from.down));
}

void event_log_rule(EventLog *log, rube_event_kind kind, Rule rule, bool applies, Cell cell) {
    log->applied[rule] |= applies;
    if (applies && !log->is_trial) {
        report_with_reads(log, kind, rule, cell, log->reads);
    } else if (applies && kind == RUBE_EVENT_WRITE) {
        log->last_rule = rule;
        log->last_cell = cell;
        log->last_reads = log->reads;
    }
    log->reads = 0;
    log->origin = HERE;
}

bool events_watch(const RubeState *state, ptrdiff_t index) {
    rube_span span = span_from(&state->grid, index, 1);
    return state->machine->watched_row != 0 && span.row == state->machine->watched_row &&
           span.column == state->machine->watched_column;
}

void events_run_rules(const RubeState *state, Cursor *cursor, RuleGroup *rules) {
    const Cursor start = *cursor;
    EventLog log = {.state = state, .index = cursor->cells - state->grid.now};
    cursor->log = &log;
    rules(cursor);
    cursor->log = NULL;
    for (unsigned i = 0; i < log.conditions && events_watch(state, log.index); i++) {
        EventLog trial = {.is_trial = true, .negated = i};
        Cursor again = start;
        again.log = &trial;
        again.contest = NULL;
        rules(&again);
        if (trial.applied[trial.last_rule] && !log.applied[trial.last_rule])
            report_with_reads(&log, RUBE_EVENT_NEAR_MISS, trial.last_rule, trial.last_cell,
                              trial.last_reads);
    }
}

void events_report_load(const RubeState *state, rube_event_kind kind, Rule rule, ptrdiff_t index,
                        Cell cell, ptrdiff_t dozer, ptrdiff_t end) {
    const Grid *grid = &state->grid;
    ptrdiff_t lowest = dozer < end ? dozer : end, length = labs(end - dozer) + 1;
    rube_span reads[] = {span_from(grid, lowest, length),
                         span_from(grid, lowest + grid->stride + 1, length - 2)};
    report(state,
           (rube_event){.kind = kind, .rule = rule, .reads = reads, .read_count = COUNT_OF(reads)},
           index, cell, span_from(grid, index - (index > dozer) + (index < dozer), 1));
}

void events_report_move(const RubeState *state, Rule rule, ptrdiff_t index, ptrdiff_t other,
                        bool has_moved) {
    rube_span reads[] = {span_from(&state->grid, index, 1), span_from(&state->grid, other, 1)};
    rube_event event = {.kind = RUBE_EVENT_WRITE,
                        .rule = rule,
                        .reads = reads,
                        .read_count = other == index ? 1 : 2};
    rube_span origin = rule == RULE_LOSER_WAITS ? reads[0] : has_moved ? reads[1] : NOWHERE;
    report(state, event, index, state->grid.next[index], origin);
}
