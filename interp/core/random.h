/* Seeded random numbers (SplitMix64) for the program generators. */
#ifndef CORE_RANDOM_H
#define CORE_RANDOM_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random) {
    uint64_t bits = random->state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

/* Both ends are included. */
static inline uint32_t random_between(Random *random, uint32_t low, uint32_t high) {
    return low + (uint32_t)(random_next(random) % ((uint64_t)high - low + 1));
}

static inline bool random_percent(Random *random, uint32_t percent) {
    return random_between(random, 1, 100) <= percent;
}

static inline char random_pick(Random *random, const char *choices) {
    return choices[random_between(random, 0, (uint32_t)strlen(choices) - 1)];
}

#endif
