/*
 * One object's turn. It aims at a cell; whatever is there aims the same way, and so on down a
 * chain. If the last link has room then all of them move, and otherwise all of them stay.
 */
#include "rube2/field.h"

static int course_of(Cell cell) {
    return cell & FALLING ? DOWN : cell & COURSE;
}

static Place offset_of(const Field *field, int course) {
    switch (course) {
    case LEFT:
        return -1;
    case RIGHT:
        return 1;
    case UP:
        return -field->down;
    case DOWN:
        return field->down;
    default:
        return 0;
    }
}

/* Klickenklacker looks at a mover's goal, above it, and below it if the move is level. */
static void check_bounds(const Field *field, Place goal, int course) {
    Place row = row_of(field, goal), column = column_of(field, goal);
    Place last_row = (Place)field->machine->height + (course & SIDEWAYS ? 0 : 1);
    if (has_quirk(field, QUIRK_MARGIN) &&
        (row < 1 || row > last_row || column < 0 || column > (Place)field->machine->width + 1))
        machine_leave_defined(field->machine,
                              row < 1 ? "Klickenklacker reads outside its memory when something "
                                        "moves off the top"
                                      : "Klickenklacker reads outside its memory when something "
                                        "is pushed beyond the margin");
}

static void start_falling(Field *field, Place at) {
    field->now[at] |= FALLING;
    if (is_kind(field->now[at], CRATE) && set_has(field->running, at))
        set_add(field->waiting[RANK_RESTING], at);
}

/* A level move can turn into something else. */
static void aim_level(Field *field, Link *link, Cell cell, bool may_climb) {
    Place goal = link->to, down = field->down;
    const Cell *next = field->next;
    uint8_t incline = (cell & HEADING) == RIGHT ? '/' : '\\';
    if (symbol_of(next[goal - down]) == ',' && is_kind(cell, MOTIVE)) {
        link->way = WAY_REFLECT;
        link->to = link->from;
    } else if (is_blank(next[goal])) {
        if (!is_blank(next[goal + down]) || !has_quirk(field, QUIRK_LEDGE_DIVE))
            return;
        link->way = WAY_DIVE;
        link->to = (int32_t)(goal + down);
        start_falling(field, link->from);
    } else if (symbol_of(next[goal]) == incline && is_blank(next[goal - down]) && may_climb) {
        link->way = WAY_CLIMB;
        link->to = (int32_t)(goal - down);
    }
}

/* Fills in where a link goes, and returns the course that it hands on. */
static int aim(Field *field, Link *link, bool may_climb) {
    Cell cell = field->now[link->from];
    int course = course_of(cell);
    link->way = WAY_STRAIGHT;
    link->to = (int32_t)(link->from + offset_of(field, course));
    if (!set_has(field->running, link->to))
        check_bounds(field, link->to, course);
    if (course & SIDEWAYS)
        aim_level(field, link, cell, may_climb);
    else if ((cell & FALLING) && !is_blank(field->next[link->to]) &&
             has_quirk(field, QUIRK_ARRIVALS_OVERWRITE))
        link->to = link->from;
    return course;
}

static bool is_taken(const Field *field, Place at) {
    if (has_quirk(field, QUIRK_ARRIVALS_OVERWRITE) || is_blank(field->next[at]))
        return false;
    if (set_has(field->claimed, at))
        machine_leave_defined(field->machine, "the manual does not say which of two objects of "
                                              "equal precedence gets a cell");
    return true;
}

/* By the manual, only a motive object pushes, and only crates. The rest is keeping in line. */
static bool may_push(const Field *field, Place at, int course) {
    Cell cell = field->now[at];
    if (cell & SPENT)
        return false;
    if (has_quirk(field, QUIRK_PUSH_ANYTHING))
        return true;
    if (set_has(field->held, at))
        return false;
    Cell driver = field->now[field->chain->from];
    return course_of(cell) == course ||
           ((driver & (KIND | FALLING)) == MOTIVE && (cell & (KIND | FALLING)) == CRATE);
}

static void erase_twin(Field *field, Place at) {
    Cell arrival = field->next[at];
    if (symbol_of(arrival) != symbol_of(field->now[at]) || !has_quirk(field, QUIRK_TWINS_VANISH))
        return;
    field->next[at] = cell_with(arrival, SYMBOL, ' ');
    if (field->observed)
        rube2_report(field, RULE_TWIN_ERASED, at, at, ' ');
}

/* Being pushed is what keeps a stationary object outside the running cells from being erased. */
static void lean_on(Field *field, Place at) {
    if (set_has(field->running, at) || !set_has(field->loose, at))
        return;
    Cell cell = field->now[at];
    if (is_kind(cell, VACANT))
        machine_leave_defined(field->machine, "something pushes what was put into the last row or "
                                              "column, where Klickenklacker's memory is not set");
    put_next(field, at, cell_with(cell, KIND, STATIONARY));
    if (field->observed)
        rube2_report(field, RULE_BLOCKED, at, at, symbol_of(cell));
}

/* Extends the chain as far as it goes. Returns whether its last link, left in *last, has room. */
static bool build_chain(Field *field, Link **last, bool may_climb) {
    for (Link *link = *last;; *last = ++link) {
        int course = aim(field, link, may_climb);
        Place to = link->to;
        if (to == link->from || is_taken(field, to))
            return false;
        Cell obstacle = field->now[to];
        if (is_blank(obstacle))
            return true;
        if (!may_push(field, to, course))
            return false;
        erase_twin(field, link->from);
        if (is_kind(obstacle, STATIONARY) || is_kind(obstacle, VACANT)) {
            lean_on(field, to);
            return false;
        }
        link[1] = (Link){.from = link->to, .own_course = obstacle & COURSE};
        field->now[to] = cell_with(obstacle, COURSE, course);
    }
}

static void move(Field *field, const Link *link) {
    Cell cell = field->now[link->from];
    if (set_has(field->running, link->to) || rube2_can_hold(field, link->to))
        put_next(field, link->to, cell);
    if (!has_quirk(field, QUIRK_ARRIVALS_OVERWRITE))
        set_add(field->claimed, link->to);
    if (!has_quirk(field, QUIRK_MOVERS_LINGER))
        field->now[link->from] = EMPTY;
    else if (!is_kind(cell, MOTIVE))
        field->now[link->from] = cell | SPENT;
}

static void stay(Field *field, const Link *link) {
    Place at = link->from;
    Cell cell = field->now[at];
    bool lingers = has_quirk(field, QUIRK_MOVERS_LINGER);
    if (link->way == WAY_REFLECT) {
        cell = reflected(cell);
        field->now[at] = lingers ? cell : EMPTY;
    } else if (link->own_course == (cell & COURSE) || (cell & FALLING)) {
        set_add(field->held, at);
    }
    /* Otherwise it is placed last of all, since something else may yet move it. */
    if (lingers || link->way == WAY_REFLECT || !set_has(field->running, at))
        put_next(field, at, cell);
}

bool rube2_push(Field *field, Place at, int course, bool may_climb) {
    Link *link = field->chain;
    *link = (Link){.from = (int32_t)at, .own_course = field->now[at] & COURSE};
    field->now[at] = cell_with(field->now[at], COURSE, course);
    bool moves = build_chain(field, &link, may_climb);
    for (;; link--) {
        Cell *cell = &field->now[link->from];
        /* A rocket can be in its own chain twice, and be gone by the second time. */
        if (!is_blank(*cell)) {
            if (field->observed)
                rube2_report_link(field, link, moves);
            (moves ? move : stay)(field, link);
            *cell = cell_with(*cell, COURSE, link->own_course);
        }
        if (link == field->chain)
            return moves;
    }
}
