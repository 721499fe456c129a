/* The faults that are in every trace, and hide all others: a blunder, and frames that never change.
 */
#ifndef DIAGNOSE_OVERALL_H
#define DIAGNOSE_OVERALL_H

#include "diagnose/cause.h"

/* A cause with its failures, or NULL. The evidence is of one language and dialect. */
Cause *overall_find(const GPtrArray *evidence, const Check *check);

#endif
