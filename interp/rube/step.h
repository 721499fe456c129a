/* The ways of taking a step, and what they all do before and after the rules. */
#ifndef RUBE_STEP_H
#define RUBE_STEP_H

#include "rube/contest.h"
#include "rube/io.h"

enum { BLOCKS_WORTH_A_THREAD = 1024 };

/* Takes steps as `Engine.run` does, but may stop early, with RUBE_OK. The last three are in fast/.
 */
typedef rube_status Stepper(RubeState *state, uint64_t steps);
Stepper step_by_cell, step_by_16, step_by_32, step_by_64;

/* Whether another frame would follow this one if it were frame 0 than if it were not. */
bool first_step_differs(RubeState *state);

static inline void forget_loads(RubeState *state) {
    state->last_loads[0] = state->last_loads[1] = (Stretch){1, 0};
}

static inline void begin_step(RubeState *state, bool is_original) {
    state->is_out_of_memory = false;
    state->io_cells.size = 0;
    if (is_original)
        return;
    forget_loads(state);
    state->offers.size = 0;
    memset(state->latest_offers, 0, sizeof state->latest_offers);
}

/* What follows both passes. If it fails, nothing but the half-made frame has changed. */
static inline rube_status settle_step(RubeState *state) {
    if (state->has_contest)
        contest_settle(state);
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
