/* Which faults of the model have been caught so far, by trying each wherever it could show. */
#ifndef EXHAUSTIVE_RUBE_SCORE_H
#define EXHAUSTIVE_RUBE_SCORE_H

#include "equivalence.h"
#include "step.h"

typedef enum {
    NOT_MODELLED,
    UNCAUGHT,
    UNCAUGHT_LATER, /* and the first step cannot show it */
    CAUGHT,
    EQUIVALENT, /* plus its Equivalence */
} Status;

typedef struct {
    uint8_t *statuses; /* by fault number */
    size_t caught;
    bool tries_equivalent; /* also try the equivalent faults, and abort if one shows */
} Score;

/* Every fault of the model is equivalent or uncaught. */
Score *score_new(void);
void score_free(Score *score);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Score, score_free)

static inline bool status_is_uncaught(uint8_t status) {
    return status == UNCAUGHT || status == UNCAUGHT_LATER;
}

/* Tries each uncaught fault at each cell where it could change the playfield's next step. */
void score_step(Score *score, Playfield *playfield);

#endif
