/*
 * The only code that replaces or removes a golden. A recording that some case still needs, or that
 * cannot be made again, is never lost unless it was asked for by name. A .new file is a proposal,
 * and is never the only copy of a golden.
 */
#ifndef SUITE_KEEPER_H
#define SUITE_KEEPER_H

#include "suite/golden.h"

typedef struct Keeper Keeper;

/* The suite must be whole. It and the folder must outlive the keeper. */
Keeper *keeper_new(const char *folder, const Suite *suite);
void keeper_free(Keeper *keeper);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Keeper, keeper_free)

/*
 * The path of each orphaned or stale golden, by the hash of the case that it was recorded for. A
 * case with that hash is the same case under a new name.
 */
GHashTable *keeper_find_formers(const Keeper *keeper);

/*
 * Removes an orphan, or else sets *why_kept, for the caller to g_free. What `recorder` made can be
 * made again, as can the built-in interpreter's; it may be NULL.
 */
bool keeper_remove(const Keeper *keeper, const char *orphan, const char *recorder, bool is_named,
                   char **why_kept, GError **error);

/*
 * Makes a case's .new file its golden. If the old one must not be lost, it first goes to the case
 * that it was recorded for, or aside; *kept_as is then its path, for the caller to
 * g_free.
 */
bool keeper_accept(const Keeper *keeper, const Case *test_case, bool is_named, char **kept_as,
                   GError **error);

#endif
