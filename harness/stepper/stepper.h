/* Steps through playback on the terminal. */
#ifndef STEPPER_STEPPER_H
#define STEPPER_STEPPER_H

#include "stepper/state.h"

/* An error unless standard input and output are a terminal. */
bool stepper_require_terminal(GError **error);

/* Takes the playback. Returns, with the terminal as it was, at a quit or an interrupt. */
bool stepper_run(Playback *playback, GError **error);

#endif
