/* Sets of symbols. A blank stands for every kind of empty cell. */
#ifndef EXHAUSTIVE_RUBE_SYMBOLS_H
#define EXHAUSTIVE_RUBE_SYMBOLS_H

#include <stdbool.h>
#include <stdint.h>

#define CRATES "0123456789abcdef"
#define SUPPORTS CRATES "()/\\=><:;.,*OWMVA~"

/* The printable ones, from the blank. Byte 127 is text too, but no trace shows it. */
enum { SYMBOL_COUNT = 95, CRATE_COUNT = 16 };

typedef struct {
    uint64_t low, high; /* a bit for each ASCII code */
} Symbols;

#define ANY_SYMBOL ((Symbols){UINT64_MAX << ' ', UINT64_MAX})

static inline bool symbols_have(Symbols set, char symbol) {
    return ((symbol < 64 ? set.low : set.high) >> (symbol & 63)) & 1;
}

static inline Symbols symbols_only(char symbol) {
    uint64_t bit = UINT64_C(1) << (symbol & 63);
    return symbol < 64 ? (Symbols){bit, 0} : (Symbols){0, bit};
}

static inline Symbols symbols_and(Symbols a, Symbols b) {
    return (Symbols){a.low & b.low, a.high & b.high};
}

static inline Symbols symbols_or(Symbols a, Symbols b) {
    return (Symbols){a.low | b.low, a.high | b.high};
}

static inline Symbols symbols_not(Symbols set) {
    return symbols_and(ANY_SYMBOL, (Symbols){~set.low, ~set.high});
}

static inline bool symbols_meet(Symbols a, Symbols b) {
    return ((a.low & b.low) | (a.high & b.high)) != 0;
}

static inline bool symbols_within(Symbols part, Symbols whole) {
    return !symbols_meet(part, symbols_not(whole));
}

static inline int symbols_count(Symbols set) {
    return __builtin_popcountll(set.low) + __builtin_popcountll(set.high);
}

/* The symbols of a string; or, after a leading ^, all others. */
static inline Symbols symbols_of(const char *text) {
    if (*text == '^')
        return symbols_not(symbols_of(text + 1));
    Symbols set = {0, 0};
    for (; *text; text++)
        set = symbols_or(set, symbols_only(*text));
    return set;
}

static inline bool is_crate(char symbol) {
    return (symbol >= '0' && symbol <= '9') || (symbol >= 'a' && symbol <= 'f');
}

static inline char as_shown(char symbol) {
    return (char)(symbol > '~' ? ' ' : symbol);
}

/* A crate's value, and what a gate takes any other symbol to weigh. */
static inline int weight_of(char symbol) {
    return symbol >= '0' && symbol <= '9' ? symbol - '0' : symbol - 'a' + 10;
}

#endif
