/*
 * A frame is one flat array, so that a neighbour is a constant offset and any run of cells can be
 * loaded as a vector. The area is the part that runs. Its rows are `stride` apart, with a margin of
 * unseen cells on each side for crates that are pushed out. Where the margins would reach rube.c's
 * 80 columns and addresses are flat, there are none: the rows are joined.
 *
 * The array is cut into blocks of 64 cells, and those into groups of 64 blocks, so that a set of
 * either is one word. The fast path skips work by two invariants, which every writer must keep:
 * - A block that is not awake is the same in both frames, and a step would not change it. A change
 *   wakes every block within REACH of it. A block that pushes, prints or reads stays awake, since
 *   it may do so again with no change in sight.
 * - Each half of a block has a note of every symbol that has been near it, and skips the rules of
 *   the others. So whatever writes a symbol must call grid_note. Notes are never removed.
 */
#ifndef RUBE_GRID_H
#define RUBE_GRID_H

#include "rube/rules/symbols.h"

enum { BLOCK_CELLS = 64, NEARBY_CELLS = 32, GROUP_BLOCKS = 64, MAX_WAKE_DISTANCES = 10 };

/* One bit for each cell. */
typedef struct {
    uint64_t inside;      /* in the area */
    uint64_t had_dozer;   /* a dozer has been noted there */
    uint64_t cleared;     /* emptied by a rule of the second pass */
    uint64_t pushers;     /* dozers that face a load */
    uint64_t io;          /* printers that print, and inputs that read */
    uint64_t new_symbols; /* written in this step, and not yet noted */
    Nearby nearby[BLOCK_CELLS / NEARBY_CELLS];
} Block;

/* One bit for each block. */
typedef struct {
    uint64_t awake, changed;
    uint64_t near_manual; /* within reach of a symbol that acts, and that rube.c lacks */
} BlockGroup;

typedef struct {
    ptrdiff_t width, height;  /* of the area; 81 wide when the first column runs twice */
    ptrdiff_t stride, margin; /* the first cell of the area is at index `margin` */
    ptrdiff_t top, left;      /* the rows and columns of the area that come before those shown */
    bool joined;              /* no margins: a row's end touches the next row's start */
} Shape;

typedef struct {
    Shape shape;
    Cell *now, *next; /* safe to read a vector from, MOST_ROWS_REACHED rows beyond either end */
    void *now_memory, *next_memory;

    Block *blocks;
    BlockGroup *groups;
    uint64_t *busy; /* a bit for each group with a block awake or changed, and one past the last */
    uint64_t *rims; /* if unbounded: for each block, its cells within REACH of the area's edge */
    ptrdiff_t block_count, group_count;
    ptrdiff_t wake_distances[MAX_WAKE_DISTANCES]; /* how many blocks away a change is felt */
    int wake_distance_count;
    size_t last_half; /* 0 on 64 lanes, where all of a block's notes go to its first half */
    rube_quirk_set quirks;
} Grid;

/* From 0 at the first cell that is shown. */
typedef struct {
    ptrdiff_t row, column;
} Position;

/* Makes an empty grid with one frame. Once it is filled, it needs grid_prepare. */
rube_status grid_new(const rube_options *options, Shape shape, Grid *grid);
void grid_prepare(Grid *grid);
/* Makes the second frame, which a step needs. */
rube_status grid_add_next(const rube_options *options, Grid *grid);
void grid_free(const rube_options *options, Grid *grid);

void grid_note(Grid *grid, ptrdiff_t index, Cell cell);
void grid_wake_all(Grid *grid);
/* Returns whether there was any change. */
bool grid_wake_near_changes(Grid *grid);

static inline uint64_t bit_at(ptrdiff_t index) {
    return UINT64_C(1) << ((size_t)index % 64);
}

static inline ptrdiff_t grid_index(const Grid *grid, ptrdiff_t row, ptrdiff_t column) {
    const Shape *shape = &grid->shape;
    return (shape->top + row) * shape->stride + shape->margin + shape->left + column;
}

static inline Position grid_position(const Grid *grid, ptrdiff_t index) {
    ptrdiff_t row = index / grid->shape.stride - (index % grid->shape.stride < 0) - grid->shape.top;
    return (Position){row, index - grid_index(grid, row, 0)};
}

static inline bool grid_is_inside(const Grid *grid, ptrdiff_t index) {
    return index >= 0 && index < grid->block_count * BLOCK_CELLS &&
           (grid->blocks[(size_t)index / BLOCK_CELLS].inside & bit_at(index)) != 0;
}

static inline bool runs_first_column_twice(const Grid *grid) {
    return grid->shape.width > grid->shape.stride;
}

static inline void grid_mark_changed(Grid *grid, ptrdiff_t index) {
    size_t block = (size_t)index / BLOCK_CELLS, group = block / GROUP_BLOCKS;
    grid->groups[group].changed |= bit_at((ptrdiff_t)block);
    grid->busy[group / 64] |= bit_at((ptrdiff_t)group);
}

/* The first busy group after this one, or `group_count`. Loops start at group 0, busy or not. */
static inline ptrdiff_t grid_next_group(const Grid *grid, ptrdiff_t group) {
    if (++group == grid->group_count)
        return group;
    size_t word = (size_t)group / 64;
    uint64_t bits = grid->busy[word] & -bit_at(group);
    while (bits == 0)
        bits = grid->busy[++word];
    return (ptrdiff_t)word * 64 + __builtin_ctzll(bits);
}

#endif
