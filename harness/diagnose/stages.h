/* The stages of a diagnosis, in the order that they run. Each is in the file of its first word. */
#ifndef DIAGNOSE_STAGES_H
#define DIAGNOSE_STAGES_H

#include "diagnose/inquiry.h"
#include "shrink/trial.h"

struct Diagnosis;

/* The switches with which the built-in interpreter gives the expected frames of these results. */
Switches best_reference_of_expected(const Inquiry *inquiry, const GPtrArray *results);

/* Looks for a blunder, or frames that never change. Either hides all else. */
bool overall_find_in_traces(Inquiry *inquiry);

/* The search for the model. With no check in the inquiry, it runs no program of its own. */
typedef struct Fit Fit;
Fit *fit_new(Inquiry *inquiry);
void fit_free(Fit *fit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fit, fit_free)

/* Takes in new evidence, and gives each failure its mismatches. True if the model has changed. */
bool fit_improve(Fit *fit);

/* Whether objects are moved where the reference decides cells. That too hides all else. */
bool overall_find_design(Inquiry *inquiry);

/*
 * A witness is a failure that the model gets wrong, shrunk against the implementation until each
 * symbol is needed. One or two are added to the evidence for each way in which the model misses.
 */
void witnesses_gather(Inquiry *inquiry, Fit *fit);

/* Adds a cause for each change of the model; then gives each a program that it alone decides. */
void fit_add_causes(const Fit *fit);
void example_find_all(Inquiry *inquiry);

/* A case with no more symbols than this is an example as it stands. */
enum { EXAMPLE_FEW_SYMBOLS = 14 };

/* It is plain text, the place is among its symbols, and nothing is lost over an edge by then. */
bool example_is_plain(const Case *test_case, const Divergence *place);

/* Adds the fewest causes that cover the witnesses, and drops changes of the model that those hide.
 */
void cover_witnesses(Inquiry *inquiry);

/* Gives each failure to the cause of its first wrong place, if it has one. */
void blame_failures(Inquiry *inquiry, bool has_new_model);

/* Groups the rest by how they show. A crash may be put down to a symbol. */
void symptoms_group(Inquiry *inquiry, bool takes_only_deaths);

/* Shrinks a cause's smallest failure, if that is worth its tries, or else takes it as it stands. */
void symptoms_find_example(const Inquiry *inquiry, Cause *cause, TrialFilter *filter,
                           const void *context);

/* Says in the diagnosis under which reference most of these results would pass, by the model. */
void best_reference_of_model(const Inquiry *inquiry, const GPtrArray *results,
                             struct Diagnosis *diagnosis);

#endif
