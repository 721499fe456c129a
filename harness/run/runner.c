#include "run/runner.h"

#include "adapters/children.h"
#include "run/parallel.h"

typedef struct {
    const Runner *runner;
    Results *results;
    bool stops_at_mistake; /* in the first case */
    size_t done;           /* by an earlier pass over the cases */
} RunProgress;

static double seconds_since(gint64 start) {
    return (double)(children_clock() - start) / G_USEC_PER_SEC;
}

void runner_describe(const Runner *runner, Result *result) {
    if (!result->rerun && runner->rerun_command)
        result->rerun = runner->rerun_command(runner->context, result->test_case);
    if (!runner->describe_failure)
        return;
    g_free(result->details);
    g_free(result->coloured_details);
    result->details = runner->describe_failure(result, result->rerun, false);
    result->coloured_details =
        runner->wants_colour ? runner->describe_failure(result, result->rerun, true) : NULL;
}

static void conclude_case(const Runner *runner, Result *result) {
    Verdict *verdict = &result->verdict;
    if (runner->expectations)
        expectations_apply(runner->expectations, result->test_case->id, verdict);
    if (status_is_failure(verdict->status)) {
        if (runner->describe_rule && verdict->divergence.kind != DIVERGENCE_NONE &&
            !verdict->is_flaky)
            result->rule = runner->describe_rule(result->test_case, &verdict->divergence);
        runner_describe(runner, result);
    }
    if (runner->check.frame_budget == 0)
        divergence_drop_frames(&verdict->divergence);
}

static bool check_case(void *context, size_t index, GError **error) {
    const RunProgress *run = context;
    const Runner *runner = run->runner;
    if (index < run->done)
        return true;
    Result *result = results_at(run->results, index);
    result_clear(result);
    Check check = runner->check;
    /* A process for each known failure would make a half-written implementation slow to check. */
    check.skips_retry |=
        runner->expectations && expectations_list(runner->expectations, result->test_case->id);
    gint64 start = children_clock();
    if (!verdict_check_repeatedly(&check, result->test_case, runner->repeat, &result->verdict,
                                  error))
        return false;
    result->seconds = seconds_since(start) / MAX(runner->repeat, 1);
    conclude_case(runner, result);
    bool stops = runner->fail_fast ||
                 (index == 0 && run->stops_at_mistake && result->verdict.is_setup_mistake);
    return !stops || !status_is_failure(result->verdict.status);
}

static void show_result(void *context, size_t index) {
    const RunProgress *run = context;
    if (run->runner->show && index >= run->done)
        run->runner->show(run->runner->show_context, results_at(run->results, index));
}

/* Returns false for an error. */
static bool check_cases(RunProgress *run, const GPtrArray *cases, size_t *done, GError **error) {
    ParallelWork work = {cases, run->runner->jobs, check_case, show_result, run};
    return parallel_run(&work, done, error);
}

static Results *results_for(const Runner *runner, const GPtrArray *cases) {
    Results *results = results_new(runner->subject ? runner->subject : "");
    g_array_set_size(results->all, cases->len);
    for (guint i = 0; i < cases->len; i++)
        results_at(results, i)->test_case = cases->pdata[i];
    return results;
}

bool runner_finds_same_mistake(const Runner *runner, const GPtrArray *cases, const Verdict *first) {
    const Implementation *implementation = runner->check.actual.implementation;
    /* Without a flush, even a few cases would each wait in turn. */
    bool waits = first->status == STATUS_TIMEOUT && implementation->adapter->is_batch;
    if (!first->is_setup_mistake || cases->len <= (waits ? 3 : FEW_CASES))
        return false;
    g_autoptr(GPtrArray) others = g_ptr_array_new();
    g_ptr_array_add(others, cases->pdata[cases->len / 3]);
    g_ptr_array_add(others, cases->pdata[cases->len * 2 / 3]);
    Runner quiet = {.check = runner->check, .jobs = runner->jobs};
    quiet.check.actual.is_fresh = true; /* as the first was: a banner comes only at the start */
    g_autoptr(Results) results = results_for(&quiet, others);
    size_t done;
    return check_cases(&(RunProgress){.runner = &quiet, .results = results}, others, &done, NULL) &&
           results_at(results, 0)->verdict.is_setup_mistake &&
           results_at(results, 1)->verdict.is_setup_mistake;
}

/* These results change after they were first shown, so they are shown again. */
static void revise(const Runner *runner, Results *results) {
    const Implementation *implementation = runner->check.actual.implementation;
    g_autoptr(GHashTable) faults = implementation ? batch_pool_finish(implementation->pool) : NULL;
    for (guint i = 0; i < results->all->len; i++) {
        Result *result = results_at(results, i);
        const LateFault *fault = faults ? g_hash_table_lookup(faults, result->test_case->id) : NULL;
        if (!fault || status_is_failure(result->verdict.status))
            continue;
        verdict_of_late_fault(&result->verdict, fault);
        conclude_case(runner, result);
        show_result(&(RunProgress){.runner = runner, .results = results}, i);
    }
    if (!runner->expectations)
        return;
    g_autoptr(GPtrArray) passed = expectations_apply_patterns(runner->expectations, results);
    for (guint i = 0; i < passed->len && runner->show; i++)
        runner->show(runner->show_context, passed->pdata[i]);
}

Results *runner_run(const Runner *runner, const GPtrArray *cases, GError **error) {
    g_autoptr(Results) results = results_for(runner, cases);
    gint64 start = children_clock();
    RunProgress run = {.runner = runner, .results = results, .stops_at_mistake = true};
    size_t done;
    if (!check_cases(&run, cases, &done, error))
        return NULL;
    if (done < cases->len && !runner->fail_fast) {
        g_assert(done == 1);
        results->has_stopped =
            runner_finds_same_mistake(runner, cases, &results_at(results, 0)->verdict);
        run.done = done;
        if (!results->has_stopped && !check_cases(&run, cases, &done, error))
            return NULL;
    }
    results->not_run = cases->len - done;
    g_array_set_size(results->all, (guint)done);
    revise(runner, results);
    results->seconds = seconds_since(start);
    return g_steal_pointer(&results);
}
