/*
 * A run's failures, grouped by cause. Each language and dialect is taken apart in these steps:
 *
 * 1. A blunder in the trace, or frames that never change, hides all else and is the only cause.
 * 2. fit.c builds the Model that reproduces the implementation's frames best.
 * 3. altered.c ranks the rules behind the cells that the model still misses.
 * 4. Each failure goes to the cause of its first wrong cell, and counts towards `would_pass` if the
 *    model without that cause passes it. example.c finds each cause a small program.
 */
#ifndef DIAGNOSE_DIAGNOSIS_H
#define DIAGNOSE_DIAGNOSIS_H

#include "diagnose/cause.h"

typedef struct {
    GPtrArray *causes;  /* of Cause, in the order of work */
    GPtrArray *summary; /* of strings, each a sentence */
    size_t failures, accounted_for;
    Model model; /* of the last language and dialect */
} Diagnosis;

/*
 * The check is the one that gave the results, with a frame budget (EVIDENCE_BUDGET will do). Its
 * implementation is run again, on small programs. The results must outlive the diagnosis.
 */
Diagnosis *diagnosis_make(const Results *results, const Check *check, unsigned jobs);

/* The same, with each example shrunk as far as it goes, however long that takes. */
Diagnosis *diagnosis_make_with_smallest(const Results *results, const Check *check, unsigned jobs);

void diagnosis_free(Diagnosis *diagnosis);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagnosis, diagnosis_free)

/* Another failure, of the same language and dialect, shows nothing that is not among the causes. */
bool diagnosis_covers(const Diagnosis *diagnosis, const Case *test_case, const Verdict *verdict);

#endif
