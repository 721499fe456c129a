/* The step of legacy and modern, on 32 lanes, for a processor that has AVX2. */
#define ASSUME_MODERN true
#include "core/machine.h"

#ifdef __x86_64__
#define LANE_COUNT 32
#include "core/lanes.h"

#ifdef __clang__
#pragma clang attribute push(__attribute__((target(FEATURES_OF_32_LANES))), apply_to = function)
#else
#pragma GCC target("avx2,bmi,bmi2") /* FEATURES_OF_32_LANES, which it would not expand */
#endif

#include "rube2/fast/turns.h"

void rube2_step_by_32(Rube2State *state) {
    take_step(state);
}

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
