/* A load is the row of crates in front of a dozer. step.c and fast/ both find and move it here. */
#ifndef RUBE_LOADS_H
#define RUBE_LOADS_H

#include "rube/rules/rules.h"
#include "rube/state.h"

LANEWISE Cursor cursor_at(const RubeState *state, ptrdiff_t index) {
    return (Cursor){.cells = state->grid.now + index,
                    .stride = state->grid.stride,
                    .quirks = state->machine->options.quirks,
                    .disabled_rules = state->machine->disabled_rules,
                    .classes = state->machine->any_class_changed ? state->machine->classes : NULL,
                    .contest = state->contest,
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
LANEWISE Load find_load(Cursor cursor, Offset way) {
    const Cell *dozer = cursor.cells;
    ptrdiff_t length = 0;
    uint64_t ends;
    for (;; length += LANE_COUNT) {
        cursor.cells = way.right > 0 ? dozer + 1 + length : dozer - length - LANE_COUNT;
        ends = mask_bits(~is_load(&cursor, HERE, way));
        if (ends != 0)
            break;
    }
    int lane = way.right > 0 ? __builtin_ctzll(ends) : 63 - __builtin_clzll(ends);
    length += way.right > 0 ? lane : LANE_COUNT - 1 - lane;
    if (mask_bits(is_open(&cursor, HERE)) >> lane & 1 && has_rule(&cursor, push_rule(way)))
        return (Load){length, LOAD_MOVES};
    if (mask_bits(is_wall(&cursor, HERE)) >> lane & 1 && has_rule(&cursor, RULE_TURN_AT_LOAD))
        return (Load){length, LOAD_TURNS_DOZER};
    return (Load){length, LOAD_STUCK};
}

/* Where there is a contest, it makes the pushes. */
LANEWISE void offer_push(const RubeState *state, ptrdiff_t dozer, Offset way, Load load) {
    const Cell *cell = state->grid.now + dozer;
    contest_offer(state->contest, (Offer){OFFER_PUSH, push_rule(way), way, load.length + 1}, cell,
                  1, cell);
}

/* Moves a dozer and its load one cell along. Returns the index of the last cell written. */
LANEWISE ptrdiff_t push(RubeState *state, ptrdiff_t dozer, Offset way, ptrdiff_t length) {
    Grid *grid = &state->grid;
    ptrdiff_t last = dozer + way.right * (length + 1);
    if (!grid_is_inside(grid, last) && !grid_keeps_outside(state, last)) {
        last -= way.right;
        length--;
    }
    ptrdiff_t lowest = way.right > 0 ? dozer + 1 : last;
    memcpy(grid->next + lowest, grid->now + lowest - way.right, (size_t)length + 1);
    grid->next[dozer] = EMPTY;
    ptrdiff_t head = dozer + way.right;
    if (!(grid->blocks[(size_t)head / BLOCK_CELLS].had_dozer & bit_at(head)))
        note_symbol(grid, head, grid->now[dozer]);
    return last;
}

#endif
