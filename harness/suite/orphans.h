/* Goldens that are not where their case is: it has been renamed, or is gone. */
#ifndef SUITE_ORPHANS_H
#define SUITE_ORPHANS_H

#include "suite/golden.h"

/*
 * The path of each orphaned or stale golden, by the hash of the case that it was recorded for. A
 * case with that hash is the same case under a new name.
 */
GHashTable *orphans_by_hash(const char *folder, const Suite *suite);

/* What deleting an orphan would lose. */
typedef enum {
    ORPHAN_COPIED,     /* nothing: a case has the same bytes as its golden */
    ORPHAN_REPEATABLE, /* nothing that cannot be recorded again */
    ORPHAN_WANTED,     /* the golden of a renamed case that has not been recorded yet */
    ORPHAN_UNIQUE,     /* a recording that nothing at hand can make again */
} OrphanKind;

/* An OrphanKind for each path. `recorders`, which ends in NULL, names those that are at hand. */
GArray *orphans_classify(const GPtrArray *paths, const char *folder, const Suite *suite,
                         const char *const *recorders);

#endif
