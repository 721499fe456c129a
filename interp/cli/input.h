/*
 * The ways in which standard input reaches a program. Each input_run function can be a session's
 * `run`. It returns before a wait if it has taken steps, so that a prompt shows before its answer.
 */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "cli/session.h"

/* For RUBE and CUBE: a step that needs input waits for it. */
rube_status input_run_waiting(Session *session, uint64_t steps);

/*
 * For RUBE II, which runs on whether or not anything is typed. A run that is fed from a file or a
 * pipe should not depend on timing, so input that keeps coming is waited for, while a terminal, or
 * a pipe that has gone quiet, is only polled.
 */
rube_status input_run_polling(Session *session, uint64_t steps);

/* For rube -i, where a line's end means "step": it reads a line whenever the program asks. */
rube_status input_run_by_line(Session *session, uint64_t steps);

/* For -i: what was typed, without its Enter. A line of just "q" quits, as it does between steps. */
void input_enter_line(Session *session, const char *text, size_t size);

/* Runs on what is left of that line, and returns RUBE_NEEDS_INPUT if it is not enough. */
rube_status input_run_on_line(Session *session, uint64_t steps);

#endif
