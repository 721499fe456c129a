/*
 * Shows that a fault cannot be told from the right rules by any program. It reasons about sets of
 * symbols, and errs only one way: a fault that it does not excuse must be caught by a case.
 */
#ifndef EXHAUSTIVE_RUBE_EXCUSE_H
#define EXHAUSTIVE_RUBE_EXCUSE_H

#include "situation.h"

/* From the weakest to the strongest. */
typedef enum {
    EXCUSE_NONE,
    EXCUSE_SAME_RESULT, /* the cell gets the same symbol from the rules that remain */
    EXCUSE_OVERWRITTEN, /* a later rule always writes the same cell */
    EXCUSE_IMPOSSIBLE,  /* the fault needs a cell to hold two different things */
    EXCUSES,
} Excuse;

/* For the first step, or for all the later ones. `scratch` is overwritten. */
Excuse excuse_fault(Situation *scratch, const Fault *fault, bool is_first_step);

#endif
