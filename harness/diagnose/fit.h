/* Finds the model that reproduces an implementation's frames best, with the fewest changes. */
#ifndef DIAGNOSE_FIT_H
#define DIAGNOSE_FIT_H

#include "diagnose/inquiry.h"

typedef struct Fit Fit;

/* With no check in the inquiry, no program is run beyond its evidence. */
Fit *fit_new(Inquiry *inquiry);
void fit_free(Fit *fit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fit, fit_free)

/*
 * Takes in the evidence that is new, betters the inquiry's model, and gives each failure its
 * mismatches. Where a change is in doubt, programs that would show it are run, and added.
 * Returns whether the model has changed.
 */
bool fit_improve(Fit *fit);

/* Adds a cause for each change, with `example.from` the smallest failure that it has a part in. */
void fit_add_causes(const Fit *fit);

#endif
