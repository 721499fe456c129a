/* The interpreters of librube as a source of frames. */
#ifndef ADAPTERS_BUILTIN_H
#define ADAPTERS_BUILTIN_H

#include "suite/case.h"
#include "trace/stream.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(rube_machine, rube_free)

/* The quirks of the case's dialect, as its switches leave them. */
rube_quirk_set builtin_quirks(const Case *test_case);

/* A machine at frame 0, with the case's size, its switches and all of its input. */
rube_machine *builtin_load(const Case *test_case, GError **error);

/* Replaces a frame with the machine's current one, and takes its output. */
void builtin_capture(rube_machine *machine, Frame *frame);

/* The case's frames. If the program cannot be loaded or run, the stream ends as a crash. */
FrameStream *builtin_open(const Case *test_case);

/* Says why if any frame that such a stream has given is undefined; else NULL. */
const char *builtin_stream_undefined(const FrameStream *stream);

/* Says why if a frame up to `last` is undefined, and sets *first to the first such; else NULL. */
const char *builtin_undefined(const Case *test_case, uint64_t last, uint64_t *first);

#endif
