/* Keeps a shrunken program as a case of its own. */
#ifndef SHRINK_SAVE_H
#define SHRINK_SAVE_H

#include "run/verdict.h"

/* A copy, with the id "NAME-HASH/shrunk": the hash keeps one run's from replacing another's. */
Case *shrunk_as_case(const Case *shrunk, const char *name, const char *about);

/* Writes such a case under FOLDER/cases, and the reference's frames under FOLDER/golden. */
bool shrunk_save(const Case *test_case, const Check *check, const char *folder, GError **error);

#endif
