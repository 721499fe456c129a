/* Checks a list of cases. */
#ifndef RUN_RUNNER_H
#define RUN_RUNNER_H

#include "run/expectations.h"
#include "run/results.h"

/* So few cases can each fail for a set-up mistake without burying it. */
enum { FEW_CASES = 20 };

typedef struct {
    Check check;
    const char *subject; /* the name of what is checked */
    unsigned jobs;
    unsigned repeat; /* how many times to run each case; 0 is once */
    bool fail_fast;
    const Expectations *expectations; /* or NULL */

    /* The rest may be NULL. These two run on any thread, and the runner frees their results. */
    char *(*rerun_command)(const void *context, const Case *test_case);
    char *(*describe_failure)(const Result *result, const char *rerun_command, bool coloured);
    bool wants_colour;
    const void *context;
    /* On the caller's thread, in order, as the results come. */
    void (*show)(void *show_context, const Result *result);
    void *show_context;
} Runner;

/* Writes a failure's details anew, as it now stands. */
void runner_describe(const Runner *runner, Result *result);

/* The cases must outlive the results, which, times aside, are the same for any number of jobs. */
Results *runner_run(const Runner *runner, const GPtrArray *cases, GError **error);

/* If the first of many cases has shown a set-up mistake, two others tell whether all would. */
bool runner_finds_same_mistake(Check check, const GPtrArray *cases, const Verdict *first);

#endif
