/* Does something to each of a list of cases, in parallel, with a progress line. */
#ifndef RUN_PARALLEL_H
#define RUN_PARALLEL_H

#include "suite/case.h"

typedef struct {
    const GPtrArray *cases;
    unsigned jobs;
    /* On any thread. Returning false ends the work after this case; so does setting an error. */
    bool (*do_case)(void *context, size_t index, GError **error);
    /* On the caller's thread, in order. May be NULL. */
    void (*deliver)(void *context, size_t index);
    void *context;
} ParallelWork;

/*
 * Sets *delivered to the number of cases done. The error is that of the first case to have one;
 * after an interrupt it names the cases that were running.
 */
bool parallel_run(const ParallelWork *work, size_t *delivered, GError **error);

#endif
