/* A run's failures, grouped by cause. */
#ifndef DIAGNOSE_DIAGNOSIS_H
#define DIAGNOSE_DIAGNOSIS_H

#include "diagnose/wording.h"
#include "run/results.h"

/*
 * The check is the one that gave the results, with a frame budget (EVIDENCE_BUDGET will do). The
 * implementation is not run again. The results must outlive the diagnosis.
 */
Diagnosis *diagnosis_make(const Results *results, const Check *check, unsigned jobs);
void diagnosis_free(Diagnosis *diagnosis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagnosis, diagnosis_free)

#endif
