/*
 * The rules of RUBE, written once for any number of lanes. walk.c runs them a cell at a time and
 * explains them; sweep.h runs them on vectors.
 *
 * In the first pass each cell is decided from the frame before alone. In the second, here, things
 * are destroyed and pushed, and the order of the columns matters.
 */
#ifndef RUBE_RULES_H
#define RUBE_RULES_H

#include "rube/rules_arriving.h"
#include "rube/rules_occupied.h"

/* Fixtures come first, since their group takes every cell for its subject. */
LANEWISE void first_pass(Site *site) {
    rules_for_fixtures(site);
    rules_for_crates(site);
    rules_for_dozers(site);
    rules_for_open_cells(site);
}

/* The printer at `printer` uses up the two crates above it. */
LANEWISE Mask eats(const Site *site, Place printer) {
    Mask eating = is(site, printer, 'O') & is_crate(site, above(printer)) &
                  is_crate(site, above(above(printer)));
    if (has(site, QUIRK_PRINTER_ALWAYS_EATS))
        return eating;
    return eating & is_either(site, below(printer), 'b', 'c');
}

LANEWISE void printers_eat(Site *site) {
    if (near(site, NEAR_PRINTERS))
        clear(site, RULE_PRINTER_EATS, eats(site, SOUTH) | eats(site, beyond(SOUTH)));
}

LANEWISE void destroy(Site *site) {
    if (near(site, NEAR_CRUMBLE_WALLS)) {
        Place way = has(site, QUIRK_CRUMBLE_LOOKS_BEHIND) ? WEST : EAST;
        clear(site, RULE_WALL_CRUMBLES,
              is(site, HERE, '*') &
                  (is(site, WEST, dozer_going(way)) | is(site, EAST, dozer_going(opposite(way)))));
    }
    if (near(site, NEAR_CRATE_KILLERS))
        clear(site, RULE_CRATE_KILLER, is_crate(site, HERE) & is_next_to(site, 'C'));
    if (!has(site, QUIRK_INERT_DOZER_KILLER))
        clear(site, RULE_DOZER_KILLER, is_dozer(site, HERE) & is_next_to(site, 'D'));
    if (!has(site, QUIRK_INERT_EELS))
        clear(site, RULE_EEL_SHOCKS,
              (is_crate(site, HERE) | is_dozer(site, HERE)) &
                  (holds_eel(site, at(site, WEST)) | holds_eel(site, at(site, EAST)) |
                   holds_eel(site, at(site, SOUTH))));
    if (near(site, NEAR_FURNACES))
        clear(site, RULE_FURNACE_BURNS, is_next_to(site, 'F'));
}

/* The dozer here faces a load. Of several dozers nose to tail, only the last does the pushing. */
LANEWISE Mask is_pusher(const Site *site, Place way) {
    Mask pusher = faces(site, way) & has_grip(site) & is_load(site, way, way);
    if (has(site, QUIRK_DOZERS_SWALLOW_DOZERS))
        return pusher;
    return pusher & ~(is_driving(site, opposite(way), way) & is_driving(site, HERE, way));
}

typedef enum { LOAD_STUCK, LOAD_MOVES, LOAD_TURNS_DOZER } LoadFate;

typedef struct {
    ptrdiff_t length;
    LoadFate fate;
} Load;

LANEWISE Rule push_rule(Place way) {
    return way.right > 0 ? RULE_PUSH_RIGHT : RULE_PUSH_LEFT;
}

/* Follows the load in front of the dozer in the site's first lane to its far end. */
LANEWISE Load find_load(Site site, Place way) {
    const Cell *dozer = site.cells;
    ptrdiff_t length = 0;
    uint64_t ends;
    for (;; length += LANE_COUNT) {
        site.cells = way.right > 0 ? dozer + 1 + length : dozer - length - LANE_COUNT;
        ends = mask_bits(~is_load(&site, HERE, way));
        if (ends != 0)
            break;
    }
    int lane = way.right > 0 ? __builtin_ctzll(ends) : 63 - __builtin_clzll(ends);
    length += way.right > 0 ? lane : LANE_COUNT - 1 - lane;
    if (mask_bits(is_open(&site, HERE)) >> lane & 1 && has_rule(&site, push_rule(way)))
        return (Load){length, LOAD_MOVES};
    if (mask_bits(is_wall(&site, HERE)) >> lane & 1 && has_rule(&site, RULE_TURN_AT_LOAD))
        return (Load){length, LOAD_TURNS_DOZER};
    return (Load){length, LOAD_STUCK};
}

/* Moves a dozer and its load one cell along. Returns the index of the last cell written. */
LANEWISE ptrdiff_t push(Warehouse *warehouse, ptrdiff_t dozer, Place way, ptrdiff_t length) {
    Floor *floor = &warehouse->floor;
    ptrdiff_t last = dozer + way.right * (length + 1);
    if (!floor_is_inside(floor, last) && !warehouse_keeps_outside(warehouse, last)) {
        last -= way.right;
        length--;
    }
    ptrdiff_t lowest = way.right > 0 ? dozer + 1 : last;
    lanes_copy(floor->next + lowest, floor->now + lowest - way.right, (size_t)length + 1);
    floor->next[dozer] = EMPTY;
    ptrdiff_t head = dozer + way.right;
    if (!(floor->blocks[(size_t)head / BLOCK_CELLS].driven & bit_at(head)))
        warehouse_note_symbol(warehouse, head, floor->now[dozer]);
    return last;
}

#endif
