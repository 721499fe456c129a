/* Rectangles of RUBE II symbols: the small ones that are tiled, and the playfields that hold them.
 */
#ifndef EXHAUSTIVE_RUBE2_GRID_H
#define EXHAUSTIVE_RUBE2_GRID_H

#include "tier.h"

enum { DEFAULT_COLUMNS = 80, DEFAULT_ROWS = 22 };

/* Columns and rows count from 0. */
typedef struct {
    int width, height;
    char cells[DEFAULT_COLUMNS * DEFAULT_ROWS];
} Grid;

Grid grid_filled(int width, int height, char symbol);

/* In a picture `|` ends a row, `_` is an empty cell, and a cell left blank gets `unsaid`. */
Grid grid_of_picture(const char *picture, char unsaid);

char grid_get(const Grid *grid, int column, int row);
void grid_set(Grid *grid, int column, int row, char symbol);

/* What falls outside the grid is dropped. */
void grid_paste(Grid *grid, const Grid *part, int column, int row);

/* The grid with girders all round it. */
Grid grid_boxed(const Grid *grid);

/* The same, in a playfield just large enough for every cell of the box to run. */
Grid grid_boxed_playfield(const Grid *grid);

/* A case whose playfield is the grid, and no larger. */
Case *grid_case(const Grid *grid, uint64_t frames);

/* Whether Klickenklacker is defined for as long as it runs to show that many frames. */
bool grid_is_defined(const Grid *grid, uint64_t frames);

typedef struct {
    Tier *tier;
    const char *name, *about;
    uint64_t frames;
} Topic;

void topic_add(const Topic *topic, const Grid *playfield);

/* Fills playfields of the default size with boxed tiles. */
typedef struct {
    Topic topic;
    Grid playfield;
    int column, row, next_row;
} Tiling;

Tiling tiling_start(Topic topic);
void tiling_add(Tiling *tiling, const Grid *tile);
void tiling_finish(Tiling *tiling);

#endif
