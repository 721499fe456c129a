/*
 * The results of several runs side by side. A comparison is the JSON that `compare --json` writes,
 * which docs/formats.md describes, and its other forms are made from that.
 */
#ifndef REPORT_COMPARISON_H
#define REPORT_COMPARISON_H

#include "base/json.h"
#include "run/results.h"

/* What is compared of one run, which outlives the run's suite. `file` may be NULL. */
typedef json_t Outcomes;
Outcomes *outcomes_of(const Results *results, const char *file);
void outcomes_free(Outcomes *outcomes);

/* `runs` is an array of two or more Outcomes. */
json_t *comparison_of(const json_t *runs);

typedef struct {
    bool is_markdown, coloured;
    size_t most_listed; /* of the cases in each group */
} ComparisonStyle;

void comparison_append(GString *out, const json_t *comparison, ComparisonStyle style);

/* Appends what `after` lost and gained since `before`, in a few lines. */
void comparison_append_change(GString *out, Outcomes *before, Outcomes *after, bool coloured);

#endif
