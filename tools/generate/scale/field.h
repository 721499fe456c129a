/* A playfield of RUBE or RUBE II, of any size, on its way to being a case. */
#ifndef SCALE_FIELD_H
#define SCALE_FIELD_H

#include "core/random.h"
#include "scale.h"
#include "tier/grid.h"

typedef struct Pieces Pieces;

/* What one language's topics are made with. */
typedef struct {
    Tier *tier;
    rube_language language;
    Random random;
    const char *symbols; /* for random grids, each as often as it is to come; # is any crate */
    int columns, rows;   /* of the original's own playfield */
    Pieces *pieces;
} Maker;

typedef struct {
    Grid grid;
    Band columns, rows;
    uint64_t frames;
    Text input;
    bool is_modern; /* RUBE is anyway, if the original cannot hold it */
} Field;

typedef struct {
    const char *name, *about;
} Topic;

bool maker_is_rube2(const Maker *maker);
char maker_draw_symbol(Maker *maker);
Grid maker_draw_grid(Maker *maker, int width, int height);

/* Random bytes from `low` to `high`. */
GString *maker_draw_bytes(Maker *maker, int count, uint8_t low, uint8_t high);

/* In RUBE II it gets girders all round, since much that leaves the playfield is undefined. */
Field field_enclosed(const Maker *maker, Field field);

/* In RUBE II the case's size is just enough for every cell of the field to run. */
Case *field_case(const Maker *maker, const Field *field);

bool field_is_defined(const Maker *maker, const Field *field);

/* A `modern` case goes to the topic modern-NAME. */
void field_add(Maker *maker, Topic topic, const Field *field);

#endif
