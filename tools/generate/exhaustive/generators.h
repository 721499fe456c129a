/* The generators of the exhaustive tier. */
#ifndef EXHAUSTIVE_GENERATORS_H
#define EXHAUSTIVE_GENERATORS_H

#include "tier/tier.h"

TierGenerator generate_rube, generate_rube2, generate_cube;

#endif
