/* What a failure is put down to. `diagnose` groups failures by it, and `fuzz` keeps one of each. */
#ifndef DIAGNOSE_BLAME_H
#define DIAGNOSE_BLAME_H

#include "diagnose/blunder.h"
#include "run/verdict.h"

typedef enum {
    BLAME_BLUNDER,
    BLAME_QUIRK,
    BLAME_RULE,
    BLAME_LOADING, /* from here on it is a symptom, whose cause is not known */
    BLAME_CRASH,
    BLAME_TIMEOUT,
    BLAME_BAD_TRACE,
    BLAME_UNKNOWN,
} BlameKind;

typedef struct {
    BlameKind kind;
    size_t index; /* of a rule or a quirk, in its language; otherwise 0 */
    Blunder blunder;
} Blame;

/* How a failure shows. BLAME_UNKNOWN means a wrong frame, for which a rule may yet be found. */
Blame blame_symptom(Status status, const Divergence *divergence);

bool blame_equal(Blame one, Blame other);

/* "rule", and "belt-right". Each is a word that is fit for a file name. */
const char *blame_kind_name(BlameKind kind);
const char *blame_name(rube_language language, Blame blame);

/* A sentence or two. Free it with g_free. */
char *blame_meaning(rube_language language, Blame blame);

#endif
