/* The stepper's screen, at any size. */
#ifndef STEPPER_DRAW_H
#define STEPPER_DRAW_H

#include "stepper/state.h"

/* The `draw` of a ScreenClient, whose context is a Stepper. */
void draw_stepper(void *context);

#endif
