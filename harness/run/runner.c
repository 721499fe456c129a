#include "run/runner.h"

#include "run/parallel.h"

typedef struct {
    const Runner *runner;
    Results *results;
} Run;

static void describe(const Runner *runner, Result *result) {
    const Divergence *divergence = &result->verdict.divergence;
    if (runner->describe_rule && divergence->kind != DIVERGENCE_NONE)
        result->rule = runner->describe_rule(result->test_case, divergence);
    if (runner->rerun_command)
        result->rerun = runner->rerun_command(runner->context, result->test_case);
    if (!runner->describe_failure)
        return;
    result->details = runner->describe_failure(result, result->rerun, false);
    if (runner->wants_colour)
        result->coloured_details = runner->describe_failure(result, result->rerun, true);
}

static bool check_case(void *context, size_t index, GError **error) {
    const Runner *runner = ((const Run *)context)->runner;
    Result *result = results_at(((const Run *)context)->results, index);
    Verdict *verdict = &result->verdict;
    if (!verdict_check(&runner->check, result->test_case, verdict, error))
        return false;
    if (runner->expectations)
        expectations_apply(runner->expectations, result->test_case->id, verdict);
    if (status_is_failure(verdict->status))
        describe(runner, result);
    if (runner->check.frame_budget == 0)
        divergence_drop_frames(&verdict->divergence);
    return !runner->fail_fast || !status_is_failure(verdict->status);
}

static void show_result(void *context, size_t index) {
    const Run *run = context;
    if (run->runner->show)
        run->runner->show(run->runner->show_context, results_at(run->results, index));
}

Results *runner_run(const Runner *runner, const GPtrArray *cases, GError **error) {
    g_autoptr(Results) results = results_new(runner->subject ? runner->subject : "");
    g_array_set_size(results->all, cases->len);
    for (guint i = 0; i < cases->len; i++)
        results_at(results, i)->test_case = cases->pdata[i];
    gint64 start = g_get_monotonic_time();
    Run run = {runner, results};
    size_t done;
    if (!parallel_run(&(ParallelWork){cases, runner->jobs, check_case, show_result, &run}, &done,
                      error))
        return NULL;
    results->seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
    results->not_run = cases->len - done;
    g_array_set_size(results->all, (guint)done);
    return g_steal_pointer(&results);
}
