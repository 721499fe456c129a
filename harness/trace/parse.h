/* Reads the trace format. */
#ifndef TRACE_PARSE_H
#define TRACE_PARSE_H

#include "base/reader.h"
#include "trace/stream.h"

#define TRACE_STRAY_ADVICE "print anything but the trace to standard error"

/*
 * An implementation's trace: a line that is no part of one fails it only at its end. The reader
 * must outlive the stream. Problems start with `name` and the line.
 */
FrameStream *trace_read(const char *name, Reader *reader);

/* The bytes must outlive the stream. */
FrameStream *trace_from_memory(const char *name, Text bytes);

/*
 * Never NULL: a file that cannot be read is a stream that has ended. "-" is standard input. The
 * file may be compressed with gzip.
 */
FrameStream *trace_open(const char *path);

/* The value of a header line, or NULL. The stream must come from one of the three above. */
const char *trace_header(FrameStream *stream, const char *key);

#endif
