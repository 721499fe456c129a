/* Makes a finding smaller in frames, cells, input and size, while it fails in the same way. */
#ifndef FUZZ_REDUCE_H
#define FUZZ_REDUCE_H

#include "fuzz/finding.h"

/*
 * Changes its case and its verdict together, or, after an interrupt, neither. It never becomes a
 * failure that the known switches account for, or a common fault would hide every rare one.
 */
void reduce_finding(Finding *finding, rube_quirk_set known, const Check *check);

#endif
