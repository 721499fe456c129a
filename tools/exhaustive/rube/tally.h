/* Which faults of the model have been caught so far. */
#ifndef EXHAUSTIVE_RUBE_TALLY_H
#define EXHAUSTIVE_RUBE_TALLY_H

#include "excuse.h"
#include "step.h"

typedef enum {
    NOT_MODELLED,
    UNCAUGHT,
    UNCAUGHT_LATER, /* and the first step cannot show it */
    CAUGHT,
    EXCUSED, /* plus its Excuse */
} Status;

typedef struct {
    uint8_t *statuses; /* by fault number */
    size_t caught;
    bool doubts_excuses; /* also try the excused faults, and abort if one shows */
} Tally;

/* Every fault of the model is excused or uncaught. */
Tally *tally_new(void);
void tally_free(Tally *tally);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tally, tally_free)

static inline bool status_is_uncaught(uint8_t status) {
    return status == UNCAUGHT || status == UNCAUGHT_LATER;
}

/* Tries each uncaught fault at each cell where it could change the playfield's next step. */
void tally_step(Tally *tally, Playfield *playfield);

#endif
