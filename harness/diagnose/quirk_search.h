/* Finds the fewest quirks to switch for the engine to behave as an implementation did. */
#ifndef DIAGNOSE_QUIRK_SEARCH_H
#define DIAGNOSE_QUIRK_SEARCH_H

#include "run/results.h"

typedef struct QuirkSearch QuirkSearch;

/*
 * The results are of one language and dialect, and their failures have kept their frames. A case
 * that passed counts as much as one that failed: it shows which quirks the implementation has.
 */
QuirkSearch *quirk_search_new(const GPtrArray *results, const Source *expected, unsigned jobs);
void quirk_search_free(QuirkSearch *search);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QuirkSearch, quirk_search_free)

/* The quirks that differ from the dialect's; none if no set is clearly better than none. */
rube_quirk_set quirk_search_find(QuirkSearch *search);

/* The quirks that would do just as well in the place of one of those found. */
rube_quirk_set quirk_search_rivals(QuirkSearch *search, rube_quirk_set found, size_t quirk);

#endif
