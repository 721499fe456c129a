/*
 * Standard input, for the I objects. A RUBE II program runs on whether or not anything is typed,
 * but a run that is fed from a file or a pipe should not depend on timing. So input that keeps
 * coming is waited for, while a terminal, or a pipe that has gone quiet, is only polled.
 */
#ifndef CLI_KLIK_KEYBOARD_H
#define CLI_KLIK_KEYBOARD_H

#include "cli/session.h"

/* For a session's `run`. */
rube_status keyboard_run(Session *session, uint64_t steps);

#endif
