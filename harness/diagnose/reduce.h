/* Makes a finding smaller in frames, cells, input and size, while it fails in the same way. */
#ifndef DIAGNOSE_REDUCE_H
#define DIAGNOSE_REDUCE_H

#include "diagnose/finding.h"

/* Changes its case and its verdict together, or, after an interrupt, neither. */
void reduce_finding(Finding *finding, const Check *check);

#endif
