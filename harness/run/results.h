/* What a run found. Every report is made from this, whether it was just run or read back. */
#ifndef RUN_RESULTS_H
#define RUN_RESULTS_H

#include "run/scope.h"
#include "run/verdict.h"

/* A small program that fails as a generated case does. It owns all of this. */
typedef struct {
    Case *test_case;    /* its id is the failure's */
    Verdict verdict;    /* against the reference, with its frames */
    char *rule;         /* as in a Result */
    bool is_unfinished; /* the tries ran out, so it may not be the smallest */
} Shrunk;

typedef struct {
    const Case *test_case; /* if it was read back, only its id, tags, path and line are real */
    Verdict verdict; /* its divergence keeps its frames only if the check has a frame budget */
    char *rule;      /* of a failure: its cause's name and text, or NULL */
    char *rerun;     /* of a failure: the command that runs it again, or NULL */
    char *details;   /* of a failure: all that is shown under its heading, as plain text */
    char *coloured_details;    /* the same for a terminal, or NULL */
    FrameLog *expected_frames; /* around a failure that no check can open again, or NULL */
    Shrunk *shrunk;            /* or NULL */
    char *same_cause_id; /* of a generated failure: the first with its cause, unless it is that */
    /* The pattern among the expected failures that covers it, if any. The strings are interned. */
    struct {
        const char *text, *place; /* as in "rube/belts/a*" and "line 3 of known.txt" */
        size_t cases;             /* how many it covers, in all shards together */
    } pattern;
    double seconds;
} Result;

typedef struct {
    GArray *all;      /* of Result, in the suite's order */
    size_t not_run;   /* the cases that --fail-fast, or a set-up mistake, left out */
    bool has_stopped; /* for such a mistake, which its one result has */
    double seconds;
    Shard shard;
    char *subject;  /* what was checked, safe to print */
    Scope scope;    /* but for `too_large`, the same for each shard of a run */
    GPtrArray *own; /* the cases of results that were read back */
} Results;

/* How many results have each status. */
typedef struct {
    size_t of[STATUS_COUNT];
    size_t total, failed;
    double seconds;
} Tally;

Results *results_new(const char *subject);
void results_free(Results *results);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Results, results_free)

/* "319 of 1,352: core", or "all 1,352". The caller frees these two with g_free. */
char *results_describe_selection(const Results *results);

/* Whole sentences, a line each: what was checked, against what, and what was left out. */
char *results_describe_scope(const Results *results);

Result *results_at(const Results *results, size_t index);
void result_clear(Result *result);

void tally_add(Tally *tally, const Result *result);
Tally results_tally(const Results *results);

#endif
