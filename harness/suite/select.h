/* Chooses the cases that a command works on. */
#ifndef SUITE_SELECT_H
#define SUITE_SELECT_H

#include "suite/suite.h"

typedef struct {
    unsigned index, count; /* the index counts from 1; a count of 0 means the whole selection */
    uint32_t selection;    /* select_hash of what was shared out; 0 if that is not known */
} Shard;

/*
 * A case must meet each part that is given, through any one of that part's values. A pattern is an
 * id, a glob, or a topic or folder above cases. Failing those it is the path of a case file or a
 * folder, or else a bare name. Any of the pointers may be NULL.
 */
typedef struct {
    char **patterns, **excluded_patterns;
    char **tags, **excluded_tags;
    unsigned languages, dialects; /* bit N stands for value N; 0 is all */
    bool ids_override;            /* a case named by its id is taken, whatever its tags */
    GHashTable *only;             /* ids */
    Shard shard;
} Selection;

/* Whether an id, a glob, a topic or a folder takes in this id. */
bool select_matches(const char *pattern, const char *id);

/* Whether the case has a language, a dialect and tags that the selection allows. */
bool select_allows(const Selection *selection, const Case *test_case);

/* An error, with the nearest name, for any selector that matches nothing in the suite. */
bool select_check(const Suite *suite, const Selection *selection, GError **error);

/* The case that a pattern means, whatever its tags. It is an error if that is none, or several. */
Case *select_one(const Suite *suite, const Selection *selection, const char *pattern,
                 GError **error);

/* The cases stay the suite's. Choosing none is an error, as is all that select_check refuses. */
GPtrArray *select_cases(const Suite *suite, const Selection *selection, GError **error);

/* Tells one selection from another, whichever shard is taken of each. */
uint32_t select_hash(const Suite *suite, const Selection *selection);

#endif
