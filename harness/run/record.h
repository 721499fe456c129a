/* Writes one case's golden. It may be called from any thread. */
#ifndef RUN_RECORD_H
#define RUN_RECORD_H

#include "adapters/source.h"

typedef enum {
    RECORDED_WRITTEN,   /* there was no golden */
    RECORDED_RENAMED,   /* there was one under another name, and it has these frames */
    RECORDED_UNCHANGED, /* the golden has these frames already */
    RECORDED_CHANGED,   /* it differs or is stale, so a .new file was written beside it */
    RECORDED_SKIPPED,   /* the adapter cannot run the case, or a baseline does without it */
    RECORDED_REFUSED,   /* the run was not whole and clean */
    RECORDED_COUNT,
} Recorded;

typedef struct {
    Recorded outcome;
    char *reason;    /* why it was skipped or refused */
    bool has_copied; /* the golden of a former name is now its own too */
    char *errors;    /* the standard error of a refused run, or NULL */
} Recording;

typedef struct {
    Source source;
    const char *folder, *recorder;
    bool is_baseline; /* what cannot be recorded is skipped, not refused */
} RecordPlan;

/* `recorder` goes in the header. False if no file could be written or no run started. */
bool record_case(const Source *source, const Case *test_case, const char *folder,
                 const char *recorder, Recording *recording, GError **error);

/*
 * The same for a case that may have a golden under a former name. If it has none of its own and the
 * run is good, it gets a copy of that one. `former` may be NULL.
 */
bool record_by_plan(const RecordPlan *plan, const Case *test_case, const char *former,
                    Recording *recording, GError **error);

void recording_clear(Recording *recording);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Recording, recording_clear)

#endif
