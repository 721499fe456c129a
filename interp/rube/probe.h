/* Listens to the rules at one cell, and tells the observer what they did and looked at. */
#ifndef RUBE_PROBE_H
#define RUBE_PROBE_H

#include "rube/warehouse.h"

typedef struct {
    const Warehouse *warehouse;
    ptrdiff_t index;
    uint64_t reads; /* since the last rule: a 7x7 square of bits, centred on the cell */
    bool applied[RULE_COUNT];

    /* A trial runs the rules again with one condition negated, and reports nothing itself. */
    bool is_trial;
    unsigned conditions, negated;
    struct {
        Rule rule;
        Cell cell;
        uint64_t reads;
    } last_write;
} Probe;

void probe_read(Probe *probe, int right, int down);
bool probe_negates(Probe *probe);
void probe_rule(Probe *probe, rube_event_kind kind, Rule rule, bool applies, Cell cell);

/* Reports the trial's last write as a near miss, unless that rule applies anyway. */
void probe_report_near_miss(Probe *probe, const Probe *trial);

/* Reports a write by a dozer with a load, which read its own row and the one below. */
void probe_report_load(const Warehouse *warehouse, Rule rule, ptrdiff_t index, ptrdiff_t dozer,
                       ptrdiff_t end);

/* The same for a write that it would make if the load's far end were otherwise. */
void probe_report_load_miss(const Warehouse *warehouse, Rule rule, ptrdiff_t index, ptrdiff_t dozer,
                            ptrdiff_t end, Cell cell);

#endif
