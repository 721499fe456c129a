/* One thing that an implementation has wrong, with the failures that it accounts for, in words. */
#ifndef DIAGNOSE_CAUSE_H
#define DIAGNOSE_CAUSE_H

#include "compare/blunder.h"
#include "run/results.h"

typedef enum {
    CAUSE_NONE,
    CAUSE_BLUNDER, /* each of these three hides all others */
    CAUSE_STILL,
    CAUSE_DESIGN,
    CAUSE_LOADING, /* these five are what a Model is made of, in the order that it keeps them */
    CAUSE_CLASS,
    CAUSE_SYMBOL,
    CAUSE_RULE,
    CAUSE_QUIRK,
    CAUSE_LIMIT,
    CAUSE_CRASH, /* from here on it is a symptom, whose cause may not be known */
    CAUSE_TIMEOUT,
    CAUSE_BAD_TRACE,
    CAUSE_UNKNOWN,
} CauseKind;

typedef enum {
    FORM_SWITCHED,
    FORM_MISSING_LATER, /* a rule that is there in the first step only */
    FORM_MISSING_FIRST, /* a rule that is there in every step but the first */
    FORM_TEXT,          /* symbols that are not even supports */
} ChangeForm;

/* How an implementation departs from its reference: a cause, less its failures and its words. */
typedef struct {
    CauseKind kind;
    ChangeForm form;
    size_t index;        /* into the rules, quirks or LOADINGS; a class; or which of its kind */
    const char *symbols; /* interned; or NULL */
} Change;

/* They are about the same thing, in whatever form. */
bool change_is_like(Change one, Change other);

/* The part that a rule has in a wrong place, from the least to the most. */
typedef enum {
    ROLE_NONE,
    ROLE_COULD_ACT,      /* the symbols that it needs are there */
    ROLE_ACTS,           /* it applies nearby, or earlier without showing in any cell */
    ROLE_NEARLY_APPLIES, /* the cell holds what it would write but for one condition */
    ROLE_PREVAILS,       /* the cell holds what it writes, though a later rule writes there too */
    ROLE_DECIDES,
} Role;

typedef struct {
    Shrunk *shrunk;
    Result *from;          /* the failure that it is, or was made from */
    bool needs_other_mend; /* no program was found that this cause decides alone */
} Example;

/* Its strings are safe to print. */
typedef struct {
    Change change;
    rube_language language;
    rube_dialect dialect;
    GPtrArray *failures; /* of Result, the smallest first: those that go wrong here first */
    size_t would_pass;   /* how many of them pass once this alone is mended */
    Example example;     /* each cause of a Diagnosis has one, with both of its pointers */

    Role role;           /* of a rule or of symbols: not ROLE_NONE if they act, but wrongly */
    bool has_exceptions; /* of a rule that is missing: in a few places it does apply */
    bool is_added;       /* of a rule, quirk or class: it has it, and the reference does not */

    char *title; /* "rule belt-right", "without quirk spare-row" */
    char *text;  /* some sentences; whoever finds a cause may write the first */
    char *docs;  /* the place to read, as in "docs/rube.md#loading"; or NULL */
} Cause;

void cause_free(Cause *cause);

/* Sets its title, its text and its place in the docs. */
void cause_describe(Cause *cause);

/* It has been found, and is not just the way in which something fails. */
bool cause_is_known(const Cause *cause);

/* "rule", and "belt-right", as the JSON report has them. */
const char *cause_kind_name(const Cause *cause);
const char *cause_name(const Cause *cause);

#endif
