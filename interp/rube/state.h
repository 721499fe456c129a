/*
 * A running RUBE program. To change the language, you need only the folder rules/.
 *
 * The rules are written once, over lanes: cells that lie side by side. step.c compiles them for one
 * lane and runs them in rube.c's order, which defines the language and serves an observer. fast/
 * compiles them for 16, 32 and 64 lanes. test_rube_lanes.c holds every width to step.c. In the
 * manual dialect, both end a step by settling which moves win: see contest.h.
 *
 * Each part uses only those before it: rules/, grid, this state, area, events, io, contest, step,
 * fast/, engine.
 */
#ifndef RUBE_STATE_H
#define RUBE_STATE_H

#include "core/thread_pool.h"
#include "rube/grid.h"
#include "rube/rules/offers.h"

enum { ORIGINAL_WIDTH = 80, ORIGINAL_HEIGHT = 50 };

/* The cells from `first` to `last`. */
typedef struct {
    ptrdiff_t first, last;
} Stretch;

typedef struct {
    rube_machine *machine;
    Grid grid;
    bool margin_is_full;   /* a crate has reached the end of a margin */
    bool is_out_of_memory; /* in this step, which will fail at its end */
    Buffer io_cells;
    int lanes;
    ThreadPool *pool;         /* NULL unless the grid is large and threads are allowed */
    Stretch last_loads[2];    /* found in this step, going left and going right */
    Position last_difference; /* from another machine, and so the best place to look again */

    bool has_contest; /* moves-lose-and-copy is off */
    Buffer offers;
    uint32_t latest_offers[RANK_COUNT]; /* counted from 1; or 0 */
    Buffer taken, taken_blocks; /* a word of bits for each block, and which words are not 0 */
} RubeState;

static inline bool state_has(const RubeState *state, Quirk quirk) {
    return machine_has_quirk(state->machine, quirk);
}

/* load.c, generate.c */
rube_status load_playfield(RubeState *state, rube_bytes source, rube_error *error);
void generate_rube_program(Random *random, rube_sample *sample);

#endif
