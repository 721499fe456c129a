/* The fast path on 32 lanes, chosen at run time where the processor has AVX2. */
#include "rube/state.h"

#ifdef __x86_64__
#define LANE_COUNT 32
#include "rube/fast/step.h"

rube_status step_by_32(RubeState *state, uint64_t steps) {
    return step_by_block(state, steps);
}
#endif
