/* A field run on our engine a step at a time, to see what it tries. No golden comes from here. */
#ifndef SCALE_RUN_H
#define SCALE_RUN_H

#include "field.h"

enum { MOST_READS = 12 };

typedef struct {
    int column, row;
} Place;

/* A rule printed, or changed a cell in a way that would be missed without it. */
typedef struct {
    size_t rule;
    Place place;
    bool is_print, is_overwritten;
    int read_count; /* 0 if it read more than there is room for */
    Place reads[MOST_READS];
} Act;

typedef struct {
    rube_machine *machine;
    bool is_last_write_all; /* as in RUBE, where no rule reads what another has written */
    Grid before, after;     /* the last step */
    bool has_printed;
    GArray *acts; /* of the last step, if it was watched */
    int last_act[GRID_MOST_CELLS];
} Run;

/* The field's playfield must fit a grid. */
Run *run_new(const Maker *maker, const Field *field);
void run_free(Run *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Run, run_free)

/* Whether `acts` is filled in from now on, which is much slower. */
void run_watch(Run *run, bool is_watched);

/* False once the original is undefined. */
bool run_step(Run *run);

/* How many cells the last step changed. The first `most` are put in `places`. */
int run_changes(const Run *run, Place *places, int most);

#endif
