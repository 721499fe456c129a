/* One fault of an implementation, with the failures that it accounts for, in words. */
#ifndef DIAGNOSE_CAUSE_H
#define DIAGNOSE_CAUSE_H

#include "diagnose/example.h"
#include "explain/suspects.h"

/* Its strings are safe to print. */
typedef struct {
    Fault fault;
    rube_language language;
    rube_dialect dialect;
    GPtrArray *failures; /* of const Result, the smallest first: those that go wrong here first */
    size_t would_pass;   /* how many of them pass once this alone is mended */
    Example example;

    Blunder blunder;
    char *ending;             /* of a crash: how it died, to tell it from another; else NULL */
    size_t roles[ROLE_COUNT]; /* of a rule that is wrong: its failures, by its part in them */
    rube_quirk_set rivals;    /* of a quirk: the others that the cases cannot tell from it */
    bool has_exceptions;      /* of a rule that is missing: in a few places it does apply */

    char *title; /* "rule belt-right", "without quirk spare-row" */
    char *text;  /* some sentences */
    char *docs;  /* the place to read, as in "docs/rube.md#loading"; or NULL */
} Cause;

Cause *cause_new(Fault fault, const Case *like);
void cause_free(Cause *cause);

/* Sets its title, its text and its place in the docs. */
void cause_describe(Cause *cause);

/* It is a fault that has been found, and not just the way in which something fails. */
bool cause_is_known(const Cause *cause);

/* Of a quirk: the implementation has it, though the dialect does not. */
bool cause_adds_quirk(const Cause *cause);

/* How a crash differs from others: the signal or status, and the kind of its last complaint. */
char *cause_ending_of(const Verdict *verdict);

/* "It behaves as legacy without X and Y: that accounts for 131 of 140 failures." */
char *cause_describe_quirks(const Case *like, rube_quirk_set quirks, size_t mended,
                            size_t failures);

#endif
