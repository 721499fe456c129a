/*
 * What the original CUBE writes with -dl 2 -dc True: a banner that quotes the program; for each
 * step a message, a dump and an empty line; and at the end an empty line, the program's output and
 * a newline.
 */
#ifndef ADAPTERS_CUBE_LOG_H
#define ADAPTERS_CUBE_LOG_H

#include "base/reader.h"
#include "trace/stream.h"

typedef struct {
    Reader *reader;
    uint64_t steps, prints; /* read so far */
    bool has_ended;         /* nothing is left to read */
    bool has_halted;        /* it ended as a finished program does, and `output` is filled */
    GString *output;
} CubeLog;

typedef struct {
    bool has_message, has_dump, prints;
} CubeStep;

/* False if there is none. That fails the stream, unless nothing was written at all. */
bool cube_log_read_banner(CubeLog *log, FrameStream *stream);

/* Reads the next dump into an empty frame, or else reads to the end. */
CubeStep cube_log_read_step(CubeLog *log, Frame *frame);

/* Takes a UTF-8 character, or one byte, off the front of some text. */
Text cube_log_take_character(Text *text, bool is_bytes);

#endif
