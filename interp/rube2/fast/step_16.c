/* The step of legacy and modern, on 16 lanes. */
#define ASSUME_MODERN true
#include "rube2/fast/turns.h"

void rube2_step_by_16(Rube2State *state) {
    take_step(state);
}
