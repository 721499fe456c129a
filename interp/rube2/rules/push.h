/*
 * One object's turn. It aims at a cell; whatever is there aims the same way, and so on down a
 * chain. If the last link has room then all of them move, and otherwise all of them stay.
 *
 * fast/turns.h repeats the commonest turns for speed, so a change here may be needed there too.
 * test_rube2_properties.c fails if the two disagree.
 */
#ifndef RUBE2_PUSH_H
#define RUBE2_PUSH_H

#include "rube2/rules/ranks.h"

/* In fast/repeats.h, for speed only. The first may give a later object of the chain. */
static inline Index skip_repeat(const Rube2State *state, Index at, Index step);
static inline void note_repeats(const Rube2State *state, const Link *last, bool moves);

static inline int course_of(Cell cell) {
    return cell.flags & FALLING ? DOWN : cell.flags & COURSE;
}

/* Klickenklacker looks at a mover's goal, above it, and below it if the move is level. */
static inline void check_bounds(const Rube2State *state, Index goal, int course) {
    Index row = row_of(state, goal), column = column_of(state, goal);
    Index last_row = (Index)state->machine->height + (course & SIDEWAYS ? 0 : 1);
    if (row < 1)
        machine_leave_defined(state->machine, "Klickenklacker reads outside its memory when "
                                              "something moves off the top");
    else if (row > last_row || column < 0 || column > (Index)state->machine->width + 1)
        machine_leave_defined(state->machine, "Klickenklacker reads outside its memory when "
                                              "something is pushed beyond the margin");
}

/* A level move can turn into something else. */
static inline void aim_level(const Rube2State *state, Link *link, Cell cell, bool may_climb) {
    Index goal = link->to, down = state->stride;
    uint8_t incline = (cell.flags & HEADING) == RIGHT ? '/' : '\\';
    if (is_kind(cell, MOTIVE) && next_symbol(state, goal - down) == ',' &&
        has_rule(state, RULE_REFLECT)) {
        link->rule = RULE_REFLECT;
        link->reads = ABOVE_AHEAD;
        link->to = link->from;
    } else if (next_is_blank(state, goal) && next_is_blank(state, goal + down) &&
               has_quirk(state, QUIRK_LEDGE_DIVE) && has_rule(state, RULE_DIVE)) {
        link->rule = RULE_DIVE;
        link->reads = AHEAD;
        link->to = (int32_t)(goal + down);
        state->flags[link->from] |= FALLING;
        if (is_kind(cell, CRATE) && set_has(state->running, link->from))
            set_add(state->resting, link->from);
    } else if (next_symbol(state, goal) == incline && next_is_blank(state, goal - down) &&
               may_climb && has_rule(state, RULE_CLIMB)) {
        link->rule = RULE_CLIMB;
        link->reads = AHEAD;
        link->to = (int32_t)(goal - down);
    }
}

/* Why a link would go straight on. By the manual, what is going that way already is not pushed. */
static inline Rule straight_rule(const Rube2State *state, const Link *link, Cell cell) {
    if (cell.flags & FALLING)
        return RULE_FALL;
    bool in_line =
        !has_quirk(state, QUIRK_PUSH_ANYTHING) && link->own_course == (cell.flags & COURSE);
    return link == state->chain || in_line ? heading_rule(state, link->from) : RULE_PUSH;
}

/* Fills in where a link goes and by which rule. Returns the course that it hands on. */
static inline int aim(const Rube2State *state, Link *link, bool may_climb) {
    Cell cell = cell_at(state, link->from);
    int course = course_of(cell);
    link->to = link->from;
    /* Only an observer or a disabled rule can tell the straight rules apart. */
    link->rule = (uint8_t)(needs_every_rule(state) ? straight_rule(state, link, cell) : RULE_PUSH);
    link->reads =
        link->rule == RULE_PUSH || link->rule == RULE_ROCKET || link->rule == RULE_SINK ? 0 : SOUTH;
    if (!has_rule(state, link->rule))
        return course;
    link->to += (int32_t)offset_of(state, course);
    if (!set_has(state->running, link->to) && has_quirk(state, QUIRK_MARGIN))
        check_bounds(state, link->to, course);
    if (course & SIDEWAYS)
        aim_level(state, link, cell, may_climb);
    else if ((cell.flags & FALLING) && !next_is_blank(state, link->to) &&
             has_quirk(state, QUIRK_ARRIVALS_OVERWRITE))
        link->to = link->from;
    return course;
}

static inline bool is_taken(const Rube2State *state, Index at) {
    if (has_quirk(state, QUIRK_ARRIVALS_OVERWRITE) || next_is_blank(state, at))
        return false;
    if (set_has(state->claimed, at))
        machine_leave_defined(state->machine, "the manual does not say which of two objects of "
                                              "equal precedence gets a cell");
    return true;
}

/* By the manual, only a motive object pushes, and only crates. The rest is keeping in line. */
static inline bool may_push(const Rube2State *state, Index at, int course) {
    Cell cell = cell_at(state, at);
    if (cell.flags & SPENT)
        return false;
    if (has_quirk(state, QUIRK_PUSH_ANYTHING))
        return true;
    if (set_has(state->held, at))
        return false;
    return course_of(cell) == course ||
           ((state->flags[state->chain->from] & (KIND | FALLING)) == MOTIVE &&
            (cell.flags & (KIND | FALLING)) == CRATE);
}

static inline void erase_twin(const Rube2State *state, Index at) {
    if (next_symbol(state, at) != state->symbols[at] || !has_quirk(state, QUIRK_TWINS_VANISH) ||
        !has_rule(state, RULE_TWIN_ERASED))
        return;
    if (state->next[at] == RARE && !set_has(state->running, at))
        state->rare[at].symbol = ' '; /* its flags can outlast the step */
    else
        state->next[at] = ' ';
    report(state, (Act){RULE_TWIN_ERASED, at, 0}, at, ' ');
}

/* Being pushed is what keeps a stationary object outside the running cells from being erased. */
static inline void lean_on(const Rube2State *state, Index at) {
    if (set_has(state->running, at) || state->next[at] == WALL)
        return;
    Cell cell = cell_at(state, at);
    if (is_kind(cell, VACANT))
        machine_leave_defined(state->machine, "something pushes what was put into the last row or "
                                              "column, where Klickenklacker's memory is not set");
    put_next(state, at, cell_with(cell, KIND, STATIONARY));
    report(state, (Act){RULE_BLOCKED, at, 0}, at, cell.symbol);
}

/* Extends the chain as far as it goes. Returns whether its last link, left in *last, has room. */
static inline bool build_chain(const Rube2State *state, Link **last, bool may_climb) {
    for (Link *link = *last;; *last = ++link) {
        int course = aim(state, link, may_climb);
        Index to = link->to;
        if (to == link->from || is_taken(state, to))
            return false;
        Cell obstacle = cell_at(state, to);
        if (is_blank(obstacle))
            return true;
        if (!may_push(state, to, course))
            return false;
        erase_twin(state, link->from);
        if (!(obstacle.flags & MOBILE)) {
            lean_on(state, to);
            return false;
        }
        assert(link + 1 < state->chain + state->chain_size);
        to = skip_repeat(state, to, to - link->from);
        obstacle = cell_at(state, to);
        link[1] = (Link){.from = (int32_t)to, .own_course = obstacle.flags & COURSE};
        set_cell(state, to, cell_with(obstacle, COURSE, course));
    }
}

static inline void move(const Rube2State *state, const Link *link, Cell cell) {
    if (is_observed(state))
        rube2_report_link(state, link, link->to, cell.symbol);
    if (can_hold(state, link->to))
        put_next(state, link->to, cell);
    if (!has_quirk(state, QUIRK_ARRIVALS_OVERWRITE))
        set_add(state->claimed, link->to);
    if (!has_quirk(state, QUIRK_MOVERS_LINGER))
        set_cell(state, link->from, EMPTY);
    else if (!is_kind(cell, MOTIVE))
        state->flags[link->from] |= SPENT;
}

static inline void stay(const Rube2State *state, Link *link, Cell cell) {
    Index at = link->from;
    bool reflects = link->rule == RULE_REFLECT, lingers = has_quirk(state, QUIRK_MOVERS_LINGER);
    if (reflects) { /* whatever else a reflector turns round becomes a dozer too */
        cell.symbol = cell.symbol == '(' ? ')' : '(';
    } else if (needs_every_rule(state)) {
        link->rule = cell.flags & (HEADING | FALLING) ? RULE_BLOCKED : RULE_REST;
        link->reads = link->rule == RULE_REST ? SOUTH : link->reads & AHEAD;
        if (!has_rule(state, link->rule)) /* then nothing keeps it */
            set_cell(state, at, cell = EMPTY);
    }
    if (is_observed(state))
        rube2_report_link(state, link, at, cell.symbol);
    if (reflects)
        set_cell(state, at, lingers ? cell : EMPTY);
    else if (link->own_course == (cell.flags & COURSE) || (cell.flags & FALLING))
        set_add(state->held, at);
    /* Otherwise it is placed last of all, since something else may yet move it. */
    if (lingers || reflects || !set_has(state->running, at))
        put_next(state, at, cell);
}

/* Sends an object on a course. Returns whether it moved, with all that it pushes. */
__attribute__((noinline, flatten)) static bool push(const Rube2State *state, Index at, int course,
                                                    bool may_climb) {
    Link *link = state->chain;
    *link = (Link){.from = (int32_t)at, .own_course = state->flags[at] & COURSE};
    set_cell(state, at, cell_with(cell_at(state, at), COURSE, course));
    bool moves = build_chain(state, &link, may_climb);
    const Link *last = link;
    for (;; link--) {
        Cell cell = cell_at(state, link->from);
        /* A rocket can be in its own chain twice, and be gone by the second time. */
        if (!is_blank(cell)) {
            if (moves)
                move(state, link, cell);
            else
                stay(state, link, cell);
            cell = cell_with(cell_at(state, link->from), COURSE, link->own_course);
            state->flags[link->from] = cell.flags;
        }
        if (link == state->chain)
            break;
    }
    note_repeats(state, last, moves);
    return moves;
}

#endif
