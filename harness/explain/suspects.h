/* The rules that one divergence points to. It may be called from any thread. */
#ifndef EXPLAIN_SUSPECTS_H
#define EXPLAIN_SUSPECTS_H

#include "compare/compare.h"
#include "suite/case.h"

typedef enum {
    ROLE_DECIDES,        /* it decides a cell that is wrong */
    ROLE_NEARLY_APPLIES, /* a wrong cell is one that it would write but for one condition */
    ROLE_PREVAILS, /* a wrong cell holds what it writes, though a later rule writes there too */
    ROLE_PRINTS,   /* it prints in a step whose output is wrong */
    ROLE_NEARBY,   /* it acts beside a wrong cell, or earlier without showing in any */
    ROLE_COUNT,
} Role;

typedef struct {
    size_t rule; /* an index into the language's rules */
    Role role;
    double weight; /* above 0, and at most 1 */
} Suspect;

typedef enum {
    SUSPECTS_LISTED,  /* quickly; the rule that decides the cell comes first */
    SUSPECTS_WEIGHED, /* each by the symbols that it rests on, which takes a step for each */
} SuspectEffort;

/*
 * An array of Suspect, the likeliest first, for the divergence's own cell or output. Its expected
 * frame is not used. There are none at frame 0, or if a frame is missing.
 */
GArray *suspects_find(const Case *test_case, rube_quirk_set quirks, const Divergence *divergence,
                      SuspectEffort effort);

/* NULL, and 0, for a rule that is not among them. */
Suspect *suspects_lookup(const GArray *suspects, size_t rule);
double suspects_weight(const GArray *suspects, size_t rule);

/* A rule's weight over that of the likeliest. */
double suspects_share(const GArray *suspects, size_t rule);

#endif
