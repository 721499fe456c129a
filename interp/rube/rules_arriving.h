/*
 * The rules that fill an empty cell. `from` is the side that a thing comes from, so one function
 * serves a rule and its mirror image.
 */
#ifndef RUBE_RULES_ARRIVING_H
#define RUBE_RULES_ARRIVING_H

#include "rube/sight.h"

LANEWISE void fall(Site *site) {
    put(site, RULE_CRATE_FALLS, is_crate(site, NORTH), at(site, NORTH));
    if (near(site, NEAR_DOZERS))
        put(site, RULE_DOZER_FALLS, is_dozer(site, NORTH), at(site, NORTH));
    put(site, RULE_OBJECT_FALLS, is_falling_object(site, NORTH), at(site, NORTH));
    if (!has(site, QUIRK_SIGNALS_BEAR_WEIGHT))
        put(site, RULE_FALL_PAST_SIGNAL,
            is(site, NORTH, ',') & (is_crate(site, beyond(NORTH)) | is_dozer(site, beyond(NORTH))),
            at(site, beyond(NORTH)));
}

/* The copier at `from` delivers what lies beyond it. */
LANEWISE void copy(Site *site, Rule rule, Place from, char copier, bool crates_only) {
    Mask copies = is(site, from, copier);
    if (crates_only)
        copies &= is_crate(site, beyond(from));
    else if (!has(site, QUIRK_COPIERS_COPY_BLANKS))
        copies &= ~is(site, beyond(from), ' ');
    put(site, rule, copies, at(site, beyond(from)));
}

LANEWISE void winch(Site *site, Rule rule, Place from, char symbol) {
    copy(site, rule, from, symbol, !has(site, QUIRK_WINCHES_COPY_ANYTHING));
}

LANEWISE void swinch(Site *site, Rule rule, Place from, char symbol) {
    Place crate = {2 * from.right, from.down};
    put(site, rule, is(site, from, symbol) & is_crate(site, crate), at(site, crate));
}

LANEWISE void hoist(Site *site) {
    if (near(site, NEAR_WINCHES_UP)) {
        winch(site, RULE_WINCH_UP_LEFT, below(EAST), 'W');
        winch(site, RULE_WINCH_UP_RIGHT, below(WEST), 'W');
    }
    if (near(site, NEAR_SWINCHES)) {
        swinch(site, RULE_SWINCH_UP_LEFT, below(EAST), 'V');
        swinch(site, RULE_SWINCH_UP_RIGHT, below(WEST), 'V');
    }
    if (near(site, NEAR_WINCHES_DOWN)) {
        winch(site, RULE_WINCH_DOWN_LEFT, above(EAST), 'M');
        winch(site, RULE_WINCH_DOWN_RIGHT, above(WEST), 'M');
    }
    if (near(site, NEAR_SWINCHES)) {
        swinch(site, RULE_SWINCH_DOWN_LEFT, above(EAST), 'A');
        swinch(site, RULE_SWINCH_DOWN_RIGHT, above(WEST), 'A');
    }
}

LANEWISE void flow(Site *site) {
    /* Water that gives way must not drown what is arriving. */
    Mask room = has(site, QUIRK_SOLID_WATER) ? mask_all(true) : holds(site->draft, ' ');
    put_symbol(site, RULE_WATER_POURS, room & is(site, NORTH, '~'), '~');
    put_symbol(site, RULE_WATER_SPREADS_RIGHT,
               room & is(site, WEST, '~') & bears_water(site, below(WEST)), '~');
    put_symbol(site, RULE_WATER_SPREADS_LEFT,
               room & is(site, EAST, '~') & bears_water(site, below(EAST)), '~');
}

LANEWISE Mask has_operands(const Site *site, Place from, char machine) {
    return is(site, above(from), machine) & is_crate(site, from) & is_crate(site, beyond(from));
}

LANEWISE void pack(Site *site, Rule rule, Place from) {
    put(site, rule, has_operands(site, from, '+'),
        crate_of(at(site, beyond(from)) + at(site, from)));
}

LANEWISE void unpack(Site *site, Rule rule, Place from) {
    Lanes difference = at(site, beyond(from)) - at(site, from);
    put(site, rule, has_operands(site, from, '-'),
        crate_of(has(site, QUIRK_UNPACKER_TAKES_NEAR_FROM_FAR) ? difference : -difference));
}

LANEWISE void gate(Site *site, Rule rule, Place from) {
    put(site, rule, gate_sends(site, above(from), opposite(from)), at(site, above(above(from))));
}

LANEWISE void belt(Site *site, Rule rule, Place from, char symbol) {
    put(site, rule, is_crate(site, from) & is(site, below(from), symbol), at(site, from));
}

LANEWISE void drive(Site *site, Rule rule, Place from) {
    Mask drives = is_driving(site, from, opposite(from));
    if (!has(site, QUIRK_DOZERS_ANNIHILATE))
        drives &= ~is(site, opposite(from), dozer_going(from));
    put(site, rule, drives, at(site, from));
}

LANEWISE void climb(Site *site, Rule rule, Place from) {
    put(site, rule, is_ramp(site, SOUTH) & is_driving(site, below(from), opposite(from)),
        at(site, below(from)));
}

LANEWISE void pass_door(Site *site, Place from) {
    put(site, RULE_PASS_DOOR,
        is_open_door(site, from) & is_driving(site, beyond(from), opposite(from)),
        at(site, beyond(from)));
}

LANEWISE void dozers_arrive(Site *site) {
    drive(site, RULE_DRIVE_RIGHT, WEST);
    drive(site, RULE_DRIVE_LEFT, EAST);
    if (near(site, NEAR_RAMPS)) {
        climb(site, RULE_CLIMB_RIGHT, WEST);
        climb(site, RULE_CLIMB_LEFT, EAST);
    }
    pass_door(site, WEST);
    pass_door(site, EAST);
    if (has(site, QUIRK_DOZERS_ANNIHILATE))
        vacate(site, RULE_DOZERS_COLLIDE, is(site, WEST, '(') & is(site, EAST, ')'));
}

LANEWISE void rules_for_open_cells(Site *site) {
    if (!begin(site, is_open(site, HERE)))
        return;
    fall(site);
    if (near(site, NEAR_WINCHES_UP | NEAR_WINCHES_DOWN | NEAR_SWINCHES))
        hoist(site);
    if (near(site, NEAR_WATER))
        flow(site);
    if (near(site, NEAR_PACKERS)) {
        pack(site, RULE_PACK_LEFT, EAST);
        pack(site, RULE_PACK_RIGHT, WEST);
        unpack(site, RULE_UNPACK_LEFT, EAST);
        unpack(site, RULE_UNPACK_RIGHT, WEST);
    }
    if (near(site, NEAR_GATES)) {
        gate(site, RULE_GATE_LEFT, EAST);
        gate(site, RULE_GATE_RIGHT, WEST);
    }
    if (near(site, NEAR_BELTS)) {
        belt(site, RULE_BELT_RIGHT, WEST, '>');
        belt(site, RULE_BELT_LEFT, EAST, '<');
    }
    if (near(site, NEAR_REPLICATORS))
        copy(site, RULE_REPLICATE, NORTH, ':', false);
    if (near(site, NEAR_CRATE_REPLICATORS)) {
        copy(site, RULE_REPLICATE_CRATE, NORTH, ';', true);
        copy(site, RULE_REPLICATE_UP, SOUTH, '.', true);
    }
    if (near(site, NEAR_DOZERS))
        dozers_arrive(site);
    end(site);
}

#endif
