/* A load is the row of crates in front of a dozer. step.c and fast/ both find and move it here. */
#ifndef RUBE_LOADS_H
#define RUBE_LOADS_H

#include "rube/area.h"
#include "rube/contest.h"
#include "rube/rules/rules.h"

LANEWISE Cursor cursor_at(const RubeState *state, ptrdiff_t index) {
    return (Cursor){.cells = state->grid.now + index,
                    .stride = state->grid.shape.stride,
                    .quirks = state->machine->options.quirks,
                    .disabled_rules = state->machine->disabled_rules,
                    .classes = state->machine->any_class_changed ? state->machine->classes : NULL,
                    .first_step = state->machine->frame == 0};
}

typedef enum { LOAD_STUCK, LOAD_MOVES, LOAD_TURNS_DOZER } LoadFate;

typedef struct {
    ptrdiff_t length;
    LoadFate fate;
} Load;

LANEWISE Rule push_rule(Offset way) {
    return way.right > 0 ? RULE_PUSH_RIGHT : RULE_PUSH_LEFT;
}

/* Follows the load in front of the dozer in the cursor's first lane to its far end. */
LANEWISE Load find_load(RubeState *state, Cursor cursor, Offset way) {
    const Cell *cells = state->grid.now;
    ptrdiff_t dozer = cursor.cells - cells, at = dozer + way.right;
    /* Where a dozer can be part of a load, those in one row share it. It is followed only once. */
    bool is_shared = !has(&cursor, QUIRK_DOZERS_SWALLOW_DOZERS);
    Stretch *known = &state->last_loads[way.right > 0];
    uint64_t ends;
    for (;; at += (ptrdiff_t)way.right * LANE_COUNT) {
        if (is_shared && at >= known->first && at <= known->last)
            at = way.right > 0 ? known->last + 1 : known->first - 1;
        cursor.cells = cells + (way.right > 0 ? at : at + 1 - LANE_COUNT);
        ends = mask_bits(~is_load(&cursor, HERE, way));
        if (ends != 0)
            break;
    }
    int lane = way.right > 0 ? __builtin_ctzll(ends) : 63 - __builtin_clzll(ends);
    ptrdiff_t end = cursor.cells + lane - cells, length = (end - dozer) * way.right - 1;
    if (is_shared)
        *known = way.right > 0 ? (Stretch){dozer + 1, end - 1} : (Stretch){end + 1, dozer - 1};
    if (mask_bits(is_open(&cursor, HERE)) >> lane & 1 && has_rule(&cursor, push_rule(way)))
        return (Load){length, LOAD_MOVES};
    if (mask_bits(is_wall(&cursor, HERE)) >> lane & 1 && has_rule(&cursor, RULE_TURN_AT_LOAD))
        return (Load){length, LOAD_TURNS_DOZER};
    return (Load){length, LOAD_STUCK};
}

/* Where there is a contest, it makes the pushes. */
LANEWISE void offer_push(RubeState *state, ptrdiff_t dozer, Offset way, Load load) {
    Offer offer = {.cells = state->grid.now + dozer,
                   .lanes = 1,
                   .count = (int32_t)load.length + 1,
                   .kind = OFFER_PUSH,
                   .rule = (uint8_t)push_rule(way),
                   .right = (int8_t)way.right};
    contest_add(state, &offer, 1);
}

/* Moves a dozer and its load one cell along. Returns the index of the last cell written. */
LANEWISE ptrdiff_t push(RubeState *state, ptrdiff_t dozer, Offset way, ptrdiff_t length) {
    Grid *grid = &state->grid;
    ptrdiff_t last = dozer + way.right * (length + 1);
    if (!grid_is_inside(grid, last) && !area_keeps_outside(state, last)) {
        last -= way.right;
        length--;
    }
    ptrdiff_t lowest = way.right > 0 ? dozer + 1 : last;
    memcpy(grid->next + lowest, grid->now + lowest - way.right, (size_t)length + 1);
    grid->next[dozer] = EMPTY;
    ptrdiff_t head = dozer + way.right;
    if (!(grid->blocks[(size_t)head / BLOCK_CELLS].had_dozer & bit_at(head)))
        grid_note(grid, head, grid->now[dozer]);
    return last;
}

#endif
