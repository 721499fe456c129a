/* The failures that someone knows of, from the file that --expect-fail names. */
#ifndef RUN_EXPECTATIONS_H
#define RUN_EXPECTATIONS_H

#include "run/results.h"

/* Where one is only consulted, NULL expects nothing. */
typedef struct Expectations Expectations;

/* `path` is only for messages. */
Expectations *expectations_parse(const char *path, Text content, GError **error);
Expectations *expectations_load(const char *path, GError **error);
void expectations_free(Expectations *expectations);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Expectations, expectations_free)

/*
 * An entry with *, ? or [ that is no case's id becomes a pattern, for the cases that it matches and
 * that have no entry of their own. Returns a message for each entry that names no case.
 */
GPtrArray *expectations_resolve(Expectations *expectations, const Suite *suite,
                                const Selection *selection);

bool expectations_list(const Expectations *expectations, const char *id);

bool expectations_foresee_crash(const Expectations *expectations, const char *id);

/* Makes a listed case's failure `xfail`, unless it has got worse, and its success `xpass`. */
void expectations_apply(const Expectations *expectations, const char *id, Verdict *verdict);

/* Tells each result the pattern that covers it, which is all that a merge of shards needs. */
void expectations_note_patterns(const Expectations *expectations, const Results *results);

/*
 * Some of a pattern's cases may pass. Once all have, they become `xpass`. Returns the first Result
 * of each such pattern.
 */
GPtrArray *expectations_judge_patterns(const Results *results);

/*
 * Makes the file, which need not exist, agree with results that no expectations were applied to.
 * Comments stay, as do flaky entries and those of cases that were not run. A new file gets a
 * pattern for each topic that fails whole. Returns what the file now says.
 */
Expectations *expectations_update(const char *path, const Suite *suite, const Selection *selection,
                                  const Results *results, GError **error);

#endif
