/* What a verdict is about: the reference, and what the selection leaves out. */
#ifndef RUN_SCOPE_H
#define RUN_SCOPE_H

#include "adapters/reference.h"
#include "suite/select.h"

/* Its strings are safe to print; each is NULL if it is unknown or empty. */
typedef struct {
    char *name;       /* from --name */
    char *suite;      /* changes whenever the suite's cases or goldens do; made only for reports */
    char *languages;  /* "RUBE", or "RUBE, RUBE II and CUBE" */
    char *reference;  /* "the legacy goldens", "modern with --no-rule stand" */
    char *selection;  /* "core", without the shard; NULL if it is the whole */
    char *untried;    /* the parts and rules that the whole tries, but the selection does not */
    size_t whole;     /* how many cases the reference has in these languages; 0 if unknown */
    size_t too_large; /* how many of this shard --max-size left out */
} Scope;

/* Sets `languages`, `reference` and `selection`, and `whole` if all of the suite was read. */
void scope_describe(Scope *scope, const Suite *suite, const Selection *selection,
                    const Reference *reference);

/* These two need all of the suite. The second gives its cases to the reference. */
void scope_identify_suite(Scope *scope, const Suite *suite, const char *golden_folder);
void scope_find_untried(Scope *scope, const Suite *suite, const Selection *selection,
                        const Reference *reference);

/* Replaces *to. */
void scope_copy(Scope *to, const Scope *from);
void scope_clear(Scope *scope);

#endif
