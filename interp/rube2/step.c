/* The step for any quirks, and the start that comes before the first. */
#include "rube2/step.h"

void rube2_step(Rube2State *state) {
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
