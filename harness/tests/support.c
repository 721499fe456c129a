#include "tests/support.h"

#include "trace/parse.h"

#include <string.h>

static gssize trickle(void *context, char *buffer, size_t size) {
    (void)size;
    Text *rest = context;
    if (rest->size == 0)
        return 0;
    buffer[0] = rest->data[0];
    *rest = text_after(*rest, 1);
    return 1;
}

Reader *trickling_reader(Text bytes) {
    return reader_new(trickle, g_memdup2(&bytes, sizeof bytes), g_free);
}

FrameStream *stream_of(const char *trace) {
    return trace_from_memory("test", text_of(trace));
}

char *trace_text_of(FrameStream *stream) {
    GString *text = g_string_new(NULL);
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(stream, frame))
        frame_write(frame, text);
    return g_string_free(text, false);
}

void assert_contains(const char *text, const char *part) {
    ck_assert_msg(text && strstr(text, part), "no \"%s\" in:\n%.2000s", part, text ? text : "NULL");
}
