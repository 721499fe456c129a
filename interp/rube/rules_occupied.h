/* The rules that decide what becomes of a cell holding a dozer, a fixture or a crate. */
#ifndef RUBE_RULES_OCCUPIED_H
#define RUBE_RULES_OCCUPIED_H

#include "rube/sight.h"

/* Dozers. `way` is the direction in which one faces. */

LANEWISE Mask faces(const Site *site, Place way) {
    return holds(at(site, HERE), dozer_going(way));
}

/* The dozer here takes the cell at `place` for free, whether or not it then arrives there. */
LANEWISE Mask gives_way(const Site *site, Place place) {
    Mask open = is_open(site, place);
    return has(site, QUIRK_DOZERS_SWALLOW_DOZERS) ? open | is_same(site, place) : open;
}

LANEWISE void dozer_leaves(Site *site, Rule rule, Place way) {
    Mask leaves = faces(site, way) & gives_way(site, way);
    if (!has(site, QUIRK_DOZERS_ANNIHILATE))
        leaves &= ~is(site, beyond(way), dozer_going(opposite(way)));
    vacate(site, rule, leaves);
}

LANEWISE void turn_at_wall(Site *site, Place way) {
    Mask wall = is_wall(site, way);
    if (near(site, NEAR_CRUMBLE_WALLS))
        wall |= is(site, way, '*');
    put(site, RULE_TURN_AT_WALL, faces(site, way) & has_grip(site) & wall, turned(at(site, HERE)));
}

LANEWISE void turn_at_signal(Site *site, Place way) {
    put(site, RULE_TURN_AT_SIGNAL, faces(site, way) & has_grip(site) & is(site, above(way), ','),
        turned(at(site, HERE)));
}

LANEWISE void enter_door(Site *site, Place way) {
    vacate(site, RULE_DOZER_ENTERS_DOOR,
           is_driving(site, HERE, way) & is_open_door(site, way) & is_open(site, beyond(way)));
}

LANEWISE void rules_for_dozers(Site *site) {
    if (!near(site, NEAR_OWN_DOZERS) || !begin(site, is_dozer(site, HERE)))
        return;
    bool stays = has(site, QUIRK_IDLE_DOZERS_STAY) &&
                 !(site->first_step && has(site, QUIRK_FIRST_STEP_DROPS_DOZERS));
    put(site, RULE_DOZER_IDLES, mask_all(true), stays ? at(site, HERE) : lanes_of(EMPTY));
    dozer_leaves(site, RULE_DOZER_LEAVES_RIGHT, EAST);
    dozer_leaves(site, RULE_DOZER_LEAVES_LEFT, WEST);
    vacate(site, RULE_DOZER_DROPS,
           gives_way(site, SOUTH) | is_live(site, SOUTH, ',', QUIRK_SIGNALS_BEAR_WEIGHT));
    if (near(site, NEAR_RAMPS))
        vacate(site, RULE_DOZER_LEAVES_BY_RAMP,
               is_ramp(site, SOUTH) | is_ramp(site, WEST) | is_ramp(site, EAST));
    turn_at_wall(site, EAST);
    turn_at_wall(site, WEST);
    if (near(site, NEAR_SIGNALS)) {
        turn_at_signal(site, EAST);
        turn_at_signal(site, WEST);
    }
    enter_door(site, EAST);
    enter_door(site, WEST);
    end(site);
}

/* Fixtures. */

/* The swinch here takes the crate on this `side`, to put it down at `to`. */
LANEWISE Mask swinch_moves(const Site *site, Place side, Place to) {
    Mask crate = is_crate(site, side);
    return has(site, QUIRK_SWINCHES_LOSE_CRATES) ? crate : crate & is_open(site, to);
}

LANEWISE void swinch_flips(Site *site, Rule rule, char symbol, int down, char flipped) {
    put_symbol(site, rule,
               is(site, HERE, symbol) & (swinch_moves(site, WEST, (Place){1, down}) |
                                         swinch_moves(site, EAST, (Place){-1, down})),
               flipped);
}

LANEWISE Mask prints_as(const Site *site, char mode) {
    return is(site, HERE, 'O') & is_crate(site, NORTH) & is_crate(site, beyond(NORTH)) &
           is(site, SOUTH, mode);
}

LANEWISE Mask is_bumped(const Site *site) {
    return is_driving(site, WEST, EAST) | is_driving(site, EAST, WEST);
}

LANEWISE void rules_for_fixtures(Site *site) {
    /* Each rule names its own symbol, so only `stand` needs to know what a fixture is. */
    Lanes here = at(site, HERE);
    begin(site, mask_all(true));
    keep(site, RULE_STAND, ~(is_open(site, HERE) | holds_crate(here) | holds_dozer(here)));
    if (near(site, NEAR_PRINTERS)) {
        print(site, RULE_PRINT_NUMBER, prints_as(site, 'b'));
        print(site, RULE_PRINT_CHARACTER, prints_as(site, 'c'));
        if (has(site, QUIRK_PRINTER_TURNS_SWINCH))
            put_symbol(site, RULE_PRINTER_TURNS_SWINCH,
                       is(site, HERE, 'O') & has_crate_beside(site), 'V');
    }
    if (near(site, NEAR_SWINCHES)) {
        swinch_flips(site, RULE_SWINCH_FLIPS_UP, 'A', 1, 'V');
        swinch_flips(site, RULE_SWINCH_FLIPS_DOWN, 'V', -1, 'A');
    }
    vacate(site, RULE_OBJECT_DROPS, is_falling_object(site, HERE));
    if (!has(site, QUIRK_INERT_INPUT) && has_rule(site, RULE_READ_INPUT))
        site->ports |= is(site, HERE, 'I') & is_bumped(site) & is_either(site, SOUTH, 'b', 'c') &
                       is_open(site, NORTH) & is_open(site, beyond(NORTH));
    end(site);
}

/* Crates. */

LANEWISE void belt_takes(Site *site, Rule rule, Place way, char symbol) {
    vacate(site, rule, is(site, SOUTH, symbol) & is_open(site, way));
}

/* rube.c's winch does not know that it moved a crate: it looks for the copy, at `copy`. */
LANEWISE void winch_takes(Site *site, Rule rule, Place winch, char symbol, Place copy) {
    vacate(site, rule,
           is(site, winch, symbol) &
               (has(site, QUIRK_WINCHES_LAG) ? is_same(site, copy) : is_open(site, beyond(winch))));
}

LANEWISE Mask is_swinched(const Site *site, Place side, char symbol, int down) {
    Mask swinch = is(site, side, symbol);
    if (has(site, QUIRK_SWINCHES_LOSE_CRATES))
        return swinch;
    return swinch & is_open(site, (Place){2 * side.right, down});
}

LANEWISE void swinch_takes(Site *site, Rule rule, char symbol, int down) {
    vacate(site, rule,
           is_swinched(site, WEST, symbol, down) | is_swinched(site, EAST, symbol, down));
}

LANEWISE void hoists_take(Site *site) {
    if (near(site, NEAR_WINCHES_UP)) {
        winch_takes(site, RULE_WINCH_TAKES_UP_RIGHT, above(EAST), 'W', beyond(above(EAST)));
        winch_takes(site, RULE_WINCH_TAKES_UP_LEFT, above(WEST), 'W',
                    beyond(above(has(site, QUIRK_WINCH_LOOKS_RIGHT) ? EAST : WEST)));
    }
    if (near(site, NEAR_WINCHES_DOWN)) {
        winch_takes(site, RULE_WINCH_TAKES_DOWN_RIGHT, below(EAST), 'M', beyond(below(EAST)));
        winch_takes(site, RULE_WINCH_TAKES_DOWN_LEFT, below(WEST), 'M', beyond(below(WEST)));
    }
    if (near(site, NEAR_SWINCHES)) {
        swinch_takes(site, RULE_SWINCH_TAKES_UP, 'V', -1);
        swinch_takes(site, RULE_SWINCH_TAKES_DOWN, 'A', 1);
    }
}

LANEWISE Mask is_packed(const Site *site, Place place) {
    return is_crate(site, place) & is_packer(site, above(place));
}

LANEWISE Mask gate_delivers(const Site *site, Place side) {
    return gate_sends(site, SOUTH, side) & is_open(site, below(below(side)));
}

LANEWISE void rules_for_crates(Site *site) {
    if (!begin(site, is_crate(site, HERE)))
        return;
    keep(site, RULE_CRATE_RESTS, bears_crate(site, SOUTH));
    vacate(site, RULE_CRATE_DROPS, ~bears_crate(site, SOUTH));
    if (near(site, NEAR_BELTS)) {
        belt_takes(site, RULE_BELT_TAKES_RIGHT, EAST, '>');
        belt_takes(site, RULE_BELT_TAKES_LEFT, WEST, '<');
    }
    if (near(site, NEAR_WINCHES_UP | NEAR_WINCHES_DOWN | NEAR_SWINCHES))
        hoists_take(site);
    if (near(site, NEAR_PACKERS)) {
        vacate(site, RULE_PACKER_TAKES_FAR, is_packed(site, WEST) | is_packed(site, EAST));
        vacate(site, RULE_PACKER_TAKES_NEAR, is_packer(site, NORTH) & has_crate_beside(site));
    }
    if (!has(site, QUIRK_MACHINES_BEAR_NOTHING))
        vacate(site, RULE_GATE_TAKES, gate_delivers(site, WEST) | gate_delivers(site, EAST));
    end(site);
}

#endif
