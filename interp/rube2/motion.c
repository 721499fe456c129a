/* The second stage of a step: the objects take their turns, rank by rank and in reading order. */
#include "rube2/field.h"

static Rank rank_of(const Field *field, Cell cell) {
    bool level = (cell & (SIDEWAYS | FALLING)) == SIDEWAYS;
    if (is_kind(cell, MOTIVE))
        return level ? RANK_DRIVING : RANK_VERTICAL;
    if ((cell & FALLING) && !has_quirk(field, QUIRK_CRATES_FALL_LAST))
        return RANK_VERTICAL;
    return level ? RANK_CARRIED : RANK_RESTING;
}

static void clear(const Field *field, Set *set) {
    memset(set, 0, field->words * sizeof *set);
}

static void line_up(Field *field) {
    for (size_t word = 0; word < field->words; word++) {
        Set ranks[RANK_COUNT] = {0};
        for (Set todo = field->loose[word] & field->running[word]; todo;) {
            Place at = set_take_first(&todo, word);
            Cell cell = field->now[at];
            if (is_blank(cell))
                continue;
            if (is_kind(cell, STATIONARY))
                put_next(field, at, cell);
            else
                ranks[rank_of(field, cell)] |= set_bit(at);
        }
        for (Rank rank = 0; rank < RANK_COUNT; rank++)
            field->waiting[rank][word] = ranks[rank];
    }
}

/* Nothing carries these cells into the next frame, unless a push does. */
static void report_erasures(const Field *field) {
    for (size_t word = 0; word < field->words; word++)
        for (Set todo = field->loose[word] & ~field->running[word]; todo;) {
            Place at = set_take_first(&todo, word);
            if (!is_blank(field->now[at]) && rube2_is_visible(field, at))
                rube2_report(field, RULE_EDGE_ERASES, at, at, ' ');
        }
}

/* An object may have been pushed, or have lost its footing and so its rank, since it lined up. */
static void take_turns(Field *field, Rank rank, bool may_climb) {
    for (size_t word = 0; word < field->words; word++)
        for (Set todo = field->waiting[rank][word]; todo;) {
            Place at = set_take_first(&todo, word);
            Cell cell = field->now[at];
            if (!is_blank(cell) && !(cell & SPENT) && rank_of(field, cell) == rank)
                rube2_take_turn(field, at, may_climb);
        }
}

static void start_rank(Field *field) {
    clear(field, field->held);
    clear(field, field->claimed);
}

static void move_rank(Field *field, Rank rank) {
    start_rank(field);
    take_turns(field, rank, has_quirk(field, QUIRK_CLIMBS_IN_TURN));
}

/* What was held tries again, and this time may climb. */
static void move_climbers(Field *field, Rank rank) {
    bool due = !has_quirk(field, QUIRK_CLIMBS_IN_TURN);
    for (size_t word = 0; due && word < field->words; word++)
        field->waiting[rank][word] &= field->held[word];
    start_rank(field);
    if (due)
        take_turns(field, rank, true);
}

static void keep_the_rest(Field *field) {
    for (size_t word = 0; word < field->words; word++)
        for (Set todo = field->loose[word] & field->running[word]; todo;) {
            Place at = set_take_first(&todo, word);
            if (!is_blank(field->now[at]))
                put_next(field, at, field->now[at]);
        }
}

void rube2_move_objects(Field *field) {
    bool transfers_last = !has_quirk(field, QUIRK_TRANSFERS_FIRST);
    if (field->observed)
        report_erasures(field);
    line_up(field);
    move_rank(field, RANK_VERTICAL);
    move_rank(field, RANK_DRIVING);
    move_climbers(field, RANK_DRIVING);
    move_rank(field, RANK_RESTING);
    if (transfers_last) {
        start_rank(field);
        rube2_transfer_late(field, true);
    }
    move_rank(field, RANK_CARRIED);
    move_climbers(field, RANK_CARRIED);
    if (transfers_last)
        rube2_transfer_late(field, false);
    if (!has_quirk(field, QUIRK_MOVERS_LINGER))
        keep_the_rest(field);
}
