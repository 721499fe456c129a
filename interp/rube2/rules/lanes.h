/* Neighbouring cells, computed at once. A comparison gives a lane all ones or none. */
#ifndef RUBE2_LANES_H
#define RUBE2_LANES_H

#include "core/memory.h"
#include "rube2/rules/set.h"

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

/* Every lane the same. For 32 lanes, a load beats how the compiler would build them. */
static inline Lanes lanes_of(int byte) {
    return LANE_COUNT == 32 ? lanes_at((const uint8_t *)REPEATED_BYTES[(uint8_t)byte])
                            : (Lanes){0} + (int8_t)byte;
}

static inline Lanes is(Lanes lanes, int byte) {
    return lanes == lanes_of(byte);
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
    return (Lanes)((Unsigned)lanes + (Unsigned)lanes_of(0x80 - low)) <
           lanes_of(0x80 + high - low + 1);
}

static inline Lanes lanes_with_crates(Lanes symbols) {
    return lanes_between(symbols, '0', '9') | lanes_between(symbols, 'a', 'f');
}

/* Moves one bit of each lane to the top. The others become noise. */
static inline Lanes lanes_bit(Lanes lanes, unsigned bit) {
    typedef uint16_t Pairs __attribute__((vector_size(LANE_COUNT)));
    return (Lanes)((Pairs)lanes << (7 - __builtin_ctz(bit)));
}

typedef uint64_t Words __attribute__((vector_size(LANE_COUNT)));
static const uint64_t EACH_BYTE = UINT64_MAX / UINT8_MAX;
static const uint8_t WEIGHTS[] = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128,
                                  1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};

/* The lanes whose top bit is set, such as those in which a comparison holds. */
static inline Set mask_bits(Lanes lanes) {
#if LANE_COUNT == 32
    return (unsigned)_mm256_movemask_epi8((__m256i)lanes);
#elif defined __SSE2__
    return (unsigned)_mm_movemask_epi8((__m128i)lanes);
#else
    Words bits = (Words)((lanes < 0) & lanes_at(WEIGHTS));
    return bits[0] * EACH_BYTE >> 56 | bits[1] * EACH_BYTE >> 56 << 8;
#endif
}

/* The reverse: a condition that holds in the lanes of a set. */
static inline Lanes mask_from_bits(Set members) {
#if LANE_COUNT == 32
    Words bytes = {0, EACH_BYTE, 2 * EACH_BYTE, 3 * EACH_BYTE};
    Lanes spread = (Lanes)_mm256_shuffle_epi8(_mm256_set1_epi32((int)members), (__m256i)bytes);
#else
    Lanes spread =
        (Lanes)(Words){(members & UINT8_MAX) * EACH_BYTE, (members >> 8 & UINT8_MAX) * EACH_BYTE};
#endif
    return (spread & lanes_at(WEIGHTS)) == lanes_at(WEIGHTS);
}

#endif
