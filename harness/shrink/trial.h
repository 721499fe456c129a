/* Runs an implementation on programs made in memory, beside the built-in interpreter. */
#ifndef SHRINK_TRIAL_H
#define SHRINK_TRIAL_H

#include "run/results.h"
#include "shrink/reduce.h"

/* The engine can load it, and none of the steps that the implementation will take is undefined. */
bool trial_is_fair(const Check *check, const Case *test_case);

/* False if the case is not fair, or there is no verdict. A failure keeps its frames. */
bool trial_run(const Check *check, const Case *test_case, Verdict *verdict);

/* The failure comes again, at the same place, in a process that has run no other case. */
bool trial_repeats(const Check *check, const Case *test_case, const Verdict *verdict);

/* A further condition on a candidate that fails as the case did. It may move the place. */
typedef bool TrialFilter(void *context, const Case *candidate, const Verdict *verdict,
                         WrongPlace *place);

typedef struct {
    const Check *check;
    gint64 deadline;     /* by g_get_monotonic_time */
    TrialFilter *filter; /* or NULL */
    void *context;
} Trial;

/*
 * Shrinks a case for as long as it fails in the same way. NULL if it does not fail so again, or if
 * the result does not fail alike twice: an answer that varies is not worth chasing.
 */
Reduced *trial_shrink(const Trial *trial, const Case *test_case, const Verdict *verdict);

/* Takes the case. NULL unless the implementation fails it. */
Reduced *trial_show(const Check *check, Case *test_case);

/* A failure as it stands, with copies of its case and frames. */
Reduced *trial_copy(const Case *test_case, const Verdict *verdict);

void trial_free_reduced(Reduced *reduced);

#endif
