/*
 * Programs are run in rounds. Within one, the known causes do not change, and its failures are
 * then taken in the order of their numbers: that is what makes the jobs' timing irrelevant. A
 * failure is kept if any cell of it is beyond the known causes, so a common fault hides no other.
 */
#include "fuzz/fuzzer.h"

#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/pool.h"
#include "shrink/trial.h"

#include <inttypes.h>
#include <string.h>

enum {
    FIRST_ROUND = 64,
    LARGEST_ROUND = 1024,
    PROGRAMS_ALL_KEPT =
        256, /* the first, passes too, which show what the implementation has right */
    FAILURES_KEPT_A_ROUND = 32,
};

typedef struct {
    Case *test_case;
    Verdict verdict;
    bool is_undefined, is_new;
    GError *error;
} Attempt;

typedef struct {
    const FuzzPlan *plan;
    FuzzTally *tally;
    Check check;
    gint64 start;
    Results *kept;
    Diagnosis known;   /* the causes found so far, and the latest model */
    Attempt *attempts; /* the round's */
} Fuzzer;

static double seconds_spent(const Fuzzer *fuzzer) {
    return (double)(g_get_monotonic_time() - fuzzer->start) / G_USEC_PER_SEC;
}

static bool attempt_program(void *context, size_t index) {
    const Fuzzer *fuzzer = context;
    const FuzzPlan *plan = fuzzer->plan;
    Attempt *attempt = &fuzzer->attempts[index];
    const Case *program = attempt->test_case = evidence_generate(
        plan->language, plan->dialect, plan->seed, fuzzer->tally->programs + index + 1);
    attempt->is_undefined = !trial_is_fair(&fuzzer->check, program);
    if (!attempt->is_undefined &&
        !verdict_check(&fuzzer->check, program, &attempt->verdict, &attempt->error))
        return false;
    attempt->is_new = status_is_failure(attempt->verdict.status) &&
                      !diagnosis_covers(&fuzzer->known, program, &attempt->verdict);
    return seconds_spent(fuzzer) < plan->seconds && !(plan->fail_fast && attempt->is_new);
}

static void show_progress(void *context, size_t index) {
    const Fuzzer *fuzzer = context;
    const FuzzTally *tally = fuzzer->tally;
    console_progress("%.0f s: %" PRIu64 " programs, %" PRIu64 " failed, %zu cause%s",
                     seconds_spent(fuzzer), tally->programs + index, tally->failed, tally->causes,
                     text_plural(tally->causes));
}

static void consider(const Fuzzer *fuzzer, Attempt *attempt, unsigned *new_failures) {
    FuzzTally *tally = fuzzer->tally;
    Status status = attempt->verdict.status;
    tally->programs++;
    tally->undefined += attempt->is_undefined;
    tally->skipped += status == STATUS_SKIP;
    tally->failed += status_is_failure(status);
    *new_failures += attempt->is_new;
    bool is_early = tally->programs <= PROGRAMS_ALL_KEPT && !attempt->is_undefined &&
                    (status == STATUS_PASS || status == STATUS_FAIL);
    if (!is_early && (!attempt->is_new || *new_failures > FAILURES_KEPT_A_ROUND))
        return;
    Result result = {.test_case = attempt->test_case, .verdict = attempt->verdict};
    g_array_append_val(fuzzer->kept->all, result);
    g_ptr_array_add(fuzzer->kept->own, g_steal_pointer(&attempt->test_case));
    attempt->verdict = (Verdict){0};
}

static bool run_round(Fuzzer *fuzzer, size_t count, unsigned *new_failures, GError **error) {
    fuzzer->attempts = g_new0(Attempt, count);
    size_t done = pool_run(&(PoolWork){attempt_program, NULL, show_progress, fuzzer}, count,
                           fuzzer->plan->jobs);
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        Attempt *attempt = &fuzzer->attempts[i];
        if (i < done && attempt->error)
            ok = error_set(error, "%s", attempt->error->message);
        else if (i < done)
            consider(fuzzer, attempt, new_failures);
        g_clear_error(&attempt->error);
        verdict_clear(&attempt->verdict);
        case_free(attempt->test_case);
    }
    g_clear_pointer(&fuzzer->attempts, g_free);
    return ok;
}

static bool is_known(const Fuzzer *fuzzer, const Cause *cause) {
    for (guint i = 0; i < fuzzer->known.causes->len; i++) {
        const Cause *known = fuzzer->known.causes->pdata[i];
        if (g_str_equal(known->title, cause->title) && g_strcmp0(known->ending, cause->ending) == 0)
            return true;
    }
    return false;
}

/* What has no known cause would only be shrunk again at every round. */
static void set_aside(const Cause *cause) {
    for (guint i = 0; !cause_is_known(cause) && i < cause->failures->len; i++) {
        Verdict *verdict = &((Result *)cause->failures->pdata[i])->verdict;
        verdict_clear(verdict);
        verdict->status = STATUS_SKIP;
    }
}

static bool is_done(const Fuzzer *fuzzer) {
    return fuzzer->plan->fail_fast && fuzzer->tally->causes > 0;
}

static bool diagnose_failures(Fuzzer *fuzzer, GError **error) {
    const FuzzPlan *plan = fuzzer->plan;
    g_autoptr(Diagnosis) diagnosis =
        diagnosis_make_with_smallest(fuzzer->kept, &fuzzer->check, plan->jobs);
    fuzzer->known.model = diagnosis->model;
    while (diagnosis->causes->len > 0 && !interrupt_requested() && !is_done(fuzzer)) {
        Cause *cause = g_ptr_array_steal_index(diagnosis->causes, 0);
        set_aside(cause);
        if (is_known(fuzzer, cause)) {
            cause_free(cause);
            continue;
        }
        g_ptr_array_add(fuzzer->known.causes, cause);
        fuzzer->tally->causes++;
        if (!plan->found(plan->context, cause, error))
            return false;
    }
    return true;
}

bool fuzzer_run(const FuzzPlan *plan, FuzzTally *tally, GError **error) {
    g_autoptr(Results) kept = results_new("");
    g_autoptr(GPtrArray) causes = g_ptr_array_new_with_free_func((GDestroyNotify)cause_free);
    Fuzzer fuzzer = {
        .plan = plan,
        .tally = tally,
        .check = {.actual.implementation = plan->implementation,
                  .frame_budget = EVIDENCE_BUDGET,
                  .skips_retry = true},
        .start = g_get_monotonic_time(),
        .kept = kept,
        .known.causes = causes,
    };
    *tally = (FuzzTally){0};
    bool ok;
    do {
        size_t round = CLAMP(tally->programs, FIRST_ROUND, LARGEST_ROUND);
        unsigned new_failures = 0;
        ok = run_round(&fuzzer, MIN(round, plan->programs - tally->programs), &new_failures,
                       error) &&
             (new_failures == 0 || diagnose_failures(&fuzzer, error)) &&
             (!interrupt_requested() || error_set(error, "interrupted"));
    } while (ok && tally->programs < plan->programs && seconds_spent(&fuzzer) < plan->seconds &&
             !is_done(&fuzzer));
    console_clear_progress();
    return ok;
}
