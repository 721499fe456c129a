/* The fast path on 64 lanes, chosen at run time where the processor has AVX-512. */
#include "rube/step.h"

#ifdef __x86_64__
#define LANE_COUNT 64
#define STEP_BY_BLOCK step_by_64
#include "rube/fast/step.h"
#endif
