/* The step for any quirks, and the start that comes before the first. */
#include "rube2/fast/turns.h"

/* Those of rules/state.h, between two steps. */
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
static void start_cell(const Rube2State *state, Index at, uint8_t symbol) {
    Cell cell = {symbol, SINKING | FALLING};
    if (!ROLES[symbol] && !has_quirk(state, QUIRK_STRAYS_SINK))
        cell.flags = STATIONARY;
    if (is_unsettled(state, at))
        cell.flags = VACANT;
    settle_cell(state, at, cell);
}

__attribute__((flatten)) void rube2_start(Rube2State *state) {
    for (Index row = (Index)state->machine->height + 1; row >= 0 && !state->has_started; row--) {
        Index first = index_of(state, row, 0), last = first + (Index)state->machine->width + 1;
        memset(state->next + first, ' ', (size_t)(last - first + 1));
        for (Index at = last; at >= first; at--)
            if (state->symbols[at] != ' ')
                start_cell(state, at, state->symbols[at]);
    }
    state->has_started = true;
}

/* What stands on the cell feels its support again. */
void rube2_put(const Rube2State *state, Index at, uint8_t symbol) {
    start_cell(state, at, symbol);
    for (at -= state->stride; state->flags[at] & MOBILE; at -= state->stride)
        settle_cell(state, at, cell_at(state, at));
}
