/*
 * Movers that head left take their turns from the front, so each pushes again all that the one
 * before it pushed. Where they are in no line (see turns.h), as when they ride on other objects,
 * push.h skips the part that it has just been through. That part would go straight again, and if
 * the push ends the same way, it would write the same cells.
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
        if (at >= repeat->front && at < repeat->back && shared->chain->from < repeat->turns_end)
            return repeat;
    }
    return NULL;
}

static inline Index skip_repeat(const Rube2State *state, Index at) {
    const Repeat *repeat = repeat_at(state, at);
    return repeat ? repeat->front : at;
}

/* Writes the objects between two links, and says whether one is a crate. */
static inline bool write_skipped(const Rube2State *state, const Link *link, bool moves) {
    const Repeat *repeat = repeat_at(state, link->to);
    /* The nearest is always written, since the link before it may have erased its twin. */
    Index last = repeat->moved == moves ? repeat->front + 1 : link->to;
    for (Index at = repeat->front + 1; at <= last; at++) {
        Cell cell = cell_with(cell_at(state, at), COURSE, LEFT);
        put_next(state, at - moves, cell);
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
        bool goes_on = link < last && link->to == link->from - 1;
        run.has_crate |= is_kind(cell_at(state, link->from), CRATE);
        if (goes_on && link[1].from != link->to)
            run.has_crate |= write_skipped(state, link, moves);
        for (Repeat *crossed; (crossed = repeat_at(state, link->from));)
            *crossed = (Repeat){0};
        if (goes_on)
            continue;
        /* The last of a run may have changed, and a crate that has moved is spent. */
        run.front = link->from + 1;
        run.moved = moves;
        run.turns_end = turns_end;
        if (run.back - run.front >= SHORTEST_REPEAT && !(moves && run.has_crate) &&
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
