/* Winches, swinches and gates: the machines that move a crate from one cell to another. */
#include "rube2/act.h"

typedef struct {
    Act act;
    Place from, to;
} Transfer;

static bool is_swinch(uint8_t symbol) {
    return symbol == 'V' || symbol == 'A';
}

static bool is_winch(uint8_t symbol) {
    return symbol == 'W' || symbol == 'M' || is_swinch(symbol);
}

static Transfer winch_transfer(Field *field, Place at, uint8_t symbol) {
    bool lifts = (symbol == 'W' || symbol == 'V') != has_quirk(field, QUIRK_WINCHES_SWAPPED);
    Place way = lifts ? -field->down : field->down;
    return (Transfer){{field, lifts ? RULE_WINCH_UP : RULE_WINCH_DOWN, at}, at - way, at + way};
}

/* A gate that has nothing to compare, or finds the two equal, aims at its own cell. */
static Transfer gate_transfer(Field *field, Place at) {
    Place above = at - field->down, below = at + field->down;
    int excess = value_of(field->seen[above]) - value_of(field->seen[below]);
    if (!has_quirk(field, QUIRK_GATES_WEIGH_ANYTHING) && !sees_crate(field, below))
        excess = 0;
    Rule rule = excess < 0 ? RULE_GATE_LEFT : RULE_GATE_RIGHT;
    return (Transfer){{field, rule, at}, above, at + (excess > 0) - (excess < 0)};
}

static void flip(Field *field, Place at) {
    uint8_t symbol = symbol_of(field->now[at]) == 'V' ? 'A' : 'V';
    rube2_change_symbol(&(Act){field, RULE_SWINCH_FLIP, at}, at, symbol);
}

static bool transfer_at_once(const Transfer *transfer) {
    Field *field = transfer->act.field;
    Cell crate = field->now[transfer->from];
    if (!is_blank(crate) && is_blank(field->seen[transfer->to]))
        rube2_ask_kind(field, transfer->from);
    if (!is_kind(crate, CRATE) || !rube2_has_room(field, transfer->to))
        return false;
    rube2_put(&transfer->act, transfer->to, crate);
    rube2_remove(&transfer->act, transfer->from);
    return true;
}

void rube2_run_winch(Field *field, Place at) {
    uint8_t symbol = symbol_of(field->now[at]);
    Transfer transfer = winch_transfer(field, at, symbol);
    bool worked = has_quirk(field, QUIRK_TRANSFERS_FIRST) && transfer_at_once(&transfer);
    if (is_swinch(symbol) && (worked || has_quirk(field, QUIRK_RESTLESS_SWINCHES)))
        flip(field, at);
}

void rube2_run_gate(Field *field, Place at) {
    if (!has_quirk(field, QUIRK_TRANSFERS_FIRST) || !sees_crate(field, at - field->down))
        return;
    Transfer transfer = gate_transfer(field, at);
    transfer_at_once(&transfer);
}

/* It is ignored if anything else has taken the crate or the cell, or has just left that cell. */
static bool transfer_last(const Transfer *transfer) {
    Field *field = transfer->act.field;
    Place from = transfer->from, to = transfer->to;
    if (!is_kind(field->shown[from], CRATE) || !is_blank(field->shown[to]) ||
        !is_blank(field->now[to]))
        return false;
    Cell crate = field->now[from];
    bool has_crate = !is_blank(crate) && !(crate & SPENT), has_room = is_blank(field->next[to]);
    if (!has_crate || !has_room) {
        if ((has_crate || set_has(field->claimed, from)) &&
            (has_room || set_has(field->claimed, to)))
            machine_leave_defined(field->machine, "the manual does not say which of two "
                                                  "transfers gets a crate or a cell");
        return false;
    }
    set_add(field->claimed, from);
    set_add(field->claimed, to);
    rube2_change_symbol(&transfer->act, from, ' ');
    field->next[from] = EMPTY;
    if (!rube2_can_hold(field, to))
        return true;
    put_next(field, to, crate);
    if (field->observed)
        rube2_report(field, transfer->act.rule, transfer->act.at, to, symbol_of(crate));
    return true;
}

static void run_late_winch(Field *field, Place at, uint8_t symbol) {
    Transfer transfer = winch_transfer(field, at, symbol);
    if (!transfer_last(&transfer) || !is_swinch(symbol) ||
        has_quirk(field, QUIRK_RESTLESS_SWINCHES))
        return;
    flip(field, at);
    put_next(field, at, field->now[at]);
}

void rube2_transfer_late(Field *field, bool winches) {
    field->seen = field->shown;
    for (size_t word = 0; word < field->words; word++)
        for (Set todo = field->machines[word]; todo;) {
            Place at = set_take_first(&todo, word);
            uint8_t symbol = symbol_of(field->shown[at]);
            if (!(RUBE2_ROLES[symbol_of(field->now[at])] & ACTS))
                continue;
            if (winches && is_winch(symbol)) {
                run_late_winch(field, at, symbol);
            } else if (!winches && symbol == 'K') {
                Transfer transfer = gate_transfer(field, at);
                transfer_last(&transfer);
            }
        }
}
