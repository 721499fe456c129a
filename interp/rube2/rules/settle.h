/* The end of a step: each object gets the kind and heading of its symbol, and feels its support. */
#ifndef RUBE2_SETTLE_H
#define RUBE2_SETTLE_H

#include "rube2/rules/lanes.h"
#include "rube2/rules/state.h"

/* A stray keeps its kind and heading, and has speed only if it is motive. */
static inline Cell with_role(Cell cell) {
    if (ROLES[cell.symbol])
        return cell_with(cell, KIND | COURSE | SPENT, ROLES[cell.symbol]);
    return cell_with(cell, STALLED | SPENT, is_kind(cell, MOTIVE) ? 0 : STALLED);
}

static inline bool falls(const Rube2State *state, Cell cell, Cell below) {
    bool follows = (cell.flags & FALLING) || !has_quirk(state, QUIRK_STACKS_FALL_LATE);
    return (cell.flags & MOBILE) && cell.symbol != '^' &&
           (is_blank(below) || ((below.flags & FALLING) && follows));
}

/* Makes an arrival part of the frame, in which the cell below is done. */
static inline void settle_cell(const Rube2State *state, Index at, Cell cell) {
    bool runs = set_has(state->running, at);
    if (!is_unsettled(state, at)) {
        cell = is_blank(cell) ? EMPTY : with_role(cell);
        cell = cell_with(cell, FALLING,
                         falls(state, cell, cell_at(state, at + state->stride)) ? FALLING : 0);
    }
    set_cell(state, at, cell);
    state->next[at] = ' ';
    if (runs && is_kind(cell, STATIONARY)) {
        state->next[at] = cell.symbol < RARE ? cell.symbol : RARE;
        if (state->next[at] == RARE)
            state->rare[at] = cell;
        set_add(state->machines, at); /* the first step drops it again if it is none */
    } else if (!is_blank(cell) || cell.flags) {
        wake(state, at);
    }
}

static inline void settle_arrival(const Rube2State *state, Index at) {
    uint8_t next = state->next[at];
    settle_cell(state, at,
                next == RARE ? state->rare[at]
                             : (Cell){next & SYMBOL_BITS, SINKING | (next & FALLING)});
}

/*
 * Settles the blanks among some cells, and what stands as it stood, and returns the others. It also
 * takes crates and dozers, if asked to. For them it repeats settle_cell and falls, for speed, and
 * test_rube2_properties.c holds the two together.
 */
static inline Set settle_lanes(const Rube2State *state, Index first, Lanes takes_movers,
                               Lanes *movers) {
    uint8_t *symbols = state->symbols + first, *flags = state->flags + first;
    uint8_t *next = state->next + first;
    Lanes arrivals = lanes_load(next), new_symbols = arrivals & lanes_of(SYMBOL_BITS);
    Lanes roles = (lanes_with_crates(new_symbols) & lanes_of(CRATE)) |
                  (is(new_symbols, '(') & lanes_of(MOTIVE | RIGHT)) |
                  (is(new_symbols, ')') & lanes_of(MOTIVE | LEFT));
    Lanes old = lanes_load(flags), blank = is(arrivals, ' '),
          mover = lanes_less_signed(lanes_of(0), roles) & takes_movers;
    Lanes stands =
        lanes_equal(arrivals, lanes_load(symbols)) & ~(is(arrivals, RARE) | lanes_bit(old, MOBILE));
    Lanes follows = arrivals | mask_all(!has_quirk(state, QUIRK_STACKS_FALL_LATE));
    Lanes falling = is(lanes_load(symbols + state->stride), ' ') |
                    (lanes_load(flags + state->stride) & follows);
    lanes_store(symbols, new_symbols);
    lanes_store(flags, lanes_choose(mover, roles | (falling & lanes_of(FALLING)), old & ~blank));
    lanes_store(next, lanes_choose(mover, lanes_of(' '), arrivals));
    *movers |= mover;
    return mask_bits(blank | mover | stands) ^ ALL_LANES;
}

/* From the bottom up, so that the cells below are done first. */
__attribute__((flatten)) static inline void settle(const Rube2State *shared) {
    const Rube2State copy = *shared, *state = &copy;
    /* The lanes must not hold the cells below their own. */
    Lanes takes_movers = mask_all(!needs_every_rule(state) && state->stride >= LANE_COUNT);
    for (size_t block = state->block_count; block-- > 0;) {
        if (!state->awake[block])
            continue;
        Lanes movers = {0};
        state->awake[block] = false;
#pragma GCC unroll 2
        for (int part = BLOCK_CELLS - LANE_COUNT; part >= 0; part -= LANE_COUNT) {
            Index first = start_of(block) + part;
            for (Set others = settle_lanes(state, first, takes_movers, &movers);
                 __builtin_expect(others != 0, false);)
                settle_arrival(shared, first + (Index)take_last(&others));
        }
        if (mask_bits(movers))
            state->awake[block] = true;
    }
}

#endif
