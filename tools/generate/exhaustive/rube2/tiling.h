/* RUBE II playfields as cases, and the tiling of small grids into them. */
#ifndef EXHAUSTIVE_RUBE2_TILING_H
#define EXHAUSTIVE_RUBE2_TILING_H

#include "tier/grid.h"
#include "tier/tier.h"

enum { DEFAULT_COLUMNS = 80, DEFAULT_ROWS = 22 };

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
