/* Looks through a run for one frame, a little at a time, so that a key can stop it. */
#ifndef STEPPER_SEARCH_H
#define STEPPER_SEARCH_H

#include "replay/playback.h"

typedef enum {
    GOAL_CHANGE, /* the next frame in which the cell holds something else */
    GOAL_OUTPUT, /* the next frame that prints */
    GOAL_ORIGIN, /* back to the frame and cell in which what the cell holds was made */
} Goal;

typedef struct {
    Goal goal;
    const Playback *playback;
    Focus start, at; /* once it has ended, `at` is the place to show */
    char symbol;     /* in the cell at the start */
    char *outcome;   /* a sentence, once it has ended */

    GPtrArray *machines; /* at ever later frames, so that going back seldom starts again */
    uint64_t aim;        /* the frame that the last of them is running to */
    GString *row;
} Search;

/* The playback must outlive it, and hold the expected frame at `start`. */
Search *search_new(const Playback *playback, Goal goal, Focus start);
void search_free(Search *search);

/* Works for a moment. True once it has ended. */
bool search_continue(Search *search);

#endif
