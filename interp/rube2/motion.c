/* The second stage of a step: the objects take their turns, rank by rank and in reading order. */
#include "rube2/field.h"

static void clear(const Field *field, Set *set) {
    memset(set, 0, field->words * sizeof *set);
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
    int lost = rank == RANK_DRIVING || rank == RANK_CARRIED ? SPENT | FALLING : SPENT;
    for (size_t word = 0; word < field->words; word++)
        for (Set todo = field->waiting[rank][word]; todo;) {
            Place at = set_take_first(&todo, word);
            Cell cell = field->now[at];
            if (!is_blank(cell) && !(cell & lost))
                rube2_push(field, at, cell & COURSE, may_climb);
        }
}

static void start_rank(Field *field) {
    clear(field, field->held);
    clear(field, field->claimed);
}

static void move_rank(Field *field, Rank rank) {
    if (rube2_has_shortcuts(field)) {
        rube2_hurry_rank(field, rank);
        return;
    }
    start_rank(field);
    take_turns(field, rank, has_quirk(field, QUIRK_CLIMBS_IN_TURN));
}

/* What was held tries again, and this time may climb. */
static void move_climbers(Field *field, Rank rank) {
    if (has_quirk(field, QUIRK_CLIMBS_IN_TURN))
        return;
    for (size_t word = 0; word < field->words; word++)
        field->waiting[rank][word] &= field->held[word];
    start_rank(field);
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
    rube2_line_up(field);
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
