/*
 * Programs are run in rounds. Within one, the known causes do not change, and its failures are
 * then taken in the order of their numbers: that is what makes the jobs' timing irrelevant.
 */
#include "fuzz/fuzzer.h"

#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/pool.h"
#include "diagnose/evidence.h"
#include "fuzz/reduce.h"

#include <inttypes.h>

enum {
    FIRST_ROUND = 16,
    LARGEST_ROUND = 1024,
    SHRINKS_FOR_A_GUESS = 3, /* failures that look alike may shrink to a known cause this often */
};

typedef struct {
    bool is_undefined;
    Status status;
    Finding *finding; /* of a failure that is like no known one */
    GError *error;
} Attempt;

typedef struct {
    const FuzzPlan *plan;
    FuzzTally *tally;
    Check check;
    gint64 start;
    GPtrArray *known;        /* of Finding */
    rube_quirk_set switched; /* the quirks among those */
    GArray *guesses;         /* of Fault: what each failure that was shrunk looked like before */
    Attempt *attempts;       /* the round's */
    GPtrArray *leads;        /* of Finding: the round's failures that are to be shrunk */
} Fuzzer;

static double seconds_spent(const Fuzzer *fuzzer) {
    return (double)(g_get_monotonic_time() - fuzzer->start) / G_USEC_PER_SEC;
}

static bool is_like_any(const Fuzzer *fuzzer, const Finding *finding, const GPtrArray *others) {
    for (guint i = 0; i < others->len; i++)
        if (finding_is_like(finding, others->pdata[i], &fuzzer->check))
            return true;
    return false;
}

static bool is_known(const Fuzzer *fuzzer, const Finding *finding) {
    return finding_is_due_to(finding->test_case, &finding->verdict, fuzzer->switched) ||
           is_like_any(fuzzer, finding, fuzzer->known);
}

static bool attempt_program(void *context, size_t index) {
    const Fuzzer *fuzzer = context;
    const FuzzPlan *plan = fuzzer->plan;
    Attempt *attempt = &fuzzer->attempts[index];
    g_autoptr(Finding) finding = finding_generate(plan->language, plan->dialect, plan->seed,
                                                  fuzzer->tally->programs + index + 1);
    attempt->is_undefined = !finding_is_fair(finding->test_case, plan->implementation);
    if (!attempt->is_undefined &&
        !verdict_check(&fuzzer->check, finding->test_case, &finding->verdict, &attempt->error))
        return false;
    attempt->status = finding->verdict.status;
    if (status_is_failure(attempt->status)) {
        finding_name_fault(finding, &fuzzer->check);
        if (!is_known(fuzzer, finding))
            attempt->finding = g_steal_pointer(&finding);
    }
    return seconds_spent(fuzzer) < plan->seconds && !(plan->fail_fast && attempt->finding);
}

static void show_progress(const Fuzzer *fuzzer, uint64_t programs, const char *activity) {
    console_progress("%.0f s: %" PRIu64 " programs, %" PRIu64 " failed, %u cause%s%s",
                     seconds_spent(fuzzer), programs, fuzzer->tally->failed, fuzzer->known->len,
                     text_plural(fuzzer->known->len), activity);
}

static void tick_running(void *context, size_t index) {
    show_progress(context, ((const Fuzzer *)context)->tally->programs + index, "");
}

static void tick_shrinking(void *context, size_t index) {
    (void)index;
    show_progress(context, ((const Fuzzer *)context)->tally->programs, "; shrinking");
}

static void consider(Fuzzer *fuzzer, Attempt *attempt) {
    fuzzer->tally->programs++;
    fuzzer->tally->undefined += attempt->is_undefined;
    fuzzer->tally->skipped += attempt->status == STATUS_SKIP;
    fuzzer->tally->failed += status_is_failure(attempt->status);
    if (!attempt->finding || is_like_any(fuzzer, attempt->finding, fuzzer->leads))
        return;
    unsigned shrinks = 0;
    for (guint i = 0; i < fuzzer->guesses->len; i++)
        shrinks += fault_equal(g_array_index(fuzzer->guesses, Fault, i), attempt->finding->fault);
    if (shrinks >= SHRINKS_FOR_A_GUESS)
        return;
    g_array_append_val(fuzzer->guesses, attempt->finding->fault);
    g_ptr_array_add(fuzzer->leads, g_steal_pointer(&attempt->finding));
}

static bool gather_leads(Fuzzer *fuzzer, size_t count, GError **error) {
    fuzzer->attempts = g_new0(Attempt, count);
    size_t done = pool_run(&(PoolWork){attempt_program, NULL, tick_running, fuzzer}, count,
                           fuzzer->plan->jobs);
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        Attempt *attempt = &fuzzer->attempts[i];
        if (i < done && attempt->error)
            ok = error_set(error, "%s", attempt->error->message);
        else if (i < done)
            consider(fuzzer, attempt);
        g_clear_error(&attempt->error);
        finding_free(attempt->finding);
    }
    g_clear_pointer(&fuzzer->attempts, g_free);
    return ok;
}

static bool shrink_lead(void *context, size_t index) {
    const Fuzzer *fuzzer = context;
    Finding *finding = fuzzer->leads->pdata[index];
    Fault guess = finding->fault;
    reduce_finding(finding, fuzzer->switched, &fuzzer->check);
    finding_name_fault(finding, &fuzzer->check);
    /* The smallest program that has a slip is too small to prove it. */
    if (guess.kind == FAULT_SLIP &&
        evidence_slip(&fuzzer->check.expected, finding->test_case, &finding->verdict, &guess.slip)
                .kind != SLIP_NONE)
        finding->fault = guess;
    finding_try_quirks(finding, fuzzer->switched, &fuzzer->check);
    return true;
}

static bool follow_leads(Fuzzer *fuzzer, GError **error) {
    const FuzzPlan *plan = fuzzer->plan;
    pool_run(&(PoolWork){shrink_lead, NULL, tick_shrinking, fuzzer}, fuzzer->leads->len,
             plan->jobs);
    while (fuzzer->leads->len > 0 && !interrupt_requested()) {
        g_autoptr(Finding) finding = g_ptr_array_steal_index(fuzzer->leads, 0);
        if (is_known(fuzzer, finding))
            continue;
        fuzzer->tally->causes++;
        if (finding->fault.kind == FAULT_QUIRK) {
            fuzzer->switched |= (rube_quirk_set)1 << finding->fault.index;
            g_array_set_size(fuzzer->guesses, 0); /* they may all have shrunk to this one */
        }
        if (!plan->found(plan->context, finding, error))
            return false;
        g_ptr_array_add(fuzzer->known, g_steal_pointer(&finding));
    }
    return !interrupt_requested() || error_set(error, "interrupted");
}

static bool is_over(const Fuzzer *fuzzer) {
    const FuzzPlan *plan = fuzzer->plan;
    return fuzzer->tally->programs >= plan->programs || seconds_spent(fuzzer) >= plan->seconds ||
           (plan->fail_fast && fuzzer->known->len > 0);
}

bool fuzzer_run(const FuzzPlan *plan, FuzzTally *tally, GError **error) {
    g_autoptr(GPtrArray) known = g_ptr_array_new_with_free_func((GDestroyNotify)finding_free);
    g_autoptr(GPtrArray) leads = g_ptr_array_new_with_free_func((GDestroyNotify)finding_free);
    g_autoptr(GArray) guesses = g_array_new(false, false, sizeof(Fault));
    Fuzzer fuzzer = {
        .plan = plan,
        .tally = tally,
        .check = {.actual.implementation = plan->implementation, .frame_budget = EVIDENCE_BUDGET},
        .start = g_get_monotonic_time(),
        .known = known,
        .guesses = guesses,
        .leads = leads,
    };
    *tally = (FuzzTally){0};
    bool ok;
    do {
        size_t round = CLAMP(tally->programs, FIRST_ROUND, LARGEST_ROUND);
        ok = gather_leads(&fuzzer, MIN(round, plan->programs - tally->programs), error) &&
             follow_leads(&fuzzer, error);
    } while (ok && !is_over(&fuzzer));
    console_clear_progress();
    return ok;
}
