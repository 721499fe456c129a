/*
 * How a symbol is stored in a cell. The codes make the commonest questions one comparison: an
 * empty cell is 0, a support of rube.c has the top bit set, and a crate is that bit and its value.
 */
#ifndef RUBE_SYMBOLS_H
#define RUBE_SYMBOLS_H

#include <stdint.h>

typedef uint8_t Cell;

enum { EMPTY = 0, SUPPORT_BIT = 0x80, CRATE_VALUE = 0x0f, PAST_CRATES = SUPPORT_BIT + 16 };

extern const uint32_t SPLATS[UINT8_MAX + 1] __attribute__((visibility("hidden")));

/* Inlined so that the code of a literal symbol is a constant. */
static inline __attribute__((always_inline)) Cell cell_of(int byte) {
    if (byte <= ' ' || byte > 0x7f)
        return EMPTY;
    if (byte >= '0' && byte <= '9')
        return (Cell)(SUPPORT_BIT | (byte - '0'));
    if (byte >= 'a' && byte <= 'f')
        return (Cell)(SUPPORT_BIT | (byte - 'a' + 10));
    switch (byte) {
    case '=':
    case '(':
    case ')':
    case '/':
    case '\\':
    case '>':
    case '<':
    case ':':
    case ';':
    case '.':
    case ',':
    case '*':
    case 'O':
    case 'W':
    case 'M':
    case 'V':
    case 'A':
    case '~':
        return (Cell)(SUPPORT_BIT | byte);
    default:
        return (Cell)byte;
    }
}

static inline char symbol_of(Cell cell) {
    if (cell == EMPTY)
        return ' ';
    if (cell >= SUPPORT_BIT && cell < PAST_CRATES)
        return "0123456789abcdef"[cell & CRATE_VALUE];
    return (char)(cell & ~SUPPORT_BIT);
}

#endif
