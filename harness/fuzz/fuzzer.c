/*
 * Programs are run in rounds, and each round that has a failure is diagnosed as a run would be. The
 * rounds depend only on the programs' numbers, which is what makes the jobs' timing irrelevant.
 */
#include "fuzz/fuzzer.h"

#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/pool.h"
#include "shrink/trial.h"
#include "suite/random.h"

#include <inttypes.h>

enum { FIRST_ROUND = 512, LARGEST_ROUND = 4096 };

typedef struct {
    const FuzzPlan *plan;
    FuzzTally *tally;
    gint64 start;
    GHashTable *known; /* the causes found so far, as a set of strings */
    Results *round;
    GError **errors; /* one for each program of the round */
} Fuzzer;

static double seconds_spent(const Fuzzer *fuzzer) {
    return (double)(g_get_monotonic_time() - fuzzer->start) / G_USEC_PER_SEC;
}

/* One that is left out has no message, where one that the adapter skips has. */
static bool run_program(void *context, size_t index) {
    const Fuzzer *fuzzer = context;
    const FuzzPlan *plan = fuzzer->plan;
    Result *result = results_at(fuzzer->round, index);
    const Case *program = result->test_case = fuzzer->round->own->pdata[index] =
        case_random(&plan->like, plan->seed, fuzzer->tally->programs + index + 1);
    result->verdict.status = STATUS_SKIP;
    if (trial_is_fair(&plan->check, program) && reference_fits(plan->reference, program) &&
        !verdict_check(&plan->check, program, &result->verdict, &fuzzer->errors[index]))
        return false;
    return seconds_spent(fuzzer) < plan->seconds &&
           !(plan->fail_fast && status_is_failure(result->verdict.status));
}

static void show_progress(void *context, size_t index) {
    const Fuzzer *fuzzer = context;
    const FuzzTally *tally = fuzzer->tally;
    console_progress("%.0f s: %" PRIu64 " programs, %" PRIu64 " failed, %zu cause%s",
                     seconds_spent(fuzzer), tally->programs + index, tally->failed, tally->causes,
                     text_plural(tally->causes));
}

static bool is_done(const Fuzzer *fuzzer) {
    return fuzzer->plan->fail_fast && fuzzer->tally->causes > 0;
}

static bool report_new_causes(const Fuzzer *fuzzer, GError **error) {
    const FuzzPlan *plan = fuzzer->plan;
    g_autoptr(Diagnosis) diagnosis =
        diagnosis_make(fuzzer->round, &plan->check, EFFORT_SMALLEST, plan->jobs);
    for (guint i = 0; i < diagnosis->causes->len && !interrupt_requested() && !is_done(fuzzer);
         i++) {
        const Cause *cause = diagnosis->causes->pdata[i];
        if (!g_hash_table_add(fuzzer->known,
                              g_strdup_printf("%s %s %zu", cause_kind_name(cause),
                                              cause_name(cause), cause->change.index)))
            continue;
        fuzzer->tally->causes++;
        if (!plan->found(plan->context, cause, error))
            return false;
    }
    return true;
}

static bool run_round(Fuzzer *fuzzer, guint count, GError **error) {
    FuzzTally *tally = fuzzer->tally;
    g_autoptr(Results) round = fuzzer->round = results_new("");
    g_autofree GError **errors = fuzzer->errors = g_new0(GError *, count);
    g_array_set_size(round->all, count);
    g_ptr_array_set_size(round->own, (gint)count);
    size_t done =
        pool_run(&(PoolWork){run_program, NULL, show_progress, fuzzer}, count, fuzzer->plan->jobs);
    bool ok = done == 0 || !errors[done - 1] || error_set(error, "%s", errors[done - 1]->message);
    for (guint i = 0; i < count; i++)
        g_clear_error(&errors[i]);
    g_array_set_size(round->all, (guint)done - !ok);
    for (guint i = 0; i < round->all->len; i++) {
        const Verdict *verdict = &results_at(round, i)->verdict;
        tally->programs++;
        tally->failed += status_is_failure(verdict->status);
        *(verdict->message ? &tally->skipped : &tally->left_out) += verdict->status == STATUS_SKIP;
    }
    return ok && report_new_causes(fuzzer, error) &&
           (!interrupt_requested() || error_set(error, "interrupted"));
}

bool fuzzer_run(const FuzzPlan *plan, FuzzTally *tally, GError **error) {
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Fuzzer fuzzer = {plan, tally, g_get_monotonic_time(), .known = known};
    *tally = (FuzzTally){0};
    bool ok;
    do {
        uint64_t round = CLAMP(tally->programs, FIRST_ROUND, LARGEST_ROUND);
        ok = run_round(&fuzzer, (guint)MIN(round, plan->programs - tally->programs), error);
    } while (ok && tally->programs < plan->programs && seconds_spent(&fuzzer) < plan->seconds &&
             !is_done(&fuzzer));
    console_clear_progress();
    return ok;
}
