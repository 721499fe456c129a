/* The results of several runs side by side, case by case. */
#ifndef REPORT_COMPARISON_H
#define REPORT_COMPARISON_H

#include "base/json.h"
#include "run/results.h"

/* What is compared of one run. It outlives the run's suite, and its strings are safe to print. */
typedef struct {
    char *file, *subject;
    char *about; /* what was checked, against what, on which cases, and how it went */
    Scope scope;
    GHashTable *statuses; /* a Status for each id */
} Outcomes;

/* `file` is where the results were read from, or NULL. */
Outcomes *outcomes_of(const Results *results, const char *file);
void outcomes_free(Outcomes *outcomes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outcomes, outcomes_free)

/* The status of a case that a run does not have. */
#define STATUS_ABSENT STATUS_COUNT

/* One case, with its status in each run. */
typedef struct {
    const char *id;
    Status in[];
} ComparedCase;

typedef struct {
    char *name;
    GPtrArray *cases; /* of ComparedCase, by id */
} ComparedTopic;

typedef struct {
    Outcomes *const *runs; /* the caller's, which must outlive it */
    guint count;
    GPtrArray *labels;   /* for each run its name, or else its file */
    GPtrArray *cases;    /* of ComparedCase, by id */
    GPtrArray *topics;   /* of ComparedTopic, by name */
    GPtrArray *warnings; /* sentences on why the runs may not be comparable */
} Comparison;

Comparison *comparison_new(Outcomes *const *runs, guint count);
void comparison_free(Comparison *comparison);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Comparison, comparison_free)

/* An unexpected pass is a pass too: expected failures play no part in a comparison. */
bool comparison_passes(Status status);

/* Of some ComparedCases, how many one run has, and how many of those it passes. */
typedef struct {
    guint passed, total;
} Share;
Share comparison_share(const GPtrArray *cases, guint run);

/* What became of a case between two runs. */
typedef enum {
    CHANGE_LOST,
    CHANGE_GAINED,
    CHANGE_PARTIAL_LOST, /* it agreed in all that could be seen, and now fails */
    CHANGE_ONLY_FIRST,
    CHANGE_ONLY_SECOND,
    CHANGE_NONE,
} Change;

/* Those of some ComparedCases that had this change from the first run to the second. */
GPtrArray *comparison_changed(const GPtrArray *cases, Change change);

/* It failed, whether or not that was expected. A partial or a skipped case did not. */
bool comparison_fails(Status status);

/* One run fails the case, and another passes it, wholly or as far as could be seen. */
bool comparison_disagrees(const Comparison *comparison, const ComparedCase *compared);

/* How many cases a later run lacks or does worse on, of those that agree in the first. */
guint comparison_count_worse(const Comparison *comparison);

/* "2 lost, 5 gained", or for more runs on how many cases they disagree. Free it with g_free. */
char *comparison_describe(const Comparison *comparison);

json_t *comparison_as_json(const Comparison *comparison);

/* The rest is in comparison_text.c. */

typedef struct {
    bool is_markdown, coloured;
    bool lists_all; /* however long a list of cases is */
} ComparisonStyle;

void comparison_append(GString *out, const Comparison *comparison, ComparisonStyle style);

/* Appends what `after` lost and gained since `before`, in a few lines. */
void comparison_append_change(GString *out, Outcomes *before, Outcomes *after, bool coloured);

#endif
