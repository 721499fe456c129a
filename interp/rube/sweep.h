/*
 * Steps taken a vector at a time, with the same result as walk.c.
 *
 * Every awake block goes through the first pass and the destroying rules at once. Then come the
 * pushes. Within a row the order of the columns comes down to this: a push to the right is made
 * before the cells that it writes have run, so they can still be destroyed; a push to the left is
 * made after, except for the cell that the dozer moves into.
 */
#ifndef RUBE_SWEEP_H
#define RUBE_SWEEP_H

#include "rube/sweep_blocks.h"

enum { FEW_BLOCKS = 4 };

/* A constant in each copy of the sweep. On a small floor the loops over tracts are worth losing. */
typedef enum { SCALE_ONE_TRACT, SCALE_ANY, SCALE_SHARED } Scale;

/* Empties again those of the cells from `low` to `high` that the second pass destroys. */
static inline void destroy_again(Floor *floor, ptrdiff_t low, ptrdiff_t high) {
    for (ptrdiff_t first = low & -BLOCK_CELLS; first <= high; first += BLOCK_CELLS) {
        uint64_t bits = floor->blocks[(size_t)first / BLOCK_CELLS].cleared;
        for (; bits != 0; bits &= bits - 1) {
            ptrdiff_t index = first + __builtin_ctzll(bits);
            if (index >= low && index <= high)
                floor->next[index] = EMPTY;
        }
    }
}

static inline void mark_span_changed(Floor *floor, ptrdiff_t low, ptrdiff_t high) {
    for (ptrdiff_t first = low & -BLOCK_CELLS; first <= high; first += BLOCK_CELLS)
        floor_mark_changed(floor, first);
}

/* Returns false for a push from one row into another, whose order only a walk gets right. */
LANEWISE bool work_dozer(Warehouse *warehouse, Site site, ptrdiff_t dozer, Place way) {
    Floor *floor = &warehouse->floor;
    site.cells += dozer;
    Load load = find_load(site, way);
    if (load.fate == LOAD_TURNS_DOZER) {
        floor->next[dozer] = cell_of(dozer_going(opposite(way)));
        destroy_again(floor, dozer, dozer);
        floor_mark_changed(floor, dozer);
    }
    if (load.fate != LOAD_MOVES)
        return true;
    ptrdiff_t end_column = dozer % ORIGINAL_WIDTH + way.right * (load.length + 1);
    if (floor->joined && (end_column < 0 || end_column >= ORIGINAL_WIDTH))
        return false;
    ptrdiff_t head = dozer + way.right;
    if (!floor_is_inside(floor, head))
        return true;

    ptrdiff_t last = push(warehouse, dozer, way, load.length);
    if (way.right > 0) {
        destroy_again(floor, head, last);
        mark_span_changed(floor, dozer, last);
        return true;
    }
    destroy_again(floor, has(&site, QUIRK_PUSHES_OUTRUN_FIRE) ? head : last, head);
    if (end_column == 0 && warehouse_runs_twice(warehouse) && last > 0)
        destroy_again(floor, last, last);
    mark_span_changed(floor, last, dozer);
    return true;
}

LANEWISE bool work_dozers(Warehouse *warehouse, Site site, ptrdiff_t tracts) {
    const Floor *floor = &warehouse->floor;
    for (ptrdiff_t tract = 0; tract < tracts; tract++) {
        for (uint64_t blocks = floor->tracts[tract].pushing; blocks != 0; blocks &= blocks - 1) {
            ptrdiff_t block = tract * TRACT_BLOCKS + __builtin_ctzll(blocks);
            for (uint64_t bits = floor->blocks[block].pushers; bits != 0; bits &= bits - 1) {
                ptrdiff_t dozer = block * BLOCK_CELLS + __builtin_ctzll(bits);
                if (!(site.cells[dozer] == cell_of('(') ? work_dozer(warehouse, site, dozer, EAST)
                                                        : work_dozer(warehouse, site, dozer, WEST)))
                    return false;
            }
        }
    }
    return true;
}

/* Wakes the blocks that can see a change. Returns whether there was any. */
static inline bool wake_neighbours(Floor *floor, ptrdiff_t tracts) {
    if (tracts > 1)
        return floor_wake_neighbours(floor);
    uint64_t changed = floor->tracts->changed, awake = changed;
    if (changed == 0)
        return false;
    /* So few blocks all see one another, and the next step need not wait to learn which changed. */
    if (floor->block_count <= FEW_BLOCKS) {
        floor->tracts->awake = bit_at(floor->block_count) - 1;
        return true;
    }
    for (int i = 0; i < floor->wake_distance_count && floor->wake_distances[i] < 64; i++)
        awake |= changed << floor->wake_distances[i] | changed >> floor->wake_distances[i];
    floor->tracts->awake |= awake & UINT64_MAX >> (TRACT_BLOCKS - floor->block_count);
    return true;
}

LANEWISE rube_status sweep_steps(Warehouse *warehouse, Site site, Scale scale, uint64_t steps) {
    Floor *floor = &warehouse->floor;
    ptrdiff_t tracts = scale == SCALE_ONE_TRACT ? 1 : floor->tract_count;
    site.stride = floor->stride;
    for (; steps > 0 && !warehouse->cramped; steps--) {
        site.cells = floor->now;
        warehouse->ports.size = 0;
        if (!(scale == SCALE_SHARED ? sweep_blocks_shared(warehouse)
                                    : sweep_blocks(warehouse, site, tracts)))
            return RUBE_NO_MEMORY;
        if (!work_dozers(warehouse, site, tracts))
            return warehouse_walk(warehouse, 1);
        rube_status status = warehouse->ports.size ? warehouse_serve_ports(warehouse) : RUBE_OK;
        if (status != RUBE_OK)
            return status;
        warehouse_finish_step(warehouse, wake_neighbours(floor, tracts));
    }
    return RUBE_OK;
}

/* The rules are compiled as rube.c has them for each scale, and once with every quirk left open. */
static __attribute__((noinline)) LANE_TARGET rube_status sweep_stock(Warehouse *warehouse,
                                                                     uint64_t steps) {
    return sweep_steps(warehouse, stock_site(warehouse), SCALE_ANY, steps);
}

static __attribute__((noinline)) LANE_TARGET rube_status sweep_small(Warehouse *warehouse,
                                                                     uint64_t steps) {
    return sweep_steps(warehouse, stock_site(warehouse), SCALE_ONE_TRACT, steps);
}

static __attribute__((noinline)) LANE_TARGET rube_status sweep_shared(Warehouse *warehouse) {
    return sweep_steps(warehouse, stock_site(warehouse), SCALE_SHARED, 1);
}

static __attribute__((noinline)) LANE_TARGET rube_status sweep_any(Warehouse *warehouse) {
    Site site = {.quirks = warehouse->machine->options.quirks,
                 .disabled_rules = warehouse->machine->disabled_rules,
                 .nearby = NEAR_EVERYTHING,
                 .first_step = warehouse->machine->frame == 0};
    return sweep_steps(warehouse, site, SCALE_ANY, 1);
}

static inline rube_status sweep(Warehouse *warehouse, uint64_t steps) {
    const rube_machine *machine = warehouse->machine;
    if (!warehouse->stock_rules || machine->any_rule_disabled || machine->frame == 0)
        return sweep_any(warehouse);
    if (warehouse->floor.tract_count == 1)
        return sweep_small(warehouse, steps);
    if (!warehouse->crew)
        return sweep_stock(warehouse, steps);
    return floor_is_busy(&warehouse->floor) ? sweep_shared(warehouse) : sweep_stock(warehouse, 1);
}

#endif
