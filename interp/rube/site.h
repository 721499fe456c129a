/*
 * A site is the cells that the rules are deciding, one a lane: how a rule looks around them and
 * writes to them. On one lane each look, test and write is also told to a probe, which is how
 * explanations come from the rules themselves.
 */
#ifndef RUBE_SITE_H
#define RUBE_SITE_H

#include "rube/lanes.h"
#include "rube/probe.h"
#include "rube/warehouse.h"

typedef struct {
    int right, down;
} Place;

#define HERE ((Place){0, 0})
#define WEST ((Place){-1, 0})
#define EAST ((Place){1, 0})
#define NORTH ((Place){0, -1})
#define SOUTH ((Place){0, 1})

LANEWISE Place above(Place place) {
    return (Place){place.right, place.down - 1};
}

LANEWISE Place below(Place place) {
    return (Place){place.right, place.down + 1};
}

/* As far again, in the same direction. */
LANEWISE Place beyond(Place place) {
    return (Place){2 * place.right, 2 * place.down};
}

LANEWISE Place opposite(Place place) {
    return (Place){-place.right, -place.down};
}

typedef struct {
    Lanes result; /* what the rules have made of the cells so far */
    Lanes draft;  /* the result, if every cell were the subject */
    Mask subject; /* the cells that the present group of rules is about */
    Mask cleared, ports;

    const Cell *cells; /* in the frame before */
    ptrdiff_t stride;
    rube_quirk_set quirks;
    const bool *disabled_rules; /* NULL if none is */
    Probe *probe;
    uint32_t nearby;
    bool first_step;
} Site;

LANEWISE bool has(const Site *site, Quirk quirk) {
    return (site->quirks >> quirk) & 1U;
}

LANEWISE bool has_rule(const Site *site, Rule rule) {
    return !site->disabled_rules || !site->disabled_rules[rule];
}

LANEWISE bool near(const Site *site, uint32_t families) {
    return (site->nearby & families) != 0;
}

LANEWISE Lanes at(const Site *site, Place place) {
    if (LANE_COUNT == 1 && site->probe)
        probe_read(site->probe, place.right, place.down);
    return lanes_load(site->cells + place.down * site->stride + place.right);
}

/* Marks one condition of a rule, which the probe may negate to look for near misses. */
LANEWISE Mask condition(const Site *site, Mask truth) {
    if (LANE_COUNT == 1 && site->probe && probe_negates(site->probe))
        return ~truth;
    return truth;
}

LANEWISE void tell(const Site *site, rube_event_kind kind, Rule rule, Mask applies, Lanes value) {
    if (LANE_COUNT == 1 && site->probe)
        probe_rule(site->probe, kind, rule, mask_any(applies), value[0]);
}

/*
 * The rules between `begin` and `end` are about the subject's cells only, and replace whatever
 * an earlier group made of them. So no group waits for another's result.
 */
LANEWISE bool begin(Site *site, Mask subject) {
    site->subject = subject;
    site->draft = at(site, HERE);
    return LANE_COUNT > 1 || mask_any(subject);
}

LANEWISE void end(Site *site) {
    site->result = lanes_choose(site->subject, site->draft, site->result);
}

LANEWISE void put(Site *site, Rule rule, Mask applies, Lanes value) {
    applies &= mask_all(has_rule(site, rule));
    tell(site, RUBE_EVENT_WRITE, rule, applies, value);
    site->draft = lanes_choose(applies, value, site->draft);
}

LANEWISE void put_symbol(Site *site, Rule rule, Mask applies, char symbol) {
    put(site, rule, applies, lanes_of(cell_of(symbol)));
}

LANEWISE void vacate(Site *site, Rule rule, Mask applies) {
    put_symbol(site, rule, applies, ' ');
}

/* The cell keeps what it holds, which without this rule it would lose. */
LANEWISE void keep(Site *site, Rule rule, Mask applies) {
    if (has_rule(site, rule))
        tell(site, RUBE_EVENT_WRITE, rule, applies, at(site, HERE));
    else
        site->draft = lanes_choose(applies, lanes_of(EMPTY), site->draft);
}

/* In the second pass. A push may come before or after, so these cells are kept apart. */
LANEWISE void clear(Site *site, Rule rule, Mask applies) {
    applies &= mask_all(has_rule(site, rule));
    tell(site, RUBE_EVENT_WRITE, rule, applies, lanes_of(EMPTY));
    site->cleared |= applies;
}

LANEWISE void print(Site *site, Rule rule, Mask applies) {
    applies &= mask_all(has_rule(site, rule));
    tell(site, RUBE_EVENT_PRINT, rule, applies, lanes_of(cell_of('O')));
    site->ports |= applies & site->subject;
}

#endif
