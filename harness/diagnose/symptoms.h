/* The failures that no rule is behind: crashes, hangs, bad traces, and what is not accounted for. */
#ifndef DIAGNOSE_SYMPTOMS_H
#define DIAGNOSE_SYMPTOMS_H

#include "diagnose/inquiry.h"
#include "shrink/trial.h"

/* Blames each failure that has no cause yet on how it shows. A crash may be put down to a symbol. */
void symptoms_group(Inquiry *inquiry, bool takes_only_deaths);

/* Shrinks a cause's smallest failure, if that is worth its tries, or else takes it as it stands. */
void symptoms_find_example(const Inquiry *inquiry, Cause *cause, TrialFilter *filter, const void *context);

#endif
