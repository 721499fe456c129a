/*
 * How many symbols an event rests on. Almost any cell is one condition away from a furnace burning
 * it, and that says nothing; a crate on a blocked belt is one condition away from riding it, and
 * that does. The engine is asked which is which, by taking away the symbols that a rule read.
 */
#ifndef EXPLAIN_SURROUNDINGS_H
#define EXPLAIN_SURROUNDINGS_H

#include "replay/why.h"

typedef struct Surroundings Surroundings;

/* For one cell of a grid, in the step after `before`. The case and the frame must outlive it. */
Surroundings *surroundings_new(const Case *test_case, rube_quirk_set quirks, const Frame *before,
                               int32_t row, int32_t column);
void surroundings_free(Surroundings *surroundings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Surroundings, surroundings_free)

/* Of the symbols that a write or a near miss at the cell read, how many it cannot do without. */
unsigned surroundings_count_needed(Surroundings *surroundings, const rube_event *event);

/* The rule does apply a cell or two away, as it would here if it looked in the wrong place. */
bool surroundings_have_rule(const Surroundings *surroundings, size_t rule);

#endif
