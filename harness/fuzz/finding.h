/* A generated program that an implementation fails. Each belongs to one thread at a time. */
#ifndef FUZZ_FINDING_H
#define FUZZ_FINDING_H

#include "diagnose/fault.h"

typedef struct {
    Case *test_case;
    Verdict verdict;
    uint64_t number;  /* which program of the run it is, or was shrunk from; from 1 */
    Fault fault;      /* once it is named */
    GArray *suspects; /* likewise; of Suspect */
} Finding;

/* The program that a seed gives as its `number`th. It has no verdict yet. */
Finding *finding_generate(rube_language language, rube_dialect dialect, uint64_t seed,
                          uint64_t number);
void finding_free(Finding *finding);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Finding, finding_free)

/* The engine can load it, and none of the steps that the implementation will take is undefined. */
bool finding_is_fair(const Case *test_case, const Implementation *implementation);

/* Puts it down to a slip, its likeliest rule or its symptom, from its verdict alone. */
void finding_name_fault(Finding *finding, const Check *check);

/*
 * Names a quirk instead, if switching it beside the known ones reproduces the finding, and the
 * implementation has it switched everywhere.
 */
void finding_try_quirks(Finding *finding, rube_quirk_set known, const Check *check);

/* The engine fails in just this way once these quirks are switched. */
bool finding_is_due_to(const Case *test_case, const Verdict *verdict, rube_quirk_set switched);

/* It may well have the same cause as one that is known, and is no quirk. */
bool finding_is_like(const Finding *finding, const Finding *known, const Check *check);

#endif
