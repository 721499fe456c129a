/* What a failure's kept frames can tell, without running the implementation again. */
#ifndef DIAGNOSE_EVIDENCE_H
#define DIAGNOSE_EVIDENCE_H

#include "base/limits.h"
#include "diagnose/blunder.h"
#include "run/verdict.h"

/* The frame budget that a check needs for its failures to be diagnosed. */
enum { EVIDENCE_BUDGET = MEBIBYTE };

typedef struct {
    bool is_exact;         /* the engine does all that the implementation did */
    Divergence divergence; /* otherwise, where the two part, if they do so in a frame */
} Likeness;

/* Runs the engine with these quirks beside kept frames, and leaves the caller the divergence's. */
Likeness evidence_compare(const Case *item, rube_quirk_set quirks, const Verdict *verdict);

/* The same, for a caller that needs only the answer. */
bool evidence_is_reproduced(const Case *item, rube_quirk_set quirks, const Verdict *verdict);

/* Frames from a source: from number `first`, as many as the budget holds. */
FrameLog *evidence_record(const Source *source, const Case *item, uint64_t first);

/* With a blunder given, only that one is looked for, and frames that merely fit it will do. */
Blunder evidence_blunder(const Source *expected, const Case *item, const Verdict *verdict,
                         const Blunder *only);

#endif
