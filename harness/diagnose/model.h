/*
 * A model of an implementation: the built-in interpreter, with some faults put into it.
 *
 * In RUBE a frame is the whole state. So after a wrong cell the model is put right, and carries on
 * from the implementation's own frame: each step is evidence, and no fault hides another. In the
 * other languages a comparison ends with the first frame that differs.
 */
#ifndef DIAGNOSE_MODEL_H
#define DIAGNOSE_MODEL_H

#include "diagnose/evidence.h"
#include "diagnose/fault.h"

enum { MOST_FAULTS = 160 };

typedef struct {
    size_t count;
    Fault faults[MOST_FAULTS]; /* by kind: a quirk comes after the rules that it is a part of */
} Model;

/* A place in which a model and the evidence differ. Those in no cell come last in their frame. */
typedef struct {
    uint64_t frame;
    uint32_t row, column;
    char symbol; /* the model's */
} Mismatch;

#define MISMATCH_NO_ROW UINT32_MAX
enum { MISMATCH_OUTPUT, MISMATCH_HALT, MISMATCH_ENDING }; /* the columns of that row */

int mismatch_compare(const Mismatch *one, const Mismatch *other);
bool mismatch_is_ending(const Mismatch *mismatch);

/* Every fault that a model of this language can have, as an array of Fault. */
GArray *model_possible_faults(rube_language language);

/* It takes the place of a fault that is like it. */
Model model_with(const Model *model, Fault fault);
Model model_without(const Model *model, size_t index);

/* The index of a fault that is like this one, or of one that leaves a rule out; else the count. */
size_t model_find(const Model *model, Fault fault);
size_t model_find_lack_of(const Model *model, size_t rule);

rube_quirk_set model_quirks(const Model *model, const Case *like);

/* False if the fault can make no difference to this evidence, as it lacks the symbols. */
bool model_may_matter(Fault fault, const Evidence *evidence);

bool model_carries_on(rube_language language);

/* An array of Mismatch, in order, up to frame `last`. */
GArray *model_compare(const Model *model, const Evidence *evidence, uint64_t last);

/* Whether there is none up to frame `last`; otherwise *first is the first, unless it is NULL. */
bool model_agrees(const Model *model, const Evidence *evidence, uint64_t last, Mismatch *first);

#endif
