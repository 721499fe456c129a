/* Compares two trace files in one reading, so that either may be a pipe. */
#ifndef COMPARE_TRACE_DIFF_H
#define COMPARE_TRACE_DIFF_H

#include "compare/blunder.h"
#include "compare/compare.h"

typedef struct {
    Divergence divergence; /* its frames are the caller's to drop */
    Blunder blunder;
    uint64_t frames;                     /* how many the expected trace holds; at least 1 */
    FrameLog *expected_log, *actual_log; /* the frames around it, for the caller to free */
} TraceDiff;

/* A file that is not a trace, or holds no frame, is an error. */
bool trace_diff(const char *expected_path, const char *actual_path, TraceDiff *diff,
                GError **error);

#endif
