/* The first pass and the destroying rules, on every block that is awake. Pushes come after. */
#ifndef RUBE_SWEEP_BLOCKS_H
#define RUBE_SWEEP_BLOCKS_H

#include "rube/rules.h"

typedef struct {
    bool changed, pushing;
    uint64_t newcomers, ports; /* the cells that the rest of the warehouse must be told of */
} Outcome;

/* Something other than a crate has appeared, or a printer has changed: other rules may matter. */
LANEWISE Mask is_made(Lanes before, Lanes after) {
    return (holds(before, ' ') | holds(before, 'O')) &
           ~(lanes_equal(before, after) | holds(after, ' ') | holds_crate(after));
}

static void note_newcomers(Warehouse *warehouse, ptrdiff_t first, uint64_t bits) {
    for (; bits != 0; bits &= bits - 1) {
        ptrdiff_t index = first + __builtin_ctzll(bits);
        warehouse_note_symbol(warehouse, index, warehouse->floor.next[index]);
    }
}

static inline bool pass_on(Warehouse *warehouse, ptrdiff_t first, uint64_t newcomers,
                           uint64_t ports) {
    if (newcomers != 0)
        note_newcomers(warehouse, first, newcomers);
    for (; ports != 0; ports &= ports - 1)
        if (!warehouse_add_port(warehouse, first + __builtin_ctzll(ports)))
            return false;
    return true;
}

/* `site` stands at the first cell of the floor. Nothing outside the block is written. */
LANEWISE Outcome sweep_block(Site site, Cell *next, Block *block, ptrdiff_t first) {
    enum { MAKERS = NEAR_WINCHES_UP | NEAR_WINCHES_DOWN | NEAR_REPLICATORS | NEAR_PRINTERS };
    uint64_t changed = 0, cleared = 0, pushers = 0, ports = 0, made = 0, dozers = 0;
    site.nearby |= block->nearby;
    site.cells += first;
    for (int lane = 0; lane < BLOCK_CELLS; lane += LANE_COUNT, site.cells += LANE_COUNT) {
        site.cleared = site.ports = mask_all(false);
        first_pass(&site);
        printers_eat(&site);
        destroy(&site);
        Lanes before = at(&site, HERE);
        Lanes after =
            lanes_choose(mask_from_bits(block->inside >> lane),
                         lanes_choose(site.cleared, lanes_of(EMPTY), site.result), before);
        changed |= mask_bits(~lanes_equal(before, after));
        ports |= mask_bits(site.ports) << lane;
        cleared |= mask_bits(site.cleared) << lane;
        if (near(&site, NEAR_DOZERS | MAKERS))
            dozers |= mask_bits(holds_dozer(after)) << lane;
        if (near(&site, NEAR_OWN_DOZERS))
            pushers |= mask_bits(is_pusher(&site, EAST) | is_pusher(&site, WEST)) << lane;
        if (near(&site, MAKERS))
            made |= mask_bits(is_made(before, after)) << lane;
        memcpy(next + first + lane, &after, sizeof after);
    }
    block->cleared = cleared & block->inside;
    block->pushers = pushers;
    return (Outcome){changed != 0, pushers != 0, (made & ~dozers) | (dozers & ~block->driven),
                     ports};
}

/*
 * Sweeps a tract's awake blocks. Alone, it passes on their newcomers and ports, and fails if memory
 * runs out. Beside other threads it leaves them with their blocks.
 */
LANEWISE bool sweep_tract(Warehouse *warehouse, Site site, ptrdiff_t tract, bool is_alone) {
    const Floor *floor = &warehouse->floor;
    Cell *next = floor->next;
    Block *blocks = floor->blocks;
    uint64_t changed = 0, pushing = 0, newsworthy = 0;
    for (uint64_t awake = floor->tracts[tract].awake; awake != 0; awake &= awake - 1) {
        int bit = __builtin_ctzll(awake);
        ptrdiff_t block = tract * TRACT_BLOCKS + bit, first = block * BLOCK_CELLS;
        Outcome outcome = sweep_block(site, next, &blocks[block], first);
        bool has_news = (outcome.newcomers | outcome.ports) != 0;
        if (__builtin_expect(has_news, 0) && !is_alone) {
            blocks[block].ports = outcome.ports;
            blocks[block].has_newcomers = outcome.newcomers != 0;
            newsworthy |= bit_at(bit);
        } else if (__builtin_expect(has_news, 0) &&
                   !pass_on(warehouse, first, outcome.newcomers, outcome.ports)) {
            return false;
        }
        changed |= (uint64_t)outcome.changed << bit;
        pushing |= (uint64_t)outcome.pushing << bit;
    }
    /* A dozer stays awake, since the far end of its load may change out of its sight. */
    floor->tracts[tract] = (Tract){pushing, changed, pushing, newsworthy};
    return true;
}

LANEWISE bool sweep_blocks(Warehouse *warehouse, Site site, ptrdiff_t tracts) {
    for (ptrdiff_t tract = 0; tract < tracts; tract++)
        if (!sweep_tract(warehouse, site, tract, true))
            return false;
    return true;
}

/* With every quirk a constant, the rules compile to what rube.c has and no more. */
LANEWISE Site stock_site(const Warehouse *warehouse) {
    return (Site){.cells = warehouse->floor.now,
                  .stride = warehouse->floor.stride,
                  .quirks = UINT64_MAX,
                  .nearby = warehouse->everywhere};
}

static LANE_TARGET void sweep_share(void *context, unsigned share, unsigned shares) {
    Warehouse *warehouse = context;
    Site site = stock_site(warehouse);
    ptrdiff_t count = warehouse->floor.tract_count, past = count * (share + 1) / shares;
    for (ptrdiff_t tract = count * share / shares; tract < past; tract++)
        sweep_tract(warehouse, site, tract, false);
}

static inline bool sweep_blocks_shared(Warehouse *warehouse) {
    crew_run(warehouse->crew, sweep_share, warehouse);
    const Floor *floor = &warehouse->floor;
    for (ptrdiff_t tract = 0; tract < floor->tract_count; tract++)
        for (uint64_t bits = floor->tracts[tract].newsworthy; bits != 0; bits &= bits - 1) {
            ptrdiff_t number = tract * TRACT_BLOCKS + __builtin_ctzll(bits);
            const Block *block = &floor->blocks[number];
            /* Newcomers are rare, and noting a symbol again does no harm. */
            if (!pass_on(warehouse, number * BLOCK_CELLS, block->has_newcomers ? UINT64_MAX : 0,
                         block->ports))
                return false;
        }
    return true;
}

#endif
