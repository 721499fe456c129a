/*
 * A witness is a program that the implementation fails and its model gets wrong, shrunk against the
 * implementation until every symbol of it is needed.
 */
#ifndef DIAGNOSE_WITNESSES_H
#define DIAGNOSE_WITNESSES_H

#include "diagnose/fit.h"

/*
 * Sorts the failures that the model misses by their `way`, and adds a witness or two for each way
 * to the evidence. The model is bettered by them, so it may then reproduce some.
 */
void witnesses_gather(Inquiry *inquiry, Fit *fit);

#endif
