/* A cell: its symbol in the low byte, and in the high byte what the screen does not show. */
#ifndef RUBE2_CELL_H
#define RUBE2_CELL_H

#include <stdbool.h>
#include <stdint.h>

typedef uint16_t Cell;

enum {
    SYMBOL = 0xff,

    /* The kind usually follows from the symbol, but a machine may change the symbol alone. */
    KIND = 3 << 8,
    VACANT = 0 << 8,
    STATIONARY = 1 << 8,
    MOTIVE = 2 << 8,
    CRATE = 3 << 8,
    MOBILE = 2 << 8, /* set in both of the last two */

    HEADING = 7 << 10,
    SIDEWAYS = 1 << 10,
    LEFT = 1 << 10,
    UP = 2 << 10,
    RIGHT = 3 << 10,
    DOWN = 4 << 10,
    STALLED = 1 << 13, /* it has a heading but no speed: only stray crates do */
    COURSE = HEADING | STALLED,

    FALLING = 1 << 14,
    SPENT = 1 << 15, /* it has moved, or a machine has used it, in this step */

    EMPTY = VACANT | ' ',
    WALL = STATIONARY | '=',
};

static inline uint8_t symbol_of(Cell cell) {
    return (uint8_t)cell;
}

static inline bool is_blank(Cell cell) {
    return symbol_of(cell) == ' ';
}

static inline bool is_kind(Cell cell, int kind) {
    return (cell & KIND) == kind;
}

/* Replaces one of the groups of bits above. */
static inline Cell cell_with(Cell cell, int group, int bits) {
    return (Cell)((cell & ~group) | bits);
}

/* Whatever else a reflector turns round becomes a dozer too. */
static inline Cell reflected(Cell cell) {
    return cell_with(cell, SYMBOL, symbol_of(cell) == '(' ? ')' : '(');
}

static inline bool is_incline(uint8_t symbol) {
    return symbol == '/' || symbol == '\\';
}

static inline bool is_digit(uint8_t symbol) {
    return symbol >= '0' && symbol <= '9';
}

/* Every symbol has a value, counted from 'a' as a signed byte unless it is a digit. */
static inline int value_of(Cell cell) {
    uint8_t symbol = symbol_of(cell);
    if (is_digit(symbol))
        return symbol - '0';
    return (symbol < 0x80 ? symbol : symbol - 0x100) - 'a' + 10;
}

/* A negative value gives one of the punctuation marks before '0'. */
static inline uint8_t symbol_for(int value) {
    return (uint8_t)(value < 10 ? '0' + value : 'a' + value - 10);
}

enum { ROLE_BITS = KIND | HEADING, ACTS = 1 };

/* What each symbol is: its kind and heading, and ACTS for a machine. A stray is 0. */
extern const uint16_t RUBE2_ROLES[256];

#endif
