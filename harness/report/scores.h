/* Results counted in groups. */
#ifndef REPORT_SCORES_H
#define REPORT_SCORES_H

#include "base/json.h"
#include "run/results.h"

typedef struct {
    char *name; /* safe to print */
    Tally tally;
} Score;

/* Each gives an array of Score, sorted by name. A case's topic is its id without its name. */
GArray *scores_by_topic(const Results *results);
GArray *scores_by_tag(const Results *results);
GArray *scores_by_reason(const Results *results); /* why cases were partial or skipped */

/* An object with a field for each score. It frees the scores. */
json_t *scores_as_json(GArray *scores, json_t *(*describe)(const Tally *tally));

/* The generated cases, or the written ones. */
Tally scores_of_kind(const Results *results, bool generated);

/* The strings below are the caller's to g_free. */

char *scores_topic_of(const char *id); /* safe to print */

/* "2 failed, 1 partial": all but the passes. It is empty if all passed. */
char *scores_describe_others(const Tally *tally);

/* "12 cases: 9 passed, 2 failed, 1 partial". `kind` stands before "cases". */
char *scores_describe_tally(const Tally *tally, const char *kind);
char *scores_describe_run(const Results *results);
char *scores_describe_scope(const Results *results); /* on one line */

#endif
