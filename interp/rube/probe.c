#include "rube/probe.h"

#include <stdlib.h>

enum { RADIUS = 3, SIDE = 2 * RADIUS + 1 };

void probe_read(Probe *probe, int right, int down) {
    probe->reads |= bit_at((down + RADIUS) * SIDE + right + RADIUS);
}

bool probe_negates(Probe *probe) {
    return probe->conditions++ == probe->negated && probe->is_trial;
}

static rube_span span_from(const Floor *floor, ptrdiff_t index, ptrdiff_t length) {
    Position position = floor_position(floor, index);
    return (rube_span){(int32_t)position.row + 1, (int32_t)position.column + 1, (uint32_t)length};
}

/* Without joined rows, a cell beyond a margin is told as lying further out, not in another row. */
static rube_span span_near(const Floor *floor, ptrdiff_t index, int right, int down) {
    if (floor->joined)
        return span_from(floor, index + down * floor->stride + right, 1);
    rube_span span = span_from(floor, index, 1);
    return (rube_span){span.row + down, span.column + right, 1};
}

static void report(const Warehouse *warehouse, rube_event event, ptrdiff_t index, Cell cell) {
    rube_span place = span_from(&warehouse->floor, index, 1);
    event.row = place.row;
    event.column = place.column;
    event.symbol = symbol_of(cell);
    if (event.symbol > '~')
        event.symbol = ' ';
    machine_report(warehouse->machine, &event);
}

static void report_with_reads(const Probe *probe, rube_event_kind kind, Rule rule, Cell cell,
                              uint64_t reads) {
    rube_span spans[SIDE * SIDE];
    rube_event event = {.kind = kind, .rule = rule, .reads = spans};
    for (reads |= bit_at(RADIUS * SIDE + RADIUS); reads != 0; reads &= reads - 1) {
        int bit = __builtin_ctzll(reads);
        spans[event.read_count++] = span_near(&probe->warehouse->floor, probe->index,
                                              bit % SIDE - RADIUS, bit / SIDE - RADIUS);
    }
    report(probe->warehouse, event, probe->index, cell);
}

void probe_rule(Probe *probe, rube_event_kind kind, Rule rule, bool applies, Cell cell) {
    uint64_t reads = probe->reads;
    probe->reads = 0;
    if (!applies)
        return;
    probe->applied[rule] = true;
    if (!probe->is_trial) {
        report_with_reads(probe, kind, rule, cell, reads);
    } else if (kind == RUBE_EVENT_WRITE) {
        probe->last_write.rule = rule;
        probe->last_write.cell = cell;
        probe->last_write.reads = reads;
    }
}

void probe_report_near_miss(Probe *probe, const Probe *trial) {
    Rule rule = trial->last_write.rule;
    if (trial->applied[rule] && !probe->applied[rule])
        report_with_reads(probe, RUBE_EVENT_NEAR_MISS, rule, trial->last_write.cell,
                          trial->last_write.reads);
}

static void report_load(const Warehouse *warehouse, rube_event event, ptrdiff_t index,
                        ptrdiff_t dozer, ptrdiff_t end, Cell cell) {
    const Floor *floor = &warehouse->floor;
    ptrdiff_t lowest = dozer < end ? dozer : end, length = labs(end - dozer) + 1;
    rube_span reads[] = {span_from(floor, lowest, length),
                         span_from(floor, lowest + floor->stride + 1, length - 2)};
    event.reads = reads;
    event.read_count = COUNT_OF(reads);
    report(warehouse, event, index, cell);
}

void probe_report_load(const Warehouse *warehouse, Rule rule, ptrdiff_t index, ptrdiff_t dozer,
                       ptrdiff_t end) {
    report_load(warehouse, (rube_event){.kind = RUBE_EVENT_WRITE, .rule = rule}, index, dozer, end,
                warehouse->floor.next[index]);
}

void probe_report_load_miss(const Warehouse *warehouse, Rule rule, ptrdiff_t index, ptrdiff_t dozer,
                            ptrdiff_t end, Cell cell) {
    report_load(warehouse, (rube_event){.kind = RUBE_EVENT_NEAR_MISS, .rule = rule}, index, dozer,
                end, cell);
}
