/*
 * An adapter knows how to start one kind of implementation, and how to read frames from what it
 * prints. It is one file, which defines an Adapter, and one line in the list in adapters.c.
 */
#ifndef ADAPTERS_ADAPTER_H
#define ADAPTERS_ADAPTER_H

#include "base/reader.h"
#include "suite/case.h"
#include "trace/stream.h"

/* How one case is to be started. */
typedef struct {
    const char *program_path; /* a private copy of the program */
    GPtrArray *arguments;     /* to append, unless the command has {program}; starts empty */
    GPtrArray *environment;   /* "NAME=VALUE" strings to add; starts empty */
    GString *input;           /* for standard input; starts as the case's input */
    bool keeps_input_open;    /* standard input is never closed, so it never shows an end */
    const char *skip;         /* why the case cannot be run this way, or NULL */
} Launch;

/* Appends one argument. */
void launch_add(Launch *launch, const char *format, ...) G_GNUC_PRINTF(2, 3);

typedef struct {
    const char *name;
    rube_language language; /* whose legacy cases it runs when none are asked for */
    bool is_output_only;    /* it sees no rows: see FrameStream */
    bool is_batch;          /* one process answers many cases: see batch.h */
    uint32_t extra_steps;   /* how many steps the implementation takes past the last frame */
    void (*prepare)(const Case *test_case, Launch *launch);
    /*
     * Reads standard output. The case and the reader outlive the stream, and the reader may be
     * over memory. The stream gives frames 0 to test_case->frames, or to a halt, and may:
     * - make up frame 0 (builtin_load and builtin_capture help);
     * - call stream_cannot_see, with `visible_rows` or `output_is_held` set in its frames;
     * - set `runs_on`, if the process is to be stopped after the last frame, not waited for;
     * - read ahead into a FrameLog, calling reader_allow for each frame that it keeps.
     * Crashes, deadlines and floods are not its business: to it they are the end of the bytes.
     */
    FrameStream *(*read)(const Case *test_case, Reader *output);
} Adapter;

/* An unknown name is an error that lists the known ones. */
const Adapter *adapter_find(const char *name, GError **error);

/* "trace, batch, ..." */
const char *adapter_names(void);

#endif
