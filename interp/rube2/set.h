/* Sets of cells, a bit each, so that a step visits only the cells where something can happen. */
#ifndef RUBE2_SET_H
#define RUBE2_SET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A cell's index, in reading order. */
typedef ptrdiff_t Place;

typedef uint64_t Set;

enum { SET_BITS = 64 };

static inline size_t set_word(Place at) {
    return (size_t)at / SET_BITS;
}

static inline Set set_bit(Place at) {
    return (Set)1 << ((size_t)at % SET_BITS);
}

static inline bool set_has(const Set *set, Place at) {
    return (set[set_word(at)] & set_bit(at)) != 0;
}

static inline void set_add(Set *set, Place at) {
    set[set_word(at)] |= set_bit(at);
}

static inline void set_remove(Set *set, Place at) {
    set[set_word(at)] &= ~set_bit(at);
}

/* These two take one member out of a copy of a word that is not 0. */
static inline Place set_take_first(Set *members, size_t word) {
    Place at = (Place)(word * SET_BITS) + __builtin_ctzll(*members);
    *members &= *members - 1;
    return at;
}

static inline Place set_take_last(Set *members, size_t word) {
    int bit = SET_BITS - 1 - __builtin_clzll(*members);
    *members ^= (Set)1 << bit;
    return (Place)(word * SET_BITS) + bit;
}

#endif
