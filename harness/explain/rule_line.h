/* The line of a failure report that names the rule. */
#ifndef EXPLAIN_RULE_LINE_H
#define EXPLAIN_RULE_LINE_H

#include "compare/compare.h"
#include "suite/case.h"

/*
 * "NAME: meaning.", and perhaps a second sentence; or a sentence that says why no rule is named.
 * NULL if a frame is missing. It may be called from any thread. Free it with g_free.
 */
char *rule_line(const Case *test_case, const Divergence *divergence);

#endif
