/* rubecheck diagnose */
#include "base/error.h"
#include "base/interrupt.h"
#include "cli/workload.h"
#include "diagnose/evidence.h"
#include "report/diagnosis.h"
#include "report/scores.h"
#include "shrink/failures.h"
#include "shrink/trial.h"
#include "suite/golden.h"

enum { FAILURES_REPEATED = 4 };

static char *rerun_command(const void *options, const Case *test_case) {
    return options_command_for(options, "run", test_case);
}

static void show(const Options *options, const Results *results, const Diagnosis *diagnosis) {
    g_autofree char *totals = scores_describe_run(results);
    g_autoptr(GString) out = g_string_new(NULL);
    g_string_printf(out, "%s\n", totals);
    presentation_write(out, diagnosis,
                       &(Presentation){.lists_all = options->typed.verbose,
                                       .coloured = console_has_colour(),
                                       .rerun_command = rerun_command,
                                       .context = options});
    console_write(out->str);
}

/* A few failures, evenly spread, come out the same in a process that has run nothing else. */
static bool failures_repeat(const Results *results, const Check *check) {
    size_t failed = results_tally(results).failed, seen = 0;
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        if (status_is_failure(result->verdict.status) &&
            ++seen * FAILURES_REPEATED % failed < FAILURES_REPEATED &&
            !trial_repeats(check, result->test_case, &result->verdict))
            return false;
    }
    return true;
}

/* A fresh process for every failure would cost far more than the run, so it is the last resort. */
static Results *run_cases(Runner runner, const GPtrArray *cases, GError **error) {
    const Implementation *implementation = runner.check.actual.implementation;
    runner.check.skips_retry = implementation && implementation->adapter->is_batch;
    g_autoptr(Results) results = runner_run(&runner, cases, error);
    if (!results || !runner.check.skips_retry || failures_repeat(results, &runner.check))
        return g_steal_pointer(&results);
    runner.check.skips_retry = false;
    return runner_run(&runner, cases, error);
}

static ExitStatus diagnose(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    if (!workload_load(&workload, options, error) ||
        !golden_require(options->golden, workload.cases, error))
        return EXIT_TROUBLE;
    workload_warn_of_programs(&workload, options);
    Runner runner = workload_runner(options);
    runner.check.frame_budget = MAX(runner.check.frame_budget, EVIDENCE_BUDGET);
    g_autoptr(Results) results = run_cases(runner, workload.cases, error);
    if (!results)
        return EXIT_TROUBLE;
    results->shard = options->selection.shard;
    if (!results->has_stopped)
        shrink_failures(results, &runner.check, options->jobs);
    g_autoptr(Diagnosis) diagnosis = diagnosis_make(results, &runner.check, options->jobs);
    if (interrupt_requested()) {
        error_set(error, "interrupted");
        return EXIT_TROUBLE;
    }
    show(options, results, diagnosis);
    return workload_conclude(
        options, &(Report){.results = results, .check = &runner.check, .diagnosis = diagnosis},
        error);
}

const Command COMMAND_DIAGNOSE = {
    .name = "diagnose",
    .operands = "[ID-OR-GLOB...]",
    .summary = "say which faults account for an implementation's failures, and what to mend next",
    .details =
        "It runs the cases as 'run' does. Then it finds the rules, symbols, quirks and ways\n"
        "of loading to change for the built-in interpreter to do as the implementation did.\n"
        "The causes come in the order of how many cases mending each one turns green, each\n"
        "with a small example.\n",
    .example = "rubecheck diagnose --impl ./my-rube",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS |
              OPTIONS_REPORTS | OPTIONS_LOOP,
    .run = diagnose,
};
