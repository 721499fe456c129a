/* Tells the observer what the rules did at a cell, what they read, and what they nearly did. */
#include "rube/events.h"

/* No rule is tried more than twice at a cell. */
enum { MOST_ENTRIES = 2 * RULE_COUNT + 1 };

static const rube_span NOWHERE = {0};

static rube_span span_from(const Grid *grid, ptrdiff_t index, ptrdiff_t length) {
    Position position = grid_position(grid, index);
    return (rube_span){(int32_t)position.row + 1, (int32_t)position.column + 1, (uint32_t)length};
}

/* Without joined rows, a cell beyond a margin is told as lying further out, not in another row. */
static rube_span span_near(const Grid *grid, ptrdiff_t index, int right, int down) {
    if (grid->shape.joined)
        return span_from(grid, index + down * grid->shape.stride + right, 1);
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

static void report_entry(const RubeState *state, ptrdiff_t index, rube_event_kind kind,
                         const LogEntry *entry) {
    const Grid *grid = &state->grid;
    rube_span spans[READS_SIDE * READS_SIDE];
    rube_event event = {.kind = kind, .rule = entry->rule, .reads = spans};
    uint64_t reads = entry->reads | bit_at(READS_RADIUS * READS_SIDE + READS_RADIUS);
    for (; reads != 0; reads &= reads - 1) {
        int bit = __builtin_ctzll(reads);
        spans[event.read_count++] = span_near(grid, index, bit % READS_SIDE - READS_RADIUS,
                                              bit / READS_SIDE - READS_RADIUS);
    }
    /* What is written over a thing is that thing, turned or as it was. Only water gives way. */
    Cell old = grid->now[index];
    Offset from = entry->origin;
    bool is_made =
        !from.right && !from.down && (old == EMPTY || (old == cell_of('~') && entry->cell != old));
    report(state, event, index, entry->cell,
           is_made ? NOWHERE : span_near(grid, index, from.right, from.down));
}

bool events_watch(const RubeState *state, ptrdiff_t index) {
    if (state->machine->watched_row == 0)
        return false;
    rube_span span = span_from(&state->grid, index, 1);
    return span.row == state->machine->watched_row && span.column == state->machine->watched_column;
}

static Log run_logged(Cursor *cursor, RuleGroup *rules, LogEntry *entries, unsigned negated) {
    Log log = {.entries = entries, .negated = negated};
    entries[0] = (LogEntry){0};
    cursor->log = &log;
    rules(cursor);
    cursor->log = NULL;
    assert(log.count < MOST_ENTRIES);
    return log;
}

/* A rule that decides the cell once one condition is negated, and did not apply before. */
static void report_near_miss(const RubeState *state, Cursor cursor, RuleGroup *rules,
                             const Log *real, unsigned negated) {
    LogEntry entries[MOST_ENTRIES];
    cursor.offers = NULL;
    size_t count = run_logged(&cursor, rules, entries, negated).count;
    while (count > 0 && entries[count - 1].kind != RUBE_EVENT_WRITE)
        count--;
    for (size_t i = 0; count > 0 && i < real->count; i++)
        if (real->entries[i].rule == entries[count - 1].rule)
            return;
    if (count > 0)
        report_entry(state, cursor.cells - state->grid.now, RUBE_EVENT_NEAR_MISS,
                     &entries[count - 1]);
}

void events_run_rules(const RubeState *state, Cursor *cursor, RuleGroup *rules) {
    const Cursor start = *cursor;
    ptrdiff_t index = cursor->cells - state->grid.now;
    LogEntry entries[MOST_ENTRIES];
    Log log = run_logged(cursor, rules, entries, 0);
    for (size_t i = 0; i < log.count; i++)
        report_entry(state, index, entries[i].kind, &entries[i]);
    for (unsigned i = 1; i <= log.conditions && events_watch(state, index); i++)
        report_near_miss(state, start, rules, &log, i);
}

void events_report_load(const RubeState *state, rube_event_kind kind, Rule rule, ptrdiff_t index,
                        Cell cell, ptrdiff_t dozer, ptrdiff_t end) {
    const Grid *grid = &state->grid;
    ptrdiff_t lowest = dozer < end ? dozer : end, length = labs(end - dozer) + 1;
    rube_span reads[] = {span_from(grid, lowest, length),
                         span_from(grid, lowest + grid->shape.stride + 1, length - 2)};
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
