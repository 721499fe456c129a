/* Eight neighbouring cells, computed at once. A comparison gives each lane all ones or all zeros.
 */
#ifndef RUBE2_OCTET_H
#define RUBE2_OCTET_H

#include "rube2/cell.h"
#include "rube2/set.h"

#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { OCTET = 8 };

typedef int16_t Octet __attribute__((vector_size(OCTET * sizeof(Cell))));

static inline Octet octet_at(const Cell *cells) {
    Octet octet;
    memcpy(&octet, cells, sizeof octet);
    return octet;
}

static inline void octet_store(Cell *cells, Octet octet) {
    memcpy(cells, &octet, sizeof octet);
}

static inline Octet octet_if(bool condition) {
    return (Octet){0} - (int16_t)condition;
}

static inline Octet octet_choose(Octet condition, Octet yes, Octet no) {
    return (condition & yes) | (~condition & no);
}

/* The lanes in which a comparison holds. */
static inline Set octet_members(Octet condition) {
#ifdef __SSE2__
    return (unsigned)_mm_movemask_epi8(_mm_packs_epi16((__m128i)condition, _mm_setzero_si128()));
#else
    Set members = 0;
    for (int lane = 0; lane < OCTET; lane++)
        members |= (Set)(condition[lane] & 1) << lane;
    return members;
#endif
}

/* These two drop an octet's members from a word that is not 0, and return its first bit. */
static inline int octet_take_first(Set *members) {
    int first = __builtin_ctzll(*members) & -OCTET;
    *members &= ~(Set)UINT8_MAX << first;
    return first;
}

static inline int octet_take_last(Set *members) {
    int first = (SET_BITS - 1 - __builtin_clzll(*members)) & -OCTET;
    *members &= ((Set)1 << first) - 1;
    return first;
}

#endif
