/* What to do next, as the summary of a run says it. */
#ifndef REPORT_ADVICE_H
#define REPORT_ADVICE_H

#include "run/results.h"

/* Appends a line if starting the implementation took most of a slow run. */
void advice_on_starting(GString *out, const Results *results);

/* Appends a line that names the first topic of the bundled suite in which a `core` case failed. */
void advice_on_topic(GString *out, const Results *results);

#endif
