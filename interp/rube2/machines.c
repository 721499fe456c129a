/* The first stage of a step: each machine acts, in reading order. */
#include "rube2/act.h"

static void steer(Field *field, Place at, int heading) {
    Cell rider = field->now[at];
    if (!is_blank(rider) && !is_kind(rider, STATIONARY))
        field->now[at] = cell_with(rider, COURSE, heading);
}

static void run_belt(Field *field, Place at, int heading) {
    Place above = at - field->down;
    if (has_quirk(field, QUIRK_BELTS_CARRY_ANYTHING) || is_kind(field->now[above], CRATE))
        steer(field, above, heading);
}

static void run_incline(Field *field, Place at, int heading) {
    if (has_quirk(field, QUIRK_NO_SLIDING))
        set_remove(field->machines, at);
    else if (is_kind(field->now[at - field->down], CRATE))
        steer(field, at - field->down, heading);
}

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

static void run_furnace(Field *field, Place at) {
    bool burns_fixtures = has_quirk(field, QUIRK_FIXTURES_BURN);
    for (Place middle = at - field->down; middle <= at + field->down; middle += field->down)
        for (Place near = middle - 1; near <= middle + 1; near++) {
            Cell fuel = field->now[near];
            if (!is_blank(fuel) && near != at && (burns_fixtures || !is_kind(fuel, STATIONARY)))
                rube2_remove(&(Act){field, RULE_BURN, at}, near);
        }
}

static void run_machine(Field *field, Place at, size_t *readers) {
    switch (symbol_of(field->now[at])) {
    case '>':
        run_belt(field, at, RIGHT);
        break;
    case '<':
        run_belt(field, at, LEFT);
        break;
    case '/':
        run_incline(field, at, LEFT);
        break;
    case '\\':
        run_incline(field, at, RIGHT);
        break;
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
