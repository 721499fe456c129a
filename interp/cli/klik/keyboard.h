/*
 * Standard input, for the I objects. A RUBE II program runs on whether or not anything is typed,
 * but a run that is fed from a file or a pipe should not depend on timing. So input that keeps
 * coming is waited for, while a terminal, or a pipe that has gone quiet, is only glanced at.
 */
#ifndef CLI_KLIK_KEYBOARD_H
#define CLI_KLIK_KEYBOARD_H

#include "rube.h"

typedef struct {
    bool glancing, ended;
} Keyboard;

/* As rube_run, but supplies the input. It may take fewer steps. */
rube_status keyboard_run(Keyboard *keyboard, rube_machine *machine, uint64_t steps);

#endif
