/* Puts every fault into the clauses, and says which of them the legacy RUBE cases let through. */
#ifndef EXHAUSTIVE_RUBE_PROOF_H
#define EXHAUSTIVE_RUBE_PROOF_H

#include "suite/suite.h"

/*
 * Fails if the clauses and the engine disagree on any write of any case. With `lists_equivalent`,
 * it also names each fault that no program can show, and says why.
 */
bool prove_rube(const Suite *suite, bool lists_equivalent, size_t *survivors, GError **error);

#endif
