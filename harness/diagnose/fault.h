/* What a failure is put down to. `diagnose` groups failures by it, and `fuzz` keeps one of each. */
#ifndef DIAGNOSE_FAULT_H
#define DIAGNOSE_FAULT_H

#include "diagnose/slip.h"
#include "run/verdict.h"

typedef enum {
    FAULT_SLIP,
    FAULT_QUIRK,
    FAULT_RULE,
    FAULT_LOADING, /* from here on it is a symptom, whose cause is not known */
    FAULT_CRASH,
    FAULT_TIMEOUT,
    FAULT_BAD_TRACE,
    FAULT_UNKNOWN,
} FaultKind;

typedef struct {
    FaultKind kind;
    size_t index; /* of a rule or a quirk, in its language; otherwise 0 */
    Slip slip;
} Fault;

/* How a failure shows. FAULT_UNKNOWN means a wrong frame, for which a rule may yet be found. */
Fault fault_symptom(Status status, const Divergence *divergence);

bool fault_equal(Fault one, Fault other);

/* "rule", and "belt-right". Each is a word that is fit for a file name. */
const char *fault_kind_name(FaultKind kind);
const char *fault_name(rube_language language, Fault fault);

/* A sentence or two. Free it with g_free. */
char *fault_meaning(rube_language language, Fault fault);

#endif
