/* The cases under a folder. */
#ifndef SUITE_SUITE_H
#define SUITE_SUITE_H

#include "suite/case.h"

typedef struct {
    char *folder;     /* NULL for a suite that is only in memory */
    GPtrArray *cases; /* files in the order of their paths, and cases in that of their file */
    GHashTable *by_id;
    GHashTable *by_key; /* the first case with each portable_key of an id */
    GHashTable *unread; /* the topics of the files that were not needed, and so were not read */
    GPtrArray *warnings;
    GHashTable *programs; /* the bytes of each program_file, by its real path */
} Suite;

/* An empty suite. With no folder, its cases cannot have a program_file. */
Suite *suite_new(const char *folder);
void suite_free(Suite *suite);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Suite, suite_free)

/* The case with exactly this id, or NULL. */
const Case *suite_find(const Suite *suite, const char *id);

/* There is no such case, nor can there be in a file that was not read. */
bool suite_lacks(const Suite *suite, const char *id);

/* An earlier case whose id differs from this one's only in case, or NULL. */
const Case *suite_find_twin(const Suite *suite, const char *id);

/* Takes the case, and returns NULL; or leaves it, and returns the case that has its id. */
const Case *suite_add(Suite *suite, Case *test_case);

#endif
