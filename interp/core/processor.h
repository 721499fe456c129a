/* What the processor can do, and what vector code needs at any number of lanes. */
#ifndef CORE_PROCESSOR_H
#define CORE_PROCESSOR_H

#include "rube.h"

/* Inlining turns offsets, symbols and quirks into constants. */
#ifdef __OPTIMIZE__
#define FOLDED static inline __attribute__((always_inline))
#else
#define FOLDED static inline
#endif

/* lanes_available checks for exactly these. */
#define FEATURES_OF_32_LANES "avx2,bmi,bmi2"
#define FEATURES_OF_64_LANES "avx2,bmi,bmi2,avx512f,avx512bw"

/* The most of 1, 16, 32 and 64 lanes that the processor has and the options allow. */
int lanes_available(const rube_options *options);

/* Every byte, 32 times over, for loading as a vector. */
extern const uint64_t REPEATED_BYTES[UINT8_MAX + 1][4] __attribute__((visibility("hidden")));

#endif
