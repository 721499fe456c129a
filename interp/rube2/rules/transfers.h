/*
 * Winches, swinches and gates: the machines that move a crate from one cell to another. Each has a
 * heading, the way in which it sends the crate. By the manual they choose it from the frame before,
 * and keep it in their flags until everything else has moved.
 */
#ifndef RUBE2_TRANSFERS_H
#define RUBE2_TRANSFERS_H

#include "rube2/rules/act.h"

typedef struct {
    Act act;
    Index from, to;
} Transfer;

static inline Transfer transfer_of(const Rube2State *state, Index at, int heading) {
    Rule rule = heading & SIDEWAYS ? (heading == LEFT ? RULE_GATE_LEFT : RULE_GATE_RIGHT)
                                   : (heading == UP ? RULE_WINCH_UP : RULE_WINCH_DOWN);
    Index from = heading == UP ? at + state->stride : at - state->stride;
    Reads reads = NORTH | SOUTH | (heading == LEFT ? WEST : heading == RIGHT ? EAST : 0);
    return (Transfer){{rule, at, reads}, from, at + offset_of(state, heading)};
}

/* Returns whether it has moved the crate already. */
static inline bool start_transfer(Rube2State *state, Index at, int heading) {
    Transfer transfer = transfer_of(state, at, heading);
    if (!has_rule(state, transfer.act.rule))
        return false;
    if (!has_quirk(state, QUIRK_TRANSFERS_FIRST)) {
        if (is_kind(cell_before(state, transfer.from), CRATE) &&
            is_blank(cell_before(state, transfer.to)))
            state->flags[at] |= (uint8_t)heading;
        return false;
    }
    Cell crate = cell_at(state, transfer.from);
    if (!is_blank(crate) && is_blank(seen(state, transfer.to)))
        ask_kind(state, transfer.from);
    if (!is_kind(crate, CRATE) || !has_room(state, transfer.to))
        return false;
    act_put(state, transfer.act, transfer.to, crate);
    act_remove(state, transfer.act, transfer.from);
    return true;
}

static inline void flip(Rube2State *state, Index at) {
    Cell cell = cell_at(state, at);
    if ((cell.symbol != 'V' && cell.symbol != 'A') || !has_rule(state, RULE_SWINCH_FLIP))
        return;
    cell.symbol = cell.symbol == 'V' ? 'A' : 'V';
    report(state, (Act){RULE_SWINCH_FLIP, at, 0}, at, cell.symbol);
    put_now(state, at, cell);
}

static inline void run_winch(Rube2State *state, Index at) {
    uint8_t symbol = state->symbols[at];
    bool lifts = (symbol == 'W' || symbol == 'V') != has_quirk(state, QUIRK_WINCHES_SWAPPED);
    if (start_transfer(state, at, lifts ? UP : DOWN) || has_quirk(state, QUIRK_RESTLESS_SWINCHES))
        flip(state, at);
}

static inline void run_gate(Rube2State *state, Index at) {
    Cell (*look)(const Rube2State *, Index) =
        has_quirk(state, QUIRK_TRANSFERS_FIRST) ? seen : cell_before;
    Cell above = look(state, at - state->stride), below = look(state, at + state->stride);
    int excess = value_of(above) - value_of(below);
    if (is_kind(above, CRATE) && excess != 0 &&
        (is_kind(below, CRATE) || has_quirk(state, QUIRK_GATES_WEIGH_ANYTHING)))
        start_transfer(state, at, excess < 0 ? LEFT : RIGHT);
}

/* It is ignored if anything else has taken the crate or the cell. */
static inline bool finish_transfer(const Rube2State *state, const Transfer *transfer) {
    Index from = transfer->from, to = transfer->to;
    Cell crate = cell_at(state, from);
    bool has_crate = !is_blank(crate) && !(crate.flags & SPENT), is_free = next_is_blank(state, to);
    if (state->symbols[to] != ' ')
        return false;
    if (!has_crate || !is_free) {
        if ((has_crate || set_has(state->claimed, from)) &&
            (is_free || set_has(state->claimed, to)))
            machine_leave_defined(state->machine, "the manual does not say which of two "
                                                  "transfers gets a crate or a cell");
        return false;
    }
    set_add(state->claimed, from);
    set_add(state->claimed, to);
    report(state, transfer->act, from, ' ');
    state->symbols[from] = state->next[from] = ' ';
    if (can_hold(state, to)) {
        put_next(state, to, crate);
        report(state, transfer->act, to, crate.symbol);
    }
    return true;
}

/* The winches, or else the gates, when they act after the moves. */
static inline void transfer_late(Rube2State *state, bool winches) {
    for (size_t block = 0; find_block(state, state->machines, &block); block++)
        for (Set todo = state->machines[block]; todo;) {
            Index at = start_of(block) + (Index)take_first(&todo);
            Cell cell = cell_at(state, at);
            int heading = cell.flags & HEADING;
            if (!heading || !is_kind(cell, STATIONARY) || winches == !!(heading & SIDEWAYS))
                continue;
            state->flags[at] = STATIONARY;
            Transfer transfer = transfer_of(state, at, heading);
            if (!is_blank(cell) && finish_transfer(state, &transfer) &&
                !has_quirk(state, QUIRK_RESTLESS_SWINCHES))
                flip(state, at);
        }
}

#endif
