/* What the rules and the quirks do to one case. */
#ifndef COVERAGE_EFFECTS_H
#define COVERAGE_EFFECTS_H

#include "suite/case.h"

/* Sets shown[N] if rule N prints, or is the last to write some cell in some step. */
bool mark_rules_shown(const Case *test_case, bool *shown, GError **error);

/* Whether the trace with these quirks differs from the one in the case's own dialect. */
bool quirks_change_trace(const Case *test_case, rube_quirk_set quirks);

#endif
