/* Steps through playback on the terminal. */
#ifndef STEPPER_STEPPER_H
#define STEPPER_STEPPER_H

#include "replay/playback.h"

/* The bytes of a program's frames that it holds at a time. */
enum { STEPPER_BUDGET = 4 << 20 };

/* An error unless standard input and output are a terminal. */
bool stepper_require_terminal(GError **error);

/* Takes the playback. Returns, with the terminal as it was, at a quit or an interrupt. */
bool stepper_run(Playback *playback, GError **error);

#endif
