/* Random programs as cases. */
#ifndef SUITE_RANDOM_H
#define SUITE_RANDOM_H

#include "suite/case.h"

/* The program that a seed gives as its `number`th, in the language, dialect and switches of `like`.
 */
Case *case_random(const Case *like, uint64_t seed, uint64_t number);

#endif
