/* Judges one case. It may be called from any thread. */
#ifndef RUN_VERDICT_H
#define RUN_VERDICT_H

#include "adapters/source.h"
#include "compare/compare.h"

typedef enum {
    STATUS_PASS,
    STATUS_PARTIAL,
    STATUS_SKIP,
    STATUS_XFAIL,
    STATUS_FAIL, /* from here on each fails the run */
    STATUS_CRASH,
    STATUS_TIMEOUT,
    STATUS_XPASS,
    STATUS_COUNT,
} Status;

const char *status_name(Status status);
bool status_find(Text name, Status *status);
bool status_is_failure(Status status);

/* Its strings are safe to print. */
typedef struct {
    Status status;
    char *message; /* one line: where and how it failed, or why it is no pass; NULL for a pass */
    Divergence divergence;
    char *errors;          /* of a failure: the implementation's standard error, or NULL */
    FrameLog *frames;      /* of a failure: the actual frames around it, if they were asked for */
    bool is_flaky;         /* the same program has had another answer from the implementation */
    bool is_setup_mistake; /* of a failure: every case is likely to fail so */
} Verdict;

typedef struct {
    Source expected, actual;
    size_t frame_budget; /* the bytes of actual frames to keep for a failure; 0 keeps none */
    bool skips_retry;    /* a failure in a process that has run other cases is taken as it is */
} Check;

/*
 * An implementation is not held to frames that are undefined, and a case on which the reference
 * fails is skipped. False means that there is no verdict:
 * the expected frames are broken, the implementation would not start, or there was an interrupt.
 */
bool verdict_check(const Check *check, const Case *test_case, Verdict *verdict, GError **error);

/* The same so many times. An implementation whose answer varies fails, and is said to be flaky. */
bool verdict_check_repeatedly(const Check *check, const Case *test_case, unsigned times,
                              Verdict *verdict, GError **error);

/* Replaces a verdict that was reached before the failure showed. */
void verdict_of_late_failure(Verdict *verdict, const LateFailure *failure);

void verdict_clear(Verdict *verdict);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Verdict, verdict_clear)

#endif
