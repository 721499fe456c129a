/* The fast path on 16 lanes, which the compiler can make for any processor. */
#define LANE_COUNT 16
#define STEP_BY_BLOCK step_by_16
#include "rube/fast/step.h"
