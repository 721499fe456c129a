/* The step of legacy and modern, on 32 lanes, for a processor that has AVX2. */
#define ASSUME_MODERN true
#include "core/machine.h"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,bmi,bmi2"))), apply_to = function)
#else
#pragma GCC target("avx2,bmi,bmi2")
#endif

#define LANE_COUNT 32
#include "rube2/fast/turns.h"

void rube2_step_by_32(Rube2State *state) {
    take_step(state);
}

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
