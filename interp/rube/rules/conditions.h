/* What a rule can ask about a neighbour. */
#ifndef RUBE_RULES_CONDITIONS_H
#define RUBE_RULES_CONDITIONS_H

#include "rube/rules/cursor.h"

LANEWISE Mask holds(Lanes cells, char symbol) {
    return lanes_equal(cells, lanes_of(cell_of(symbol)));
}

/* Which cells are in a class, once rube_set_class has had its say. */
LANEWISE Mask in_class(const Cursor *cursor, Lanes cells, unsigned member, Mask usually) {
    if (LANE_COUNT > 1 || !cursor->classes)
        return usually;
    ClassChange change = cursor->classes[(uint8_t)symbol_of(cells[0])];
    return change.changed & member ? mask_all(change.members & member) : usually;
}

LANEWISE Mask holds_crate(const Cursor *cursor, Lanes cells) {
    return in_class(cursor, cells, RUBE_CLASS_CRATE,
                    lanes_less_signed(cells, lanes_of(PAST_CRATES)));
}

/* The two dozers' codes differ in their lowest bit alone. */
LANEWISE Mask holds_dozer(Lanes cells) {
    return holds(cells | lanes_of(1), ')');
}

LANEWISE Lanes turned(Lanes dozers) {
    return dozers ^ lanes_of(1);
}

/* A symbol of the manual, which counts only while the quirk that makes it inert is off. */
LANEWISE Mask holds_acting(const Cursor *cursor, Lanes cells, char symbol, Quirk inert) {
    return has(cursor, inert) ? mask_all(false) : holds(cells, symbol);
}

/* Any symbol that the list puts in these classes, and that acts. SUPPORT leaves out rube.c's own.
 */
LANEWISE Mask holds_listed(const Cursor *cursor, Lanes cells, unsigned wanted) {
    Mask found = mask_all(false);
#define SYMBOL(symbol, name, kind, classes, when, meaning) \
    if (((classes)&wanted) && !(cursor->quirks & (when)) && \
        (wanted != SUPPORT || (when) != ALWAYS)) \
        found |= holds(cells, symbol);
#include "rube/rules/list.h"
#undef SYMBOL
    return found;
}

LANEWISE Mask holds_support(const Cursor *cursor, Lanes cells) {
    Mask support = lanes_less_signed(cells, lanes_of(EMPTY)) | holds_listed(cursor, cells, SUPPORT);
    if (!has(cursor, QUIRK_MACHINES_BEAR_NOTHING))
        support |= holds(cells, 'K') | holds(cells, '+') | holds(cells, '-');
    if (!has(cursor, QUIRK_SIGNALS_BEAR_WEIGHT))
        support &= ~holds(cells, ',');
    if (!has(cursor, QUIRK_SOLID_WATER))
        support &= ~holds(cells, '~');
    return in_class(cursor, cells, SUPPORT, support);
}

LANEWISE Mask is(const Cursor *cursor, Offset offset, char symbol) {
    return condition(cursor, holds(at(cursor, offset), symbol));
}

LANEWISE Mask is_crate(const Cursor *cursor, Offset offset) {
    return condition(cursor, holds_crate(cursor, at(cursor, offset)));
}

LANEWISE Mask is_dozer(const Cursor *cursor, Offset offset) {
    return condition(cursor, holds_dozer(at(cursor, offset)));
}

LANEWISE Mask is_either(const Cursor *cursor, Offset offset, char one, char other) {
    Lanes cells = at(cursor, offset);
    return condition(cursor, holds(cells, one) | holds(cells, other));
}

LANEWISE Mask is_ramp(const Cursor *cursor, Offset offset) {
    return is_either(cursor, offset, '/', '\\');
}

LANEWISE Mask is_packer(const Cursor *cursor, Offset offset) {
    return is_either(cursor, offset, '+', '-');
}

LANEWISE Mask is_eel(const Cursor *cursor, Offset offset) {
    return is_either(cursor, offset, 's', 'z');
}

LANEWISE Mask is_same(const Cursor *cursor, Offset offset) {
    return condition(cursor, lanes_equal(at(cursor, offset), at(cursor, HERE)));
}

/* Something can move in: the cell is empty, or holds water that gives way. */
LANEWISE Mask is_open(const Cursor *cursor, Offset offset) {
    Lanes cells = at(cursor, offset);
    return condition(cursor,
                     holds(cells, ' ') | holds_acting(cursor, cells, '~', QUIRK_SOLID_WATER));
}

/* Each killer is a surface for what it does not kill. */
LANEWISE Mask bears_crate(const Cursor *cursor, Offset offset) {
    Lanes cells = at(cursor, offset);
    return condition(cursor, holds_support(cursor, cells) |
                                 holds_acting(cursor, cells, 'D', QUIRK_INERT_DOZER_KILLER));
}

LANEWISE Mask bears_dozer(const Cursor *cursor, Offset offset) {
    Lanes cells = at(cursor, offset);
    return condition(cursor, holds_support(cursor, cells) |
                                 holds_acting(cursor, cells, 'C', QUIRK_MACHINES_BEAR_NOTHING));
}

LANEWISE Mask bears_water(const Cursor *cursor, Offset offset) {
    Lanes cells = at(cursor, offset);
    return condition(cursor, holds_support(cursor, cells) |
                                 holds_acting(cursor, cells, '~', QUIRK_SOLID_WATER));
}

/* It turns a dozer, even through a row of crates. */
LANEWISE Mask is_wall(const Cursor *cursor, Offset offset) {
    unsigned walls = has(cursor, QUIRK_ONLY_GIRDERS_TURN) ? WALL : WALL | MANUAL_WALL;
    Lanes cells = at(cursor, offset);
    return condition(cursor, in_class(cursor, cells, WALL, holds_listed(cursor, cells, walls)));
}

LANEWISE Mask has_crate_beside(const Cursor *cursor) {
    return is_crate(cursor, WEST) | is_crate(cursor, EAST);
}

LANEWISE Mask is_next_to(const Cursor *cursor, char symbol) {
    return is(cursor, WEST, symbol) | is(cursor, EAST, symbol) | is(cursor, NORTH, symbol) |
           is(cursor, SOUTH, symbol);
}

/* The dozer that drives this way. */
LANEWISE char dozer_going(Offset way) {
    return way.right > 0 ? '(' : ')';
}

LANEWISE Mask faces(const Cursor *cursor, Offset way) {
    return holds(at(cursor, HERE), dozer_going(way));
}

/* A supported dozer stands at `offset`, heading `way`. */
LANEWISE Mask is_driving(const Cursor *cursor, Offset offset, Offset way) {
    return is(cursor, offset, dozer_going(way)) & bears_dozer(cursor, below(offset));
}

/* The dozer here is able to push and turn. */
LANEWISE Mask has_grip(const Cursor *cursor) {
    return has(cursor, QUIRK_AIRBORNE_DOZERS_WORK) ? mask_all(true) : bears_dozer(cursor, SOUTH);
}

/* A dozer heading `way` can push what is at `offset`. */
LANEWISE Mask is_load(const Cursor *cursor, Offset offset, Offset way) {
    Mask load = is_crate(cursor, offset) & bears_crate(cursor, below(offset));
    return has(cursor, QUIRK_DOZERS_SWALLOW_DOZERS) ? load : load | is_driving(cursor, offset, way);
}

/* A gate weighs a symbol that is no crate as if the letters went on either side of a to f. */
LANEWISE Lanes weight(const Cursor *cursor, Lanes cells) {
    return lanes_choose(holds_crate(cursor, cells), cells & lanes_of(CRATE_VALUE),
                        (cells & ~lanes_of(SUPPORT_BIT)) - lanes_of('a' - 10));
}

LANEWISE Lanes crate_of(Lanes value) {
    return (value & lanes_of(CRATE_VALUE)) | lanes_of(SUPPORT_BIT);
}

/* The gate at `gate` sends the crate on top of it to this `side` of its reference. */
LANEWISE Mask gate_sends(const Cursor *cursor, Offset gate, Offset side) {
    Mask is_less =
        condition(cursor, lanes_less_signed(at(cursor, above(gate)) & lanes_of(CRATE_VALUE),
                                            weight(cursor, at(cursor, below(gate)))));
    Mask sends = is(cursor, gate, 'K') & is_crate(cursor, above(gate)) &
                 (side.right < 0 ? is_less : ~is_less);
    return has(cursor, QUIRK_GATE_COMPARES_ANYTHING) ? sends
                                                     : sends & is_crate(cursor, below(gate));
}

/* A door is open while a scale on top of it carries a crate. */
LANEWISE Mask is_open_door(const Cursor *cursor, Offset offset) {
    if (has(cursor, QUIRK_INERT_DOOR) || has(cursor, QUIRK_INERT_SCALE))
        return mask_all(false);
    return is(cursor, offset, '|') & is(cursor, above(offset), 'T') &
           is_crate(cursor, above(above(offset)));
}

/* One of the manual's loose objects is at `offset`, and the cell below will take it. */
LANEWISE Mask is_falling_object(const Cursor *cursor, Offset offset) {
    Lanes cells = at(cursor, offset);
    Mask sinks = holds_listed(cursor, cells, FALLS);
    if (!has(cursor, QUIRK_INERT_SUPERGOO))
        sinks |= holds(cells, 'Q') & is_open(cursor, (Offset){-1, offset.down}) &
                 is_open(cursor, (Offset){1, offset.down}) & is_open(cursor, above(offset));
    Mask floats = holds_acting(cursor, cells, 'u', QUIRK_INERT_PONTOON);
    return (sinks & is_open(cursor, below(offset))) | (floats & is(cursor, below(offset), ' '));
}

#endif
