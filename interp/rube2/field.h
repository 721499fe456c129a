/*
 * The playfield, and the stages of a step: machines, motion, settling.
 *
 * Rows and columns count from 1. Around them lies a margin one cell wide, and around that a wall.
 * Between steps `now` equals `shown`, and `next` holds the stationary objects alone. Every cell in
 * which the three may differ is in `loose` or `arrived`, and no other cell is ever written.
 */
#ifndef RUBE2_FIELD_H
#define RUBE2_FIELD_H

#include "core/machine.h"
#include "rube2/cell.h"
#include "rube2/set.h"

#define RULE_LIST "rube2/rule_list.h"
#define QUIRK_LIST "rube2/quirk_list.h"
#include "core/catalog.h"

/* The order in which objects move. */
typedef enum {
    RANK_VERTICAL, /* rockets, and whatever is motive and falls */
    RANK_DRIVING,  /* dozers */
    RANK_RESTING,  /* crates that fall or stay */
    RANK_CARRIED,  /* crates on belts and inclines */
    RANK_COUNT,
} Rank;

typedef enum { WAY_STRAIGHT, WAY_DIVE, WAY_CLIMB, WAY_REFLECT } Way;

/* One object's part in a push. The first link of a chain is the object whose turn it is. */
typedef struct {
    int32_t from, to;
    uint16_t own_course; /* what it gets back after the push */
    uint16_t way;
} Link;

typedef struct {
    rube_machine *machine;
    rube_quirk_set quirks;
    bool observed;
    Place down; /* from a cell to the one below it */
    size_t words;

    Cell *shown;      /* the last frame */
    Cell *now;        /* the same, as the machines have changed it */
    Cell *next;       /* the frame being made */
    const Cell *seen; /* which of the first two the machines look at */

    Set *running;  /* the cells that act and move */
    Set *loose;    /* where `now` holds anything but a settled stationary object or nothing */
    Set *arrived;  /* the same for `next` */
    Set *machines; /* every cell with a machine, and some that had one */
    Set *waiting[RANK_COUNT];
    Set *held;    /* what could not move in this rank */
    Set *claimed; /* the cells that a move of this rank has used */
    Link *chain;

    size_t printers, readers; /* no fewer than there are */
    size_t reader_turn;
    uint64_t printed;
    bool has_strays;
} Field;

static inline bool has_quirk(const Field *field, Quirk quirk) {
    return (field->quirks >> quirk) & 1U;
}

static inline Place place_of(const Field *field, Place row, Place column) {
    return (row + 1) * field->down + column + 1;
}

static inline Place row_of(const Field *field, Place at) {
    return at / field->down - 1;
}

static inline Place column_of(const Field *field, Place at) {
    return at % field->down - 1;
}

static inline void put_next(Field *field, Place at, Cell cell) {
    field->next[at] = cell;
    set_add(field->arrived, at);
}

/* field.c */
rube_status rube2_field_new(rube_machine *machine);
void rube2_field_free(rube_machine *machine);
bool rube2_is_visible(const Field *field, Place at);
/* False for the margin, unless a quirk keeps what goes there. */
bool rube2_can_hold(const Field *field, Place at);
/* Where Klickenklacker never resets what it knows of a cell: from the last row and column on. */
bool rube2_is_unsettled(const Field *field, Place at);

/* The stages, each in a file of its own. */
rube_status rube2_load(rube_machine *machine, rube_bytes source, rube_error *error);
void rube2_run_machines(Field *field);
void rube2_move_objects(Field *field);
/* Makes `next` the frame. Returns whether it differs from the last, in what is hidden too. */
bool rube2_settle(Field *field);

/* ranks.c */
/* Gives an object the heading of a belt or an incline beneath it. */
void rube2_steer(Field *field, Place at);
/* Steers every object, and fills `waiting`. */
void rube2_line_up(Field *field);

/* push.c: sends an object on a course. Returns whether it moved, with all that it pushes. */
bool rube2_push(Field *field, Place at, int course, bool may_climb);

/* shortcuts.c: all the turns of a rank, with the same result, when the quirks allow. */
bool rube2_has_shortcuts(const Field *field);
void rube2_hurry_rank(Field *field, Rank rank);

/* transfers.c: the winches, or else the gates, when they act after the moves. */
void rube2_transfer_late(Field *field, bool winches);

/* report.c: call these only while `observed`. */
void rube2_report(const Field *field, Rule rule, Place actor, Place at, uint8_t symbol);
void rube2_report_print(const Field *field, Rule rule, Place actor);
void rube2_report_link(Field *field, const Link *link, bool moves);

void rube2_generate(Random *random, rube_sample *sample);

#endif
