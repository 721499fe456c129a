/*
 * A step taken one cell at a time, in two passes down each column from the left. This order defines
 * the language. It serves an observer, and the rare push that crosses from one row into another.
 */
#include "rube/step.h"

#include "rube/events.h"
#include "rube/loads.h"

static Cursor apply(RubeState *state, ptrdiff_t index, RuleGroup *rules) {
    Cursor cursor = cursor_at(state, index);
    Offer offers[MOST_OFFERS];
    cursor.offers = state->has_contest ? offers : NULL;
    if (state->machine->observer)
        events_run_rules(state, &cursor, rules);
    else
        rules(&cursor);
    if (cursor.offers)
        contest_add(state, cursor.offers, cursor.offer_count);
    cursor.offers = NULL;
    return cursor;
}

static void apply_clearing(RubeState *state, ptrdiff_t index, RuleGroup *rules) {
    if (grid_is_inside(&state->grid, index) && apply(state, index, rules).cleared) {
        state->grid.next[index] = EMPTY;
        state->grid.blocks[index / BLOCK_CELLS].cleared |= bit_at(index);
    }
}

static Load load_before(RubeState *state, ptrdiff_t dozer, Offset way) {
    Cursor cursor = cursor_at(state, dozer);
    if (*cursor.cells != cell_of(dozer_going(way)) || !mask_any(is_pusher(&cursor, way)))
        return (Load){0, LOAD_STUCK};
    return find_load(state, cursor, way);
}

/* Written again in fast/step.h, as is the order of pushes; test_rube_lanes.c compares the two. */
static void turn_at_load(RubeState *state, ptrdiff_t dozer, Offset way) {
    Load load = load_before(state, dozer, way);
    ptrdiff_t end = dozer + way.right * (load.length + 1);
    Cell turned_dozer = cell_of(dozer_going(opposite(way)));
    if (load.length == 0)
        return;
    /* The near misses: it would turn, or push, but for the cell at the load's far end. */
    if (load.fate != LOAD_TURNS_DOZER && events_watch(state, dozer))
        events_report_load(state, RUBE_EVENT_NEAR_MISS, RULE_TURN_AT_LOAD, dozer, turned_dozer,
                           dozer, end);
    for (ptrdiff_t index = dozer; state->machine->watched_row != 0 && index != end + way.right;
         index += way.right)
        if (load.fate != LOAD_MOVES && events_watch(state, index))
            events_report_load(state, RUBE_EVENT_NEAR_MISS, push_rule(way), index,
                               index == dozer ? EMPTY : state->grid.now[index - way.right], dozer,
                               end);
    if (load.fate == LOAD_TURNS_DOZER) {
        state->grid.next[dozer] = turned_dozer;
        events_report_load(state, RUBE_EVENT_WRITE, RULE_TURN_AT_LOAD, dozer, turned_dozer, dozer,
                           end);
    }
}

/*
 * A push is made when its first crate runs, so never if that crate is outside the area. If such a
 * load leads back into the area, its last crate still arrives, as a copy.
 */
static void arrive_from_outside(RubeState *state, ptrdiff_t index, Offset way) {
    Grid *grid = &state->grid;
    Cursor cursor = cursor_at(state, index);
    if (!grid->shape.joined || state->has_contest || !has_rule(&cursor, push_rule(way)) ||
        !mask_any(is_open(&cursor, HERE)))
        return;
    while (mask_any(is_load(&cursor, opposite(way), way)))
        cursor.cells -= way.right;
    ptrdiff_t head = cursor.cells - grid->now;
    if (grid_is_inside(grid, head) || load_before(state, head - way.right, way).length == 0)
        return;
    grid->next[index] = grid->now[index - way.right];
    events_report_load(state, RUBE_EVENT_WRITE, push_rule(way), index, grid->next[index],
                       head - way.right, index);
}

static void decide(RubeState *state, ptrdiff_t index, bool is_repeat) {
    Cursor cursor = apply(state, index, first_pass);
    Cell cell = cursor.result[0];
    state->grid.next[index] = cell;
    if (cell != state->grid.now[index])
        grid_note(&state->grid, index, cell);
    turn_at_load(state, index, EAST);
    turn_at_load(state, index, WEST);
    arrive_from_outside(state, index, EAST);
    arrive_from_outside(state, index, WEST);
    if (cursor.io && !is_repeat)
        io_add(state, index);
}

static void push_from(RubeState *state, ptrdiff_t head, Offset way) {
    ptrdiff_t dozer = head - way.right;
    Load load = load_before(state, dozer, way);
    if (load.fate != LOAD_MOVES)
        return;
    if (state->has_contest) {
        offer_push(state, dozer, way, load);
        return;
    }
    ptrdiff_t last = push(state, dozer, way, load.length);
    for (ptrdiff_t index = dozer; index != last + way.right; index += way.right) {
        events_report_load(state, RUBE_EVENT_WRITE, push_rule(way), index, state->grid.next[index],
                           dozer, dozer + way.right * (load.length + 1));
        if (!state_has(state, QUIRK_PUSHES_OUTRUN_FIRE)) {
            apply_clearing(state, index, printers_eat);
            apply_clearing(state, index, destroy);
        }
    }
}

static void second_pass(RubeState *state, ptrdiff_t index) {
    const Grid *grid = &state->grid;
    /* Crates are eaten when their printer runs, not when they do. */
    if (grid->now[index] == cell_of('O')) {
        apply_clearing(state, index - grid->shape.stride, printers_eat);
        apply_clearing(state, index - 2 * grid->shape.stride, printers_eat);
    }
    push_from(state, index, WEST);
    push_from(state, index, EAST);
    apply_clearing(state, index, destroy);
}

static Cell decide_alone(const RubeState *state, ptrdiff_t index, bool first_step) {
    Cursor cursor = cursor_at(state, index);
    cursor.first_step = first_step;
    first_pass(&cursor);
    destroy(&cursor);
    return cursor.result[0];
}

bool first_step_differs(RubeState *state) {
    forget_loads(state);
    for (ptrdiff_t index = 0; index < state->grid.block_count * BLOCK_CELLS; index++)
        if (grid_is_inside(&state->grid, index) &&
            mask_any(holds_dozer(lanes_of(state->grid.now[index]))) &&
            decide_alone(state, index, true) != decide_alone(state, index, false) &&
            load_before(state, index, EAST).fate == LOAD_STUCK &&
            load_before(state, index, WEST).fate == LOAD_STUCK)
            return true;
    return false;
}

rube_status step_by_cell(RubeState *state, uint64_t steps) {
    (void)steps;
    Grid *grid = &state->grid;
    Shape shape = grid->shape;
    size_t size = (size_t)grid->block_count * BLOCK_CELLS;
    memcpy(grid->next, grid->now, size);
    for (ptrdiff_t block = 0; block < grid->block_count; block++)
        grid->blocks[block].cleared = 0;
    begin_step(state, false);
    for (ptrdiff_t column = 0; column < shape.width; column++)
        for (ptrdiff_t row = 0; row < shape.height; row++) {
            /* An 81st column is the first again, a row lower; only its last cell is new. */
            bool is_repeat = column == shape.stride && row < shape.height - 1;
            decide(state, shape.margin + row * shape.stride + column, is_repeat);
        }
    for (ptrdiff_t column = 0; column < shape.width; column++)
        for (ptrdiff_t row = 0; row < shape.height; row++)
            second_pass(state, shape.margin + row * shape.stride + column);
    rube_status status = settle_step(state);
    if (status != RUBE_OK)
        return status;
    finish_step(state, memcmp(grid->next, grid->now, size) != 0);
    grid_wake_all(grid);
    return RUBE_OK;
}
