/* The order of a step. step.c and fast/ each compile it, with the rules that it includes. */
#ifndef RUBE2_STEP_H
#define RUBE2_STEP_H

#include "rube2/rules/machines.h"
#include "rube2/rules/push.h"
#include "rube2/rules/settle.h"

/* In fast/turns.h. False if the quirks or an observer need every turn to go through push.h. */
static inline bool take_fast_turns(const Rube2State *shared, Rank rank);

/* Nothing carries the cells that do not run into the next frame, unless a push does. */
static inline void erase_edge(const Rube2State *state) {
    for (size_t block = 0; block < state->block_count; block++)
        for (Set todo = state->awake[block] ? ~state->running[block] : 0; todo;) {
            Index at = start_of(block) + (Index)take_first(&todo);
            if (state->symbols[at] == ' ' || !is_visible(state, at))
                continue;
            if (!has_rule(state, RULE_EDGE_ERASES))
                put_next(state, at, cell_at(state, at));
            else
                report(state, (Act){RULE_EDGE_ERASES, at, 0}, at, ' ');
        }
}

static inline void start_rank(const Rube2State *state) {
    set_clear(state, state->held);
    set_clear(state, state->claimed);
}

static inline void take_turns(const Rube2State *state, Rank rank, bool may_climb) {
    const Set *waiting = waiting_in(state, rank);
    start_rank(state);
    for (size_t block = 0; find_block(state, waiting, &block); block++)
        for (Set todo = waiting[block]; todo;) {
            Index at = start_of(block) + (Index)take_first(&todo);
            if (takes_turn(cell_at(state, at), rank))
                push(state, at, state->flags[at] & COURSE, may_climb);
        }
}

/* Inlined, so that each rank has a loop of its own. */
__attribute__((always_inline)) static inline void move_rank(Rube2State *state, Rank rank) {
    state->repeat_count = 0;
    if (take_fast_turns(state, rank))
        return;
    take_turns(state, rank, has_quirk(state, QUIRK_CLIMBS_IN_TURN));
    if (has_quirk(state, QUIRK_CLIMBS_IN_TURN) || rank == RANK_VERTICAL || rank == RANK_RESTING)
        return;
    /* What was held tries again, and this time may climb. */
    for (size_t block = 0; block < state->block_count; block++)
        waiting_in(state, rank)[block] &= state->held[block];
    take_turns(state, rank, true);
}

static inline void keep_the_rest(const Rube2State *state) {
    for (size_t block = 0; block < state->block_count; block++)
        for (Set todo = state->awake[block] ? mobile_in(state, block) : 0; todo;) {
            Index at = start_of(block) + (Index)take_first(&todo);
            put_next(state, at, cell_at(state, at));
        }
}

__attribute__((flatten)) static inline void move_objects(Rube2State *state) {
    bool transfers_last = !has_quirk(state, QUIRK_TRANSFERS_FIRST);
    if (needs_every_rule(state))
        erase_edge(state);
    line_up(state);
    move_rank(state, RANK_VERTICAL);
    move_rank(state, RANK_DRIVING);
    move_rank(state, RANK_RESTING);
    if (transfers_last) {
        start_rank(state);
        transfer_late(state, true);
    }
    move_rank(state, RANK_CARRIED);
    if (transfers_last)
        transfer_late(state, false);
    if (!has_quirk(state, QUIRK_MOVERS_LINGER))
        keep_the_rest(state);
}

static inline void take_step(Rube2State *state) {
    run_machines(state);
    move_objects(state);
    settle(state);
}

#endif
