/* The cases under a folder. */
#ifndef SUITE_SUITE_H
#define SUITE_SUITE_H

#include "suite/case.h"

typedef struct {
    char *folder;         /* NULL for a suite that is only in memory */
    GPtrArray *cases;     /* files in the order of their paths, and cases in that of their file */
    GHashTable *by_id;    /* keyed as a file system that ignores case would see the ids */
    GHashTable *programs; /* the bytes of each program_file, by its real path */
} Suite;

/* Reads every .yaml and .yml file under the folder. */
Suite *suite_load(const char *folder, GError **error);

/* An empty suite. With no folder, its cases cannot have a program_file. */
Suite *suite_new(const char *folder);

/* Adds the cases of one file. `path` is relative to the folder, and gives them their ids. */
bool suite_parse(Suite *suite, const char *path, Text content, GError **error);

void suite_free(Suite *suite);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Suite, suite_free)

/* The case with exactly this id, or NULL. */
const Case *suite_find(const Suite *suite, const char *id);

/* Takes the case, and returns NULL; or leaves it, and returns the case whose id it clashes with. */
const Case *suite_add(Suite *suite, Case *item);

#endif
