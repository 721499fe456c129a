/* One run of an implementation on one case: the adapter's frames, and how the process ended. */
#ifndef ADAPTERS_INVOCATION_H
#define ADAPTERS_INVOCATION_H

#include "adapters/implementation.h"

/*
 * Starts it on a case, which must outlive the stream. Reading to the end gives the ending; freeing
 * the stream sooner stops the process. Unless `is_fresh`, a batch process may have run other cases.
 */
FrameStream *invocation_open(const Implementation *implementation, const Case *test_case,
                             bool is_fresh);

/*
 * The shell line that starts it on one case with no harness, for a debugger. `input_path` holds the
 * case's input, and is NULL if that is empty. Free the line with g_free.
 */
char *invocation_command(const Implementation *implementation, const Case *test_case,
                         const char *program_path, const char *input_path);

/* The process behind such a stream, if it is a batch's and has run another case; or NULL. */
BatchProcess *invocation_reused_process(FrameStream *stream);

#endif
