/* What rules/lanes.h needs for a LANE_COUNT of 16 (any processor), 32 (AVX2) or 64 (AVX-512). */
#ifndef RUBE_FAST_LANES_H
#define RUBE_FAST_LANES_H

#include "rube/state.h"

#if LANE_COUNT == 64
#define LANE_TARGET __attribute__((target("avx512bw,bmi,bmi2")))
#elif LANE_COUNT == 32
#define LANE_TARGET __attribute__((target("avx2,bmi,bmi2")))
#else
#define LANE_TARGET
#endif

#define LANEWISE FOLDED LANE_TARGET
#define NOT_INLINED static __attribute__((noinline)) LANE_TARGET

#ifdef __SSE2__
#include <immintrin.h>
#elif defined(__AARCH64EL__)
#include <arm_neon.h>
#endif

typedef Cell Lanes __attribute__((vector_size(LANE_COUNT), may_alias));

LANEWISE Lanes lanes_of(Cell cell) {
    if (LANE_COUNT == 16 || cell == EMPTY)
        return (Lanes){0} + cell;
#if LANE_COUNT == 64
    return (Lanes)_mm512_set1_epi32((int)REPEATED_BYTES[cell][0]);
#else
    return *(const Lanes *)REPEATED_BYTES[cell];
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

#elif LANE_COUNT == 32

typedef int8_t Mask __attribute__((vector_size(LANE_COUNT)));

LANEWISE Lanes lanes_choose(Mask mask, Lanes if_set, Lanes otherwise) {
    return (Lanes)_mm256_blendv_epi8((__m256i)otherwise, (__m256i)if_set, (__m256i)mask);
}

LANEWISE uint64_t mask_bits(Mask mask) {
    return (uint32_t)_mm256_movemask_epi8((__m256i)mask);
}

LANEWISE Mask mask_from_bits(uint64_t bits) {
    __m256i bytes =
        _mm256_setr_epi64x(0, 0x0101010101010101, 0x0202020202020202, 0x0303030303030303);
    __m256i weights = _mm256_set1_epi64x((int64_t)0x8040201008040201);
    return (Mask)_mm256_cmpeq_epi8(
        _mm256_shuffle_epi8(_mm256_set1_epi32((int)bits), bytes) & weights, weights);
}

#else

typedef int8_t Mask __attribute__((vector_size(LANE_COUNT)));

LANEWISE Lanes lanes_choose(Mask mask, Lanes if_set, Lanes otherwise) {
    return ((Lanes)mask & if_set) | (~(Lanes)mask & otherwise);
}

LANEWISE uint64_t mask_bits(Mask mask) {
#ifdef __SSE2__
    return (uint32_t)_mm_movemask_epi8((__m128i)mask);
#elif defined(__AARCH64EL__)
    uint8x16_t bits = (uint8x16_t)mask & (uint8x16_t)vdupq_n_u64(0x8040201008040201);
    return vaddvq_u16((uint16x8_t)vzip1q_u8(bits, vextq_u8(bits, bits, 8)));
#else
    uint64_t bits = 0;
    for (int lane = 0; lane < LANE_COUNT; lane++)
        bits |= (uint64_t)(mask[lane] & 1) << lane;
    return bits;
#endif
}

LANEWISE Mask mask_from_bits(uint64_t bits) {
    typedef uint64_t Words __attribute__((vector_size(LANE_COUNT)));
    static const Cell WEIGHTS[8] = {1, 2, 4, 8, 16, 32, 64, 128};
    uint64_t weights;
    memcpy(&weights, WEIGHTS, sizeof weights);
    Words spread = {0};
#pragma GCC unroll 4
    for (int word = 0; word < LANE_COUNT / 8; word++)
        spread[word] = (bits >> 8 * word & 0xff) * UINT64_C(0x0101010101010101);
    return (Mask)((Lanes)(spread & weights) == (Lanes)((Words){0} + weights));
}

#endif

#endif
