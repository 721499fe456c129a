/* Files that a run leaves behind for working on its failures. */
#ifndef CLI_SAVING_H
#define CLI_SAVING_H

#include "run/results.h"

/* For before any work: refuses a folder that cannot be written. It may be NULL. */
bool saving_check(const char *option, const char *folder, GError **error);

/* Saves each shrunken program as a case, or says how to if `folder` is NULL. */
bool saving_shrunk_cases(const Results *results, const Check *check, const char *folder,
                         GError **error);

/* The same for each failing program as a file, with the command that runs it with no harness. */
bool saving_programs(const Results *results, const Implementation *implementation,
                     const char *folder, GError **error);

#endif
