/*
 * A cursor stands on the cells being run. Rules read the old frame only through `at`, and write
 * the new one only through the functions below it. On one lane each read, condition and write is
 * also kept in a log, which is how `explain` comes from the rules themselves.
 */
#ifndef RUBE_RULES_CURSOR_H
#define RUBE_RULES_CURSOR_H

#include "core/lanes.h"
#include "rube/rules/offers.h"

#include <assert.h>
#include <stdlib.h>

typedef struct {
    int right, down;
} Offset;

#define HERE ((Offset){0, 0})
#define WEST ((Offset){-1, 0})
#define EAST ((Offset){1, 0})
#define NORTH ((Offset){0, -1})
#define SOUTH ((Offset){0, 1})

LANEWISE Offset above(Offset offset) {
    return (Offset){offset.right, offset.down - 1};
}

LANEWISE Offset below(Offset offset) {
    return (Offset){offset.right, offset.down + 1};
}

/* As far again, in the same direction. */
LANEWISE Offset beyond(Offset offset) {
    return (Offset){2 * offset.right, 2 * offset.down};
}

LANEWISE Offset opposite(Offset offset) {
    return (Offset){-offset.right, -offset.down};
}

/* The cells that a rule has read are a square of bits, centred on its own. */
enum { READS_RADIUS = MOST_ROWS_REACHED, READS_SIDE = 2 * READS_RADIUS + 1 };

/* A rule that applied. */
typedef struct {
    uint64_t reads;
    Offset origin; /* of the thing that it wrote; HERE unless it brought it */
    rube_event_kind kind;
    Rule rule;
    Cell cell;
} LogEntry;

typedef struct {
    LogEntry *entries; /* the one after the last is for the rule being tried */
    size_t count;
    unsigned conditions, negated; /* how many were met, and the number from 1 of one to negate */
} Log;

/* More than the rules can make at one cursor. */
enum { MOST_OFFERS = 2 * RULE_COUNT + 4 * LANE_COUNT };

typedef struct {
    Lanes result;     /* what the groups of rules so far have made of the cells */
    Lanes draft;      /* what the present group makes of them, as if all were its subject */
    Mask subject;     /* the cells that the present group is about */
    uint64_t cleared; /* a bit for each lane that the second pass empties */
    uint64_t io;      /* a bit for each lane that prints or reads */

    const Cell *cells; /* in the old frame */
    ptrdiff_t stride;
    rube_quirk_set quirks;
    const bool *disabled_rules; /* may be NULL */
    const ClassChange *classes; /* for each symbol; only with one lane, and may be NULL */
    const Nearby *nearby;       /* only with more than one lane */
    Log *log;                   /* only with one lane and an observer */
    Offer *offers;              /* room for MOST_OFFERS; only while moves-lose-and-copy is off */
    size_t offer_count;
    bool first_step;
} Cursor;

LANEWISE bool has(const Cursor *cursor, Quirk quirk) {
    return (cursor->quirks & QUIRK_BIT(quirk)) != 0;
}

LANEWISE bool has_rule(const Cursor *cursor, Rule rule) {
    return !cursor->disabled_rules || !cursor->disabled_rules[rule];
}

/*
 * For speed only: false if none of the symbols is in those rows, within REACH columns. An observed
 * step takes it as true, so test_rube_lanes.c fails if it hides a rule that would apply.
 */
FOLDED bool near(const Cursor *cursor, Rows rows, const char *symbols) {
    uint32_t found = 0;
#if LANE_COUNT == 1
    if (cursor->log)
        return true;
    for (; *symbols; symbols++)
        for (unsigned rest = rows; rest != 0; rest &= rest - 1) {
            const Cell *row = cursor->cells + (__builtin_ctz(rest) - 1) * cursor->stride;
            assert(LISTED[(int)*symbols].number != 0);
            Cell cell = cell_of(*symbols);
            found |= row[-2] == cell || row[-1] == cell || row[0] == cell || row[1] == cell ||
                     row[2] == cell;
        }
#else
    Nearby wanted = {0};
#ifndef __clang__ /* which would unroll it too early, and then never fold it */
#pragma GCC unroll 8
#endif
    for (size_t i = 0; i < strlen(symbols); i++)
        nearby_add(&wanted, rows, symbols[i]);
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++)
        found |= cursor->nearby->words[i] & wanted.words[i];
#endif
    /* Most cells skip most rules, and a branch that is not taken is the cheaper. */
    return __builtin_expect_with_probability(found != 0, true, 0.3);
}

LANEWISE Lanes at(const Cursor *cursor, Offset offset) {
    /* A block would sleep through a change any further away. */
    assert(LANE_COUNT > 1 ||
           (abs(offset.right) <= REACH && abs(offset.down) <= rows_reached(cursor->quirks)));
    if (LANE_COUNT == 1 && cursor->log)
        cursor->log->entries[cursor->log->count].reads |=
            UINT64_C(1) << ((offset.down + READS_RADIUS) * READS_SIDE + offset.right +
                            READS_RADIUS);
    return lanes_load(cursor->cells + offset.down * cursor->stride + offset.right);
}

/* Marks one condition of a rule, which the log may negate to look for near misses. */
LANEWISE Mask condition(const Cursor *cursor, Mask truth) {
    Log *log = LANE_COUNT == 1 ? cursor->log : NULL;
    return log && ++log->conditions == log->negated ? ~truth : truth;
}

/* Ends every rule, so that its reads are not taken for the next one's. Gives where it applies. */
LANEWISE Mask tell(const Cursor *cursor, rube_event_kind kind, Rule rule, Mask applies,
                   Lanes value) {
    applies &= mask_all(has_rule(cursor, rule));
    if (LANE_COUNT == 1 && cursor->log) {
        LogEntry *entry = &cursor->log->entries[cursor->log->count];
        *entry = (LogEntry){entry->reads, entry->origin, kind, rule, value[0]};
        cursor->log->count += mask_any(applies);
        cursor->log->entries[cursor->log->count] = (LogEntry){0};
    }
    return applies;
}

/*
 * The rules between `begin` and `end` are about the subject's cells only, and replace whatever
 * an earlier group made of them. So no group waits for another's result.
 */
LANEWISE bool begin(Cursor *cursor, Mask subject) {
    cursor->subject = subject;
    cursor->draft = at(cursor, HERE);
    return LANE_COUNT > 1 || mask_any(subject);
}

LANEWISE void end(Cursor *cursor) {
    cursor->result = lanes_choose(cursor->subject, cursor->draft, cursor->result);
}

LANEWISE void put(Cursor *cursor, Rule rule, Mask applies, Lanes value) {
    cursor->draft =
        lanes_choose(tell(cursor, RUBE_EVENT_WRITE, rule, applies, value), value, cursor->draft);
}

LANEWISE void put_symbol(Cursor *cursor, Rule rule, Mask applies, char symbol) {
    put(cursor, rule, applies, lanes_of(cell_of(symbol)));
}

/* As `put`, for the thing that was at `from`. */
LANEWISE void bring(Cursor *cursor, Rule rule, Mask applies, Offset from) {
    if (LANE_COUNT == 1 && cursor->log)
        cursor->log->entries[cursor->log->count].origin = from;
    put(cursor, rule, applies, at(cursor, from));
}

/* Tells the contest, if there is one, of a move that it may have to undo. */
LANEWISE void offer(Cursor *cursor, OfferKind kind, Rule rule, Mask applies, Offset other,
                    int count) {
    uint64_t lanes = mask_bits(applies & cursor->subject);
    if (cursor->offers && has_rule(cursor, rule) && lanes != 0)
        cursor->offers[cursor->offer_count++] = (Offer){
            cursor->cells,      lanes, 0, count, (uint8_t)kind, (uint8_t)rule, (int8_t)other.right,
            (int8_t)other.down, EMPTY};
}

/* The same for a new value, which differs from lane to lane. */
LANEWISE void offer_value(Cursor *cursor, Rule rule, Mask applies, Lanes value, Offset from,
                          int count) {
    if (!cursor->offers || !has_rule(cursor, rule))
        return;
    for (uint64_t lanes = mask_bits(applies & cursor->subject); lanes != 0; lanes &= lanes - 1) {
        int lane = __builtin_ctzll(lanes);
        cursor->offers[cursor->offer_count++] = (Offer){cursor->cells + lane,
                                                        1,
                                                        0,
                                                        count,
                                                        OFFER_MAKE,
                                                        (uint8_t)rule,
                                                        (int8_t)from.right,
                                                        (int8_t)from.down,
                                                        value[lane]};
    }
}

/* Makes a thing here out of `count` others: that at `from`, and perhaps that beyond it. */
LANEWISE void make(Cursor *cursor, Rule rule, Mask applies, Lanes value, Offset from, int count) {
    put(cursor, rule, applies, value);
    offer_value(cursor, rule, applies, value, from, count);
}

/* What is at `from` is copied here. */
LANEWISE void duplicate(Cursor *cursor, Rule rule, Mask applies, Offset from) {
    put(cursor, rule, applies, at(cursor, from));
    offer(cursor, OFFER_ARRIVE, rule, applies, from, 0);
}

/* What is at `from` moves here. */
LANEWISE void arrive(Cursor *cursor, Rule rule, Mask applies, Offset from) {
    bring(cursor, rule, applies, from);
    offer(cursor, OFFER_ARRIVE, rule, applies, from, 1);
}

/* What is here sets out this `way`. Some other rule must make it arrive. */
LANEWISE void leave(Cursor *cursor, Rule rule, Mask applies, Offset way) {
    put_symbol(cursor, rule, applies, ' ');
    offer(cursor, OFFER_LEAVE, rule, applies, way, 0);
}

/* A machine takes what is here. Unlike `leave`, this never takes it out of the area. */
LANEWISE void vacate(Cursor *cursor, Rule rule, Mask applies) {
    leave(cursor, rule, applies, HERE);
}

/* The cell keeps what it holds, which it would lose if the rule were disabled. */
LANEWISE void keep(Cursor *cursor, Rule rule, Mask applies) {
    tell(cursor, RUBE_EVENT_WRITE, rule, applies, at(cursor, HERE));
    if (!has_rule(cursor, rule))
        cursor->draft = lanes_choose(applies, lanes_of(EMPTY), cursor->draft);
}

LANEWISE void print(Cursor *cursor, Rule rule, Mask applies) {
    cursor->io |= mask_bits(
        tell(cursor, RUBE_EVENT_PRINT, rule, applies & cursor->subject, lanes_of(cell_of('O'))));
}

/* Reserves the two cells above. io.c reports the crates that are read, once they are known. */
LANEWISE void read_input(Cursor *cursor, Rule rule, Mask applies) {
    for (int up = 1; up <= 2; up++) {
        cursor->cells -= up * cursor->stride;
        offer_value(cursor, rule, applies, lanes_load(cursor->cells), HERE, 0);
        cursor->cells += up * cursor->stride;
    }
    tell(cursor, RUBE_EVENT_WRITE, rule, mask_all(false), lanes_of(EMPTY));
    cursor->io |= has_rule(cursor, rule) ? mask_bits(applies & cursor->subject) : 0;
}

#endif
