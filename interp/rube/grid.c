#include "rube/grid.h"

static ptrdiff_t divide_up(ptrdiff_t count, ptrdiff_t size) {
    return (count + size - 1) / size;
}

/* Blocks are aligned, so that none straddles two cache lines. */
static Cell *new_frame(const rube_options *options, const Grid *grid, void **memory) {
    ptrdiff_t guard = divide_up(MOST_ROWS_REACHED * grid->shape.stride + REACH, BLOCK_CELLS) + 1;
    *memory =
        memory_new(&options->allocator, (size_t)(2 * guard + grid->block_count + 1), BLOCK_CELLS);
    if (!*memory)
        return NULL;
    return (Cell *)*memory + -(uintptr_t)*memory % BLOCK_CELLS + guard * BLOCK_CELLS;
}

rube_status grid_new(const rube_options *options, Shape shape, Grid *grid) {
    const rube_allocator *allocator = &options->allocator;
    *grid = (Grid){.shape = shape,
                   .last_half = lanes_available(options) <= NEARBY_CELLS,
                   .quirks = options->quirks};
    grid->block_count =
        divide_up(shape.height * shape.stride + runs_first_column_twice(grid), BLOCK_CELLS);
    grid->group_count = divide_up(grid->block_count, GROUP_BLOCKS);
    grid->now = new_frame(options, grid, &grid->now_memory);
    grid->blocks = memory_new(allocator, (size_t)grid->block_count, sizeof(Block));
    grid->groups = memory_new(allocator, (size_t)grid->group_count, sizeof(BlockGroup));
    grid->busy = memory_new(allocator, (size_t)grid->group_count / 64 + 1, sizeof(uint64_t));
    if (options->unbounded)
        grid->rims = memory_new(allocator, (size_t)grid->block_count, sizeof(uint64_t));
    if (grid->now && grid->blocks && grid->groups && grid->busy &&
        (grid->rims || !options->unbounded))
        return RUBE_OK;
    grid_free(options, grid);
    return RUBE_NO_MEMORY;
}

rube_status grid_add_next(const rube_options *options, Grid *grid) {
    grid->next = new_frame(options, grid, &grid->next_memory);
    grid_wake_all(grid);
    return grid->next ? RUBE_OK : RUBE_NO_MEMORY;
}

void grid_free(const rube_options *options, Grid *grid) {
    void *blocks[] = {grid->now_memory, grid->next_memory, grid->blocks,
                      grid->groups,     grid->busy,        grid->rims};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        memory_free(&options->allocator, blocks[i]);
    *grid = (Grid){0};
}

/* Waking */

static void find_wake_distances(Grid *grid) {
    ptrdiff_t distance = 1;
    for (ptrdiff_t rows = 0; rows <= rows_reached(grid->quirks); rows++) {
        ptrdiff_t nearest = (rows * grid->shape.stride - REACH) / BLOCK_CELLS;
        ptrdiff_t furthest = divide_up(rows * grid->shape.stride + REACH, BLOCK_CELLS);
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

void grid_wake_all(Grid *grid) {
    for (ptrdiff_t group = 0; group < grid->group_count; group++) {
        grid->groups[group].awake = UINT64_MAX;
        grid->groups[group].changed = 0;
    }
    memset(grid->busy, UINT8_MAX, ((size_t)grid->group_count / 64 + 1) * sizeof(uint64_t));
    forget_blocks_past_the_end(grid);
}

static void wake(Grid *grid, ptrdiff_t group, uint64_t blocks) {
    if (blocks != 0 && group >= 0 && group < grid->group_count) {
        grid->groups[group].awake |= blocks;
        grid->busy[(size_t)group / 64] |= bit_at(group);
    }
}

bool grid_wake_near_changes(Grid *grid) {
    bool any = false;
    for (ptrdiff_t group = 0; group < grid->group_count; group = grid_next_group(grid, group)) {
        uint64_t changed = grid->groups[group].changed;
        if (changed == 0 && grid->groups[group].awake == 0)
            grid->busy[(size_t)group / 64] &= ~bit_at(group);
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

/* Notes */

static void mark_near(Grid *grid, ptrdiff_t index, unsigned word, uint32_t bits) {
    size_t block = (size_t)index / BLOCK_CELLS;
    if (block < (size_t)grid->block_count)
        grid->blocks[block].nearby[(size_t)index / NEARBY_CELLS & grid->last_half].words[word] |=
            bits;
}

static void mark_near_manual(Grid *grid, ptrdiff_t index) {
    for (int down = -MOST_ROWS_REACHED; down <= MOST_ROWS_REACHED; down++)
        for (int right = -REACH; right <= REACH; right += 2 * REACH) {
            size_t block = (size_t)(index + down * grid->shape.stride + right) / BLOCK_CELLS;
            if (block < (size_t)grid->block_count)
                grid->groups[block / GROUP_BLOCKS].near_manual |= bit_at((ptrdiff_t)block);
        }
}

void grid_note(Grid *grid, ptrdiff_t index, Cell cell) {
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
            mark_near(grid, index - down * grid->shape.stride - REACH, word, bits);
            mark_near(grid, index - down * grid->shape.stride + REACH, word, bits);
        }
    if (LISTED[cell & ~SUPPORT_BIT].inert & ~grid->quirks)
        mark_near_manual(grid, index);
}

/* Adds a run of cells to the area, and to its rim if it is on it. */
static void mark_inside(Grid *grid, ptrdiff_t first, ptrdiff_t count, bool is_rim) {
    while (count > 0) {
        ptrdiff_t room = BLOCK_CELLS - first % BLOCK_CELLS, taken = count < room ? count : room;
        uint64_t bits = UINT64_MAX >> (BLOCK_CELLS - taken) << (first % BLOCK_CELLS);
        grid->blocks[first / BLOCK_CELLS].inside |= bits;
        if (is_rim)
            grid->rims[first / BLOCK_CELLS] |= bits;
        first += taken;
        count -= taken;
    }
}

void grid_prepare(Grid *grid) {
    Shape shape = grid->shape;
    for (ptrdiff_t row = 0, first = shape.margin; row < shape.height;
         row++, first += shape.stride) {
        mark_inside(grid, first, shape.width,
                    grid->rims && (row < REACH || row >= shape.height - REACH));
        if (grid->rims) {
            mark_inside(grid, first, REACH, true);
            mark_inside(grid, first + shape.width - REACH, REACH, true);
        }
    }
    find_wake_distances(grid);
    grid_wake_all(grid);
    const Cell *cells = grid->now;
    for (ptrdiff_t index = 0; index < grid->block_count * BLOCK_CELLS; index++) {
        Cell cell = cells[index];
        /* The ends of a run, and a cell now and then between them, mark all that it would. */
        if (cell != EMPTY &&
            (cells[index - 1] != cell || cells[index + 1] != cell || index % NEARBY_CELLS == 0))
            grid_note(grid, index, cell);
    }
}
