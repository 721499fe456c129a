/* Injects every fault of the model, and says which of them the legacy RUBE cases let through. */
#ifndef EXHAUSTIVE_RUBE_PROOF_H
#define EXHAUSTIVE_RUBE_PROOF_H

#include "suite/suite.h"

/* With `lists_excused`, it also names each fault that no program can show, and says why. */
bool prove_rube(const Suite *suite, bool lists_excused, size_t *survivors, GError **error);

#endif
