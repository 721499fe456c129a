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

/* The process behind such a stream, if it is a batch's and has run another case; or NULL. */
BatchProcess *invocation_reused_process(FrameStream *stream);

#endif
