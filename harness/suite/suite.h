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

/* An empty suite. With no folder, its cases cannot have a program_file. */
Suite *suite_new(const char *folder);
void suite_free(Suite *suite);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Suite, suite_free)

/* The case with exactly this id, or NULL. */
const Case *suite_find(const Suite *suite, const char *id);

/* Takes the case, and returns NULL; or leaves it, and returns the case whose id it clashes with. */
const Case *suite_add(Suite *suite, Case *test_case);

#endif
