/* Chooses the cases that a command works on. */
#ifndef SUITE_SELECT_H
#define SUITE_SELECT_H

#include "suite/suite.h"

typedef struct {
    unsigned index, count; /* the index counts from 1; a count of 0 means the whole selection */
} Shard;

/* A case must meet each part that is given, through any one of that part's values. */
typedef struct {
    char **patterns;              /* ids, globs, or the folders and files above cases; or NULL */
    char **tags;                  /* or NULL */
    unsigned languages, dialects; /* bit N stands for value N; 0 is all */
    Shard shard;
} Selection;

bool select_matches(const char *pattern, const char *id);

/* The cases stay the suite's. Choosing none is an error, as is a pattern that matches none. */
GPtrArray *select_cases(const Suite *suite, const Selection *selection, GError **error);

#endif
