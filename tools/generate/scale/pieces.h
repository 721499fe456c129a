/* For each rule, some sets of the few cells that make it act, collected from random grids. */
#ifndef SCALE_PIECES_H
#define SCALE_PIECES_H

#include "run.h"

enum {
    MOST_RULES = 128,
    MOST_PIECES = 24, /* for one rule */
    PIECE_REACH = 3,  /* from the cell at which its rule acts, which is its middle */
    PIECE_SIDE = 2 * PIECE_REACH + 1,
    UNSET = '\0', /* a cell that may hold anything */
};

typedef struct {
    char cells[PIECE_SIDE][PIECE_SIDE];
    bool needs_input;
} Piece;

struct Pieces {
    Piece pieces[MOST_RULES][MOST_PIECES];
    uint32_t counts[MOST_RULES];
};

/* Free it with g_free. */
Pieces *pieces_collect(Maker *maker);

/* NULL if the rule has none, as when it acts only in another dialect. */
const Piece *pieces_pick(const Pieces *pieces, size_t rule, Random *random);

/* False, and nothing is put, if a cell is set to something else. What is off the grid is empty. */
bool piece_put(const Piece *piece, Grid *grid, Place place);

#endif
