/* A cube as a frame shows it: a row of totals over the unfolded cube. */
#ifndef CUBE_DUMP_H
#define CUBE_DUMP_H

#include "cube/state.h"

/* Wide enough for the first row with the longest core. */
enum { DUMP_ROWS = 10, DUMP_COLUMNS = 72 };

/* The text, and where each number stands in it. */
typedef struct {
    char rows[DUMP_ROWS][DUMP_COLUMNS];
    rube_span core, sums[RUBE_CUBE_FACES], data[RUBE_CUBE_FACES], bits[STICKERS];
} Dump;

/* Draws one row, counted from 0, and places the numbers that are in it. */
void cube_draw_row(const Cube *cube, uint32_t row, Dump *dump);
void cube_draw(const Cube *cube, Dump *dump);

#endif
