/* The fast path on 16 lanes, which the compiler can make for any processor. */
#define LANE_COUNT 16
#include "rube/fast/step.h"

rube_status step_by_16(RubeState *state, uint64_t steps) {
    return step_by_block(state, steps);
}
