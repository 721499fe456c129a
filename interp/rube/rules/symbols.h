/*
 * How a symbol is stored in a cell. The codes make the commonest questions one comparison: an
 * empty cell is 0, a support of rube.c has the top bit set, and a crate is that bit and its value.
 */
#ifndef RUBE_RULES_SYMBOLS_H
#define RUBE_RULES_SYMBOLS_H

#include "core/processor.h"

enum {
    SUPPORT = RUBE_CLASS_SUPPORT,
    WALL = RUBE_CLASS_WALL,
    MANUAL_WALL = RUBE_CLASS_MANUAL_WALL,
    FALLS = RUBE_CLASS_FALLS,
};

#define CATALOG "rube/rules/list.h"
#include "core/catalog.h"

typedef uint8_t Cell;

enum { EMPTY = 0, SUPPORT_BIT = 0x80, CRATE_VALUE = 0x0f, PAST_CRATES = SUPPORT_BIT + 16 };

static const rube_quirk_set MANUAL_QUIRKS = 0
#define QUIRK(id, name, dialects, ...) | ((dialects) == EVERY_DIALECT ? QUIRK_BIT(QUIRK_##id) : 0)
#include CATALOG
#undef QUIRK
    ;

/* The quirks that do nothing but make some symbols text. */
static const rube_quirk_set INERT_QUIRKS = 0
#define SYMBOL(symbol, name, kind, classes, when, meaning) | (when)
#include CATALOG
#undef SYMBOL
    ;

/* How many columns and rows away a rule may look. Only a push looks further. */
enum { REACH = 2, MOST_ROWS_REACHED = 3 };

static inline int rows_reached(rube_quirk_set quirks) {
    return has_modern_quirks(quirks) ? REACH : MOST_ROWS_REACHED;
}

static const struct {
    rube_quirk_set inert;
    Cell support_bit;
    uint16_t number; /* counts up through list.h; 0 if it is not there */
} LISTED[SUPPORT_BIT] = {
#define SYMBOL(symbol, name, kind, classes, when, meaning) \
    [symbol] = {when, ((classes)&SUPPORT) && (when) == ALWAYS ? SUPPORT_BIT : 0, __COUNTER__ + 1},
#include "rube/rules/list.h"
#undef SYMBOL
};

FOLDED Cell cell_of(int byte) {
    if (byte >= '0' && byte <= '9')
        return (Cell)(SUPPORT_BIT | (byte - '0'));
    if (byte >= 'a' && byte <= 'f')
        return (Cell)(SUPPORT_BIT | (byte - 'a' + 10));
    return byte <= ' ' || byte > 0x7f ? EMPTY : (Cell)(LISTED[byte].support_bit | byte);
}

static inline char symbol_of(Cell cell) {
    if (cell >= SUPPORT_BIT && cell < PAST_CRATES)
        return CRATES[cell & CRATE_VALUE];
    return (char)(cell == EMPTY ? ' ' : cell & ~SUPPORT_BIT);
}

/* Only an empty cell and a crate, which no `near` test asks for, have none of these bits. */
enum { NOTED_BITS = 0x70 };

static inline bool needs_note(Cell cell) {
    return (cell & NOTED_BITS) != 0;
}

/* The rows in which `near` can look for a symbol, counted from the cell being run. */
typedef enum { ABOVE = 1, LEVEL = 2, BELOW = 4, TWO_BELOW = 8, AROUND = 7, ANY_ROW = 15 } Rows;

/* A set of symbols, each with its Rows. Past the 32nd, symbols share bits, which is harmless. */
typedef struct {
    uint32_t words[4];
} Nearby;

FOLDED void nearby_add(Nearby *nearby, Rows rows, int symbol) {
    unsigned number = (unsigned)(LISTED[symbol].number - LISTED['('].number) % 32;
    if (LISTED[symbol].number != 0)
        nearby->words[number / 8] |= (uint32_t)rows << number % 8 * 4;
}

#endif
