/* Makes a text smaller for as long as a test still holds of it. */
#ifndef SHRINK_CUTS_H
#define SHRINK_CUTS_H

#include <glib.h>
#include <stdbool.h>

/* Returns true to keep the candidate. It is asked about each text at most once. */
typedef bool ShrinkTest(void *context, GBytes *candidate);

/*
 * Goes on until no single byte can be taken from the last candidate that was kept or, from a grid,
 * no row, column or cell's symbol; or until the test has counted *tries down to 0.
 */
void shrink_text(GBytes *text, bool is_grid, ShrinkTest *test, void *context, const long *tries);

/* The number of bytes that are printable ASCII, and not a space. */
size_t shrink_count_symbols(GBytes *text);

#endif
