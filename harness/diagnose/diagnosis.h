/*
 * A run's failures, grouped by cause. It is the one way in which a failure is put down to a rule,
 * in every command. stages.h lists the steps. None looks at the clock, so the same answers give the
 * same diagnosis on any machine.
 */
#ifndef DIAGNOSE_DIAGNOSIS_H
#define DIAGNOSE_DIAGNOSIS_H

#include "diagnose/inquiry.h"
#include "run/runner.h"

typedef struct Diagnosis {
    GPtrArray *causes;  /* of Cause, in the order of work */
    GPtrArray *summary; /* of strings, each a sentence */
    size_t failures, accounted_for;
    bool has_given_up;      /* with EFFORT_QUICK */
    char *best_reference;   /* as options; NULL if none passes more cases, or with EFFORT_QUICK */
    size_t best_would_pass; /* of the cases that were run */
} Diagnosis;

/*
 * The check is the one that gave the results, with a frame budget (EVIDENCE_BUDGET will do). Its
 * implementation is run again, on small programs. The results must outlive the diagnosis.
 *
 * Each failure with a known cause gets its `rule`. Of the generated failures of a cause the first
 * gets the cause's example as `shrunk`, and the others point to it.
 */
Diagnosis *diagnosis_make(Results *results, const Check *check, Effort effort, unsigned jobs);

/* The same for what a runner gave, whose failures then have their details written anew. */
Diagnosis *diagnosis_of_run(const Runner *runner, Results *results, Effort effort);

void diagnosis_free(Diagnosis *diagnosis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagnosis, diagnosis_free)

#endif
