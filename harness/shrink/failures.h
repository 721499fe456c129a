/* Makes the failures of generated cases readable: one entry for a cause, with a small program. */
#ifndef SHRINK_FAILURES_H
#define SHRINK_FAILURES_H

#include "run/results.h"

/*
 * Sets `reduced`, `same_cause_as` and `same_cause_count` of the failures tagged `exhaustive`, and
 * the results' `not_shrunk`. A failure that does not come back the same is marked as flaky.
 */
void shrink_failures(Results *results, const Check *check, unsigned jobs);

#endif
