/* One thing that an implementation can get wrong. */
#ifndef DIAGNOSE_FAULT_H
#define DIAGNOSE_FAULT_H

#include "run/verdict.h"

typedef enum {
    FAULT_BLUNDER,
    FAULT_STILL,
    FAULT_LOADING, /* these four are what a Model is made of, in the order that it keeps them */
    FAULT_SYMBOL,
    FAULT_RULE,
    FAULT_QUIRK,
    FAULT_CRASH, /* from here on it is a symptom, whose cause is not known */
    FAULT_TIMEOUT,
    FAULT_BAD_TRACE,
    FAULT_UNKNOWN,
} FaultKind;

/* How a rule, a symbol or the loading is wrong. */
typedef enum {
    FORM_MISSING,
    FORM_MISSING_LATER, /* a rule that is there in the first step only */
    FORM_MISSING_FIRST, /* a rule that is there in every step but the first */
    FORM_TEXT,          /* a symbol that is not even a support */
    FORM_OTHER,         /* in a way that no Model can copy */
} FaultForm;

typedef struct {
    FaultKind kind;
    FaultForm form;
    size_t index; /* into the rules, the quirks, SYMBOL_GROUPS or LOADINGS; or a BlunderKind */
} Fault;

/* How a failure shows. FAULT_UNKNOWN means a wrong frame, for which a cause may yet be found. */
FaultKind fault_symptom(const Verdict *verdict);

/* They are about the same thing, in whatever form. */
bool fault_is_like(Fault one, Fault other);

/* "rule", and "belt-right", as the JSON report has them. */
const char *fault_kind_name(FaultKind kind);
const char *fault_name(rube_language language, Fault fault);

#endif
