/* The first pass and the destroying rules, on every block that is awake. Pushes come after. */
#ifndef RUBE_FAST_BLOCKS_H
#define RUBE_FAST_BLOCKS_H

#include "rube/loads.h"

#define NOT_INLINED static __attribute__((noinline)) LANE_TARGET

/* The cursor stands on the first cell of the grid. Returns whether the block changed. */
LANEWISE bool run_block(Cursor cursor, Cell *next, Block *block, ptrdiff_t first) {
    uint64_t same = 0, noted = 0, cleared = 0, pushers = 0, io = 0;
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
        /* Only an empty cell and a crate, which need no note, have none of these bits. */
        noted |= mask_bits(unchanged | holds(after & lanes_of(0x70), ' ')) << lane;
        if (near(&cursor, LEVEL, "VA"))
            noted |= mask_bits(is_either(&cursor, HERE, 'V', 'A')) << lane;
        io |= cursor.io << lane;
        cleared |= cursor.cleared << lane;
        if (near(&cursor, AROUND, "()"))
            noted |= mask_bits(holds_dozer(after)) << lane & block->had_dozer;
        if (near(&cursor, LEVEL, "()"))
            pushers |= mask_bits(is_pusher(&cursor, EAST) | is_pusher(&cursor, WEST)) << lane;
        lanes_store(next + first + lane, after);
    }
    block->cleared = cleared & block->inside;
    block->pushers = pushers;
    block->io = io;
    block->new_symbols = ~noted;
    return ~same != 0;
}

/* Runs a group's awake blocks. Only those that leave work for finish_blocks stay awake. */
LANEWISE void run_group(const Grid *grid, Cursor cursor, ptrdiff_t number) {
    Cell *next = grid->next;
    Block *blocks = grid->blocks;
    BlockGroup group = {0};
    for (uint64_t awake = grid->groups[number].awake; awake != 0; awake &= awake - 1) {
        int bit = __builtin_ctzll(awake);
        ptrdiff_t index = number * GROUP_BLOCKS + bit;
        Block *block = &blocks[index];
        group.changed |= (uint64_t)run_block(cursor, next, block, index * BLOCK_CELLS) << bit;
        /* As a branch, so that the pushes need not wait for the rules to finish. */
        if (__builtin_expect_with_probability(
                (block->pushers | block->io | block->new_symbols) != 0, false, 1))
            group.awake |= bit_at(bit);
    }
    grid->groups[number] = group;
}

/* With modern's quirks known to be on, the rules compile to what rube.c has and no more. */
LANEWISE Cursor original_cursor(const RubeState *state) {
    return (Cursor){.cells = state->grid.now,
                    .stride = state->grid.stride,
                    .quirks = state->machine->options.quirks | MODERN_QUIRKS};
}

/* Runs the groups from `first` up to `end`. */
NOT_INLINED void run_as_original(const RubeState *state, ptrdiff_t first, ptrdiff_t end) {
    for (ptrdiff_t group = first; group < end; group++)
        run_group(&state->grid, original_cursor(state), group);
}

static void run_share(void *context, unsigned share, unsigned shares) {
    const RubeState *state = context;
    ptrdiff_t count = state->grid.group_count, number = (ptrdiff_t)share;
    run_as_original(state, count * number / (ptrdiff_t)shares,
                    count * (number + 1) / (ptrdiff_t)shares);
}

#endif
