/*
 * Each mover in a row pushes again what the one before it pushed. Where they are in no line (see
 * turns.h), as when they ride on other objects, push.h skips the part that it has just been
 * through. That part would go straight again, and if the push ends the same way, write the same
 * cells.
 */
#ifndef RUBE2_FAST_REPEATS_H
#define RUBE2_FAST_REPEATS_H

#include "rube2/rules/step.h"

enum { SHORTEST_REPEAT = 8 };

static inline bool has_fast_turns(const Rube2State *state) {
    return !needs_every_rule(state) && has_quirk(state, QUIRK_TRANSFERS_FIRST) &&
           has_quirk(state, QUIRK_LEDGE_DIVE) && has_quirk(state, QUIRK_CRATES_FALL_LAST) &&
           has_quirk(state, QUIRK_CLIMBS_IN_TURN) && has_quirk(state, QUIRK_PUSH_ANYTHING) &&
           has_quirk(state, QUIRK_MOVERS_LINGER) && has_quirk(state, QUIRK_ARRIVALS_OVERWRITE) &&
           has_quirk(state, QUIRK_TWINS_VANISH);
}

/* It lasts while the turns stay in one row, and only the shared state has it. */
static inline Repeat *repeat_at(const Rube2State *state, Index at) {
    Rube2State *shared = state->machine->state;
    for (size_t i = 0; i < shared->repeat_count; i++) {
        Repeat *repeat = &shared->repeats[i];
        if ((at - repeat->back) * repeat->step > 0 && (repeat->front - at) * repeat->step >= 0 &&
            shared->chain->from < repeat->turns_end)
            return repeat;
    }
    return NULL;
}

static inline Index skip_repeat(const Rube2State *state, Index at, Index step) {
    const Repeat *repeat = repeat_at(state, at);
    return repeat && repeat->step == step ? repeat->front : at;
}

/* Before these cells are written by other means than push.h. */
static inline void forget_repeats_within(const Rube2State *state, Index first, Index last) {
    Rube2State *shared = state->machine->state;
    for (Repeat *repeat = shared->repeats; repeat < shared->repeats + shared->repeat_count;
         repeat++)
        if (repeat->step < 0 ? repeat->back > first && repeat->front <= last
                             : repeat->back < last && repeat->front >= first)
            repeat->back = repeat->step < 0 ? first : last;
}

/* Writes the objects between two links, and says whether one is a crate. */
static inline bool write_skipped(const Rube2State *state, const Link *link, bool moves) {
    const Repeat *repeat = repeat_at(state, link->to);
    Index step = repeat->step;
    /* The last is always written, since the link after it may have erased its twin. */
    for (Index at = repeat->moved == moves ? repeat->front - step : link->to; at != repeat->front;
         at += step) {
        Cell cell = cell_with(cell_at(state, at), COURSE, step > 0 ? RIGHT : LEFT);
        put_next(state, moves ? at + step : at, cell);
        if (moves && is_kind(cell, CRATE))
            state->flags[at] |= SPENT;
    }
    return repeat->has_crate;
}

static inline void note_repeats(const Rube2State *state, const Link *last, bool moves) {
    Rube2State *shared = state->machine->state;
    if (shared->repeat_count == 0 &&
        (last - state->chain < SHORTEST_REPEAT || !has_fast_turns(state)))
        return;
    Repeat run = {.back = state->chain->from}, runs[MOST_REPEATS];
    size_t count = 0;
    Index turns_end = (state->chain->from / state->stride + 1) * state->stride;
    for (const Link *link = state->chain; link <= last; link++) {
        Index step = link->to - link->from;
        bool goes_on = link < last && (step == 1 || step == -1);
        run.step = goes_on ? step : run.step;
        run.has_crate |= is_kind(cell_at(state, link->from), CRATE);
        if (goes_on && link[1].from != link->to)
            run.has_crate |= write_skipped(state, link, moves);
        for (Repeat *crossed; (crossed = repeat_at(state, link->from));)
            *crossed = (Repeat){0};
        if (goes_on)
            continue;
        /* The last of a run may have changed, and a crate that has moved is spent. */
        run.front = link->from - run.step;
        run.moved = moves;
        run.turns_end = turns_end;
        if ((run.front - run.back) * run.step >= SHORTEST_REPEAT && !(moves && run.has_crate) &&
            !state->has_loose_fixtures)
            runs[count++ % MOST_REPEATS] = run;
        run = (Repeat){.back = link->to};
    }
    /* The new ones go first, and then as many of the others as are still of use. */
    count = count < MOST_REPEATS ? count : MOST_REPEATS;
    for (size_t i = 0; i < shared->repeat_count && count < MOST_REPEATS; i++)
        if (shared->repeats[i].turns_end == turns_end)
            runs[count++] = shared->repeats[i];
    memcpy(shared->repeats, runs, count * sizeof *runs);
    shared->repeat_count = count;
}

#endif
