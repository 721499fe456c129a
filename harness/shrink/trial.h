/* Runs an implementation on programs made in memory, beside its reference. */
#ifndef SHRINK_TRIAL_H
#define SHRINK_TRIAL_H

#include "run/results.h"
#include "shrink/shrink.h"

/* The engine can load it, and none of the steps that the implementation will take is undefined. */
bool trial_is_fair(const Check *check, const Case *test_case);

/* A copy of the case with its verdict and frames. NULL if it is not fair, or there is no verdict.
 */
Shrunk *trial_run(const Check *check, const Case *test_case);

/* The failure comes again, at the same place, in a process that has run no other case. */
bool trial_repeats(const Check *check, const Case *test_case, const Verdict *verdict);

/* A further condition on a candidate that fails as the case did. It may move the place. */
typedef bool TrialFilter(const void *context, const Shrunk *tried, Divergence *place);

typedef struct {
    const Check *check;
    TrialFilter *filter; /* or NULL */
    const void *context;
} Trial;

/*
 * Shrinks a case, which goes wrong at `place`, for as long as it ends with the same status. NULL if
 * the result does not fail so again: an answer that varies is not worth chasing.
 */
Shrunk *trial_shrink(const Trial *trial, const Case *test_case, Status status, Divergence place);

/* A failure as it stands, with copies of its case and frames. */
Shrunk *trial_copy(const Case *test_case, const Verdict *verdict);

void trial_free(Shrunk *tried);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Shrunk, trial_free)

#endif
