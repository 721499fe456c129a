/* RUBE's symbols, alone and in the groups that people leave out together. */
#ifndef DIAGNOSE_SYMBOLS_H
#define DIAGNOSE_SYMBOLS_H

#include "base/text.h"

/* It ends with NULL. */
extern const char *const SYMBOL_GROUPS[];

/* Bit N stands for SYMBOL_GROUPS[N]. */
typedef uint32_t GroupSet;

/* The groups that have a symbol in this text. */
GroupSet symbols_in(Text text);

/* The groups without a symbol of which a rule of RUBE never applies. */
GroupSet symbols_needed_by(size_t rule);

#endif
