/*
 * A model of an implementation: the built-in interpreter, with some changes made to it.
 *
 * In RUBE a frame is the whole state. So after a wrong cell the model is put right, and carries on
 * from the implementation's own frame: each step is evidence, and no cause hides another. In the
 * other languages a comparison ends with the first frame that differs.
 */
#ifndef DIAGNOSE_MODEL_H
#define DIAGNOSE_MODEL_H

#include "diagnose/evidence.h"

enum { MOST_CHANGES = 160 };

typedef struct {
    size_t count;
    Change changes[MOST_CHANGES]; /* by kind: a quirk comes after the rules that it is a part of */
} Model;

/* Every change that a model of this language can have, as an array of Change. Quirks come first. */
GArray *model_list_changes(rube_language language);

/* It takes the place of a change that is like it. */
Model model_with(const Model *model, Change change);
Model model_without(const Model *model, size_t index);

/* The index of a change that is like this one, or of one that leaves a rule out; else the count. */
size_t model_find(const Model *model, Change change);
size_t model_find_lack_of(const Model *model, rube_language language, size_t rule);

/* The case's switches, with as much of the model as switches can say. */
Switches model_switches(const Model *model, const Case *like);

/* False if the change can make no difference to this evidence, as it lacks the symbols. */
bool model_may_matter(Change change, const Evidence *evidence);

bool model_carries_on(rube_language language);

/* The model's own run of a case, at a frame. NULL if it does not get there. */
rube_machine *model_run(const Model *model, const Case *test_case, uint64_t frame);

/*
 * The places that differ up to frame `last`: an array of Divergence, in order, without frames. A
 * digest is of the model's side, and DIVERGENCE_MISSING means that only one of the two goes on.
 */
GArray *model_compare(const Model *model, const Evidence *evidence, uint64_t last);

/* Whether there is none up to frame `last`; otherwise *first is the first, unless it is NULL. */
bool model_agrees(const Model *model, const Evidence *evidence, uint64_t last, Divergence *first);

#endif
