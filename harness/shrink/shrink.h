/* Makes a case smaller in frames, cells, input and size, while it still shows a failure. */
#ifndef SHRINK_SHRINK_H
#define SHRINK_SHRINK_H

#include "compare/compare.h"
#include "suite/case.h"

enum { SHRINK_TRIES = 250 };

/* What stands for any fixture, any crate and any text in a shrunken grid. */
enum { PLAIN_FIXTURE = '=', PLAIN_CRATE = '1', PLAIN_TEXT = 'x' };

typedef struct {
    /* True if the candidate shows the failure, and is so the best yet. It sets no frame of *place.
     */
    bool (*test)(void *context, const Case *candidate, Divergence *place);
    void *context;
    long tries; /* how many are left; a large candidate counts for several */
} Shrinker;

/*
 * Returns the last candidate that the test kept, or else a copy of the case. A place of no kind
 * is a crash or a hang. Its `before` may be NULL, for the built-in interpreter's frame.
 */
Case *shrink_case(Shrinker *shrinker, const Case *start, Divergence place);

/* A copy of what decides a case's frames, and of its id. */
Case *shrink_copy(const Case *test_case);

/* A grid with empty cells all round it, and perhaps a floor under those. */
Case *shrink_add_margin(const Case *test_case, uint32_t margin, bool has_floor);

#endif
