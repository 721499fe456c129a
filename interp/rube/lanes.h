/*
 * Cells side by side, worked on at once. The includer sets LANE_COUNT to 1, 16, 32 or 64, and
 * everything built on this header is compiled once for each width.
 *
 * A Mask holds one truth value a lane, and takes & | ^ ~. Only the 32 and 64 widths need x86.
 */
#ifndef RUBE_LANES_H
#define RUBE_LANES_H

#include "rube/symbols.h"

#include <stdbool.h>
#include <string.h>

#if LANE_COUNT == 64
#define LANE_TARGET __attribute__((target("avx512bw,bmi,bmi2")))
#elif LANE_COUNT == 32
#define LANE_TARGET __attribute__((target("avx2,bmi,bmi2")))
#else
#define LANE_TARGET
#endif

/* Inlining turns places, symbols and stock quirks into constants. */
#if defined(__OPTIMIZE__) && LANE_COUNT > 1
#define LANEWISE static inline __attribute__((always_inline)) LANE_TARGET
#else
#define LANEWISE static inline LANE_TARGET
#endif

#if LANE_COUNT >= 32
#include <immintrin.h>
#elif LANE_COUNT == 16 && defined(__SSE2__)
#include <emmintrin.h>
#endif

typedef Cell Lanes __attribute__((vector_size(LANE_COUNT)));

LANEWISE Lanes lanes_load(const Cell *cells) {
    Lanes lanes;
    memcpy(&lanes, cells, sizeof lanes);
    return lanes;
}

LANEWISE Lanes lanes_of(Cell cell) {
#if LANE_COUNT >= 32
    typedef uint32_t Words __attribute__((vector_size(LANE_COUNT)));
    if (cell != EMPTY)
        return (Lanes)((Words){0} + SPLATS[cell]);
#endif
    return (Lanes){0} + cell;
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

typedef int8_t Mask __attribute__((vector_size(LANE_COUNT)));

LANEWISE Mask lanes_equal(Lanes one, Lanes other) {
    return (Mask)(one == other);
}

LANEWISE Mask lanes_less_signed(Lanes one, Lanes other) {
    return (Mask)((Mask)one < (Mask)other);
}

LANEWISE Lanes lanes_choose(Mask mask, Lanes if_set, Lanes otherwise) {
    return ((Lanes)mask & if_set) | (~(Lanes)mask & otherwise);
}

LANEWISE uint64_t mask_bits(Mask mask) {
#if LANE_COUNT == 32
    return (uint32_t)_mm256_movemask_epi8((__m256i)mask);
#elif LANE_COUNT == 16 && defined(__SSE2__)
    return (uint32_t)_mm_movemask_epi8((__m128i)mask);
#else
    uint64_t bits = 0;
    for (int lane = 0; lane < LANE_COUNT; lane++)
        bits |= (uint64_t)(mask[lane] & 1) << lane;
    return bits;
#endif
}

#if LANE_COUNT > 1
LANEWISE Mask mask_from_bits(uint64_t bits) {
    typedef uint64_t Words __attribute__((vector_size(LANE_COUNT)));
    static const Cell WEIGHTS[8] = {1, 2, 4, 8, 16, 32, 64, 128};
    uint64_t weights;
    memcpy(&weights, WEIGHTS, sizeof weights);
    Words spread = {0};
#pragma GCC unroll 4
    for (int word = 0; word < LANE_COUNT / 8; word++)
        spread[word] = (bits >> 8 * word & 0xff) * UINT64_C(0x0101010101010101);
    return lanes_equal((Lanes)(spread & weights), (Lanes)((Words){0} + weights));
}
#endif

#endif

/* A call would cost the registers of all the constants, and most loads are a few crates. */
LANEWISE void lanes_copy(Cell *to, const Cell *from, size_t count) {
#if LANE_COUNT == 64
    if (count < LANE_COUNT) {
        _mm512_mask_storeu_epi8(to, (UINT64_C(1) << count) - 1, (__m512i)lanes_load(from));
        return;
    }
#endif
    memcpy(to, from, count);
}

LANEWISE Mask mask_all(bool truth) {
    return truth ? ~(Mask){0} : (Mask){0};
}

LANEWISE bool mask_any(Mask mask) {
    return mask_bits(mask) != 0;
}

#endif
