/* Puts wrong cells down to as few rules as will account for them. */
#ifndef DIAGNOSE_RANKING_H
#define DIAGNOSE_RANKING_H

#include "explain/suspects.h"

/* A rule may be behind a cell if it has this share of the weight of the cell's best suspect. */
#define RANKING_PLAUSIBLE 0.03

typedef struct {
    GArray *suspects; /* of Suspect */
    double vote;      /* a failure has one in all */
    bool is_assigned;
    size_t rule; /* once it is assigned */
} WrongCell;

/* What the passing cases say for a rule. */
typedef struct {
    int uses;        /* the cases in which it applies */
    int near_misses; /* the sampled cells in which it nearly does, and rightly does not */
} PassCounts;

/*
 * Assigns the cells that are not assigned yet, and returns their rules, the likeliest first, as an
 * array of size_t. There are counts for each rule.
 */
GArray *ranking_assign(GPtrArray *cells, const PassCounts *counts, size_t rule_count);

#endif
