/* What a rule can ask about a neighbour. */
#ifndef RUBE_SIGHT_H
#define RUBE_SIGHT_H

#include "rube/site.h"

LANEWISE Mask holds(Lanes cells, char symbol) {
    return lanes_equal(cells, lanes_of(cell_of(symbol)));
}

LANEWISE Mask holds_crate(Lanes cells) {
    return lanes_less_signed(cells, lanes_of(PAST_CRATES));
}

/* The two dozers' codes differ in their lowest bit alone. */
LANEWISE Mask holds_dozer(Lanes cells) {
    return holds(cells | lanes_of(1), ')');
}

LANEWISE Lanes turned(Lanes dozers) {
    return dozers ^ lanes_of(1);
}

/* A symbol of the manual, which counts only while the quirk that makes it inert is off. */
LANEWISE Mask holds_live(const Site *site, Lanes cells, char symbol, Quirk inert) {
    return has(site, inert) ? mask_all(false) : holds(cells, symbol);
}

LANEWISE Mask holds_eel(const Site *site, Lanes cells) {
    return holds_live(site, cells, 's', QUIRK_INERT_EELS) |
           holds_live(site, cells, 'z', QUIRK_INERT_EELS);
}

/* Monkeys, weasels and the mulberry bush: solid things that simply fall. */
LANEWISE Mask holds_wildlife(const Site *site, Lanes cells) {
    return holds_live(site, cells, 'k', QUIRK_INERT_MONKEYS) |
           holds_live(site, cells, 'm', QUIRK_INERT_MONKEYS) |
           holds_live(site, cells, 'w', QUIRK_INERT_WEASELS) |
           holds_live(site, cells, 'l', QUIRK_INERT_WEASELS) |
           holds_live(site, cells, 'H', QUIRK_INERT_MULBERRY_BUSH);
}

/* The manual's additions that are both a surface and a wall. */
LANEWISE Mask holds_live_solid(const Site *site, Lanes cells) {
    return holds_wildlife(site, cells) | holds_live(site, cells, 'I', QUIRK_INERT_INPUT) |
           holds_live(site, cells, 'T', QUIRK_INERT_SCALE) |
           holds_live(site, cells, '|', QUIRK_INERT_DOOR) |
           holds_live(site, cells, 'Q', QUIRK_INERT_SUPERGOO) |
           holds_live(site, cells, 'u', QUIRK_INERT_PONTOON);
}

LANEWISE Mask holds_calculator(Lanes cells) {
    return holds(cells, 'K') | holds(cells, '+') | holds(cells, '-');
}

LANEWISE Mask holds_support(const Site *site, Lanes cells) {
    Mask support = lanes_less_signed(cells, lanes_of(EMPTY)) | holds_live_solid(site, cells);
    if (!has(site, QUIRK_MACHINES_BEAR_NOTHING))
        support |= holds_calculator(cells);
    if (!has(site, QUIRK_SIGNALS_BEAR_WEIGHT))
        support &= ~holds(cells, ',');
    if (!has(site, QUIRK_SOLID_WATER))
        support &= ~holds(cells, '~');
    return support;
}

LANEWISE Mask is(const Site *site, Place place, char symbol) {
    return condition(site, holds(at(site, place), symbol));
}

LANEWISE Mask is_live(const Site *site, Place place, char symbol, Quirk inert) {
    return has(site, inert) ? mask_all(false) : is(site, place, symbol);
}

LANEWISE Mask is_crate(const Site *site, Place place) {
    return condition(site, holds_crate(at(site, place)));
}

LANEWISE Mask is_dozer(const Site *site, Place place) {
    return condition(site, holds_dozer(at(site, place)));
}

LANEWISE Mask is_either(const Site *site, Place place, char one, char other) {
    Lanes cells = at(site, place);
    return condition(site, holds(cells, one) | holds(cells, other));
}

LANEWISE Mask is_ramp(const Site *site, Place place) {
    return is_either(site, place, '/', '\\');
}

LANEWISE Mask is_packer(const Site *site, Place place) {
    return is_either(site, place, '+', '-');
}

LANEWISE Mask is_same(const Site *site, Place place) {
    return condition(site, lanes_equal(at(site, place), at(site, HERE)));
}

/* Something can move in: the cell is empty, or holds water that gives way. */
LANEWISE Mask is_open(const Site *site, Place place) {
    Lanes cells = at(site, place);
    return condition(site, holds(cells, ' ') | holds_live(site, cells, '~', QUIRK_SOLID_WATER));
}

/* Each killer is a surface for what it does not kill. */
LANEWISE Mask bears_crate(const Site *site, Place place) {
    Lanes cells = at(site, place);
    return condition(site, holds_support(site, cells) |
                               holds_live(site, cells, 'D', QUIRK_INERT_DOZER_KILLER));
}

LANEWISE Mask bears_dozer(const Site *site, Place place) {
    Lanes cells = at(site, place);
    return condition(site, holds_support(site, cells) |
                               holds_live(site, cells, 'C', QUIRK_MACHINES_BEAR_NOTHING));
}

LANEWISE Mask bears_water(const Site *site, Place place) {
    Lanes cells = at(site, place);
    return condition(site,
                     holds_support(site, cells) | holds_live(site, cells, '~', QUIRK_SOLID_WATER));
}

/* It turns a dozer, even through a row of crates. */
LANEWISE Mask is_wall(const Site *site, Place place) {
    Lanes cells = at(site, place);
    Mask wall = holds(cells, '=') | holds_live_solid(site, cells);
    if (!has(site, QUIRK_ONLY_GIRDERS_TURN))
        wall |= holds_calculator(cells) | holds(cells, '>') | holds(cells, '<') |
                holds(cells, ':') | holds(cells, ';') | holds(cells, '.') | holds(cells, 'O') |
                holds(cells, 'W') | holds(cells, 'M') | holds(cells, 'V') | holds(cells, 'A') |
                holds(cells, '*');
    return condition(site, wall);
}

LANEWISE Mask has_crate_beside(const Site *site) {
    return is_crate(site, WEST) | is_crate(site, EAST);
}

LANEWISE Mask is_next_to(const Site *site, char symbol) {
    return is(site, WEST, symbol) | is(site, EAST, symbol) | is(site, NORTH, symbol) |
           is(site, SOUTH, symbol);
}

/* The dozer that drives this way. */
LANEWISE char dozer_going(Place way) {
    return way.right > 0 ? '(' : ')';
}

/* A supported dozer stands at `place`, heading `way`. */
LANEWISE Mask is_driving(const Site *site, Place place, Place way) {
    return is(site, place, dozer_going(way)) & bears_dozer(site, below(place));
}

/* The dozer here is able to push and turn. */
LANEWISE Mask has_grip(const Site *site) {
    return has(site, QUIRK_AIRBORNE_DOZERS_WORK) ? mask_all(true) : bears_dozer(site, SOUTH);
}

/* A dozer heading `way` can push what is at `place`. */
LANEWISE Mask is_load(const Site *site, Place place, Place way) {
    Mask load = is_crate(site, place) & bears_crate(site, below(place));
    return has(site, QUIRK_DOZERS_SWALLOW_DOZERS) ? load : load | is_driving(site, place, way);
}

/* A gate weighs a symbol that is no crate as if the letters went on either side of a to f. */
LANEWISE Lanes weight(Lanes cells) {
    return lanes_choose(holds_crate(cells), cells & lanes_of(CRATE_VALUE),
                        (cells & ~lanes_of(SUPPORT_BIT)) - lanes_of('a' - 10));
}

LANEWISE Lanes crate_of(Lanes value) {
    return (value & lanes_of(CRATE_VALUE)) | lanes_of(SUPPORT_BIT);
}

/* The gate at `gate` sends the crate on top of it to this `side` of its reference. */
LANEWISE Mask gate_sends(const Site *site, Place gate, Place side) {
    Mask is_less = condition(site, lanes_less_signed(at(site, above(gate)) & lanes_of(CRATE_VALUE),
                                                     weight(at(site, below(gate)))));
    Mask sends =
        is(site, gate, 'K') & is_crate(site, above(gate)) & (side.right < 0 ? is_less : ~is_less);
    return has(site, QUIRK_GATE_COMPARES_ANYTHING) ? sends : sends & is_crate(site, below(gate));
}

/* A door is open while a scale on top of it carries a crate. */
LANEWISE Mask is_open_door(const Site *site, Place place) {
    if (has(site, QUIRK_INERT_DOOR) || has(site, QUIRK_INERT_SCALE))
        return mask_all(false);
    return is(site, place, '|') & is(site, above(place), 'T') & is_crate(site, above(above(place)));
}

/* One of the manual's loose objects is at `place`, and the cell below will take it. */
LANEWISE Mask is_falling_object(const Site *site, Place place) {
    Lanes cells = at(site, place);
    Mask sinks = holds_wildlife(site, cells) | holds_eel(site, cells);
    if (!has(site, QUIRK_INERT_SUPERGOO))
        sinks |= holds(cells, 'Q') & is_open(site, (Place){-1, place.down}) &
                 is_open(site, (Place){1, place.down}) & is_open(site, above(place));
    Mask floats = holds_live(site, cells, 'u', QUIRK_INERT_PONTOON);
    return (sinks & is_open(site, below(place))) | (floats & is(site, below(place), ' '));
}

#endif
