/* What lets the fast path skip work: which blocks are awake, and which symbols each is near. */
#include "rube/state.h"

#include <assert.h>

static void mark_inside(Grid *grid, ptrdiff_t first, ptrdiff_t count) {
    while (count > 0) {
        ptrdiff_t room = BLOCK_CELLS - first % BLOCK_CELLS, taken = count < room ? count : room;
        uint64_t bits = UINT64_MAX >> (BLOCK_CELLS - taken) << (first % BLOCK_CELLS);
        grid->blocks[first / BLOCK_CELLS].inside |= bits;
        first += taken;
        count -= taken;
    }
}

static void find_wake_distances(Grid *grid, ptrdiff_t row_count) {
    ptrdiff_t distance = 1;
    for (ptrdiff_t rows = 0; rows <= row_count; rows++) {
        ptrdiff_t nearest = (rows * grid->stride - REACH) / BLOCK_CELLS;
        ptrdiff_t furthest = divide_up(rows * grid->stride + REACH, BLOCK_CELLS);
        if (distance < nearest)
            distance = nearest;
        for (; distance <= furthest; distance++) {
            assert(grid->wake_distance_count < MAX_WAKE_DISTANCES);
            grid->wake_distances[grid->wake_distance_count++] = distance;
        }
    }
}

static void forget_blocks_past_the_end(Grid *grid) {
    size_t missing = -(size_t)grid->block_count % GROUP_BLOCKS;
    grid->groups[grid->group_count - 1].awake &= UINT64_MAX >> missing;
}

void wake_all_blocks(Grid *grid) {
    for (ptrdiff_t group = 0; group < grid->group_count; group++)
        grid->groups[group] = (BlockGroup){.awake = UINT64_MAX};
    forget_blocks_past_the_end(grid);
}

bool many_blocks_are_awake(const Grid *grid) {
    int awake = 0;
    for (ptrdiff_t group = 0; group < grid->group_count; group++)
        awake += __builtin_popcountll(grid->groups[group].awake);
    return awake >= 2 * BLOCKS_WORTH_A_THREAD;
}

static void wake(Grid *grid, ptrdiff_t group, uint64_t blocks) {
    if (group >= 0 && group < grid->group_count)
        grid->groups[group].awake |= blocks;
}

bool wake_blocks_near_changes(Grid *grid) {
    bool any = false;
    for (ptrdiff_t group = 0; group < grid->group_count; group++) {
        uint64_t changed = grid->groups[group].changed;
        if (changed == 0)
            continue;
        any = true;
        wake(grid, group, changed);
        for (int i = 0; i < grid->wake_distance_count; i++) {
            ptrdiff_t groups = grid->wake_distances[i] / GROUP_BLOCKS;
            ptrdiff_t shift = grid->wake_distances[i] % GROUP_BLOCKS;
            wake(grid, group + groups, changed << shift);
            wake(grid, group + groups + 1, changed >> 1 >> (GROUP_BLOCKS - 1 - shift));
            wake(grid, group - groups, changed >> shift);
            wake(grid, group - groups - 1, changed << 1 << (GROUP_BLOCKS - 1 - shift));
        }
    }
    forget_blocks_past_the_end(grid);
    return any;
}

static void mark_near(Grid *grid, ptrdiff_t index, unsigned word, uint32_t bits) {
    size_t block = (size_t)index / BLOCK_CELLS;
    if (block < (size_t)grid->block_count)
        grid->blocks[block].nearby[(size_t)index / NEARBY_CELLS & grid->last_half].words[word] |=
            bits;
}

void note_symbol(Grid *grid, ptrdiff_t index, Cell cell) {
    Nearby symbols = {0};
    nearby_add(&symbols, 1, cell & ~SUPPORT_BIT);
    /* A dozer is noted once for each cell, facing both ways. */
    if (cell == cell_of('(') || cell == cell_of(')')) {
        assert(index >= 0 && index < grid->block_count * BLOCK_CELLS);
        grid->blocks[index / BLOCK_CELLS].had_dozer |= bit_at(index);
        nearby_add(&symbols, 1, '(');
        nearby_add(&symbols, 1, ')');
    }
    /* So is a swinch, which can only flip or vanish. */
    if (cell == cell_of('V') || cell == cell_of('A')) {
        nearby_add(&symbols, 1, 'V');
        nearby_add(&symbols, 1, 'A');
    }
    for (unsigned word = 0; word < COUNT_OF(symbols.words); word++)
        for (int down = -1; symbols.words[word] != 0 && down <= 2; down++) {
            uint32_t bits = symbols.words[word] << (down + 1);
            mark_near(grid, index - down * grid->stride - REACH, word, bits);
            mark_near(grid, index - down * grid->stride + REACH, word, bits);
        }
}

void prepare_blocks(RubeState *state) {
    Grid *grid = &state->grid;
    for (ptrdiff_t row = 0; row < state->height; row++)
        mark_inside(grid, grid->margin + row * grid->stride, state->width);
    find_wake_distances(grid, rows_reached(state->machine->options.quirks));
    wake_all_blocks(grid);
    grid->last_half = state->lanes <= NEARBY_CELLS;
    const Cell *cells = grid->now;
    for (ptrdiff_t index = 0; index < grid->block_count * BLOCK_CELLS; index++) {
        Cell cell = cells[index];
        /* The ends of a run, and a cell now and then between them, mark all that it would. */
        bool is_in_run = cells[index - 1] == cell && cells[index + 1] == cell;
        if (cell != EMPTY && (!is_in_run || index % NEARBY_CELLS == 0))
            note_symbol(grid, index, cell);
    }
}
