/* A rectangle of RUBE or RUBE II symbols. */
#ifndef TIER_GRID_H
#define TIER_GRID_H

#include <glib.h>
#include <stdbool.h>

enum { GRID_MOST_CELLS = 80 * 58 };

/* Columns and rows count from 0. */
typedef struct {
    int width, height;
    char cells[GRID_MOST_CELLS];
} Grid;

Grid grid_filled(int width, int height, char symbol);

/* In a picture `|` ends a row, `_` is an empty cell, and a cell left blank gets `unsaid`. */
Grid grid_of_picture(const char *picture, char unsaid);

bool grid_holds(const Grid *grid, int column, int row);
char grid_get(const Grid *grid, int column, int row);
void grid_set(Grid *grid, int column, int row, char symbol);

/* What falls outside the grid is dropped. */
void grid_paste(Grid *grid, const Grid *part, int column, int row);

/* The grid with girders all round it. */
Grid grid_boxed(const Grid *grid);

/* The same, in a playfield just large enough for every cell of the box to run. */
Grid grid_boxed_playfield(const Grid *grid);

/* Left for right, the dozers, belts and ramps too. */
Grid grid_mirrored(const Grid *grid);

/* `count` columns or rows from `first`, which are written `times` times. Zeroed, it is none. */
typedef struct {
    int first, count, times;
} Band;

/* How long a side of this length becomes. */
int band_length(Band band, int length);

/* The grid as a program, with no blanks at the ends of its lines and no empty lines at its end. */
GString *grid_source(const Grid *grid, Band columns, Band rows);

#endif
