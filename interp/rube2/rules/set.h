/* Sets of cells, a bit each. One word of a set covers one block of the playfield. */
#ifndef RUBE2_SET_H
#define RUBE2_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A cell's index, in reading order. */
typedef ptrdiff_t Index;

typedef uint64_t Set;

enum { BLOCK_CELLS = 64 };

static inline size_t block_of(Index at) {
    return (size_t)at / BLOCK_CELLS;
}

static inline Index start_of(size_t block) {
    return (Index)(block * BLOCK_CELLS);
}

static inline bool set_has(const Set *set, Index at) {
    return set[block_of(at)] >> ((size_t)at % BLOCK_CELLS) & 1;
}

static inline void set_add(Set *set, Index at) {
    set[block_of(at)] |= (Set)1 << ((size_t)at % BLOCK_CELLS);
}

static inline void set_remove(Set *set, Index at) {
    set[block_of(at)] &= ~((Set)1 << ((size_t)at % BLOCK_CELLS));
}

/* Adds or removes the cells from `first` up to `end`. */
static inline void set_put_all(Set *set, Index first, Index end, bool are_members) {
    for (; first < end; first = start_of(block_of(first) + 1)) {
        Set cells = end - first < BLOCK_CELLS ? ((Set)1 << (end - first)) - 1 : ~(Set)0,
            *word = &set[block_of(first)];
        cells <<= first % BLOCK_CELLS;
        *word = are_members ? *word | cells : *word & ~cells;
    }
}

/* These two take one member out of a word that is not 0, and return its bit. */
static inline unsigned take_first(Set *members) {
    unsigned bit = (unsigned)__builtin_ctzll(*members);
    *members &= *members - 1;
    return bit;
}

static inline unsigned take_last(Set *members) {
    unsigned bit = (unsigned)__builtin_clzll(*members) ^ (BLOCK_CELLS - 1);
    *members ^= (Set)1 << bit;
    return bit;
}

#endif
