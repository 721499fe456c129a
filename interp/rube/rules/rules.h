/*
 * The rules of RUBE, written once for any number of lanes. list.h names them, in this order.
 *
 * The first pass decides each cell from the old frame alone, by one of four groups of rules. The
 * second pass destroys things. A rule needs no `near` test: that only lets most cells skip it.
 */
#ifndef RUBE_RULES_RULES_H
#define RUBE_RULES_RULES_H

#include "rube/rules/conditions.h"

/* Empty cells. `from` is the side that a thing comes from, so a rule serves its mirror image. */

LANEWISE void fall(Cursor *cursor) {
    arrive(cursor, RULE_CRATE_FALLS, is_crate(cursor, NORTH), NORTH);
    if (near(cursor, ABOVE, "()"))
        arrive(cursor, RULE_DOZER_FALLS, is_dozer(cursor, NORTH), NORTH);
    arrive(cursor, RULE_OBJECT_FALLS, is_falling_object(cursor, NORTH), NORTH);
    if (!has(cursor, QUIRK_SIGNALS_BEAR_WEIGHT))
        arrive(cursor, RULE_FALL_PAST_SIGNAL,
               is(cursor, NORTH, ',') &
                   (is_crate(cursor, beyond(NORTH)) | is_dozer(cursor, beyond(NORTH))),
               beyond(NORTH));
}

/* The machine at `from` finds something beyond it to copy or move. */
LANEWISE Mask is_fed(const Cursor *cursor, Offset from, char machine, bool crates_only) {
    Mask fed = is(cursor, from, machine);
    if (crates_only)
        return fed & is_crate(cursor, beyond(from));
    return has(cursor, QUIRK_COPIERS_COPY_BLANKS) ? fed : fed & ~is(cursor, beyond(from), ' ');
}

LANEWISE void copy(Cursor *cursor, Rule rule, Offset from, char symbol, bool crates_only) {
    duplicate(cursor, rule, is_fed(cursor, from, symbol, crates_only), beyond(from));
}

LANEWISE void winch(Cursor *cursor, Rule rule, Offset from, char symbol) {
    arrive(cursor, rule, is_fed(cursor, from, symbol, !has(cursor, QUIRK_WINCHES_COPY_ANYTHING)),
           beyond(from));
}

LANEWISE void swinch(Cursor *cursor, Rule rule, Offset from, char symbol) {
    Offset crate = {2 * from.right, from.down};
    Mask moves = is(cursor, from, symbol) & is_crate(cursor, crate);
    bring(cursor, rule, moves, crate);
    offer(cursor, OFFER_SWINCH, rule, moves, crate, 1);
}

LANEWISE void hoist(Cursor *cursor) {
    if (near(cursor, BELOW, "W")) {
        winch(cursor, RULE_WINCH_UP_LEFT, below(EAST), 'W');
        winch(cursor, RULE_WINCH_UP_RIGHT, below(WEST), 'W');
    }
    if (near(cursor, BELOW, "V")) {
        swinch(cursor, RULE_SWINCH_UP_LEFT, below(EAST), 'V');
        swinch(cursor, RULE_SWINCH_UP_RIGHT, below(WEST), 'V');
    }
    if (near(cursor, ABOVE, "M")) {
        winch(cursor, RULE_WINCH_DOWN_LEFT, above(EAST), 'M');
        winch(cursor, RULE_WINCH_DOWN_RIGHT, above(WEST), 'M');
    }
    if (near(cursor, ABOVE, "A")) {
        swinch(cursor, RULE_SWINCH_DOWN_LEFT, above(EAST), 'A');
        swinch(cursor, RULE_SWINCH_DOWN_RIGHT, above(WEST), 'A');
    }
}

LANEWISE void flow(Cursor *cursor) {
    /* Water that gives way must not drown what is arriving. */
    Mask room = has(cursor, QUIRK_SOLID_WATER) ? mask_all(true) : holds(cursor->draft, ' ');
    put_symbol(cursor, RULE_WATER_POURS, room & is(cursor, NORTH, '~'), '~');
    put_symbol(cursor, RULE_WATER_SPREADS_RIGHT,
               room & is(cursor, WEST, '~') & bears_water(cursor, below(WEST)), '~');
    put_symbol(cursor, RULE_WATER_SPREADS_LEFT,
               room & is(cursor, EAST, '~') & bears_water(cursor, below(EAST)), '~');
}

LANEWISE Mask has_operands(const Cursor *cursor, Offset from, char machine) {
    return is(cursor, above(from), machine) & is_crate(cursor, from) &
           is_crate(cursor, beyond(from));
}

LANEWISE void pack(Cursor *cursor, Rule rule, Offset from) {
    make(cursor, rule, has_operands(cursor, from, '+'),
         crate_of(at(cursor, beyond(from)) + at(cursor, from)), from, 2);
}

LANEWISE void unpack(Cursor *cursor, Rule rule, Offset from) {
    Lanes difference = at(cursor, beyond(from)) - at(cursor, from);
    make(cursor, rule, has_operands(cursor, from, '-'),
         crate_of(has(cursor, QUIRK_UNPACKER_TAKES_NEAR_FROM_FAR) ? difference : -difference), from,
         2);
}

LANEWISE void gate(Cursor *cursor, Rule rule, Offset from) {
    arrive(cursor, rule, gate_sends(cursor, above(from), opposite(from)), above(above(from)));
}

LANEWISE void belt(Cursor *cursor, Rule rule, Offset from, char symbol) {
    arrive(cursor, rule, is_crate(cursor, from) & is(cursor, below(from), symbol), from);
}

LANEWISE void drive(Cursor *cursor, Rule rule, Offset from) {
    Mask drives = is_driving(cursor, from, opposite(from));
    if (!has(cursor, QUIRK_DOZERS_ANNIHILATE))
        drives &= ~is(cursor, opposite(from), dozer_going(from));
    arrive(cursor, rule, drives, from);
}

LANEWISE void climb(Cursor *cursor, Rule rule, Offset from) {
    arrive(cursor, rule, is_ramp(cursor, SOUTH) & is_driving(cursor, below(from), opposite(from)),
           below(from));
}

LANEWISE void pass_door(Cursor *cursor, Offset from) {
    arrive(cursor, RULE_PASS_DOOR,
           is_open_door(cursor, from) & is_driving(cursor, beyond(from), opposite(from)),
           beyond(from));
}

LANEWISE void dozers_arrive(Cursor *cursor) {
    drive(cursor, RULE_DRIVE_RIGHT, WEST);
    drive(cursor, RULE_DRIVE_LEFT, EAST);
    if (near(cursor, BELOW, "/\\")) {
        climb(cursor, RULE_CLIMB_RIGHT, WEST);
        climb(cursor, RULE_CLIMB_LEFT, EAST);
    }
    pass_door(cursor, WEST);
    pass_door(cursor, EAST);
    if (has(cursor, QUIRK_DOZERS_ANNIHILATE))
        put_symbol(cursor, RULE_DOZERS_COLLIDE, is(cursor, WEST, '(') & is(cursor, EAST, ')'), ' ');
}

LANEWISE void rules_for_open_cells(Cursor *cursor) {
    if (!begin(cursor, is_open(cursor, HERE)))
        return;
    fall(cursor);
    if (near(cursor, AROUND, "WMVA"))
        hoist(cursor);
    if (near(cursor, ABOVE | LEVEL, "~"))
        flow(cursor);
    if (near(cursor, ABOVE, "+")) {
        pack(cursor, RULE_PACK_LEFT, EAST);
        pack(cursor, RULE_PACK_RIGHT, WEST);
    }
    if (near(cursor, ABOVE, "-")) {
        unpack(cursor, RULE_UNPACK_LEFT, EAST);
        unpack(cursor, RULE_UNPACK_RIGHT, WEST);
    }
    if (near(cursor, ABOVE, "K")) {
        gate(cursor, RULE_GATE_LEFT, EAST);
        gate(cursor, RULE_GATE_RIGHT, WEST);
    }
    if (near(cursor, BELOW, "><")) {
        belt(cursor, RULE_BELT_RIGHT, WEST, '>');
        belt(cursor, RULE_BELT_LEFT, EAST, '<');
    }
    if (near(cursor, ABOVE, ":"))
        copy(cursor, RULE_REPLICATE, NORTH, ':', false);
    if (near(cursor, ABOVE, ";"))
        copy(cursor, RULE_REPLICATE_CRATE, NORTH, ';', true);
    if (near(cursor, BELOW, "."))
        copy(cursor, RULE_REPLICATE_UP, SOUTH, '.', true);
    if (near(cursor, LEVEL | BELOW, "()"))
        dozers_arrive(cursor);
    end(cursor);
}

/* Dozers. `way` is the direction in which one faces. */

/* The dozer here takes the cell at `offset` for free, whether or not it then arrives there. */
LANEWISE Mask gives_way(const Cursor *cursor, Offset offset) {
    Mask open = is_open(cursor, offset);
    return has(cursor, QUIRK_DOZERS_SWALLOW_DOZERS) ? open | is_same(cursor, offset) : open;
}

LANEWISE void dozer_leaves(Cursor *cursor, Rule rule, Offset way) {
    Mask leaves = faces(cursor, way) & gives_way(cursor, way);
    if (!has(cursor, QUIRK_DOZERS_ANNIHILATE))
        leaves &= ~is(cursor, beyond(way), dozer_going(opposite(way)));
    if (!has(cursor, QUIRK_MOVES_LOSE_AND_COPY))
        leaves &= bears_dozer(cursor, SOUTH);
    leave(cursor, rule, leaves, way);
}

LANEWISE void turn_at_wall(Cursor *cursor, Offset way) {
    Mask wall = is_wall(cursor, way);
    if (near(cursor, LEVEL, "*"))
        wall |= in_class(cursor, at(cursor, way), WALL, is(cursor, way, '*'));
    put(cursor, RULE_TURN_AT_WALL, faces(cursor, way) & has_grip(cursor) & wall,
        turned(at(cursor, HERE)));
}

LANEWISE void turn_at_signal(Cursor *cursor, Offset way) {
    put(cursor, RULE_TURN_AT_SIGNAL,
        faces(cursor, way) & has_grip(cursor) & is(cursor, above(way), ','),
        turned(at(cursor, HERE)));
}

LANEWISE void enter_door(Cursor *cursor, Offset way) {
    vacate(cursor, RULE_DOZER_ENTERS_DOOR,
           is_driving(cursor, HERE, way) & is_open_door(cursor, way) &
               is_open(cursor, beyond(way)));
}

LANEWISE void rules_for_dozers(Cursor *cursor) {
    if (!near(cursor, LEVEL, "()") || !begin(cursor, is_dozer(cursor, HERE)))
        return;
    bool stays = has(cursor, QUIRK_IDLE_DOZERS_STAY) &&
                 !(cursor->first_step && has(cursor, QUIRK_FIRST_STEP_DROPS_DOZERS));
    put(cursor, RULE_DOZER_IDLES, mask_all(true), stays ? at(cursor, HERE) : lanes_of(EMPTY));
    dozer_leaves(cursor, RULE_DOZER_LEAVES_RIGHT, EAST);
    dozer_leaves(cursor, RULE_DOZER_LEAVES_LEFT, WEST);
    leave(cursor, RULE_DOZER_DROPS,
          gives_way(cursor, SOUTH) |
              (has(cursor, QUIRK_SIGNALS_BEAR_WEIGHT) ? mask_all(false) : is(cursor, SOUTH, ',')),
          SOUTH);
    if (near(cursor, LEVEL | BELOW, "/\\"))
        vacate(cursor, RULE_DOZER_LEAVES_BY_RAMP,
               is_ramp(cursor, SOUTH) | is_ramp(cursor, WEST) | is_ramp(cursor, EAST));
    turn_at_wall(cursor, EAST);
    turn_at_wall(cursor, WEST);
    if (near(cursor, ABOVE, ",")) {
        turn_at_signal(cursor, EAST);
        turn_at_signal(cursor, WEST);
    }
    enter_door(cursor, EAST);
    enter_door(cursor, WEST);
    end(cursor);
}

/* Fixtures: every symbol but a crate or a dozer. */

/* The swinch here takes the crate on this `side`, to put it down at `to`. */
LANEWISE Mask swinch_moves(const Cursor *cursor, Offset side, Offset to) {
    Mask crate = is_crate(cursor, side);
    return has(cursor, QUIRK_SWINCHES_LOSE_CRATES) ? crate : crate & is_open(cursor, to);
}

LANEWISE void swinch_flips(Cursor *cursor, Rule rule, char symbol, int down, char flipped) {
    Mask flips = is(cursor, HERE, symbol) & (swinch_moves(cursor, WEST, (Offset){1, down}) |
                                             swinch_moves(cursor, EAST, (Offset){-1, down}));
    put_symbol(cursor, rule, flips, flipped);
    /* A contest undoes the flip unless a crate really moves. */
    offer(cursor, OFFER_LEAVE, rule, flips, HERE, 0);
}

LANEWISE Mask prints_as(const Cursor *cursor, char mode) {
    return is(cursor, HERE, 'O') & is_crate(cursor, NORTH) & is_crate(cursor, beyond(NORTH)) &
           is(cursor, SOUTH, mode);
}

LANEWISE Mask is_bumped(const Cursor *cursor) {
    return is_driving(cursor, WEST, EAST) | is_driving(cursor, EAST, WEST);
}

LANEWISE void rules_for_fixtures(Cursor *cursor) {
    /* Each rule names its own symbol, so only `stand` needs to know what a fixture is. */
    Lanes here = at(cursor, HERE);
    begin(cursor, mask_all(true));
    keep(cursor, RULE_STAND,
         ~(is_open(cursor, HERE) | holds_crate(cursor, here) | holds_dozer(here)));
    if (near(cursor, LEVEL, "O")) {
        print(cursor, RULE_PRINT_NUMBER, prints_as(cursor, 'b'));
        print(cursor, RULE_PRINT_CHARACTER, prints_as(cursor, 'c'));
        if (has(cursor, QUIRK_PRINTER_TURNS_SWINCH))
            put_symbol(cursor, RULE_PRINTER_TURNS_SWINCH,
                       is(cursor, HERE, 'O') & has_crate_beside(cursor), 'V');
    }
    if (near(cursor, LEVEL, "VA")) {
        swinch_flips(cursor, RULE_SWINCH_FLIPS_UP, 'A', 1, 'V');
        swinch_flips(cursor, RULE_SWINCH_FLIPS_DOWN, 'V', -1, 'A');
    }
    leave(cursor, RULE_OBJECT_DROPS, is_falling_object(cursor, HERE), SOUTH);
    if (!has(cursor, QUIRK_INERT_INPUT))
        read_input(cursor, RULE_READ_INPUT,
                   is(cursor, HERE, 'I') & is_bumped(cursor) & is_either(cursor, SOUTH, 'b', 'c') &
                       is_open(cursor, NORTH) & is_open(cursor, beyond(NORTH)));
    end(cursor);
}

/* Crates. */

LANEWISE void belt_takes(Cursor *cursor, Rule rule, Offset way, char symbol) {
    leave(cursor, rule, is(cursor, SOUTH, symbol) & is_open(cursor, way), way);
}

/* rube.c's winch does not know that it moved a crate: it looks for the copy, at `copy`. */
LANEWISE void winch_takes(Cursor *cursor, Rule rule, Offset winch, char symbol, Offset copy) {
    vacate(cursor, rule,
           is(cursor, winch, symbol) &
               (has(cursor, QUIRK_WINCHES_LAG) ? is_same(cursor, copy)
                                               : is_open(cursor, beyond(winch))));
}

LANEWISE Mask is_swinched(const Cursor *cursor, Offset side, char symbol, int down) {
    Mask swinch = is(cursor, side, symbol);
    if (has(cursor, QUIRK_SWINCHES_LOSE_CRATES))
        return swinch;
    return swinch & is_open(cursor, (Offset){2 * side.right, down});
}

LANEWISE void swinch_takes(Cursor *cursor, Rule rule, char symbol, int down) {
    vacate(cursor, rule,
           is_swinched(cursor, WEST, symbol, down) | is_swinched(cursor, EAST, symbol, down));
}

LANEWISE void hoists_take(Cursor *cursor) {
    if (near(cursor, ABOVE, "W")) {
        winch_takes(cursor, RULE_WINCH_TAKES_UP_RIGHT, above(EAST), 'W', beyond(above(EAST)));
        winch_takes(cursor, RULE_WINCH_TAKES_UP_LEFT, above(WEST), 'W',
                    beyond(above(has(cursor, QUIRK_WINCH_LOOKS_RIGHT) ? EAST : WEST)));
    }
    if (near(cursor, BELOW, "M")) {
        winch_takes(cursor, RULE_WINCH_TAKES_DOWN_RIGHT, below(EAST), 'M', beyond(below(EAST)));
        winch_takes(cursor, RULE_WINCH_TAKES_DOWN_LEFT, below(WEST), 'M', beyond(below(WEST)));
    }
    if (near(cursor, LEVEL, "VA")) {
        swinch_takes(cursor, RULE_SWINCH_TAKES_UP, 'V', -1);
        swinch_takes(cursor, RULE_SWINCH_TAKES_DOWN, 'A', 1);
    }
}

LANEWISE Mask is_packed(const Cursor *cursor, Offset offset) {
    return is_crate(cursor, offset) & is_packer(cursor, above(offset));
}

LANEWISE Mask gate_delivers(const Cursor *cursor, Offset side) {
    return gate_sends(cursor, SOUTH, side) & is_open(cursor, below(below(side)));
}

LANEWISE void rules_for_crates(Cursor *cursor) {
    if (!begin(cursor, is_crate(cursor, HERE)))
        return;
    keep(cursor, RULE_CRATE_RESTS, bears_crate(cursor, SOUTH));
    leave(cursor, RULE_CRATE_DROPS, ~bears_crate(cursor, SOUTH), SOUTH);
    if (near(cursor, BELOW, "><")) {
        belt_takes(cursor, RULE_BELT_TAKES_RIGHT, EAST, '>');
        belt_takes(cursor, RULE_BELT_TAKES_LEFT, WEST, '<');
    }
    if (near(cursor, AROUND, "WMVA"))
        hoists_take(cursor);
    if (near(cursor, ABOVE, "+-")) {
        vacate(cursor, RULE_PACKER_TAKES_FAR, is_packed(cursor, WEST) | is_packed(cursor, EAST));
        vacate(cursor, RULE_PACKER_TAKES_NEAR, is_packer(cursor, NORTH) & has_crate_beside(cursor));
    }
    if (!has(cursor, QUIRK_MACHINES_BEAR_NOTHING))
        vacate(cursor, RULE_GATE_TAKES, gate_delivers(cursor, WEST) | gate_delivers(cursor, EAST));
    end(cursor);
}

/* Fixtures come first, since their group takes every cell for its subject. */
LANEWISE void first_pass(Cursor *cursor) {
    rules_for_fixtures(cursor);
    rules_for_crates(cursor);
    rules_for_dozers(cursor);
    rules_for_open_cells(cursor);
}

/* The second pass. It can only `clear`, which is why the first cannot: a push may come between. */
#pragma GCC poison put put_symbol bring make duplicate arrive leave vacate keep

LANEWISE void clear(Cursor *cursor, Rule rule, Mask applies) {
    applies = tell(cursor, RUBE_EVENT_WRITE, rule, applies, lanes_of(EMPTY));
    cursor->result = lanes_choose(applies, lanes_of(EMPTY), cursor->result);
    cursor->cleared |= mask_bits(applies);
}

/* The printer at `printer` uses up the two crates above it. */
LANEWISE Mask eats(const Cursor *cursor, Offset printer) {
    Mask eating = is(cursor, printer, 'O') & is_crate(cursor, above(printer)) &
                  is_crate(cursor, above(above(printer)));
    if (has(cursor, QUIRK_PRINTER_ALWAYS_EATS))
        return eating;
    return eating & is_either(cursor, below(printer), 'b', 'c');
}

LANEWISE void printers_eat(Cursor *cursor) {
    if (near(cursor, BELOW | TWO_BELOW, "O"))
        clear(cursor, RULE_PRINTER_EATS, eats(cursor, SOUTH) | eats(cursor, beyond(SOUTH)));
}

LANEWISE void destroy(Cursor *cursor) {
    if (near(cursor, LEVEL, "*")) {
        Offset way = has(cursor, QUIRK_CRUMBLE_LOOKS_BEHIND) ? WEST : EAST;
        clear(cursor, RULE_WALL_CRUMBLES,
              is(cursor, HERE, '*') & (is(cursor, WEST, dozer_going(way)) |
                                       is(cursor, EAST, dozer_going(opposite(way)))));
    }
    if (near(cursor, AROUND, "C"))
        clear(cursor, RULE_CRATE_KILLER, is_crate(cursor, HERE) & is_next_to(cursor, 'C'));
    if (!has(cursor, QUIRK_INERT_DOZER_KILLER))
        clear(cursor, RULE_DOZER_KILLER, is_dozer(cursor, HERE) & is_next_to(cursor, 'D'));
    if (!has(cursor, QUIRK_INERT_EELS))
        clear(cursor, RULE_EEL_SHOCKS,
              (is_crate(cursor, HERE) | is_dozer(cursor, HERE)) &
                  (is_eel(cursor, WEST) | is_eel(cursor, EAST) | is_eel(cursor, SOUTH)));
    if (near(cursor, AROUND, "F"))
        clear(cursor, RULE_FURNACE_BURNS, is_next_to(cursor, 'F'));
}

/* The dozer here faces a load. Of several dozers nose to tail, only the last does the pushing. */
LANEWISE Mask is_pusher(const Cursor *cursor, Offset way) {
    Mask pusher = faces(cursor, way) & has_grip(cursor) & is_load(cursor, way, way);
    if (has(cursor, QUIRK_DOZERS_SWALLOW_DOZERS))
        return pusher;
    return pusher & ~(is_driving(cursor, opposite(way), way) & is_driving(cursor, HERE, way));
}

#endif
