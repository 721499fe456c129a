/* A run's failures, grouped by cause. */
#ifndef DIAGNOSE_DIAGNOSIS_H
#define DIAGNOSE_DIAGNOSIS_H

#include "diagnose/blame.h"
#include "run/results.h"

/* Its strings are safe to print. */
typedef struct {
    Blame blame;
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
    /* Of Cause: blunders, quirks, rules from the likeliest, and what is not accounted for. */
    GPtrArray *causes;
    GPtrArray *summary; /* of strings, each a sentence */
    size_t failures, accounted_for;
} Diagnosis;

/*
 * The check is the one that gave the results, with a frame budget (EVIDENCE_BUDGET will do). The
 * implementation is not run again. The results must outlive the diagnosis.
 */
Diagnosis *diagnosis_make(const Results *results, const Check *check, unsigned jobs);
void diagnosis_free(Diagnosis *diagnosis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagnosis, diagnosis_free)

#endif
