/*
 * Shows that a fault is equivalent: no program can tell it from the right rules. It reasons about
 * sets of symbols, and errs only one way, so a fault that it leaves open must be caught by a case.
 */
#ifndef EXHAUSTIVE_RUBE_EQUIVALENCE_H
#define EXHAUSTIVE_RUBE_EQUIVALENCE_H

#include "situation.h"

/* From the weakest to the strongest. */
typedef enum {
    MAY_SHOW,
    EQUIVALENT_SAME_RESULT, /* the cell gets the same symbol from the rules that remain */
    EQUIVALENT_OVERWRITTEN, /* a later rule always writes the same cell */
    EQUIVALENT_IMPOSSIBLE,  /* the fault needs a cell to hold two different things */
    EQUIVALENCES,
} Equivalence;

/* For the first step, or for all the later ones. `scratch` is overwritten. */
Equivalence equivalence_of(Situation *scratch, const Fault *fault, bool is_first_step);

#endif
