/*
 * Steps taken a vector at a time, with the same result as step.c.
 *
 * Every awake block goes through the first pass and the destroying rules at once. Then come the
 * pushes. Within a row the order of the columns comes down to this: a push to the right is made
 * before the cells that it writes have run, so they can still be destroyed; a push to the left is
 * made after, except for the cell that the dozer moves into.
 */
#ifndef RUBE_FAST_STEP_H
#define RUBE_FAST_STEP_H

#include "rube/fast/blocks.h"

enum { FEW_BLOCKS = 4 };

/* Empties again those of the cells from `low` to `high` that the second pass destroys. */
static inline void destroy_again(Grid *grid, ptrdiff_t low, ptrdiff_t high) {
    for (ptrdiff_t first = low & -BLOCK_CELLS; first <= high; first += BLOCK_CELLS) {
        uint64_t bits = grid->blocks[(size_t)first / BLOCK_CELLS].cleared;
        for (bits &= low > first ? -bit_at(low) : UINT64_MAX; bits != 0; bits &= bits - 1) {
            ptrdiff_t index = first + __builtin_ctzll(bits);
            if (index > high)
                return;
            grid->next[index] = EMPTY;
        }
    }
}

/*
 * Turning at a load and the order of pushes are written again in step.c; test_rube_lanes.c compares
 * the two. Returns false for a push from one row into another, whose order only step.c gets right.
 */
LANEWISE bool work_dozer(RubeState *state, Cursor cursor, ptrdiff_t dozer, Offset way) {
    Grid *grid = &state->grid;
    cursor.cells += dozer;
    Load load = find_load(state, cursor, way);
    if (load.fate == LOAD_TURNS_DOZER) {
        grid->next[dozer] = cell_of(dozer_going(opposite(way)));
        destroy_again(grid, dozer, dozer);
        grid_mark_changed(grid, dozer);
    }
    if (load.fate != LOAD_MOVES)
        return true;
    ptrdiff_t end_column = dozer % ORIGINAL_WIDTH + way.right * (load.length + 1);
    if (grid->shape.joined && (end_column < 0 || end_column >= ORIGINAL_WIDTH))
        return false;
    ptrdiff_t head = dozer + way.right;
    if (!grid_is_inside(grid, head))
        return true;
    if (!has(&cursor, QUIRK_MOVES_LOSE_AND_COPY)) {
        offer_push(state, dozer, way, load);
        return true;
    }

    ptrdiff_t last = push(state, dozer, way, load.length);
    if (way.right > 0)
        destroy_again(grid, head, last);
    else
        destroy_again(grid, has(&cursor, QUIRK_PUSHES_OUTRUN_FIRE) ? head : last, head);
    if (way.right < 0 && end_column == 0 && runs_first_column_twice(&state->grid) && last > 0)
        destroy_again(grid, last, last);
    ptrdiff_t low = way.right > 0 ? dozer : last, high = way.right > 0 ? last : dozer;
    for (ptrdiff_t first = low & -BLOCK_CELLS; first <= high; first += BLOCK_CELLS)
        grid_mark_changed(grid, first);
    return true;
}

/* The work that reaches outside a block. Returns false as work_dozer does. */
LANEWISE bool finish_block(RubeState *state, Cursor cursor, const Block *block, ptrdiff_t first) {
    for (uint64_t bits = block->new_symbols; bits != 0; bits &= bits - 1) {
        ptrdiff_t index = first + __builtin_ctzll(bits);
        grid_note(&state->grid, index, state->grid.next[index]);
    }
    for (uint64_t bits = block->io; bits != 0; bits &= bits - 1)
        io_add(state, first + __builtin_ctzll(bits));
    for (uint64_t bits = block->pushers; bits != 0; bits &= bits - 1) {
        ptrdiff_t dozer = first + __builtin_ctzll(bits);
        if (!(cursor.cells[dozer] == cell_of('(') ? work_dozer(state, cursor, dozer, EAST)
                                                  : work_dozer(state, cursor, dozer, WEST)))
            return false;
    }
    return true;
}

LANEWISE bool finish_blocks(RubeState *state, Cursor cursor) {
    const Grid *grid = &state->grid;
    for (ptrdiff_t group = 0; group < grid->group_count; group = grid_next_group(grid, group))
        for (uint64_t awake = grid->groups[group].awake; awake != 0; awake &= awake - 1) {
            ptrdiff_t block = group * GROUP_BLOCKS + __builtin_ctzll(awake);
            if (!finish_block(state, cursor, &grid->blocks[block], block * BLOCK_CELLS))
                return false;
        }
    return true;
}

/* Wakes the blocks that can see a change. Returns whether there was any. */
static inline bool wake_neighbours(Grid *grid) {
    if (grid->group_count > 1)
        return grid_wake_near_changes(grid);
    uint64_t changed = grid->groups->changed, awake = changed;
    if (changed == 0)
        return false;
    /* So few blocks all see one another, and the next step need not wait to learn which changed. */
    if (grid->block_count <= FEW_BLOCKS) {
        grid->groups->awake = bit_at(grid->block_count) - 1;
        return true;
    }
    for (int i = 0; i < grid->wake_distance_count && grid->wake_distances[i] < 64; i++)
        awake |= changed << grid->wake_distances[i] | changed >> grid->wake_distances[i];
    grid->groups->awake |= awake & UINT64_MAX >> (GROUP_BLOCKS - grid->block_count);
    return true;
}

LANEWISE rube_status take_steps(RubeState *state, uint64_t steps, bool is_original) {
    Grid *grid = &state->grid;
    for (; steps > 0 && !state->margin_is_full; steps--) {
        Cursor cursor = is_original ? original_cursor(state) : cursor_at(state, 0);
        begin_step(state, is_original);
        if (!is_original)
            run_under_any_quirks(state);
        else if (grid->group_count == 1) /* a call would cost a small grid a tenth of its time */
            run_blocks(state, cursor, 0, UINT64_MAX);
        else if (state->pool && is_worth_threads(grid))
            thread_pool_run(state->pool, run_share, state);
        else
            run_as_original(state, 0, grid->group_count);
        if (!finish_blocks(state, cursor))
            return step_by_cell(state, 1);
        rube_status status = settle_step(state);
        if (status != RUBE_OK)
            return status;
        finish_step(state, wake_neighbours(grid));
    }
    return RUBE_OK;
}

/* The rules are compiled both as rube.c has them, and with every quirk left open. */
NOT_INLINED rube_status step_under_any_quirks(RubeState *state) {
    return take_steps(state, 1, false);
}

LANE_TARGET rube_status STEP_BY_BLOCK(RubeState *state, uint64_t steps) {
    const rube_machine *machine = state->machine;
    if (!has_modern_quirks(machine->options.quirks) || machine->any_rule_disabled ||
        machine->frame == 0)
        return step_under_any_quirks(state);
    return take_steps(state, steps, true);
}

#endif
