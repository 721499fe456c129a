/* The golden folder as the options give it: whose it is, and whether it is fit to check against. */
#ifndef CLI_GOLDENS_H
#define CLI_GOLDENS_H

#include "cli/options.h"

/* A flag, and not the project file, gives --reference or a switch. */
bool goldens_reference_is_typed(const Options *options);

/* The selected cases that have a golden, as they are when recorded from this reference. */
GPtrArray *goldens_select(const Suite *suite, const Options *options, Reference from,
                          GError **error);

/*
 * An error that lists the cases whose goldens are missing or stale, if there are any. It warns of
 * goldens that were recorded under switches, or from the implementation that is to be checked.
 */
bool goldens_require(const GPtrArray *cases, const Options *options, GError **error);

#endif
