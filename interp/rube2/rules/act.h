/* What the machines have in common: how they see, take, make and change the cells around them. */
#ifndef RUBE2_ACT_H
#define RUBE2_ACT_H

#include "rube2/rules/state.h"

static inline Cell cell_before(const Rube2State *state, Index at) {
    assert(state->before);
    const uint8_t *symbol = state->before + (at & state->before_mask);
    return (Cell){*symbol, symbol[state->before_mask + 1]};
}

/* A cell as a machine sees it. */
static inline Cell seen(const Rube2State *state, Index at) {
    return has_quirk(state, QUIRK_MACHINES_IN_TURN) ? cell_at(state, at) : cell_before(state, at);
}

static inline bool sees_crate(const Rube2State *state, Index at) {
    return is_kind(seen(state, at), CRATE);
}

/* Whether a machine may put a crate into a cell. */
static inline bool has_room(const Rube2State *state, Index at) {
    if (!is_blank(seen(state, at)))
        return false;
    if (has_quirk(state, QUIRK_MACHINES_IN_TURN) || next_is_blank(state, at))
        return true;
    machine_leave_defined(state->machine,
                          "the manual does not say which of two machines gets to fill a cell");
    return false;
}

/* Klickenklacker asks if a cell holds a crate: undefined if it has never set the answer. */
static inline void ask_kind(const Rube2State *state, Index at) {
    if (is_kind(seen(state, at), VACANT) && is_unsettled(state, at))
        machine_leave_defined(state->machine, "a machine looks for a crate in the last row or "
                                              "column, where Klickenklacker's memory is not set");
}

/* A stationary object takes no turn, so what happens to it happens in the next frame too. */
static inline void put_now(Rube2State *state, Index at, Cell cell) {
    if (is_kind(cell_at(state, at), STATIONARY) && set_has(state->running, at)) {
        state->fixtures_changed++;
        state->next[at] = ' ';
        if (is_kind(cell, STATIONARY) && !is_blank(cell))
            put_next(state, at, cell);
    }
    wake(state, at);
    set_cell(state, at, cell);
}

static inline void act_put(Rube2State *state, Act act, Index at, Cell cell) {
    if (!can_hold(state, at))
        return;
    report(state, act, at, cell.symbol);
    if (has_quirk(state, QUIRK_MACHINES_IN_TURN)) {
        put_now(state, at, cell);
        if (ROLES[cell.symbol] == STATIONARY && set_has(state->running, at))
            set_add(state->machines, at);
    } else {
        /* Straight into the next frame, where no other machine sees it and nothing moves it. */
        put_now(state, at, EMPTY);
        put_next(state, at, cell);
    }
}

/* How an empty cell would move, if it could. It falls if the cell below began the step empty. */
static inline uint8_t flags_of_emptiness(const Rube2State *state, Index at) {
    Index below = at + state->stride;
    bool falls = !ASSUME_MODERN && state->before
                     ? is_blank(cell_before(state, below))
                     : state->symbols[below] == ' ' && is_kind(cell_at(state, below), VACANT);
    return is_unsettled(state, at) ? VACANT : falls ? SINKING | FALLING : SINKING;
}

static inline void act_make_crate(Rube2State *state, Act act, Index at, int value) {
    Cell old = cell_at(state, at), crate = {symbol_for(value), CRATE};
    if (has_quirk(state, QUIRK_SUMS_INHERIT))
        crate.flags = is_kind(old, VACANT) ? flags_of_emptiness(state, at) : old.flags;
    state->has_loose_fixtures |= value < 0;
    act_put(state, act, at, crate);
}

static inline void act_remove(Rube2State *state, Act act, Index at) {
    if (state->symbols[at] == ' ')
        return;
    report(state, act, at, ' ');
    put_now(state, at,
            has_quirk(state, QUIRK_GHOST_CRATES) ? (Cell){' ', state->flags[at]} : EMPTY);
}

/* Removes a crate that went into a sum or a byte. */
static inline void act_use_up(Rube2State *state, Act act, Index at) {
    act_remove(state, act, at);
    if (has_quirk(state, QUIRK_MACHINES_IN_TURN))
        return;
    if (state->flags[at] & SPENT)
        machine_leave_defined(state->machine,
                              "the manual does not say which of two machines gets to use a crate");
    state->flags[at] |= SPENT;
}

#endif
