/* What a failure's kept frames can tell, without running the implementation again. */
#ifndef DIAGNOSE_EVIDENCE_H
#define DIAGNOSE_EVIDENCE_H

#include "base/limits.h"
#include "diagnose/slip.h"
#include "run/verdict.h"

/* The frame budget that a check needs for its failures to be diagnosed. */
enum { EVIDENCE_BUDGET = MEBIBYTE };

typedef struct {
    bool is_exact;         /* the engine does all that the implementation did */
    Divergence divergence; /* otherwise, where the two part, if they do so in a frame */
} Likeness;

/* Runs the engine with these quirks beside kept frames, and leaves the caller the divergence's. */
Likeness evidence_compare(const Case *test_case, rube_quirk_set quirks, const Verdict *verdict);

/*
 * How far the engine gets: the frames that agree, and a share of the next that falls with each
 * wrong cell. It is EVIDENCE_EXACT if the engine reproduces the run.
 */
#define EVIDENCE_EXACT G_MAXDOUBLE
double evidence_reach(const Case *test_case, rube_quirk_set quirks, const Verdict *verdict);
bool evidence_is_reproduced(const Case *test_case, rube_quirk_set quirks, const Verdict *verdict);

/* Frames from a source: from number `first`, as many as the budget holds. */
FrameLog *evidence_record(const Source *source, const Case *test_case, uint64_t first);

/* With a slip given, only that one is looked for, and frames that merely fit it will do. */
Slip evidence_slip(const Source *expected, const Case *test_case, const Verdict *verdict,
                   const Slip *only);

#endif
