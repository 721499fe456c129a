/* The step for any quirks, and the start that comes before the first. */
#include "rube2/fast/turns.h"

/* Those of engine.h, between two steps. */
static inline bool invariants_hold(const Rube2State *state) {
    for (Index at = 0; at < start_of(state->block_count); at++) {
        Cell cell = cell_at(state, at);
        if ((cell.flags & MOBILE) && !state->awake[block_of(at)])
            return false;
        if (set_has(state->running, at) &&
            next_symbol(state, at) != (is_kind(cell, STATIONARY) ? cell.symbol : ' '))
            return false;
    }
    return true;
}

void rube2_step(Rube2State *state) {
    assert(!is_observed(state) || invariants_hold(state));
    take_step(state);
}

/* Everything starts out falling, and settling finds what has support. */
void rube2_start(Rube2State *state) {
    for (Index row = (Index)state->machine->height + 1; row >= 0; row--) {
        Index first = index_of(state, row, 0), last = first + (Index)state->machine->width + 1;
        memset(state->next + first, ' ', (size_t)(last - first + 1));
        for (Index at = last; at >= first; at--) {
            Cell cell = {state->symbols[at], SINKING | FALLING};
            if (is_blank(cell))
                continue;
            if (!ROLES[cell.symbol] && !has_quirk(state, QUIRK_STRAYS_SINK))
                cell.flags = STATIONARY;
            if (is_unsettled(state, at))
                cell.flags = VACANT;
            settle_cell(state, at, cell);
        }
    }
    state->has_started = true;
}
