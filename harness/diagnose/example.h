/* Finds a small program that one of a model's changes decides: with that alone undone, it passes. */
#ifndef DIAGNOSE_EXAMPLE_H
#define DIAGNOSE_EXAMPLE_H

#include "diagnose/inquiry.h"

/* A case with no more symbols than this is an example as it stands. */
enum { EXAMPLE_FEW_SYMBOLS = 14 };

/*
 * Gives each cause of the model its example, if the implementation fails what is found.
 */
void example_find_all(Inquiry *inquiry);

/* It is plain text, the place is among its symbols, and nothing is lost over an edge by then. */
bool example_is_plain(const Case *test_case, const Divergence *place);

#endif
