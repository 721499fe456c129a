/* The generators of the scale tier, and the sizes that they reach. */
#ifndef SCALE_SCALE_H
#define SCALE_SCALE_H

#include "tier/tier.h"

/* Each is a little past a limit that people pick, so that things still happen once it is crossed.
 */
enum { PAST_64 = 70, PAST_256 = 270, PAST_1024 = 1040, PAST_4096 = 4200, PAST_65536 = 66000 };

TierGenerator generate_rube, generate_rube2, generate_cube;

#endif
