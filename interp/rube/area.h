/* The shape of the playfield, which changes as margins fill or an unbounded one grows. */
#ifndef RUBE_AREA_H
#define RUBE_AREA_H

#include "rube/state.h"

/* The first shape for an area of this size. */
Shape area_shape(const rube_machine *machine, ptrdiff_t width, ptrdiff_t height);

/* Gives a state that has no grid, or this same grid, the cells of `from` in a new shape. */
rube_status area_lay_out(RubeState *state, const Grid *from, Shape shape);

/* Before a step: makes room for all that it can do. */
rube_status area_make_room(RubeState *state);

/* A crate is pushed to a cell outside the area. Returns whether it is kept there. */
bool area_keeps_outside(RubeState *state, ptrdiff_t index);

bool area_same_cells(RubeState *state, const Grid *other);

#endif
