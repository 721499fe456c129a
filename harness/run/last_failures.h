/* The cases that failed when they last ran from this folder, kept in the user's cache folder. */
#ifndef RUN_LAST_FAILURES_H
#define RUN_LAST_FAILURES_H

#include "run/results.h"

/* A set of ids, for the suite in `cases_folder`. It is empty if nothing was kept. */
GHashTable *last_failures_load(const char *cases_folder);

/* The cases that did not run keep their place. A cache that cannot be written is no error. */
void last_failures_update(const char *cases_folder, const Results *results);

#endif
