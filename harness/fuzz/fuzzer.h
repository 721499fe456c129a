/*
 * Runs generated programs on an implementation and on its reference, and diagnoses the failures.
 * What it finds depends on the seed and on how many programs it gets through, and not on the number
 * of jobs.
 */
#ifndef FUZZ_FUZZER_H
#define FUZZ_FUZZER_H

#include "adapters/reference.h"
#include "diagnose/diagnosis.h"

typedef struct {
    Check check;
    const Reference *reference;
    Case like; /* the language, dialect and switches of the programs */
    uint64_t seed;
    uint64_t programs; /* it stops after this many, */
    double seconds;    /* or starts no more after this long */
    bool fail_fast;    /* or at the first finding */
    unsigned jobs;
    /* On the caller's thread, for each new cause. False ends the run. */
    bool (*found)(void *context, const Cause *cause, GError **error);
    void *context;
} FuzzPlan;

typedef struct {
    uint64_t programs; /* all that were generated */
    uint64_t left_out; /* as undefined, or too large for the reference */
    uint64_t skipped, failed;
    size_t causes;
} FuzzTally;

/* The tally is good even after an error or an interrupt, which is an error too. */
bool fuzzer_run(const FuzzPlan *plan, FuzzTally *tally, GError **error);

#endif
