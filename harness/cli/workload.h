/* The steps that the commands which work on the suite have in common. */
#ifndef CLI_WORKLOAD_H
#define CLI_WORKLOAD_H

#include "cli/command.h"
#include "run/runner.h"

typedef struct {
    Suite *suite;
    GPtrArray *cases; /* the ones selected, as the reference has them */
    size_t too_large; /* the others, which --max-size left out */
} Workload;

/* Loads the suite and selects from it. */
bool workload_load(Workload *workload, const Options *options, GError **error);
void workload_clear(Workload *workload);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Workload, workload_clear)

/* The goldens whose case is gone; none if only one of the two folders is the bundled one. */
GPtrArray *workload_orphans(const Workload *workload, const Options *options);
void workload_warn_of_orphans(const Workload *workload, const Options *options);

/* Passes on the loader's warnings, but not for the bundled cases, whose odd bytes are meant. */
void workload_warn_of_programs(const Workload *workload, const Options *options);

/* An error if a case that is to be held to its golden has none, or a stale one. */
bool workload_require_goldens(const Workload *workload, const Options *options, GError **error);

/* Says in the results of a run what they are about, and which shard they are. */
void workload_set_scope(const Workload *workload, const Options *options, Results *results);

/* The frame budget that the reports asked for need. */
size_t workload_frame_budget(const Options *options);

/* A runner as the options ask for it, which describes its failures but shows nothing. */
Runner workload_runner(const Options *options);

/* Writes every report that was asked for, and gives the run's exit status. */
ExitStatus workload_conclude(const Options *options, const Report *report, GError **error);

#endif
