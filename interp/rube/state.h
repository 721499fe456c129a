/*
 * The design of the RUBE engine. To change the language, you need only the folder rules/.
 *
 * Steps. The rules are written once, over lanes: cells that lie side by side. step.c compiles them
 * for one lane and runs them in rube.c's order, which defines the language and serves an observer.
 * fast/ compiles them for 16, 32 and 64 lanes. test_rube_lanes.c holds every width to step.c.
 * In the manual dialect, both end a step by settling which moves win: see contest.c.
 *
 * The grid. A frame is one flat array, so that a neighbour is a constant offset and any run of
 * cells can be loaded as a vector. The area is the part that runs. Its rows are `stride` apart,
 * with a margin of unseen cells on each side for crates that are pushed out. Where the margins
 * would reach rube.c's 80 columns and addresses are flat, there are none: the rows are joined.
 *
 * The fast path cuts the array into blocks of 64 cells, and those into groups of 64 blocks, so that
 * a set of either is one word. It rests on three invariants:
 * - A block that is not awake is the same in both frames, and a step would not change it. A change
 *   wakes every block within REACH of it. A block that pushes, prints or reads stays awake, since
 *   it may do so again with no change in sight.
 * - Each half of a block has a note of every symbol that has been near it, and skips the rules of
 *   the others. So whatever writes a symbol must call note_symbol. Notes are never removed.
 * - Running a block writes nothing outside it, so threads can share the blocks. Notes, pushes,
 *   output and input come afterwards, on one thread.
 */
#ifndef RUBE_STATE_H
#define RUBE_STATE_H

#include "core/thread_pool.h"
#include "rube/rules/symbols.h"

enum { ORIGINAL_WIDTH = 80, ORIGINAL_HEIGHT = 50 };
enum { BLOCK_CELLS = 64, NEARBY_CELLS = 32, GROUP_BLOCKS = 64, MAX_WAKE_DISTANCES = 10 };
enum { BLOCKS_WORTH_A_THREAD = 1024 };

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
} BlockGroup;

typedef struct {
    ptrdiff_t stride, margin; /* the first cell of the area is at index `margin` */
    bool joined;              /* no margins: a row's end touches the next row's start */
    ptrdiff_t block_count, group_count;
    ptrdiff_t wake_distances[MAX_WAKE_DISTANCES]; /* how many blocks away a change is felt */
    int wake_distance_count;
    size_t last_half; /* 0 on 64 lanes, where all of a block's notes go to its first half */

    Cell *now, *next; /* safe to read a vector from, MOST_ROWS_REACHED rows beyond either end */
    Block *blocks;
    BlockGroup *groups;
    void *now_memory, *next_memory;
} Grid;

typedef struct RubeState RubeState;
typedef struct Contest Contest;

/* Takes steps as `Engine.run` does, but may stop early, with RUBE_OK. */
typedef rube_status Stepper(RubeState *state, uint64_t steps);

struct RubeState {
    rube_machine *machine;
    ptrdiff_t width, height; /* of the area that runs; 81 wide when the first column runs twice */
    Grid grid;
    bool margin_is_full;   /* a crate has reached the end of a margin */
    bool is_out_of_memory; /* in this step, which will fail at its end */
    Buffer io_cells;
    Contest *contest; /* NULL while moves-lose-and-copy is on */
    int lanes;
    ThreadPool *pool; /* NULL unless the grid is large and threads are allowed */
};

typedef struct {
    ptrdiff_t row, column; /* from 0; outside the area in a margin */
} Position;

static inline bool state_has(const RubeState *state, Quirk quirk) {
    return machine_has_quirk(state->machine, quirk);
}

static inline bool runs_first_column_twice(const RubeState *state) {
    return state->width > state->grid.stride;
}

static inline ptrdiff_t divide_up(ptrdiff_t count, ptrdiff_t size) {
    return (count + size - 1) / size;
}

static inline uint64_t bit_at(ptrdiff_t index) {
    return UINT64_C(1) << ((size_t)index % 64);
}

static inline bool grid_is_inside(const Grid *grid, ptrdiff_t index) {
    return index >= 0 && index < grid->block_count * BLOCK_CELLS &&
           (grid->blocks[(size_t)index / BLOCK_CELLS].inside & bit_at(index)) != 0;
}

static inline void grid_mark_changed(Grid *grid, ptrdiff_t index) {
    ptrdiff_t block = (ptrdiff_t)((size_t)index / BLOCK_CELLS);
    grid->groups[(size_t)block / GROUP_BLOCKS].changed |= bit_at(block);
}

/* load.c, generate.c */
rube_status load_playfield(RubeState *state, rube_bytes source, rube_error *error);
void generate_rube_program(Random *random, rube_sample *sample);

/* grid.c. Once a grid is built and filled, it needs prepare_blocks. */
rube_status grid_build(const RubeState *state, ptrdiff_t margin, Grid *grid);
void grid_free(const RubeState *state, Grid *grid);
rube_status grid_copy(const RubeState *state, RubeState *copy);
bool grid_same_cells(const RubeState *one, const RubeState *other);
Position grid_position(const Grid *grid, ptrdiff_t index);
/* Before a step: widens full margins, and makes the second frame if there is none yet. */
rube_status grid_make_room(RubeState *state);
/* A crate is pushed to a cell outside the area. Returns whether it is kept there. */
bool grid_keeps_outside(RubeState *state, ptrdiff_t index);

/* io.c: the printers that print and the inputs that read in this step. */
void io_add(RubeState *state, ptrdiff_t index);
/* Serves them in column order, or fails having printed and read nothing. */
rube_status io_serve(RubeState *state);

/* contest.c. contest_new returns NULL if memory runs out. */
Contest *contest_new(RubeState *state);
void contest_free(Contest *contest);
void contest_begin(Contest *contest);
/* After the second pass, with every block's `cleared` up to date. */
void contest_settle(Contest *contest);

/* step.c, fast/step_*.c */
/* Whether this frame would be followed by another if it were frame 0 than if it were not. */
bool first_step_differs(const RubeState *state);
rube_status step_by_cell(RubeState *state, uint64_t steps);
rube_status step_by_16(RubeState *state, uint64_t steps);
rube_status step_by_32(RubeState *state, uint64_t steps);
rube_status step_by_64(RubeState *state, uint64_t steps);

/* fast/skip.c */
void prepare_blocks(RubeState *state);
void note_symbol(Grid *grid, ptrdiff_t index, Cell cell);
void wake_all_blocks(Grid *grid);
/* Returns whether there was any change. */
bool wake_blocks_near_changes(Grid *grid);
/* Enough for a second thread to pay. */
bool many_blocks_are_awake(const Grid *grid);

static inline void begin_step(RubeState *state) {
    state->is_out_of_memory = false;
    state->io_cells.size = 0;
    if (state->contest)
        contest_begin(state->contest);
}

/* What follows both passes. If it fails, nothing but the half-made frame has changed. */
static inline rube_status settle_step(RubeState *state) {
    if (state->contest)
        contest_settle(state->contest);
    if (state->is_out_of_memory)
        return RUBE_NO_MEMORY;
    return state->io_cells.size ? io_serve(state) : RUBE_OK;
}

static inline void finish_step(RubeState *state, bool changed) {
    Grid *grid = &state->grid;
    Cell *made = grid->next;
    void *made_memory = grid->next_memory;
    grid->next = grid->now;
    grid->next_memory = grid->now_memory;
    grid->now = made;
    grid->now_memory = made_memory;
    state->machine->still = !changed && state->io_cells.size == 0;
    state->machine->frame++;
}

#endif
