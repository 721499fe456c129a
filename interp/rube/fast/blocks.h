/*
 * The first pass and the destroying rules, on every block that is awake. Running a block writes
 * nothing outside it, so threads can share them. Notes, pushes, output and input come afterwards.
 */
#ifndef RUBE_FAST_BLOCKS_H
#define RUBE_FAST_BLOCKS_H

#include "rube/loads.h"
#include "rube/step.h"

#define NOT_INLINED static __attribute__((noinline)) LANE_TARGET

/* Offers are passed on in batches, since reading one back at once would stall the processor. */
enum { OFFERS_A_BATCH = 128 };

/* The cursor stands on the first cell of the grid. Returns whether the block changed. */
LANEWISE bool run_block(RubeState *state, Cursor cursor, Cell *next, Block *block, ptrdiff_t first,
                        size_t *offer_count) {
    uint64_t same = 0, noted = 0, cleared = 0, pushers = 0, io = 0;
    cursor.offer_count = *offer_count;
    cursor.cells += first;
#pragma GCC unroll 2
    for (int lane = 0; lane < BLOCK_CELLS; lane += LANE_COUNT, cursor.cells += LANE_COUNT) {
        cursor.nearby = &block->nearby[lane / NEARBY_CELLS];
        cursor.cleared = cursor.io = 0;
        first_pass(&cursor);
        printers_eat(&cursor);
        destroy(&cursor);
        Lanes before = at(&cursor, HERE);
        Lanes after = lanes_choose(mask_from_bits(block->inside >> lane), cursor.result, before);
        Mask unchanged = lanes_equal(before, after);
        same |= mask_bits(unchanged) << lane;
        noted |= mask_bits(unchanged | holds(after & lanes_of(NOTED_BITS), ' ')) << lane;
        if (near(&cursor, LEVEL, "VA"))
            noted |= mask_bits(is_either(&cursor, HERE, 'V', 'A')) << lane;
        io |= cursor.io << lane;
        cleared |= cursor.cleared << lane;
        if (near(&cursor, AROUND, "()"))
            noted |= mask_bits(holds_dozer(after)) << lane & block->had_dozer;
        if (near(&cursor, LEVEL, "()"))
            pushers |= mask_bits(is_pusher(&cursor, EAST) | is_pusher(&cursor, WEST)) << lane;
        lanes_store(next + first + lane, after);
        if (cursor.offer_count > OFFERS_A_BATCH) {
            contest_add(state, cursor.offers, cursor.offer_count);
            cursor.offer_count = 0;
        }
    }
    *offer_count = cursor.offer_count;
    block->cleared = cleared & block->inside;
    block->pushers = pushers;
    block->io = io;
    block->new_symbols = ~noted;
    return ~same != 0;
}

/* Runs some blocks of a group. Only those that leave work for finish_blocks stay awake. */
LANEWISE void run_blocks(RubeState *state, Cursor cursor, ptrdiff_t number, uint64_t chosen) {
    Cell *next = state->grid.next;
    Block *blocks = state->grid.blocks;
    BlockGroup *group = &state->grid.groups[number];
    Offer offers[OFFERS_A_BATCH + MOST_OFFERS];
    size_t offer_count = 0;
    cursor.offers = has(&cursor, QUIRK_MOVES_LOSE_AND_COPY) ? NULL : offers;
    uint64_t changed = group->changed & ~chosen, awake = group->awake & ~chosen;
    for (uint64_t todo = group->awake & chosen; todo != 0; todo &= todo - 1) {
        int bit = __builtin_ctzll(todo);
        ptrdiff_t index = number * GROUP_BLOCKS + bit;
        Block *block = &blocks[index];
        changed |=
            (uint64_t)run_block(state, cursor, next, block, index * BLOCK_CELLS, &offer_count)
            << bit;
        /* As a branch, so that the pushes need not wait for the rules to finish. */
        if (__builtin_expect_with_probability(
                (block->pushers | block->io | block->new_symbols) != 0, false, 1))
            awake |= bit_at(bit);
    }
    if (offer_count != 0)
        contest_add(state, offers, offer_count);
    group->changed = changed;
    group->awake = awake;
}

/* With modern's quirks known to be on, the rules compile to what rube.c has and no more. */
LANEWISE Cursor original_cursor(const RubeState *state) {
    return (Cursor){.cells = state->grid.now,
                    .stride = state->grid.shape.stride,
                    .quirks = state->machine->options.quirks | MODERN_QUIRKS};
}

/* Runs the groups from `first` up to `end`. */
NOT_INLINED void run_as_original(RubeState *state, ptrdiff_t first, ptrdiff_t end) {
    for (ptrdiff_t group = first; group < end; group = grid_next_group(&state->grid, group))
        run_blocks(state, original_cursor(state), group, UINT64_MAX);
}

/* The manual's rules compile to little more, where none of its extra symbols is near. */
NOT_INLINED void run_as_manual(RubeState *state, ptrdiff_t group, uint64_t chosen) {
    Cursor cursor = original_cursor(state);
    cursor.quirks = MANUAL_QUIRKS | INERT_QUIRKS;
    run_blocks(state, cursor, group, chosen);
}

NOT_INLINED void run_under_any_quirks(RubeState *state) {
    const Grid *grid = &state->grid;
    bool is_manual = ((grid->quirks ^ MANUAL_QUIRKS) & MODERN_QUIRKS & ~INERT_QUIRKS) == 0 &&
                     !state->machine->any_rule_disabled;
    for (ptrdiff_t group = 0; group < grid->group_count; group = grid_next_group(grid, group)) {
        uint64_t general = is_manual ? grid->groups[group].near_manual : UINT64_MAX;
        if (is_manual)
            run_as_manual(state, group, ~general);
        run_blocks(state, cursor_at(state, 0), group, general);
    }
}

static void run_share(void *context, unsigned share, unsigned shares) {
    RubeState *state = context;
    ptrdiff_t count = state->grid.group_count, number = (ptrdiff_t)share;
    run_as_original(state, count * number / (ptrdiff_t)shares,
                    count * (number + 1) / (ptrdiff_t)shares);
}

static inline bool is_worth_threads(const Grid *grid) {
    int awake = 0;
    for (ptrdiff_t group = 0; group < grid->group_count; group = grid_next_group(grid, group))
        awake += __builtin_popcountll(grid->groups[group].awake);
    return awake >= 2 * BLOCKS_WORTH_A_THREAD;
}

#endif
