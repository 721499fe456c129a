/* The topics that RUBE and RUBE II share. */
#ifndef SCALE_TOPICS_H
#define SCALE_TOPICS_H

#include "field.h"

/* places.c: every rule acts all over the original's playfield, and over far larger ones. */
void add_places(Maker *maker);

/* shortcuts.c: small scenes, found by search, that punish sleeping and caching. */

enum { CLOCK_EXIT = 3 };

/* How many scenes, found by search and drawn, are run for a little over so many frames. */
typedef struct {
    int frames;
    guint found, drawn;
} Span;

typedef struct {
    /* It drops one crate from column CLOCK_EXIT of its last row, after a power of two of frames. */
    Grid (*draw_clock)(Maker *maker, int frames, GString *input);
    int width, height; /* of the scenes to search for */
    const char *const *drawn;
    const Span *spans; /* the last is zeroed */
} Rests;

void add_wakes(Maker *maker, int tries);
void add_rests(Maker *maker, Rests rests);
void add_long_runs(Maker *maker, const Span *spans);
void add_look_alikes(Maker *maker);

/* drawings.c: pictures, as grid_of_picture reads them, that are made large by repeating a part. */

typedef struct {
    const char *picture;
    Band columns, rows; /* one that has a count but no times is repeated to the length asked for */
    int frames, frames_a_repeat;
} Drawing;

/* Each list ends with a zeroed item. A length of 0 is that of the original's playfield. */
void add_drawings(Maker *maker, Topic topic, const Drawing *drawings, int length);

/* The same, and each mirrored. */
void add_drawings_both_ways(Maker *maker, Topic topic, const Drawing *drawings, int length);

typedef struct {
    const char *picture;
    char symbol;      /* the one that it is about, or 0 if another picture has that */
    bool goes_higher; /* over 4,096 of them are to work at once */
} Worker;

void add_crowds(Maker *maker, const Worker *workers);

/* A picture of at most four columns and three rows, with every byte but LF in place of its X. */
void add_bytes(Maker *maker, const char *picture);

extern const Topic LONG_RUNS, LOOK_ALIKES, DISTANCES, JOURNEYS, LARGE_FIELDS;

#endif
