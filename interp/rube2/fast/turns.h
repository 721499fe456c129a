/*
 * The commonest turns under the original's rules of motion: resting, falling, and moving or jamming
 * in a level row. They repeat push.h for speed, and any other turn goes there. Each must end
 * exactly as push.h would end it. An observed step uses push.h alone, and test_rube2_properties.c
 * compares the two.
 */
#ifndef RUBE2_FAST_TURNS_H
#define RUBE2_FAST_TURNS_H

#include "rube2/rules/step.h"

/* The row that the turn just before found stuck. To push it again changes only its front. */
typedef struct {
    Index back, front;
    int course; /* 0 if there is none */
    /* Up to here, going right changes nothing: the row has moved, or faces what none can push. */
    Index done_to;
} Jam;

static inline bool has_fast_turns(const Rube2State *state) {
    return !needs_every_rule(state) && has_quirk(state, QUIRK_TRANSFERS_FIRST) &&
           has_quirk(state, QUIRK_LEDGE_DIVE) && has_quirk(state, QUIRK_CRATES_FALL_LAST) &&
           has_quirk(state, QUIRK_CLIMBS_IN_TURN) && has_quirk(state, QUIRK_PUSH_ANYTHING) &&
           has_quirk(state, QUIRK_MOVERS_LINGER) && has_quirk(state, QUIRK_ARRIVALS_OVERWRITE) &&
           has_quirk(state, QUIRK_TWINS_VANISH);
}

/* It hands on the playfield itself, so that the caller's copy can stay in registers. */
static inline bool push_slowly(const Rube2State *state, Index at, int course) {
    return push(state->machine->state, at, course, true);
}

/* As put_next, for something that is mobile and a cell that runs. */
static inline void land(const Rube2State *state, Index at, Cell cell) {
    if (ROLES[cell.symbol]) {
        state->next[at] = cell.symbol | (cell.flags & FALLING);
        wake(state, at);
    } else {
        put_next(state, at, cell);
    }
}

static inline void go(const Rube2State *state, Index from, Index to, Cell cell) {
    land(state, to, cell);
    if (is_kind(cell, CRATE))
        state->flags[from] |= SPENT;
}

static inline void take_upright_turn(const Rube2State *state, Index at, Cell cell) {
    Index below = at + state->stride;
    bool falls = cell.flags & FALLING;
    if (falls ? !next_is_blank(state, below) : !(cell.flags & HEADING))
        land(state, at, cell);
    else if (falls && state->symbols[below] == ' ' && set_has(state->running, below))
        go(state, at, below, cell);
    else
        push_slowly(state, at, cell.flags & COURSE);
}

/* Whether a level move into `goal` is sure not to reflect, dive, climb or leave. */
static inline bool is_straight(const Rube2State *state, Index goal, Cell cell) {
    if (!set_has(state->running, goal) ||
        (is_kind(cell, MOTIVE) && next_symbol(state, goal - state->stride) == ','))
        return false;
    uint8_t ahead = next_symbol(state, goal);
    return ahead == ' ' ? !next_is_blank(state, goal + state->stride) : !is_incline(ahead);
}

/* Follows a row to the last object that goes straight. Returns whether that one has room. */
static inline bool clear_way(const Rube2State *state, Index *front, int course, Index step) {
    for (;; *front += step) {
        Index goal = *front + step;
        Cell obstacle = cell_at(state, goal);
        if (is_blank(obstacle))
            return true;
        if ((obstacle.flags & (SPENT | MOBILE)) != MOBILE)
            return false;
        if ((obstacle.flags & FALLING) || is_incline(obstacle.symbol) ||
            !is_straight(state, goal + step, obstacle))
            return push_slowly(state, goal, course);
    }
}

static inline void hold_row(const Rube2State *state, Index back, Index front, int course,
                            Index step) {
    for (Index at = back; at != front + step; at += step)
        land(state, at, cell_with(cell_at(state, at), COURSE, course));
}

__attribute__((always_inline)) static inline void drive(const Rube2State *state, Index at,
                                                        int course, Index step, Jam *jam) {
    bool joins = course == jam->course && (step > 0 ? at <= jam->front : at == jam->back + 1) &&
                 is_straight(state, jam->front + step, cell_at(state, jam->front));
    Index front = joins ? jam->front : at;
    if (!clear_way(state, &front, course, step)) {
        hold_row(state, at, joins ? at : front, course, step);
        if (joins && front != jam->front)
            hold_row(state, jam->front, front, course, step);
        bool is_firm = step > 0 && (state->flags[front + step] & (SPENT | MOBILE)) != MOBILE;
        *jam = (Jam){at, front, course, is_firm ? front : 0};
        return;
    }
    *jam = (Jam){.done_to = front};
    if (state->symbols[at + step] != ' ' && next_symbol(state, at) == state->symbols[at])
        state->next[at] = ' '; /* its twin */
    for (Index from = at; from != front + step; from += step)
        go(state, from, from + step, cell_with(cell_at(state, from), COURSE, course));
}

static inline void take_level_turn(const Rube2State *state, Index at, Jam *jam) {
    Cell cell = cell_at(state, at);
    int course = cell.flags & COURSE;
    if (course == RIGHT && !is_incline(cell.symbol) && is_straight(state, at + 1, cell)) {
        drive(state, at, RIGHT, 1, jam);
    } else if (course == LEFT && !is_incline(cell.symbol) && is_straight(state, at - 1, cell)) {
        drive(state, at, LEFT, -1, jam);
    } else {
        *jam = (Jam){0};
        push_slowly(state, at, course);
    }
}

/* Adds to a set the unbroken rows of followers that stand just left of its members. */
static inline Set with_followers(Set fronts, Set followers) {
    for (Set row = fronts; (row = followers & row >> 1);)
        fronts |= row;
    return fronts;
}

/*
 * Takes the turns of the carried crates in the lanes from `first` on, up to the first that does not
 * simply enter an empty cell or stand in a queue. Returns those whose turns it took.
 */
static inline Set carry_crates(const Rube2State *state, Index first, Set waiting, Set running) {
    uint8_t *symbols = state->symbols + first, *next = state->next + first;
    Lanes here = lanes_load(symbols), flags = lanes_load(state->flags + first);
    Lanes floors = lanes_load(next + state->stride);
    Set crates = mask_bits(lanes_with_crates(here)) & waiting;
    Set right = mask_bits(is(flags, CRATE | RIGHT)) & crates;
    Set left = mask_bits(is(flags, CRATE | LEFT)) & crates;
    Set blank = mask_bits(is(here, ' '));
    /* The goals that a move goes straight into, and those that it runs straight up against. */
    Set level = mask_bits(is(lanes_load(next), ' ')) &
                ~mask_bits(is(floors, ' ') | is(floors, RARE)) & running;
    Set wall = mask_bits(is(flags, STATIONARY)) & ~mask_bits(is(here, '/') | is(here, '\\')) &
               ~blank & running;

    Set go_right = with_followers(right & (level & blank) >> 1, right & level & level >> 1);
    Set go_left = left & (level & blank) << 1;
    /* Going left, the crate in front has had its turn, so the one behind stays whatever it did. */
    Set stay = with_followers(right & wall >> 1, right & level >> 1) |
               (left & (wall | (level & left)) << 1);
    Set others = waiting & ~(go_right | go_left | stay), taken = waiting & (others - 1) & ~others;
    go_right &= taken;
    go_left &= taken;

    Lanes arrivals = lanes_choose(mask_from_bits(stay & taken), here, lanes_load(next));
    arrivals = lanes_choose(mask_from_bits(go_right << 1), lanes_load(symbols - 1), arrivals);
    lanes_store(next,
                lanes_choose(mask_from_bits(go_left >> 1), lanes_load(symbols + 1), arrivals));
    lanes_store(state->flags + first,
                flags | (mask_from_bits(go_right | go_left) & lanes_of(SPENT)));
    return taken;
}

/* Runs carry_crates along a block, and returns the crates that are still waiting. */
static inline Set carry_crates_in(const Rube2State *state, size_t block, Set waiting) {
    for (int bit = 0, end = 0; waiting && (bit = __builtin_ctzll(waiting)) >= end;
         end = bit + LANE_COUNT - 2) {
        /* The lanes start one cell early. Other blocks are left out, as if they did not run. */
        Set running = bit ? state->running[block] >> (bit - 1) : state->running[block] << 1;
        Set taken = carry_crates(state, start_of(block) + bit - 1, waiting >> bit << 1 & ALL_LANES,
                                 running);
        waiting &= ~(taken >> 1 << bit);
    }
    return waiting;
}

__attribute__((always_inline)) static inline bool take_fast_turns(const Rube2State *shared,
                                                                  Rank rank) {
    if (!has_fast_turns(shared))
        return false;
    const Rube2State copy = *shared, *state = &copy;
    const Set *waiting = waiting_in(state, rank);
    Jam jam = {0};
    for (size_t block = 0; find_block(state, waiting, &block); block++)
        for (Set todo = waiting[block]; todo;) {
            Index at = start_of(block) + __builtin_ctzll(todo);
            if (rank == RANK_CARRIED && at <= jam.done_to && (state->flags[at] & COURSE) == RIGHT) {
                todo &= todo - 1;
                continue;
            }
            /* It is no use trying within a long jam. */
            if (rank == RANK_CARRIED && at > jam.front && at > jam.back + 1 &&
                !(todo = carry_crates_in(state, block, todo)))
                break;
            at = start_of(block) + (Index)take_first(&todo);
            Cell cell = cell_at(state, at);
            if (rank == RANK_RESTING && cell.flags == CRATE && ROLES[cell.symbol])
                state->next[at] = cell.symbol;
            else if (!takes_turn(cell, rank))
                continue;
            else if (rank == RANK_VERTICAL || rank == RANK_RESTING)
                take_upright_turn(state, at, cell);
            else
                take_level_turn(state, at, &jam);
        }
    return true;
}

#endif
