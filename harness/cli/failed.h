/* For --failed: the cases that failed when they last ran from this folder, kept in the user's
 * cache. */
#ifndef CLI_FAILED_H
#define CLI_FAILED_H

#include "cli/options.h"

/*
 * A set of ids. For a command that gives a verdict, a failure counts only if the options name an
 * implementation, and a reference, wherever those of its own run did.
 */
GHashTable *failed_load(const Options *options);

/* For an error about an empty selection: names the options that some failure on record needs. */
void failed_add_hint(const Options *options, GError **error);

/* The cases that did not run keep their place. A cache that cannot be written is a warning. */
void failed_update(const Options *options, const Results *results);

#endif
