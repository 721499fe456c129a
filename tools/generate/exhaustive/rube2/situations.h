/* The situations that RUBE II's rules decide, and the cases that vary them cell by cell. */
#ifndef EXHAUSTIVE_RUBE2_SITUATIONS_H
#define EXHAUSTIVE_RUBE2_SITUATIONS_H

#include "core/random.h"
#include "rube2/tiling.h"

/* One step of one rule. The cells that its picture leaves blank hold girders. */
typedef struct {
    const char *picture;
    int column, row;   /* of the machine or mover that acts */
    int width, height; /* of the cells that act: a belt or a pusher acts with its load */
} Situation;

extern const Situation SITUATIONS[];
extern const size_t SITUATION_COUNT;

/* Puts every printable symbol in every cell within two of those that act, in each situation. */
void vary_situations(Tier *tier, Random *random);

#endif
