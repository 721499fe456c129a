/* Consecutive frames kept in memory, within a budget. */
#ifndef TRACE_LOG_H
#define TRACE_LOG_H

#include "trace/stream.h"

typedef struct {
    GQueue frames; /* of Frame, oldest first */
    size_t size, budget;
    bool is_pinned; /* once full it refuses new frames, where it would have dropped the oldest */
} FrameLog;

/* The budget is in bytes. The newest frame of a log that is not pinned is kept whatever its size.
 */
FrameLog *frame_log_new(size_t budget);
void frame_log_free(FrameLog *log);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrameLog, frame_log_free)

/* Keeps a copy. False if the log is pinned and has no room for it. */
bool frame_log_add(FrameLog *log, const Frame *frame);

/* Holds on to the newest frames, in up to half of the budget, and leaves the rest for later ones.
 */
void frame_log_pin(FrameLog *log);

/* NULL if that frame is not kept. */
const Frame *frame_log_find(const FrameLog *log, uint64_t number);

/* Plays the log, which must outlive the stream, from its oldest frame. */
FrameStream *frame_log_open(const FrameLog *log);

#endif
