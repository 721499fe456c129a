/* Finds a few small grids that between them meet as many goals as random ones can. */
#ifndef SCALE_SEARCH_H
#define SCALE_SEARCH_H

#include "field.h"

typedef struct {
    Grid grid;
    uint32_t variant; /* which of the search's ways of running it */
    uint64_t frames;  /* that it takes to meet its goals */
    GArray *goals;    /* of uint32_t */
} Scene;

/* Runs a scene, and calls scene_meet for what it shows. False if it is of no use after all. */
typedef bool Judge(const Maker *maker, Scene *scene);

typedef struct {
    int width, height;
    uint32_t variants;
    int tries;
    Judge *judge;
} Search;

/* A goal is any number that the judge chooses to stand for it. */
void scene_meet(Scene *scene, uint32_t goal, uint64_t frame);

/* Of Scene. Each is the one that meets the most goals that those before it do not. */
GPtrArray *search_scenes(Maker *maker, Search search);

#endif
