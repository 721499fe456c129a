/* What one run shows of an implementation: the frames to which a Model is held. */
#ifndef DIAGNOSE_EVIDENCE_H
#define DIAGNOSE_EVIDENCE_H

#include "base/limits.h"
#include "compare/blunder.h"
#include "diagnose/symbols.h"
#include "run/results.h"

/* The frame budget that a check needs for its failures to be diagnosed. */
enum { EVIDENCE_BUDGET = MEBIBYTE };

typedef struct {
    const Case *test_case;
    const FrameLog *frames;
    uint64_t last; /* the last frame that counts */
    bool crashed;  /* after that frame, or before any if `frames` is empty */
    GroupSet symbols;
    size_t symbol_count; /* in the program */
    uint64_t cost;       /* about how many cells a comparison steps through */

    Result *result;     /* NULL for a program of the diagnosis's own */
    GArray *mismatches; /* of Mismatch: with the best model so far, or NULL */
    Case *own_case;
    FrameLog *own_frames;
} Evidence;

/* The case and the verdict must outlive it. A pass has the frames of `expected`. */
Evidence *evidence_new(const Case *test_case, const Verdict *verdict, const Source *expected);

/* Runs the implementation on a case, which it takes. NULL unless that gives whole frames. */
Evidence *evidence_gather(const Check *check, Case *test_case);

/* What an implementation that passes would show, to the last frame. */
Evidence *evidence_of_a_pass(const Case *test_case, const Source *expected);

void evidence_free(Evidence *evidence);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Evidence, evidence_free)

bool evidence_is_failure(const Evidence *evidence);

/* No frame differs from the first, and none prints. */
bool evidence_is_still(const Evidence *evidence);

/* With a blunder given, only that one is looked for, and frames that merely fit it will do. */
Blunder evidence_blunder(const Source *expected, const Case *test_case, const Verdict *verdict,
                         const Blunder *only);

/* The program that a seed gives as its `number`th. */
Case *evidence_generate(rube_language language, rube_dialect dialect, uint64_t seed,
                        uint64_t number);

#endif
