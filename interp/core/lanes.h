/*
 * Cells that lie side by side, computed at once, one in each lane. `Lanes` holds a byte for each,
 * and a `Mask` a truth value, which takes & | and ~. The includer sets LANE_COUNT: 1 or 16 on any
 * processor, or 32 or 64 where lanes_available allows it.
 *
 * Below 64 lanes, a Mask is Lanes whose bytes are all ones or none.
 */
#ifndef CORE_LANES_H
#define CORE_LANES_H

#include "core/processor.h"

#include <string.h>

#ifndef LANE_COUNT
#define LANE_COUNT 1
#endif

#if LANE_COUNT > 1 && defined __SSE2__
#include <immintrin.h>
#elif LANE_COUNT > 1 && defined __AARCH64EL__
#include <arm_neon.h>
#endif

#if LANE_COUNT == 64
#define LANE_TARGET __attribute__((target(FEATURES_OF_64_LANES)))
#elif LANE_COUNT == 32
#define LANE_TARGET __attribute__((target(FEATURES_OF_32_LANES)))
#else
#define LANE_TARGET
#endif

#if LANE_COUNT == 1
#define LANEWISE static inline
#else
#define LANEWISE FOLDED LANE_TARGET
#endif

#define ALL_LANES (UINT64_MAX >> (64 - LANE_COUNT))
#define EACH_BYTE (UINT64_MAX / UINT8_MAX)

typedef uint8_t Lanes __attribute__((vector_size(LANE_COUNT)));

LANEWISE Lanes lanes_load(const void *bytes) {
    Lanes lanes;
    memcpy(&lanes, bytes, sizeof lanes);
    return lanes;
}

LANEWISE void lanes_store(uint8_t *bytes, Lanes lanes) {
    memcpy(bytes, &lanes, sizeof lanes);
}

/* Every lane the same. Past 16 lanes, a load beats how the compiler would build them. */
LANEWISE Lanes lanes_of(uint8_t byte) {
    if (LANE_COUNT <= 16 || byte == 0)
        return (Lanes){0} + byte;
#if LANE_COUNT == 64
    return (Lanes)_mm512_set1_epi32((int)REPEATED_BYTES[byte][0]);
#else
    return lanes_load(REPEATED_BYTES[byte]);
#endif
}

#if LANE_COUNT == 64

typedef __mmask64 Mask;

LANEWISE Mask lanes_equal(Lanes one, Lanes other) {
    return _mm512_cmpeq_epi8_mask((__m512i)one, (__m512i)other);
}

LANEWISE Mask lanes_less_signed(Lanes one, Lanes other) {
    return _mm512_cmplt_epi8_mask((__m512i)one, (__m512i)other);
}

LANEWISE Lanes lanes_choose(Mask mask, Lanes if_set, Lanes otherwise) {
    return (Lanes)_mm512_mask_mov_epi8((__m512i)otherwise, mask, (__m512i)if_set);
}

LANEWISE uint64_t mask_bits(Mask mask) {
    return mask;
}

LANEWISE Mask mask_from_bits(uint64_t bits) {
    return bits;
}

#else

typedef Lanes Mask;

LANEWISE Mask lanes_equal(Lanes one, Lanes other) {
    return (Mask)(one == other);
}

LANEWISE Mask lanes_less_signed(Lanes one, Lanes other) {
    typedef int8_t Signed __attribute__((vector_size(LANE_COUNT)));
    return (Mask)((Signed)one < (Signed)other);
}

LANEWISE Lanes lanes_choose(Mask mask, Lanes if_set, Lanes otherwise) {
#if LANE_COUNT == 32
    return (Lanes)_mm256_blendv_epi8((__m256i)otherwise, (__m256i)if_set, (__m256i)mask);
#elif LANE_COUNT == 16
    return (mask & if_set) | (~mask & otherwise);
#else
    return mask[0] ? if_set : otherwise;
#endif
}

typedef uint64_t Words __attribute__((vector_size(LANE_COUNT == 32 ? 32 : 16)));

static const uint8_t WEIGHTS[] = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128,
                                  1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};

/* A bit for each lane: the top bit of its byte. */
LANEWISE uint64_t mask_bits(Mask mask) {
#if LANE_COUNT == 1
    return mask[0] >> 7;
#elif LANE_COUNT == 32
    return (uint32_t)_mm256_movemask_epi8((__m256i)mask);
#elif defined __SSE2__
    return (uint32_t)_mm_movemask_epi8((__m128i)mask);
#else
    Lanes bits = lanes_less_signed(mask, lanes_of(0)) & lanes_load(WEIGHTS);
#ifdef __AARCH64EL__
    uint8x16_t low = (uint8x16_t)bits;
    return vaddvq_u16((uint16x8_t)vzip1q_u8(low, vextq_u8(low, low, 8)));
#else
    return ((Words)bits)[0] * EACH_BYTE >> 56 | ((Words)bits)[1] * EACH_BYTE >> 56 << 8;
#endif
#endif
}

#if LANE_COUNT > 1
LANEWISE Mask mask_from_bits(uint64_t bits) {
#if LANE_COUNT == 32
    Words bytes = {0, EACH_BYTE, 2 * EACH_BYTE, 3 * EACH_BYTE};
    Lanes spread = (Lanes)_mm256_shuffle_epi8(_mm256_set1_epi32((int)bits), (__m256i)bytes);
#else
    Lanes spread =
        (Lanes)(Words){(bits & UINT8_MAX) * EACH_BYTE, (bits >> 8 & UINT8_MAX) * EACH_BYTE};
#endif
    return lanes_equal(spread & lanes_load(WEIGHTS), lanes_load(WEIGHTS));
}
#endif

#endif

LANEWISE Mask mask_all(bool truth) {
    return truth ? ~(Mask){0} : (Mask){0};
}

LANEWISE bool mask_any(Mask mask) {
    return mask_bits(mask) != 0;
}

#endif
