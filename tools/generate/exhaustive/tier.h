/* The generated cases of one language, gathered by topic and then saved as case files. */
#ifndef EXHAUSTIVE_TIER_H
#define EXHAUSTIVE_TIER_H

#include "suite/case.h"

typedef struct Tier Tier;

Tier *tier_new(rube_language language);
void tier_free(Tier *tier);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tier, tier_free)

/*
 * Adds a legacy case to LANGUAGE/exhaustive/TOPIC.yaml, named by its number there. The first case
 * of a topic gives the `about` of them all. The tier owns the case, and the caller may still give
 * it a size or an input.
 */
Case *tier_add(Tier *tier, const char *topic, const char *about, Text program, uint64_t frames);

/* Writes each topic's file. It writes none if the original is undefined on any case. */
bool tier_save(const Tier *tier, const char *cases_folder, GError **error);

/* The generators. The same seed gives the same cases, on any machine. */
void generate_rube(Tier *tier, uint64_t seed);
void generate_rube2(Tier *tier, uint64_t seed);
void generate_cube(Tier *tier, uint64_t seed);

#endif
