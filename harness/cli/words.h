/* A first look at a command's words, for what GLib's parser would let pass or word poorly. */
#ifndef CLI_WORDS_H
#define CLI_WORDS_H

#include "cli/options.h"

/* Refuses an unknown option, a missing, empty or second value, and one where none belongs. */
bool words_check(char **words, const GArray *entries, GError **error);

/*
 * Removes the reports that the words ask for, however wrong the rest of them are, so that a run
 * which does not finish leaves no green report of an earlier one. It spares a file that is input.
 */
void words_remove_old_reports(char **words, const GArray *entries, const TypedOptions *project);

#endif
