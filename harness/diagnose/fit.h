/* Finds the model that reproduces an implementation's frames best, with the fewest faults. */
#ifndef DIAGNOSE_FIT_H
#define DIAGNOSE_FIT_H

#include "diagnose/model.h"

/* What the evidence says of one of a model's faults. */
typedef struct {
    const Evidence *shown_by; /* the smallest failure that it has a part in, or NULL */
    bool has_exceptions;      /* in a few places the implementation does not have it */
    rube_quirk_set rivals;    /* of a quirk: the others that would do just as well */
    size_t part_of; /* its own index; or, of a rule that only a switched quirk brings in, that
                       quirk's */
} Support;

typedef struct {
    Model model;
    Support support[MOST_FAULTS];
} Fit;

/*
 * The evidence is of one language and dialect, the smallest first, and each failure gets its
 * mismatches. Where it leaves a fault in doubt, the implementation is run on programs that would
 * show it, which are added.
 */
Fit *fit_model(GPtrArray *evidence, const Check *check, unsigned jobs);

#endif
