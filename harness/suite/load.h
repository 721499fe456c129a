/* Turns YAML case files into a suite. */
#ifndef SUITE_LOAD_H
#define SUITE_LOAD_H

#include "suite/select.h"

/* Reads every .yaml and .yml file under the folder, and shows the warnings about them. */
Suite *suite_load(const char *folder, GError **error);

/* The same with no warnings, and NULL for any error. */
Suite *suite_load_quietly(const char *folder);

/* As suite_load, but it leaves unread the files that cannot hold this id. */
Suite *suite_load_for(const char *folder, const char *id, GError **error);

/* The same for a selection. It sets *cases as select_cases does, and is NULL if that fails. */
Suite *suite_load_selected(const char *folder, const Selection *selection, GPtrArray **cases,
                           GError **error);

/* Adds the cases of one file. `path` is relative to the folder, and gives them their ids. */
bool suite_parse(Suite *suite, const char *path, Text content, GError **error);

#endif
