/*
 * The commonest turns under the original's rules of motion: resting, falling, and moving or jamming
 * in a line. They repeat push.h for speed, and any other turn goes there. Each must end
 * exactly as push.h would end it. An observed step uses push.h alone, and test_rube2_properties.c
 * compares the two.
 */
#ifndef RUBE2_FAST_TURNS_H
#define RUBE2_FAST_TURNS_H

#include "rube2/fast/repeats.h"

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

/* Whether a move into `goal` is sure not to reflect, dive, climb or leave. */
static inline bool is_straight(const Rube2State *state, Index goal, Cell cell, int course) {
    if (!set_has(state->running, goal) || !(course & SIDEWAYS))
        return set_has(state->running, goal);
    if (is_kind(cell, MOTIVE) && next_symbol(state, goal - state->stride) == ',')
        return false;
    uint8_t ahead = next_symbol(state, goal);
    return ahead == ' ' ? !next_is_blank(state, goal + state->stride) : !is_incline(ahead);
}

static inline bool can_be_pushed(Cell cell) {
    return !is_blank(cell) && (cell.flags & (SPENT | MOBILE)) == MOBILE;
}

/* As push, for an object that is not falling. */
__attribute__((always_inline)) static inline bool push_one(const Rube2State *state, Index at,
                                                           int course, Index step) {
    Cell cell = cell_with(cell_at(state, at), COURSE, course), obstacle = cell_at(state, at + step);
    if (can_be_pushed(obstacle) || !is_straight(state, at + step, cell, course))
        return push_slowly(state, at, course);
    if (is_blank(obstacle))
        go(state, at, at + step, cell);
    else
        land(state, at, cell);
    return is_blank(obstacle);
}

/*
 * A line is an unbroken row or column through which a push goes straight. Each of its objects may
 * push all those on one side of it, but only the last push over a cell decides it. So a turn pushes
 * the end of the line alone, and the cells between are written once, when no later push can reach.
 */
typedef struct {
    Index first, last, step;
    Index first_crate, last_crate; /* beyond the opposite ends if there is none */
    bool has_stray;
} Line;

/* A push from `from` to one end, whose cells are not yet written. */
typedef struct {
    Index from;
    int course; /* 0 if there is none */
    bool moves;
} Push;

static inline bool is_in_line(const Rube2State *state, Index at, Index step) {
    Cell cell = cell_at(state, at);
    if (!can_be_pushed(cell) || (cell.flags & FALLING) || !set_has(state->running, at))
        return false;
    bool reflects =
        next_symbol(state, at - state->stride) == ',' &&
        (is_kind(cell_at(state, at - 1), MOTIVE) || is_kind(cell_at(state, at + 1), MOTIVE));
    return step != 1 ||
           !(reflects || is_incline(cell.symbol) || is_incline(next_symbol(state, at)) ||
             next_is_blank(state, at + state->stride));
}

/* For speed only: counts some of the crates from `at` rightwards that are surely in a line. */
static inline Index count_plain_crates(const Rube2State *state, Index at) {
    const uint8_t *next = state->next + at;
    Lanes floors = lanes_load(next + state->stride), above = lanes_load(next - state->stride);
    Mask plain = lanes_with_crates(lanes_load(state->symbols + at)) &
                 is(lanes_load(state->flags + at) & ~lanes_of(COURSE), CRATE) &
                 is(lanes_load(next), ' ') &
                 ~(is(floors, ' ') | is(floors, RARE) | is(above, ',') | is(above, RARE));
    return __builtin_ctzll(~(mask_bits(plain) & state->running[block_of(at)] >> at % BLOCK_CELLS));
}

static inline Line line_through(const Rube2State *state, Index at, Index step) {
    Line line = {at, at, step, PTRDIFF_MAX, 0, false};
    while (is_in_line(state, line.first - step, step))
        line.first -= step;
    for (Index each = line.first; is_in_line(state, each, step); each = line.last + step) {
        line.last = each;
        line.has_stray |= !ROLES[state->symbols[each]];
        if (!is_kind(cell_at(state, each), CRATE))
            continue;
        line.first_crate = line.last_crate ? line.first_crate : each;
        line.last += step == 1 ? count_plain_crates(state, each + 1) : 0;
        line.last_crate = line.last;
    }
    return line;
}

/* Writes what a push does to the objects from its start up to `end`, which it leaves out. */
static inline void write_push(const Rube2State *state, Push *pending, Index step, Index end) {
    const Push made = *pending;
    Index at = made.from;
    for (; made.course && (step > 0 ? at < end : at > end); at += step) {
        Cell cell = cell_with(cell_at(state, at), COURSE, made.course);
        if (made.moves)
            go(state, at, at + step, cell);
        else
            land(state, at, cell);
    }
    pending->from = at;
}

/* Takes the turns of a line from `at` on, until one spends a crate or sends an end falling. */
static inline void take_turns_of(const Rube2State *state, Line line, Index at, Rank rank) {
    int onward = line.step == 1 ? RIGHT : DOWN, backward = line.step == 1 ? LEFT : UP;
    Set *waiting = waiting_in(state, rank);
    forget_repeats_within(state, line.first, line.last);
    Push ahead = {0}, behind = {0};
    Cell front = cell_at(state, line.last), obstacle = cell_at(state, line.last + line.step);
    bool is_jammed = !is_blank(obstacle) && !can_be_pushed(obstacle) &&
                     is_straight(state, line.last + line.step, front, onward);
    for (bool is_whole = true; at <= line.last && is_whole; at += line.step) {
        Cell cell = cell_at(state, at);
        int course = cell.flags & COURSE;
        /* To push a jammed row again changes nothing. */
        if (is_jammed && ahead.course == RIGHT && course == RIGHT)
            continue;
        if (!set_has(waiting, at) || !takes_turn(cell, rank))
            continue;
        if (course != onward && course != backward)
            break;
        set_remove(waiting, at);
        write_push(state, &ahead, line.step, ahead.moves || at == line.last ? at : at + line.step);
        Index end = course == onward ? line.last : line.first;
        bool moves = push_one(state, end, course, course == onward ? line.step : -line.step);
        if (at != end && next_symbol(state, at) == cell.symbol)
            state->next[at] = ' '; /* its twin */
        *(course == onward ? &ahead : &behind) = (Push){at, course, moves};
        bool has_crate = course == onward ? line.last_crate >= at : line.first_crate <= at;
        is_whole = !(moves && has_crate) && !(state->flags[end] & FALLING);
    }
    if (is_jammed && ahead.course == RIGHT)
        set_put_all(waiting, line.first, at, false);
    if (ahead.course == RIGHT && !ahead.moves && !line.has_stray && ahead.from < line.last)
        memcpy(state->next + ahead.from, state->symbols + ahead.from,
               (size_t)(line.last - ahead.from));
    else
        write_push(state, &ahead, line.step, line.last);
    write_push(state, &behind, -line.step, line.first);
}

__attribute__((noinline, flatten)) static void take_turn_in_line(const Rube2State *shared, Index at,
                                                                 Rank rank) {
    const Rube2State copy = *shared, *state = &copy;
    int course = state->flags[at] & COURSE;
    if ((course == LEFT || course == RIGHT) && is_in_line(state, at, 1)) {
        take_turns_of(state, line_through(state, at, 1), at, rank);
        return;
    }
    if ((course == UP || course == DOWN) && is_in_line(state, at, state->stride)) {
        Line column = line_through(state, at, state->stride);
        /* Something that falls on top of a column would turn a push back into it. */
        if (!(state->flags[column.first - column.step] & FALLING)) {
            take_turns_of(state, column, at, rank);
            return;
        }
    }
    push_slowly(state, at, course);
}

static inline void take_upright_turn(const Rube2State *state, Index at, Cell cell, Rank rank) {
    Index below = at + state->stride;
    bool falls = cell.flags & FALLING;
    if (falls ? !next_is_blank(state, below) : !(cell.flags & HEADING))
        land(state, at, cell);
    else if (falls && state->symbols[below] == ' ' && set_has(state->running, below))
        go(state, at, below, cell);
    else
        take_turn_in_line(state->machine->state, at, rank);
}

__attribute__((always_inline)) static inline void take_level_turn(const Rube2State *state, Index at,
                                                                  Cell cell, Rank rank) {
    int course = cell.flags & COURSE;
    Index step = offset_of(state, course);
    Cell obstacle = cell_at(state, at + step);
    /* A pair is common, and not worth measuring as a line. */
    bool is_pair = is_kind(obstacle, CRATE) && !(obstacle.flags & FALLING) &&
                   !can_be_pushed(cell_at(state, at + 2 * step));
    if (!can_be_pushed(obstacle)) {
        push_one(state, at, course, step);
    } else if (is_pair && next_is_blank(state, at) && is_straight(state, at + step, cell, course)) {
        bool moves = push_one(state, at + step, course, step);
        write_push(state, &(Push){at, course, moves}, step, at + step);
    } else {
        take_turn_in_line(state->machine->state, at, rank);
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
    for (size_t block = 0; find_block(state, waiting, &block); block++)
        for (Set todo = waiting[block]; todo; todo &= waiting[block]) {
            bool is_spent = state->flags[start_of(block) + __builtin_ctzll(todo)] & SPENT;
            if (rank == RANK_CARRIED && !is_spent && !(todo = carry_crates_in(state, block, todo)))
                break;
            Index at = start_of(block) + (Index)take_first(&todo);
            Cell cell = cell_at(state, at);
            if (rank == RANK_RESTING && cell.flags == CRATE && ROLES[cell.symbol])
                state->next[at] = cell.symbol;
            else if (!takes_turn(cell, rank))
                continue;
            else if (rank == RANK_VERTICAL || rank == RANK_RESTING)
                take_upright_turn(state, at, cell, rank);
            else
                take_level_turn(state, at, cell, rank);
        }
    return true;
}

#endif
