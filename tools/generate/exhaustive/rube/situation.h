/* What the cells around one cell must hold for a clause to apply there, or for a fault to show. */
#ifndef EXHAUSTIVE_RUBE_SITUATION_H
#define EXHAUSTIVE_RUBE_SITUATION_H

#include "fault.h"

enum { REACH = 20 * ROW };

/* Start it zeroed. */
typedef struct {
    Symbols excluded[2 * REACH]; /* by place, from -REACH */
    int places[2 * REACH];       /* those where something is excluded */
    int count;
    bool is_impossible;
} Situation;

/* The choices that a clause with a load leaves open. */
typedef struct {
    int lengths[MAX_LOADS];
    int along; /* where on the load a faulty test goes wrong */
} Shape;

void situation_clear(Situation *situation);
Symbols situation_allows(const Situation *situation, int place);
void situation_require(Situation *situation, int place, Symbols set);

/* Requires that the clause's tests pass. */
void situation_add_clause(Situation *situation, const Clause *clause, Shape shape);

/* Requires what is needed for the fault to change whether its clause applies. */
void situation_add_fault(Situation *situation, const Fault *fault, Shape shape);

/* Narrows the two cells that the clause compares to the pairs which pass, or which fail. */
void situation_relate(Situation *situation, const Clause *clause, bool passes);

#endif
