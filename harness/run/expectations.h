/* The failures that someone knows of, from the file that --expect-fail names. */
#ifndef RUN_EXPECTATIONS_H
#define RUN_EXPECTATIONS_H

#include "run/results.h"

typedef struct Expectations Expectations;

/* `path` is only for messages. */
Expectations *expectations_parse(const char *path, Text content, GError **error);
Expectations *expectations_load(const char *path, GError **error);
void expectations_free(Expectations *expectations);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Expectations, expectations_free)

/* Makes a listed case's failure `xfail`, unless it has got worse, and its success `xpass`. */
void expectations_apply(const Expectations *expectations, const char *id, Verdict *verdict);

/* A message for each entry whose case is not in the suite. */
GPtrArray *expectations_unknown_ids(const Expectations *expectations, const Suite *suite);

/*
 * Makes the file, which need not exist, agree with results that no expectations were applied to.
 * Comments stay, as do the entries of cases that were not run. Returns what the file now says.
 */
Expectations *expectations_update(const char *path, const Results *results, GError **error);

#endif
