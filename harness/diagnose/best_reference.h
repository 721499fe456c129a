/* The dialect and switches that come nearest to an implementation, or to a reference. */
#ifndef DIAGNOSE_BEST_REFERENCE_H
#define DIAGNOSE_BEST_REFERENCE_H

#include "diagnose/inquiry.h"

/*
 * Goldens of one's own, or another build, may depart from the built-in interpreter. These are the
 * switches with which it gives their frames, for results of the inquiry's language and dialect.
 */
Switches best_reference_of_expected(const Inquiry *inquiry, const GPtrArray *results);

/* Says in the diagnosis under which reference most of these results would pass, by the model. */
void best_reference_of_model(const Inquiry *inquiry, const GPtrArray *results, Diagnosis *diagnosis);

#endif
