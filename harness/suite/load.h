/* Turns YAML case files into a suite. */
#ifndef SUITE_LOAD_H
#define SUITE_LOAD_H

#include "suite/suite.h"

/* Reads every .yaml and .yml file under the folder. */
Suite *suite_load(const char *folder, GError **error);

/* Adds the cases of one file. `path` is relative to the folder, and gives them their ids. */
bool suite_parse(Suite *suite, const char *path, Text content, GError **error);

#endif
