/*
 * A playfield in the making. It starts as text, which does nothing. Situations that show faults
 * are placed in it, as close together as they allow, and then the cells between them are filled.
 */
#ifndef EXHAUSTIVE_RUBE_BUILDER_H
#define EXHAUSTIVE_RUBE_BUILDER_H

#include "core/random.h"
#include "score.h"

typedef struct {
    int width, last_row;
    bool ends_in_newline; /* then the last row is empty */
    int ahead;            /* the steps before the one in which the faults show */
} Layout;

typedef struct Builder Builder;

/* Until the builder is freed, the score counts the faults that it expects to show as caught. */
Builder *builder_new(Layout layout, Score *score, Random *random);
void builder_free(Builder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Builder, builder_free)

/* Looks for a cell where the fault can be made to show, and the placed ones still do. */
bool builder_place(Builder *builder, const Fault *fault, int tries);

/* Gives each cell the symbol that is the most wanted bystander there, or else a random one. */
void builder_fill(Builder *builder);

GString *builder_source(const Builder *builder);

#endif
