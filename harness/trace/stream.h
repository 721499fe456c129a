/*
 * Frames pulled one at a time, so that a run of any length needs constant memory. Goldens, trace
 * files, the built-in interpreters and implementations all look like this:
 *
 *     while (stream_next(stream, frame))
 *         use(frame);
 *     if (stream->ending != ENDING_CLEAN)
 *         complain(stream->problem);
 *
 * A kind of stream is a struct whose first member is a FrameStream, made with stream_new.
 */
#ifndef TRACE_STREAM_H
#define TRACE_STREAM_H

#include "trace/frame.h"

typedef enum {
    ENDING_CLEAN,
    ENDING_GARBAGE, /* what came could not be read as frames, or there was too much of it */
    ENDING_CRASH,
    ENDING_TIMEOUT,
    ENDING_SKIPPED, /* the adapter cannot run this case */
    ENDING_TROUBLE, /* no verdict: the run could not be started, or was interrupted */
} Ending;

typedef struct FrameStream FrameStream;

/* Fills a cleared, numbered frame. At the end it returns false, through stream_fail if bad. */
typedef bool StreamNext(FrameStream *stream, Frame *frame);

/* Releases what the kind of stream holds, but not the stream. */
typedef void StreamClose(FrameStream *stream);

struct FrameStream {
    StreamNext *next;
    StreamClose *close;
    uint64_t count; /* the frames given so far, and so the number of the next */
    uint64_t limit; /* it ends cleanly once it has given this many */
    bool has_ended;
    Ending ending;
    char *problem; /* what went wrong, unless the ending is clean */
    char *unseen;  /* what could not be seen, which makes agreement `partial`; or NULL */
    char *errors;  /* a process's standard error, abridged and safe, once it has ended; or NULL */
    bool is_output_only;   /* its "frames" have no rows, and carry the output in any pieces */
    bool is_setup_mistake; /* the problem is one that every case is likely to have */
    bool runs_on;          /* its process is to be stopped at the end, not waited for */
};

/* Returns `size` zeroed bytes that start with a FrameStream. `close` may be NULL. */
void *stream_new(size_t size, StreamNext *next, StreamClose *close);
void stream_free(FrameStream *stream);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FrameStream, stream_free)

bool stream_next(FrameStream *stream, Frame *frame);

/* Ends the stream badly, in place of any earlier ending. Returns false. */
bool stream_fail(FrameStream *stream, Ending ending, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Says what the stream cannot see, as in "rows below 23 are not shown". The first call counts. */
void stream_cannot_see(FrameStream *stream, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* For a stream that wraps another: takes over its ending and what it could not see. */
void stream_adopt(FrameStream *stream, const FrameStream *inner);

#endif
