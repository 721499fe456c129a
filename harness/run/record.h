/* Writes one case's golden. It may be called from any thread. */
#ifndef RUN_RECORD_H
#define RUN_RECORD_H

#include "adapters/source.h"

typedef enum {
    RECORDED_WRITTEN,   /* there was no golden */
    RECORDED_UNCHANGED, /* the golden has these frames already */
    RECORDED_CHANGED,   /* it differs or is stale, so a .new file was written beside it */
    RECORDED_SKIPPED,   /* the adapter cannot run the case */
    RECORDED_REFUSED,   /* the run was not whole and clean */
    RECORDED_COUNT,
} Recorded;

typedef struct {
    Recorded outcome;
    char *reason; /* why it was skipped or refused */
    char *errors; /* the standard error of a refused run, or NULL */
} Recording;

/* `recorder` goes in the header. False if no file could be written or no run started. */
bool record_case(const Source *source, const Case *test_case, const char *folder,
                 const char *recorder, Recording *recording, GError **error);

void recording_clear(Recording *recording);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Recording, recording_clear)

#endif
