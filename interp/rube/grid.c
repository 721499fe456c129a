/* The memory under the playfield, and the margins around it. */
#include "rube/state.h"

#include <assert.h>
#include <string.h>

static ptrdiff_t guard_size(const Grid *grid) {
    return (divide_up(MOST_ROWS_REACHED * grid->stride + REACH, BLOCK_CELLS) + 1) * BLOCK_CELLS;
}

/* Blocks are aligned, so that none straddles two cache lines. */
static Cell *new_frame(const RubeState *state, const Grid *grid, void **memory) {
    ptrdiff_t size = 2 * guard_size(grid) + (grid->block_count + 1) * BLOCK_CELLS;
    *memory = memory_new(&state->machine->options.allocator, (size_t)size, sizeof(Cell));
    if (!*memory)
        return NULL;
    return (Cell *)*memory + -(uintptr_t)*memory % BLOCK_CELLS + guard_size(grid);
}

rube_status grid_build(const RubeState *state, ptrdiff_t margin, Grid *grid) {
    const rube_allocator *allocator = &state->machine->options.allocator;
    *grid = (Grid){.stride = state->width + 2 * margin, .margin = margin};
    if (state_has(state, QUIRK_FLAT_ADDRESSES) && grid->stride >= ORIGINAL_WIDTH &&
        state->width <= ORIGINAL_WIDTH + 1)
        *grid = (Grid){.stride = ORIGINAL_WIDTH, .joined = true};
    ptrdiff_t overhang = state->width > grid->stride;
    grid->block_count = divide_up(state->height * grid->stride + overhang, BLOCK_CELLS);
    grid->group_count = divide_up(grid->block_count, GROUP_BLOCKS);
    grid->now = new_frame(state, grid, &grid->now_memory);
    grid->blocks = memory_new(allocator, (size_t)grid->block_count, sizeof(Block));
    grid->groups = memory_new(allocator, (size_t)grid->group_count, sizeof(BlockGroup));
    if (!grid->now || !grid->blocks || !grid->groups) {
        grid_free(state, grid);
        return RUBE_NO_MEMORY;
    }
    return RUBE_OK;
}

void grid_free(const RubeState *state, Grid *grid) {
    const rube_allocator *allocator = &state->machine->options.allocator;
    memory_free(allocator, grid->now_memory);
    memory_free(allocator, grid->next_memory);
    memory_free(allocator, grid->blocks);
    memory_free(allocator, grid->groups);
    *grid = (Grid){0};
}

rube_status grid_copy(const RubeState *state, RubeState *copy) {
    copy->width = state->width;
    copy->height = state->height;
    copy->margin_is_full = state->margin_is_full;
    const Grid *grid = &state->grid;
    rube_status status =
        grid_build(copy, grid->joined ? ORIGINAL_WIDTH : grid->margin, &copy->grid);
    if (status != RUBE_OK)
        return status;
    memcpy(copy->grid.now, grid->now, (size_t)grid->block_count * BLOCK_CELLS);
    prepare_blocks(copy);
    return RUBE_OK;
}

static Cell cell_at(const RubeState *state, ptrdiff_t row, ptrdiff_t column) {
    const Grid *grid = &state->grid;
    column += grid->margin;
    return column >= 0 && column < grid->stride ? grid->now[row * grid->stride + column] : EMPTY;
}

bool grid_same_cells(const RubeState *one, const RubeState *other) {
    const Grid *grid = &one->grid;
    if (one->width != other->width || one->height != other->height)
        return false;
    if (grid->stride == other->grid.stride && grid->margin == other->grid.margin)
        return memcmp(grid->now, other->grid.now, (size_t)grid->block_count * BLOCK_CELLS) == 0;
    ptrdiff_t margin = grid->stride + other->grid.stride;
    for (ptrdiff_t row = 0; row < one->height; row++)
        for (ptrdiff_t column = -margin; column < one->width + margin; column++)
            if (cell_at(one, row, column) != cell_at(other, row, column))
                return false;
    return true;
}

Position grid_position(const Grid *grid, ptrdiff_t index) {
    ptrdiff_t row = index / grid->stride - (index % grid->stride < 0);
    return (Position){row, index - row * grid->stride - grid->margin};
}

static rube_status widen_margins(RubeState *state) {
    Grid *narrow = &state->grid, wide;
    assert(!narrow->joined);
    /* Between steps the second frame holds nothing, and a large one is better not held twice. */
    memory_free(&state->machine->options.allocator, narrow->next_memory);
    narrow->next = narrow->next_memory = NULL;
    rube_status status = grid_build(state, 2 * narrow->margin, &wide);
    if (status != RUBE_OK)
        return status;
    for (ptrdiff_t row = 0; row < state->height; row++)
        memcpy(wide.now + row * wide.stride + wide.margin - narrow->margin,
               narrow->now + row * narrow->stride, (size_t)narrow->stride);
    grid_free(state, narrow);
    state->grid = wide;
    state->margin_is_full = false;
    prepare_blocks(state);
    return RUBE_OK;
}

rube_status grid_make_room(RubeState *state) {
    rube_status status = state->margin_is_full ? widen_margins(state) : RUBE_OK;
    Grid *grid = &state->grid;
    if (status != RUBE_OK || grid->next)
        return status;
    grid->next = new_frame(state, grid, &grid->next_memory);
    return grid->next ? RUBE_OK : RUBE_NO_MEMORY;
}

bool grid_keeps_outside(RubeState *state, ptrdiff_t index) {
    const Grid *grid = &state->grid;
    /* However large its buffer, rube.c reads nothing before the start of it. */
    if (index < grid->margin) {
        if (state_has(state, QUIRK_FLAT_ADDRESSES))
            machine_leave_defined(state->machine, "rube.c overruns its memory when a crate is "
                                                  "pushed left of the very first cell; it is lost");
        return false;
    }
    if (!state_has(state, QUIRK_OUTSIDE_CRATES_STAY))
        return false;
    /* A crate at the end of a margin would be felt from the other end of the next row. */
    ptrdiff_t offset = index % grid->stride;
    if (!grid->joined && (offset == 0 || offset == grid->stride - 1))
        state->margin_is_full = true;
    return true;
}
