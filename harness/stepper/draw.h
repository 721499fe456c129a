/* The stepper's screen, at any size. */
#ifndef STEPPER_DRAW_H
#define STEPPER_DRAW_H

#include "stepper/state.h"

void draw_screen(Stepper *stepper);

#endif
