#include "trace/stream.h"

#include "base/interrupt.h"

void *stream_new(size_t size, StreamNext *next, StreamClose *close) {
    FrameStream *stream = g_malloc0(size);
    *stream = (FrameStream){.next = next, .close = close, .limit = UINT64_MAX};
    return stream;
}

void stream_free(FrameStream *stream) {
    if (!stream)
        return;
    if (stream->close)
        stream->close(stream);
    g_free(stream->problem);
    g_free(stream->unseen);
    g_free(stream->errors);
    g_free(stream);
}

bool stream_next(FrameStream *stream, Frame *frame) {
    frame_clear(frame);
    frame->number = stream->count;
    if (stream->has_ended)
        return false;
    bool has_frame = stream->count < stream->limit && stream->next(stream, frame);
    if (interrupt_requested())
        return stream_fail(stream, ENDING_TROUBLE, "interrupted");
    if (has_frame)
        stream->count++;
    else
        stream->has_ended = true;
    return has_frame;
}

bool stream_fail(FrameStream *stream, Ending ending, const char *format, ...) {
    g_assert(ending != ENDING_CLEAN);
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_free(stream->problem);
    stream->problem = text_safe(raw);
    stream->ending = ending;
    stream->is_setup_mistake = false;
    stream->has_ended = true;
    return false;
}

void stream_cannot_see(FrameStream *stream, const char *format, ...) {
    if (stream->unseen)
        return;
    va_list arguments;
    va_start(arguments, format);
    stream->unseen = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

void stream_adopt(FrameStream *stream, const FrameStream *inner) {
    if (inner->unseen)
        stream_cannot_see(stream, "%s", inner->unseen);
    if (inner->ending == ENDING_CLEAN)
        return;
    stream_fail(stream, inner->ending, "%s", inner->problem);
    stream->is_setup_mistake = inner->is_setup_mistake;
}
