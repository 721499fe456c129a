/* The fault model: every single fault that the tier is built to catch. docs/suite.md states it. */
#ifndef EXHAUSTIVE_RUBE_FAULT_H
#define EXHAUSTIVE_RUBE_FAULT_H

#include "clauses.h"

#include <stddef.h>

/* What `which` and `symbol` mean is said beside each. */
typedef enum {
    FAULT_SYMBOL,    /* a test misjudges `symbol` */
    FAULT_BYSTANDER, /* the clause fails when bystander `which` holds `symbol` */
    FAULT_NEAR_MISS, /* a test is skipped when bystander `which` holds `symbol` */
    FAULT_VALUE,     /* the entry for the crate of value `which` and `symbol` is wrong */
    FAULT_LOAD,      /* at load_length(which), the clause fails or a test is skipped */
    FAULT_STACK,     /* it fails beside a line of crates: `which` is a side and a length */
    FAULT_BORDER,    /* it fails in one row or column: `which` is a side and a distance */
    FAULT_STEP,      /* it fails in step `which` + 1 */
    FAULT_NEW_FRAME, /* a test reads the new frame */
    FAULT_ORDER,     /* clause `which` wins over it */
    FAULT_KINDS,
} FaultKind;

typedef enum { SIDE_LEFT, SIDE_RIGHT, SIDE_TOP, SIDE_BOTTOM, SIDES } Side;

enum { NO_TEST = -1, EARLY_STEPS = 3, LOAD_LENGTHS = ROW + 3 };

/* Bystanders are numbered in reading order, in a square this far round a cell. */
enum { SIGHT = 3, SQUARE = 2 * SIGHT + 1, BYSTANDERS = SQUARE * SQUARE };

/* Rules other than those of gravity are tried beside lines of these lengths at most. */
enum { LONGEST_ROW = 70, LONGEST_STACK = 17 };

typedef struct {
    FaultKind kind;
    const Clause *clause;
    int test;
    int which;
    char symbol; /* a blank where the kind has none */
} Fault;

/* Faults are numbered from 0, with gaps. Those that differ in `symbol` are next to each other. */
size_t fault_number_limit(void);
size_t fault_number(const Fault *fault);
Fault fault_numbered(size_t number);
bool fault_is_modelled(const Fault *fault);

const char *fault_kind_text(FaultKind kind);
char *fault_describe(const Fault *fault); /* free it with g_free */

static inline int bystander_place(const Clause *clause, int which) {
    return clause->centre + AT(which % SQUARE - SIGHT, which / SQUARE - SIGHT);
}

/* The crates of a load after its first. Two lengths stand for those that go round a row's end. */
static inline int load_length(int which) {
    return which <= ROW ? which : which == ROW + 1 ? 2 * ROW : 13 * ROW;
}

static inline Side fault_side(const Fault *fault) {
    return (Side)(fault->which % SIDES);
}

static inline int fault_distance(const Fault *fault) {
    return fault->which / SIDES;
}

static inline int side_way(Side side) {
    return (int[]){AT(-1, 0), AT(1, 0), AT(0, -1), AT(0, 1)}[side];
}

#endif
