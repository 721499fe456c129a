#include "run/runner.h"

#include "adapters/children.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "run/parallel.h"

typedef struct {
    const Runner *runner;
    const GPtrArray *cases;
    Results *results;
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
    expectations_apply(runner->expectations, result->test_case->id, verdict);
    if (status_is_failure(verdict->status))
        runner_describe(runner, result);
    if (runner->check.frame_budget == 0)
        divergence_drop_frames(&verdict->divergence);
}

static bool check_case(void *context, size_t index, GError **error) {
    const RunProgress *run = context;
    const Runner *runner = run->runner;
    Result *result = results_at(run->results, index);
    result->test_case = run->cases->pdata[index];
    Check check = runner->check;
    /* A process for each known failure would make a half-written implementation slow to check. */
    check.skips_retry |= expectations_list(runner->expectations, result->test_case->id);
    /* A known crash may come only as the process ends, and would then hide any other. */
    check.actual.is_fresh |=
        expectations_foresee_crash(runner->expectations, result->test_case->id);
    gint64 start = children_clock();
    if (!verdict_check_repeatedly(&check, result->test_case, runner->repeat, &result->verdict,
                                  error))
        return false;
    result->seconds = seconds_since(start) / MAX(runner->repeat, 1);
    conclude_case(runner, result);
    if (runner->fail_fast && status_is_failure(result->verdict.status))
        return false;
    if (index > 0 || result->verdict.status == STATUS_XFAIL)
        return true;
    run->results->has_stopped =
        runner_finds_same_mistake(runner->check, run->cases, &result->verdict);
    return !run->results->has_stopped;
}

static void show(const Runner *runner, const Result *result) {
    if (runner->show)
        runner->show(runner->show_context, result);
}

static void show_result(void *context, size_t index) {
    const RunProgress *run = context;
    show(run->runner, results_at(run->results, index));
}

bool runner_finds_same_mistake(Check check, const GPtrArray *cases, const Verdict *first) {
    const Implementation *implementation = check.actual.implementation;
    /* Without a flush, even a few cases would each wait in turn. */
    bool waits =
        first->status == STATUS_TIMEOUT && implementation && implementation->adapter->is_batch;
    bool is_same = first->is_setup_mistake && cases->len > (waits ? 3 : FEW_CASES);
    check.actual.is_fresh = true; /* as the first was: a banner comes only at the start */
    for (guint third = 1; is_same && third <= 2; third++) {
        g_auto(Verdict) other = {0};
        is_same = verdict_check(&check, cases->pdata[cases->len * third / 3], &other, NULL) &&
                  other.is_setup_mistake;
    }
    return is_same;
}

static void blame(const Runner *runner, Result *result, const LateFailure *failure) {
    verdict_of_late_failure(&result->verdict, failure);
    conclude_case(runner, result);
    show(runner, result);
}

/* The late failures of a new batch process that answers just these Results' cases. */
static GHashTable *answer_again(const Runner *runner, void **results, guint count) {
    Check check = {runner->check.expected, runner->check.actual, .skips_retry = true};
    for (guint i = 0; i < count && !interrupt_requested(); i++) {
        g_auto(Verdict) verdict = {0};
        verdict_check(&check, ((const Result *)results[i])->test_case, &verdict, NULL);
    }
    return batch_pool_finish(check.actual.implementation->pool);
}

/* Looks, by halves, for a case that alone makes a process end badly. True if it has blamed one. */
static bool blame_one_of(const Runner *runner, void **results, guint count) {
    g_autoptr(GHashTable) failures = answer_again(runner, results, count);
    if (g_hash_table_size(failures) == 0 || interrupt_requested())
        return false;
    if (count > 1)
        return blame_one_of(runner, results, count / 2) ||
               blame_one_of(runner, results + count / 2, count - count / 2);
    Result *result = results[0];
    blame(runner, result, g_hash_table_lookup(failures, result->test_case->id));
    return true;
}

/* The first is tried alone, since often any case will do. */
static bool find_cause_of_exit(const Runner *runner, const Results *results) {
    g_autoptr(GPtrArray) suspects = g_ptr_array_new();
    for (guint i = 0; i < results->all->len; i++) {
        Result *result = results_at(results, i);
        if (!status_is_failure(result->verdict.status) && result->verdict.status != STATUS_SKIP &&
            !expectations_foresee_crash(runner->expectations, result->test_case->id))
            g_ptr_array_add(suspects, result);
    }
    return suspects->len > 0 && (blame_one_of(runner, suspects->pdata, 1) ||
                                 blame_one_of(runner, suspects->pdata + 1, suspects->len - 1));
}

static void judge_late_failures(const Runner *runner, const Results *results, BatchPool *pool) {
    g_autoptr(GHashTable) failures = batch_pool_finish(pool);
    bool has_searched = false, has_found = false;
    for (guint i = 0; i < results->all->len; i++) {
        Result *result = results_at(results, i);
        LateFailure *failure = g_hash_table_lookup(failures, result->test_case->id);
        if (failure && failure->may_be_any && failure->ending == ENDING_CRASH && !has_searched) {
            has_searched = true;
            has_found = find_cause_of_exit(runner, results);
        }
        if (!failure || status_is_failure(result->verdict.status) ||
            (failure->may_be_any && has_found))
            continue;
        g_autofree char *problem = failure->problem;
        failure->problem = g_strconcat(
            problem, failure->may_be_any ? "; any case that this process ran may be the cause" : "",
            NULL);
        blame(runner, result, failure);
    }
}

/* These results change after they were first shown, so they are shown again. */
static void revise(const Runner *runner, Results *results) {
    if (runner->check.actual.implementation)
        judge_late_failures(runner, results, runner->check.actual.implementation->pool);
    expectations_note_patterns(runner->expectations, results);
    g_autoptr(GPtrArray) passed = expectations_judge_patterns(results);
    for (guint i = 0; i < passed->len; i++)
        show(runner, passed->pdata[i]);
}

Results *runner_run(const Runner *runner, const GPtrArray *cases, GError **error) {
    g_autoptr(Results) results = results_new(runner->subject ? runner->subject : "");
    g_array_set_size(results->all, cases->len);
    gint64 start = children_clock();
    RunProgress run = {runner, cases, results};
    size_t done;
    if (!parallel_run(&(ParallelWork){cases, runner->jobs, check_case, show_result, &run}, &done,
                      error))
        return NULL;
    results->not_run = cases->len - done;
    g_array_set_size(results->all, (guint)done);
    revise(runner, results);
    if (interrupt_requested()) {
        error_set(error, "interrupted");
        return NULL;
    }
    results->seconds = seconds_since(start);
    return g_steal_pointer(&results);
}
