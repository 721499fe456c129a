/* Puts a diagnosis into words. */
#ifndef DIAGNOSE_WORDING_H
#define DIAGNOSE_WORDING_H

#include "diagnose/fault.h"

/* Its strings are safe to print. */
typedef struct {
    Fault fault;
    rube_language language;
    rube_dialect dialect;
    rube_quirk_set quirks; /* the dialect's, with those switched that the implementation has so */
    rube_quirk_set rivals; /* of a quirk: the others that the cases cannot tell from it */
    char *title;           /* "rule belt-right", "without spare-row" */
    char *text;            /* some sentences */
    GPtrArray *failures;   /* of const Result, the smallest first; one may need two quirks */
    Divergence divergence; /* of the smallest, from what it would be but for this cause */
} Cause;

typedef struct {
    /* Of Cause: slips, quirks, rules from the likeliest, and what is not accounted for. */
    GPtrArray *causes;
    GPtrArray *summary; /* of strings, each a sentence */
    size_t failures, accounted_for;
} Diagnosis;

/* Sets its title and text. `roles` counts a rule's failures by Role, and is NULL otherwise. */
void wording_describe(Cause *cause, const size_t *roles);

/* "It behaves as legacy without X and Y: that accounts for 131 of 140 failures." */
char *wording_of_switches(const Case *like, rube_quirk_set switched, size_t mended,
                          size_t failures);

/* "2 causes account for 137 of 140 failures; 3 are not accounted for." */
char *wording_of_totals(const Diagnosis *diagnosis);

#endif
