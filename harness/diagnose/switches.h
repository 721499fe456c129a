/* Finds the fewest quirks to switch for the engine to behave as an implementation did. */
#ifndef DIAGNOSE_SWITCHES_H
#define DIAGNOSE_SWITCHES_H

#include "run/results.h"

typedef struct Switches Switches;

/*
 * The results are of one language and dialect, and their failures have kept their frames. A case
 * that passed counts as much as one that failed: it shows which quirks the implementation has.
 */
Switches *switches_new(const GPtrArray *results, const Source *expected, unsigned jobs);
void switches_free(Switches *switches);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Switches, switches_free)

/* The quirks that differ from the dialect's; none if no set is clearly better than none. */
rube_quirk_set switches_find(Switches *switches);

/* The quirks that would do just as well in the place of one of those found. */
rube_quirk_set switches_rivals(Switches *switches, rube_quirk_set found, size_t quirk);

#endif
