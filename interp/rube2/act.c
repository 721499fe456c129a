#include "rube2/act.h"

static void report(const Act *act, Place at, uint8_t symbol) {
    if (act->field->observed)
        rube2_report(act->field, act->rule, act->at, at, symbol);
}

/* A stationary object that is changed is no longer sure of its place in the next frame. */
static void put_now(Field *field, Place at, Cell cell) {
    if (!set_has(field->loose, at) && !set_has(field->arrived, at))
        field->next[at] = EMPTY;
    set_add(field->loose, at);
    field->now[at] = cell;
}

bool rube2_has_room(const Field *field, Place at) {
    if (!is_blank(field->seen[at]))
        return false;
    if (has_quirk(field, QUIRK_MACHINES_IN_TURN) || is_blank(field->next[at]))
        return true;
    machine_leave_defined(field->machine,
                          "the manual does not say which of two machines gets to fill a cell");
    return false;
}

void rube2_ask_kind(const Field *field, Place at) {
    if (is_kind(field->seen[at], VACANT) && !set_has(field->running, at) &&
        rube2_is_unsettled(field, at))
        machine_leave_defined(field->machine, "a machine looks for a crate in the last row or "
                                              "column, where Klickenklacker's memory is not set");
}

void rube2_put(const Act *act, Place at, Cell cell) {
    Field *field = act->field;
    bool runs = set_has(field->running, at);
    if (!runs && !rube2_can_hold(field, at))
        return;
    report(act, at, symbol_of(cell));
    if (has_quirk(field, QUIRK_MACHINES_IN_TURN)) {
        put_now(field, at, cell);
        if (runs && (RUBE2_ROLES[symbol_of(cell)] & ACTS))
            set_add(field->machines, at);
    } else {
        /* Straight into the next frame, where no other machine sees it and nothing moves it. */
        put_now(field, at, EMPTY);
        put_next(field, at, cell);
    }
}

/* How an empty cell would move, if it could. */
static Cell emptiness_at(const Field *field, Place at) {
    if (!set_has(field->running, at) && rube2_is_unsettled(field, at))
        return EMPTY;
    return is_blank(field->shown[at + field->down]) ? MOTIVE | DOWN | FALLING : MOTIVE | DOWN;
}

void rube2_make_crate(const Act *act, Place at, int value) {
    const Field *field = act->field;
    Cell state = CRATE;
    if (has_quirk(field, QUIRK_SUMS_INHERIT))
        state = is_kind(field->now[at], VACANT) ? emptiness_at(field, at) : field->now[at];
    rube2_put(act, at, cell_with(state, SYMBOL, symbol_for(value)));
}

void rube2_change_symbol(const Act *act, Place at, uint8_t symbol) {
    report(act, at, symbol);
    put_now(act->field, at, cell_with(act->field->now[at], SYMBOL, symbol));
}

void rube2_remove(const Act *act, Place at) {
    Field *field = act->field;
    if (is_blank(field->now[at]))
        return;
    rube2_change_symbol(act, at, ' ');
    if (!has_quirk(field, QUIRK_GHOST_CRATES))
        field->now[at] = EMPTY;
}

void rube2_use_up(const Act *act, Place at) {
    Field *field = act->field;
    rube2_remove(act, at);
    if (has_quirk(field, QUIRK_MACHINES_IN_TURN))
        return;
    if (field->now[at] & SPENT)
        machine_leave_defined(field->machine,
                              "the manual does not say which of two machines gets to use a crate");
    field->now[at] |= SPENT;
}
