/* The frame before, the expected frame and the actual one, as many of them as there is room for. */
#ifndef STEPPER_PANES_H
#define STEPPER_PANES_H

#include "stepper/state.h"

/* `cause`, unless NULL, is the rule whose reads are to be marked. It scrolls the stepper to fit. */
void panes_draw(Stepper *stepper, Area area, const rube_event *cause);

#endif
