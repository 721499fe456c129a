/* Puts failures down to as few rules as will account for them. */
#ifndef DIAGNOSE_RANKING_H
#define DIAGNOSE_RANKING_H

#include "explain/suspects.h"
#include "run/results.h"

typedef struct {
    Result *result;
    GArray *suspects; /* of Suspect */
    bool is_assigned;
    size_t rule; /* once it is assigned */
} Lead;

/*
 * Assigns each lead that has a suspect, and returns the rules, the likeliest first, as an array of
 * size_t. Of the results, which are all of one language, the passes speak for the rules in them.
 */
GArray *ranking_assign(GArray *leads, const GPtrArray *results, rube_quirk_set quirks,
                       unsigned jobs);

#endif
