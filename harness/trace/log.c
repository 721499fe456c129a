#include "trace/log.h"

enum { FRAME_OVERHEAD_BYTES = 384 };

static size_t cost_of(const Frame *frame) {
    return FRAME_OVERHEAD_BYTES + frame->rows->len + frame->output->len;
}

FrameLog *frame_log_new(size_t budget) {
    FrameLog *log = g_new0(FrameLog, 1);
    log->budget = budget;
    return log;
}

static void drop_oldest(FrameLog *log) {
    g_autoptr(Frame) oldest = g_queue_pop_head(&log->frames);
    log->size -= cost_of(oldest);
}

void frame_log_free(FrameLog *log) {
    while (log && log->frames.length > 0)
        drop_oldest(log);
    g_free(log);
}

static void shrink_to(FrameLog *log, size_t size) {
    while (log->size > size && log->frames.length > 1)
        drop_oldest(log);
}

bool frame_log_add(FrameLog *log, const Frame *frame) {
    if (log->is_pinned && log->size + cost_of(frame) > log->budget) {
        log->budget = 0; /* a smaller frame after this one would leave a gap */
        return false;
    }
    g_queue_push_tail(&log->frames, frame_copy(frame));
    log->size += cost_of(frame);
    shrink_to(log, log->budget);
    return true;
}

void frame_log_pin(FrameLog *log) {
    if (!log->is_pinned)
        shrink_to(log, log->budget / 2);
    log->is_pinned = true;
}

const Frame *frame_log_find(const FrameLog *log, uint64_t number) {
    for (const GList *link = log->frames.head; link; link = link->next)
        if (((const Frame *)link->data)->number == number)
            return link->data;
    return NULL;
}

typedef struct {
    FrameStream stream;
    const GList *next;
} LogStream;

static bool next_frame(FrameStream *stream, Frame *frame) {
    LogStream *played = (LogStream *)stream;
    if (!played->next)
        return false;
    frame_assign(frame, played->next->data);
    played->next = played->next->next;
    return true;
}

FrameStream *frame_log_open(const FrameLog *log) {
    LogStream *played = stream_new(sizeof *played, next_frame, NULL);
    played->next = log->frames.head;
    return &played->stream;
}
