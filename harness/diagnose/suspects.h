/* The part that each rule has in a place that a model gets wrong. Any thread may ask. */
#ifndef DIAGNOSE_SUSPECTS_H
#define DIAGNOSE_SUSPECTS_H

#include "diagnose/model.h"

enum { MOST_RULES = MAX_SWITCHED_RULES, NO_RULE = MOST_RULES };

typedef struct {
    Role roles[MOST_RULES];
    size_t decider; /* the rule that should write the cell or print; or NO_RULE */
    char actual;    /* what the implementation has in the cell */
} Suspects;

/* It looks only at the step that goes wrong, and in RUBE only at the cells around the place. */
Suspects suspects_at(const Model *model, const Evidence *evidence, const Divergence *place);

/*
 * How much of a shrunken program a rule accounts for. Every symbol there is needed for the failure,
 * so the rule at fault is one that needs them too.
 */
typedef struct {
    Role role;
    unsigned specials; /* its symbols, but for the plain ones, for which any other would do */
    unsigned symbols;
    bool is_whole;  /* with the rule that should decide the cell, it leaves no special over */
    bool has_needs; /* it needs more than crates, and they are there */
    bool imitates;  /* what came is what it nearly brings, or what comes without it */
} Claim;

/* Fills in a claim for each rule. The evidence has a mismatch with the model. */
void suspects_weigh(const Model *model, const Evidence *shrunk, Claim *claims);

/* Above 0 if the first accounts for more. */
int claim_compare(const Claim *one, const Claim *other);

/* The symbol is not one of those that shrinking puts in the place of others. */
bool suspects_is_special(rube_language language, char symbol);

#endif
