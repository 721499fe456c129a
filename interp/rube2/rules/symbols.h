/* A cell: the symbol that a frame shows, and a byte of flags that none does. */
#ifndef RUBE2_SYMBOLS_H
#define RUBE2_SYMBOLS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t symbol, flags;
} Cell;

enum {
    /* The kind usually follows from the symbol, but a machine may change the symbol alone. */
    KIND = 3,
    VACANT = 0,
    STATIONARY = 1,
    MOTIVE = 2,
    CRATE = 3,
    MOBILE = 2, /* set in both of the last two */

    HEADING = 7 << 2,
    SIDEWAYS = 1 << 2, /* set in LEFT and RIGHT */
    LEFT = 1 << 2,
    UP = 2 << 2,
    RIGHT = 3 << 2,
    DOWN = 4 << 2,
    STALLED = 1 << 5, /* it has a heading but no speed: only stray crates do */
    COURSE = HEADING | STALLED,

    SPENT = 1 << 6, /* it has moved, or a machine has used it, in this step */
    FALLING = 1 << 7,

    SINKING = MOTIVE | DOWN, /* how a stray starts */
};

static const Cell EMPTY = {' ', VACANT};

/* The kind and heading that each symbol stands for. A stray's is 0. */
static const uint8_t ROLES[256] = {
    ['0'] = CRATE, ['1'] = CRATE, ['2'] = CRATE, ['3'] = CRATE, ['4'] = CRATE, ['5'] = CRATE,
    ['6'] = CRATE, ['7'] = CRATE, ['8'] = CRATE, ['9'] = CRATE, ['a'] = CRATE, ['b'] = CRATE,
    ['c'] = CRATE, ['d'] = CRATE, ['e'] = CRATE, ['f'] = CRATE,
#define STANDS STATIONARY
#define MOVES(heading) (MOTIVE | (heading))
#define SYMBOL(symbol, name, kind, role, when, meaning) [symbol] = (role),
#include "rube2/rules/list.h"
#undef SYMBOL
#undef MOVES
#undef STANDS
};

/* The same two, as the catalogue gives them. */
#define STANDS RUBE_CLASS_STATIONARY
#define MOVES(heading) RUBE_CLASS_MOTIVE

static inline bool is_blank(Cell cell) {
    return cell.symbol == ' ';
}

static inline bool is_kind(Cell cell, int kind) {
    return (cell.flags & KIND) == kind;
}

/* Replaces one of the groups of bits above. */
static inline Cell cell_with(Cell cell, int group, int bits) {
    return (Cell){cell.symbol, (uint8_t)((cell.flags & ~group) | bits)};
}

static inline bool is_incline(uint8_t symbol) {
    return symbol == '/' || symbol == '\\';
}

/* Every symbol has a value, counted from 'a' as a signed byte unless it is a digit. */
static inline int value_of(Cell cell) {
    if (cell.symbol >= '0' && cell.symbol <= '9')
        return cell.symbol - '0';
    return (cell.symbol < 0x80 ? cell.symbol : cell.symbol - 0x100) - 'a' + 10;
}

/* A negative value gives one of the punctuation marks before '0'. */
static inline uint8_t symbol_for(int value) {
    return (uint8_t)(value < 10 ? '0' + value : 'a' + value - 10);
}

#endif
