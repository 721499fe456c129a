/* The causes that are in every trace, and hide all others. Each returns whether it has found one. */
#ifndef DIAGNOSE_OVERALL_H
#define DIAGNOSE_OVERALL_H

#include "diagnose/inquiry.h"

/* A blunder, or frames that never change. */
bool overall_find_in_traces(Inquiry *inquiry);

/* Objects are moved where the reference decides cells. The model must have been fitted. */
bool overall_find_design(Inquiry *inquiry);

#endif
