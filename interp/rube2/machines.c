/* The first stage of a step: each machine acts, in reading order. Belts wait for ranks.c. */
#include "rube2/act.h"

static bool is_operand(const Field *field, Cell cell) {
    uint8_t symbol = symbol_of(cell);
    return (RUBE2_ROLES[symbol] & KIND) == CRATE ||
           (symbol >= 'A' && symbol <= 'F' && has_quirk(field, QUIRK_CAPITAL_DIGITS));
}

static void run_packer(Field *field, Place at, Rule rule) {
    Cell left = field->seen[at - 1], right = field->seen[at + 1];
    Place below = at + field->down;
    if (!is_operand(field, left) || !is_operand(field, right))
        return;
    if (!has_quirk(field, QUIRK_SUMS_OVERWRITE) && !rube2_has_room(field, below))
        return;
    /* The remainder is negative only with capitals. */
    int result = value_of(left) + (rule == RULE_PACK ? value_of(right) : 16 - value_of(right));
    Act act = {field, rule, at};
    rube2_use_up(&act, at - 1);
    rube2_use_up(&act, at + 1);
    rube2_make_crate(&act, below, result % 16);
}

static void run_replicator(Field *field, Place at, Rule rule) {
    Place way = rule == RULE_COPY_DOWN ? field->down : -field->down;
    Place from = at - way, to = at + way;
    if (!is_blank(field->seen[from]) && is_blank(field->seen[to]))
        rube2_ask_kind(field, from);
    if (sees_crate(field, from) && rube2_has_room(field, to))
        rube2_put(&(Act){field, rule, at}, to, field->seen[from]);
}

static void burn(Field *field, Place furnace, Place at) {
    Cell fuel = field->now[at];
    if (is_kind(fuel, STATIONARY) && !has_quirk(field, QUIRK_FIXTURES_BURN))
        return;
    /* A belt that comes before the furnace has had its turn. */
    if (at < furnace && is_kind(fuel, STATIONARY))
        rube2_steer(field, at - field->down);
    rube2_remove(&(Act){field, RULE_BURN, furnace}, at);
}

static void run_furnace(Field *field, Place at) {
    Place down = field->down;
    const Place around[] = {-down - 1, -down, -down + 1, -1, 1, down - 1, down, down + 1};
#pragma GCC unroll 8
    for (size_t i = 0; i < COUNT_OF(around); i++)
        if (!is_blank(field->now[at + around[i]]))
            burn(field, at, at + around[i]);
}

static void run_machine(Field *field, Place at, size_t *readers) {
    switch (symbol_of(field->now[at])) {
    case '+':
        run_packer(field, at, RULE_PACK);
        break;
    case '-':
        run_packer(field, at, RULE_UNPACK);
        break;
    case ':':
        run_replicator(field, at, RULE_COPY_DOWN);
        break;
    case '.':
        run_replicator(field, at, RULE_COPY_UP);
        break;
    case 'W':
    case 'M':
    case 'V':
    case 'A':
        rube2_run_winch(field, at);
        break;
    case 'K':
        rube2_run_gate(field, at);
        break;
    case 'F':
        run_furnace(field, at);
        break;
    case 'N':
        rube2_print_number(field, at);
        break;
    case 'C':
        rube2_print_byte(field, at);
        break;
    case 'I':
        rube2_read_byte(field, at, (*readers)++);
        break;
    default:
        set_remove(field->machines, at);
    }
}

void rube2_run_machines(Field *field) {
    field->seen = has_quirk(field, QUIRK_MACHINES_IN_TURN) ? field->now : field->shown;
    size_t readers = 0;
    for (size_t word = 0; word < field->words; word++)
        for (Set todo = field->machines[word]; todo;) {
            Set before = field->machines[word];
            Place at = set_take_first(&todo, word);
            run_machine(field, at, &readers);
            /* A packer can make a machine, which acts in this same step. */
            todo |= field->machines[word] & ~before & ~(set_bit(at) - 1);
        }
    field->readers = readers;
    if (field->reader_turn >= readers)
        field->reader_turn = 0;
}
