/* What the machines have in common: how they take, make and change the cells around them. */
#ifndef RUBE2_ACT_H
#define RUBE2_ACT_H

#include "rube2/field.h"

/* One machine applying one rule. */
typedef struct {
    Field *field;
    Rule rule;
    Place at;
} Act;

static inline bool sees_crate(const Field *field, Place at) {
    return is_kind(field->seen[at], CRATE);
}

/* act.c */
/* Whether a machine may put a crate into a cell. */
bool rube2_has_room(const Field *field, Place at);
/* Klickenklacker asks if a cell holds a crate: undefined if it has never set the answer. */
void rube2_ask_kind(const Field *field, Place at);
void rube2_put(const Act *act, Place at, Cell cell);
void rube2_make_crate(const Act *act, Place at, int value);
void rube2_change_symbol(const Act *act, Place at, uint8_t symbol);
void rube2_remove(const Act *act, Place at);
/* Removes a crate that went into a sum or a byte. */
void rube2_use_up(const Act *act, Place at);

/* transfers.c: what these do in the machines' stage. */
void rube2_run_winch(Field *field, Place at);
void rube2_run_gate(Field *field, Place at);

/* ports.c */
void rube2_print_number(Field *field, Place at);
void rube2_print_byte(Field *field, Place at);
/* `ordinal` counts the I objects before this one. */
void rube2_read_byte(Field *field, Place at, size_t ordinal);

#endif
