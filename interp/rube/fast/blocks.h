/* The first pass and the destroying rules, on every block that is awake. Pushes come after. */
#ifndef RUBE_FAST_BLOCKS_H
#define RUBE_FAST_BLOCKS_H

#include "rube/fast/lanes.h"
#include "rube/loads.h"

typedef struct {
    bool changed, pushing;
    uint64_t new_symbols, io; /* the cells that need work outside the block */
} Outcome;

static bool finish_block(RubeState *state, ptrdiff_t first, uint64_t new_symbols, uint64_t io) {
    for (; new_symbols != 0; new_symbols &= new_symbols - 1) {
        ptrdiff_t index = first + __builtin_ctzll(new_symbols);
        note_symbol(&state->grid, index, state->grid.next[index]);
    }
    for (; io != 0; io &= io - 1)
        if (!io_add(state, first + __builtin_ctzll(io)))
            return false;
    return true;
}

/* The cursor stands on the first cell of the grid. Nothing outside the block is written. */
LANEWISE Outcome run_block(Cursor cursor, Cell *next, Block *block, ptrdiff_t first) {
    uint64_t same = 0, plain = 0, cleared = 0, pushers = 0, io = 0, dozers = 0;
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
        same |= mask_bits(lanes_equal(before, after)) << lane;
        /* Only an empty cell and a crate have none of these bits. */
        plain |= mask_bits(holds(after & lanes_of(0x70), ' ')) << lane;
        io |= cursor.io << lane;
        cleared |= cursor.cleared << lane;
        if (near(&cursor, AROUND, "()"))
            dozers |= mask_bits(holds_dozer(after)) << lane;
        if (near(&cursor, LEVEL, "()"))
            pushers |= mask_bits(is_pusher(&cursor, EAST) | is_pusher(&cursor, WEST)) << lane;
        memcpy(next + first + lane, &after, sizeof after);
    }
    block->cleared = cleared & block->inside;
    block->pushers = pushers;
    return (Outcome){~same != 0, pushers != 0, ~(same | plain | (dozers & block->had_dozer)), io};
}

/* Runs a group's awake blocks. Only when it is alone does it finish them, and can it fail. */
LANEWISE bool run_group(RubeState *state, Cursor cursor, ptrdiff_t number, bool is_alone) {
    const Grid *grid = &state->grid;
    Cell *next = grid->next;
    Block *blocks = grid->blocks;
    BlockGroup group = {0};
    for (uint64_t awake = grid->groups[number].awake; awake != 0; awake &= awake - 1) {
        int bit = __builtin_ctzll(awake);
        ptrdiff_t block = number * GROUP_BLOCKS + bit, first = block * BLOCK_CELLS;
        Outcome outcome = run_block(cursor, next, &blocks[block], first);
        if (__builtin_expect((outcome.new_symbols | outcome.io) != 0, 0)) {
            if (is_alone && !finish_block(state, first, outcome.new_symbols, outcome.io))
                return false;
            blocks[block].io = outcome.io;
            group.awake |= bit_at(bit);
            group.unfinished |= (uint64_t)!is_alone << bit;
            group.has_new_symbols |= (uint64_t)(!is_alone && outcome.new_symbols) << bit;
        }
        group.changed |= (uint64_t)outcome.changed << bit;
        group.pushing |= (uint64_t)outcome.pushing << bit;
    }
    /* A dozer stays awake, since the far end of its load may change out of its reach. */
    group.awake |= group.pushing;
    grid->groups[number] = group;
    return true;
}

/* With modern's quirks known to be on, the rules compile to what rube.c has and no more. */
LANEWISE Cursor original_cursor(const RubeState *state) {
    return (Cursor){.cells = state->grid.now,
                    .stride = state->grid.stride,
                    .quirks = state->machine->options.quirks | MODERN_QUIRKS};
}

NOT_INLINED bool run_group_as_original(RubeState *state, ptrdiff_t group, bool is_alone) {
    return run_group(state, original_cursor(state), group, is_alone);
}

static void run_share(void *context, unsigned share, unsigned shares) {
    RubeState *state = context;
    size_t count = (size_t)state->grid.group_count;
    for (size_t group = count * share / shares; group < count * (share + 1) / shares; group++)
        run_group_as_original(state, (ptrdiff_t)group, false);
}

static inline bool run_blocks_on_threads(RubeState *state) {
    thread_pool_run(state->pool, run_share, state);
    const Grid *grid = &state->grid;
    for (ptrdiff_t group = 0; group < grid->group_count; group++)
        for (uint64_t bits = grid->groups[group].unfinished; bits != 0; bits &= bits - 1) {
            ptrdiff_t block = group * GROUP_BLOCKS + __builtin_ctzll(bits);
            /* New symbols are rare, and noting an old one again does no harm. */
            bool has_new = (grid->groups[group].has_new_symbols & bit_at(block)) != 0;
            if (!finish_block(state, block * BLOCK_CELLS, has_new ? UINT64_MAX : 0,
                              grid->blocks[block].io))
                return false;
        }
    return true;
}

#endif
