/* Neighbouring cells, computed at once. A comparison gives a lane all ones or none. */
#ifndef RUBE2_LANES_H
#define RUBE2_LANES_H

#include "rube2/set.h"

#include <string.h>

#ifdef __SSE2__
#include <immintrin.h>
#endif

#ifndef LANE_COUNT
#define LANE_COUNT 16
#endif

#define ALL_LANES (~(Set)0 >> (BLOCK_CELLS - LANE_COUNT))

typedef int8_t Lanes __attribute__((vector_size(LANE_COUNT)));

static inline Lanes lanes_at(const uint8_t *bytes) {
    Lanes lanes;
    memcpy(&lanes, bytes, sizeof lanes);
    return lanes;
}

static inline void lanes_store(uint8_t *bytes, Lanes lanes) {
    memcpy(bytes, &lanes, sizeof lanes);
}

static inline Lanes mask_if(bool condition) {
    return (Lanes){0} - (int8_t)condition;
}

static inline Lanes lanes_choose(Lanes condition, Lanes yes, Lanes no) {
    return (condition & yes) | (~condition & no);
}

/* Shifts the range to the least signed values, so that one comparison tests both of its ends. */
static inline Lanes lanes_between(Lanes lanes, uint8_t low, uint8_t high) {
    typedef uint8_t Unsigned __attribute__((vector_size(LANE_COUNT)));
    return (Lanes)((Unsigned)lanes + (uint8_t)(0x80 - low)) < (int8_t)(INT8_MIN + high - low + 1);
}

static inline Lanes lanes_with_crates(Lanes symbols) {
    return lanes_between(symbols, '0', '9') | lanes_between(symbols, 'a', 'f');
}

/* Moves one bit of each lane to the top. The others become noise. */
static inline Lanes lanes_bit(Lanes lanes, unsigned bit) {
    typedef uint16_t Pairs __attribute__((vector_size(LANE_COUNT)));
    return (Lanes)((Pairs)lanes << (7 - __builtin_ctz(bit)));
}

/* The lanes whose top bit is set, such as those in which a comparison holds. */
static inline Set mask_bits(Lanes lanes) {
#if LANE_COUNT == 32
    return (unsigned)_mm256_movemask_epi8((__m256i)lanes);
#elif defined __SSE2__
    return (unsigned)_mm_movemask_epi8((__m128i)lanes);
#else
    Set members = 0;
    for (int lane = 0; lane < LANE_COUNT; lane++)
        members |= (Set)(lanes[lane] < 0) << lane;
    return members;
#endif
}

/* The reverse: a condition that holds in the lanes of a set. */
static inline Lanes mask_from_bits(Set members) {
    typedef uint64_t Eights __attribute__((vector_size(LANE_COUNT)));
    static const uint8_t BITS[] = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128,
                                   1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const uint64_t each = UINT64_MAX / UINT8_MAX;
#if LANE_COUNT == 32
    Eights bytes = {0, each, 2 * each, 3 * each};
    Lanes spread = (Lanes)_mm256_shuffle_epi8(_mm256_set1_epi32((int)members), (__m256i)bytes);
#else
    Lanes spread = (Lanes)(Eights){(members & UINT8_MAX) * each, (members >> 8 & UINT8_MAX) * each};
#endif
    return (spread & lanes_at(BITS)) == lanes_at(BITS);
}

#endif
