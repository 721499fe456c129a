/* rubecheck.yaml in the current folder: the options that need not be typed there. */
#ifndef CLI_PROJECT_H
#define CLI_PROJECT_H

#include "cli/options.h"

/*
 * Reads the file, if there is one, into options->project. Each of its options that the command
 * takes, and that was not typed, is then set in options->typed too, to the same pointer.
 */
bool project_load(Options *options, GError **error);

/* If an error starts with an option whose value came from the file, gives it that value's place. */
void project_locate(Options *options, GError **error);

#endif
