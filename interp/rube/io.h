/* Output and input. Printers and inputs are found in any order, and served column by column. */
#ifndef RUBE_IO_H
#define RUBE_IO_H

#include "rube/state.h"

/* The printer in this cell prints in this step, or the input reads. */
void io_add(RubeState *state, ptrdiff_t index);

/* Serves them all, or fails having printed and read nothing. */
rube_status io_serve(RubeState *state);

#endif
