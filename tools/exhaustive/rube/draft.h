/*
 * A playfield in the making. It starts as text, which does nothing. Situations that show faults
 * are placed in it, as close together as they allow, and then the cells between them are filled.
 */
#ifndef EXHAUSTIVE_RUBE_DRAFT_H
#define EXHAUSTIVE_RUBE_DRAFT_H

#include "core/random.h"
#include "tally.h"

typedef struct {
    int width, last_row;
    bool ends_in_newline; /* then the last row is empty */
    int ahead;            /* the steps before the one in which the faults show */
} Layout;

typedef struct Draft Draft;

/* Until the draft is freed, the tally counts the faults that it expects to show as caught. */
Draft *draft_new(Layout layout, Tally *tally, Random *random);
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)

/* Looks for a cell where the fault can be made to show, and the placed ones still do. */
bool draft_place(Draft *draft, const Fault *fault, int tries);

/* Gives each cell the symbol that is the most wanted bystander there, or else a random one. */
void draft_fill(Draft *draft);

GString *draft_source(const Draft *draft);

#endif
