/* Names the fewest causes that cover all that a model misses. */
#ifndef DIAGNOSE_COVER_H
#define DIAGNOSE_COVER_H

#include "diagnose/inquiry.h"

/*
 * Blames each witness on a cause, if one can be named. A cause of the model that a wrong rule
 * covers as well is taken out of the model and the causes.
 */
void cover_witnesses(Inquiry *inquiry);

#endif
