/* What one run shows of an implementation: the frames to which a Model is held. */
#ifndef DIAGNOSE_EVIDENCE_H
#define DIAGNOSE_EVIDENCE_H

#include "base/limits.h"
#include "diagnose/cause.h"
#include "diagnose/symbols.h"

/* The frame budget that a check needs for its failures to be diagnosed. */
enum { EVIDENCE_BUDGET = MEBIBYTE };

/* Evidence up to the first cost is used freely, and a little of that up to the second. */
enum { COST_SMALL = 3000, COST_LARGE = 200000 };

typedef struct {
    Case test_case; /* a shallow copy, with the switches of the reference's own model */
    const FrameLog *frames;
    uint64_t last; /* the last frame that counts */
    bool crashed;  /* after that frame, or before any if `frames` is empty */
    SymbolSet symbols;
    size_t symbol_count; /* in the program */
    uint64_t cost;       /* about how many cells a comparison steps through */

    Result *result;     /* the failure that it is, or was shrunk from; or NULL */
    Shrunk *tried;      /* of a program of the diagnosis's own; or NULL */
    GArray *mismatches; /* of Divergence: with the best model so far, or NULL */
    guint way;          /* in which that model misses it, or the failure that it came from; or 0 */
    bool was_shrunk;
    Change blamed;   /* of a failure: the cause of its first wrong place */
    bool would_pass; /* once that alone is mended */
    FrameLog *own_frames;
} Evidence;

/* The case and the verdict must outlive it. A pass has the built-in interpreter's frames. */
Evidence *evidence_new(const Case *test_case, const Verdict *verdict);

/* All that a source gives for a case, as far as the budget holds it. */
Evidence *evidence_record(const Case *test_case, const Source *source);

/* Takes what trial_run gave. NULL unless that has whole frames. */
Evidence *evidence_of_trial(Shrunk *tried);

void evidence_free(Evidence *evidence);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Evidence, evidence_free)

/* It is a case of the run, and failed. */
bool evidence_is_failure(const Evidence *evidence);

/* The first place that the model gets wrong, or NULL. */
const Divergence *evidence_first_mismatch(const Evidence *evidence);

/* The implementation's frame before a place, or NULL if it was not kept. */
Frame *evidence_frame_before(const Evidence *evidence, const Divergence *place);

/* How a failure shows. CAUSE_UNKNOWN is a wrong frame, for which a cause may yet be found. */
CauseKind evidence_symptom(const Verdict *verdict);

#endif
