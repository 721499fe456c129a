/* Puts a diagnosis into words. */
#ifndef DIAGNOSE_WORDING_H
#define DIAGNOSE_WORDING_H

#include "diagnose/diagnosis.h"

/* Sets its title and text. `charges` counts a rule's failures by Charge, and is NULL otherwise. */
void wording_describe(Cause *cause, const size_t *charges);

/* "It behaves as legacy without X and Y: that accounts for 131 of 140 failures." */
char *wording_of_switches(const Case *like, rube_quirk_set switched, size_t mended,
                          size_t failures);

/* "2 causes account for 137 of 140 failures; 3 are not accounted for." */
char *wording_of_totals(const Diagnosis *diagnosis);

#endif
