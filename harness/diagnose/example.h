/* Finds a small program that one of a model's faults decides: with that alone mended, it passes. */
#ifndef DIAGNOSE_EXAMPLE_H
#define DIAGNOSE_EXAMPLE_H

#include "diagnose/model.h"
#include "shrink/reduce.h"

/* A case with no more symbols than this is an example as it stands. */
enum { EXAMPLE_FEW_SYMBOLS = 14 };

typedef struct {
    Reduced *reduced;      /* NULL if the implementation did not fail what was found */
    const Result *from;    /* the failure that it is, or was made from */
    bool needs_other_mend; /* no program was found that this fault decides alone */
} Example;

/*
 * The failures are Evidence that shows the fault, the smallest first. One that is small already is
 * only cut short, unless `wants_smallest`. The implementation is run on the result.
 */
Example example_find(const Model *model, size_t fault, const GPtrArray *failures,
                     const Check *check, bool wants_smallest);

/* It is plain text, the place is among its symbols, and nothing is lost over an edge by then. */
bool example_is_plain(const Case *test_case, WrongPlace place);

#endif
