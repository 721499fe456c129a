/* The fast path on 32 lanes, chosen at run time where the processor has AVX2. */
#include "rube/step.h"

#ifdef __x86_64__
#define LANE_COUNT 32
#define STEP_BY_BLOCK step_by_32
#include "rube/fast/step.h"
#endif
