/* The generated cases of one language, gathered by topic and then saved as case files. */
#ifndef TIER_TIER_H
#define TIER_TIER_H

#include "suite/case.h"

typedef struct Tier Tier;

/* The same seed gives the same cases, on any machine. */
typedef void TierGenerator(Tier *tier, uint64_t seed);

/*
 * Adds a case, which the tier then owns, to LANGUAGE/TIER/TOPIC.yaml, and names it by its number
 * there. The first case of a topic gives the `about` and the dialect of them all.
 */
void tier_add(Tier *tier, const char *topic, const char *about, Case *test_case);

/*
 * Runs one language's generator, and writes each topic's file. `operands` are LANGUAGE, CASES and
 * perhaps SEED, and then NULL. It writes nothing if the original is undefined on any case.
 */
bool tier_generate(const char *name, TierGenerator *const generators[RUBE_LANGUAGE_COUNT],
                   char **operands, GError **error);

#endif
