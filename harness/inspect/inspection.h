/* What there is to know of one program: its cycle, its quirks, and how the original runs it. */
#ifndef INSPECT_INSPECTION_H
#define INSPECT_INSPECTION_H

#include "inspect/cycle.h"

typedef struct {
    Cycle cycle;
    uint64_t compared; /* the frames over which the rest was found */
    rube_quirk_set change_output, change_frames;
    rube_dialect dialect; /* what the original was compared with: modern, for a legacy run */
    bool is_as_original;
    char *why; /* a clause: why it is not; or the parts that neither has; or NULL */
} Inspection;

bool inspection_make(const Case *test_case, Inspection *inspection, GError **error);
void inspection_clear(Inspection *inspection);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Inspection, inspection_clear)

#endif
