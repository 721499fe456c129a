/*
 * The commonest turns under the original's rules of motion, taken quickly: resting, falling, and
 * moving or jamming in a level row. Each ends exactly as push.c would end it, and any other turn
 * goes there. An observed step uses push.c alone, so the tests can compare the two.
 */
#include "rube2/field.h"

/* The row that the turn just before found stuck. To push it again changes only its front. */
typedef struct {
    Place back, front;
    int course; /* 0 if there is none */
} Jam;

typedef struct {
    Cell *now, *next;
    Set *arrived;
    const Set *running;
    Place down;
} Floor;

bool rube2_has_shortcuts(const Field *field) {
    const uint32_t assumed = 1U << QUIRK_TRANSFERS_FIRST | 1U << QUIRK_LEDGE_DIVE |
                             1U << QUIRK_CRATES_FALL_LAST | 1U << QUIRK_CLIMBS_IN_TURN |
                             1U << QUIRK_PUSH_ANYTHING | 1U << QUIRK_MOVERS_LINGER |
                             1U << QUIRK_ARRIVALS_OVERWRITE | 1U << QUIRK_TWINS_VANISH;
    return !field->observed && (field->quirks & assumed) == assumed;
}

static inline void land(const Floor *floor, Place at, Cell cell) {
    floor->next[at] = cell;
    set_add(floor->arrived, at);
}

static inline void go(const Floor *floor, Place from, Place to, Cell cell) {
    land(floor, to, cell);
    if (is_kind(cell, CRATE))
        floor->now[from] |= SPENT;
}

static inline bool rest_or_fall(const Floor *floor, Place at, Cell cell) {
    Place below = at + floor->down;
    if (cell & FALLING ? !is_blank(floor->next[below]) : !(cell & HEADING)) {
        land(floor, at, cell);
        return true;
    }
    if (!(cell & FALLING) || !is_blank(floor->now[below]) || !set_has(floor->running, below))
        return false;
    go(floor, at, below, cell);
    return true;
}

/* Whether a level move into `goal` is sure not to reflect, dive, climb or leave. */
static inline bool is_straight(const Floor *floor, Place goal, Cell cell) {
    uint8_t ahead = symbol_of(floor->next[goal]);
    if (!set_has(floor->running, goal) ||
        (is_kind(cell, MOTIVE) && symbol_of(floor->next[goal - floor->down]) == ','))
        return false;
    return ahead == ' ' ? !is_blank(floor->next[goal + floor->down]) : !is_incline(ahead);
}

/* Follows a row to the last object that goes straight. Returns whether that one has room. */
static inline bool clear_way(Field *field, const Floor *floor, Place *front, int course) {
    for (Place step = course == RIGHT ? 1 : -1;; *front += step) {
        Place goal = *front + step;
        Cell obstacle = floor->now[goal];
        if (is_blank(obstacle))
            return true;
        if ((obstacle & (SPENT | MOBILE)) != MOBILE)
            return false;
        if ((obstacle & FALLING) || is_incline(symbol_of(obstacle)) ||
            !is_straight(floor, goal + step, obstacle))
            return rube2_push(field, goal, course, true);
    }
}

static inline void move_row(const Floor *floor, Place back, Place front, int course) {
    Place step = course == RIGHT ? 1 : -1;
    for (Place from = back; from != front + step; from += step)
        go(floor, from, from + step, cell_with(floor->now[from], COURSE, course));
}

static inline void hold_row(const Floor *floor, Place back, Place front, int course) {
    Place step = course == RIGHT ? 1 : -1;
    for (Place at = back; at != front + step; at += step)
        land(floor, at, cell_with(floor->now[at], COURSE, course));
}

static inline bool joins(const Floor *floor, const Jam *jam, Place at, int course) {
    if (course != jam->course || (course == RIGHT ? at > jam->front : at != jam->back + 1))
        return false;
    return is_straight(floor, jam->front + (course == RIGHT ? 1 : -1), floor->now[jam->front]);
}

static inline void drive(Field *field, const Floor *floor, Place at, int course, Jam *jam) {
    bool queues = joins(floor, jam, at, course);
    Place front = queues ? jam->front : at;
    if (!clear_way(field, floor, &front, course)) {
        hold_row(floor, at, queues ? at : front, course);
        if (queues && front != jam->front)
            hold_row(floor, jam->front, front, course);
        *jam = (Jam){at, front, course};
        return;
    }
    jam->course = 0;
    Place ahead = at + (course == RIGHT ? 1 : -1);
    if (symbol_of(floor->next[at]) == symbol_of(floor->now[at]) && !is_blank(floor->now[ahead]))
        floor->next[at] = cell_with(floor->next[at], SYMBOL, ' ');
    move_row(floor, at, front, course);
}

static inline Floor floor_of(const Field *field) {
    return (Floor){field->now, field->next, field->arrived, field->running, field->down};
}

static void hurry_upright(Field *field, const Set *waiting) {
    Floor floor = floor_of(field);
    for (size_t word = 0, words = field->words; word < words; word++)
        for (Set todo = waiting[word]; todo;) {
            Place at = set_take_first(&todo, word);
            Cell cell = floor.now[at];
            if (!(cell & SPENT) && !rest_or_fall(&floor, at, cell))
                rube2_push(field, at, cell & COURSE, true);
        }
}

/* Kept apart, so that the loop over lone crates has the registers to itself. */
__attribute__((noinline)) static void take_level_turn(Field *field, Place at, Jam *jam) {
    Floor floor = floor_of(field);
    Cell cell = floor.now[at];
    int course = cell & COURSE;
    if (!(course & STALLED) && !is_incline(symbol_of(cell)) &&
        is_straight(&floor, course == RIGHT ? at + 1 : at - 1, cell)) {
        drive(field, &floor, at, course, jam);
    } else {
        jam->course = 0;
        rube2_push(field, at, course, true);
    }
}

static inline bool has_clear_way(const Floor *floor, Place goal) {
    return floor->now[goal] == EMPTY && floor->next[goal] == EMPTY &&
           !is_blank(floor->next[goal + floor->down]) && set_has(floor->running, goal);
}

static void hurry_level(Field *field, const Set *waiting) {
    Floor floor = floor_of(field);
    Jam jam = {0};
    for (size_t word = 0, words = field->words; word < words; word++)
        for (Set todo = waiting[word]; todo;) {
            Place at = set_take_first(&todo, word);
            Cell cell = floor.now[at];
            int state = cell & ~SYMBOL;
            if (state == (CRATE | RIGHT) && has_clear_way(&floor, at + 1))
                go(&floor, at, at + 1, cell);
            else if (state == (CRATE | LEFT) && has_clear_way(&floor, at - 1))
                go(&floor, at, at - 1, cell);
            else if (!(state & (SPENT | FALLING)))
                take_level_turn(field, at, &jam);
        }
}

void rube2_hurry_rank(Field *field, Rank rank) {
    if (rank == RANK_VERTICAL || rank == RANK_RESTING)
        hurry_upright(field, field->waiting[rank]);
    else
        hurry_level(field, field->waiting[rank]);
}
