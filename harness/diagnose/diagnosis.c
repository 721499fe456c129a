#include "diagnose/diagnosis.h"

#include "base/console.h"
#include "base/interrupt.h"
#include "diagnose/stages.h"
#include "replay/why.h"

enum { FAILURES_REPEATED = 3 };

typedef struct {
    Inquiry *inquiry;
    const GPtrArray *results;
} Intake;

static bool is_failure(const Result *result) {
    return status_is_failure(result->verdict.status) && result->verdict.status != STATUS_XPASS;
}

/* A large pass tells little that the small ones do not. */
static bool take_in(void *context, size_t index) {
    const Intake *intake = context;
    Result *result = intake->results->pdata[index];
    Case test_case = *result->test_case;
    test_case.switches = intake->inquiry->like.switches;
    uint64_t size = g_bytes_get_size(test_case.program) * test_case.frames;
    if (!is_failure(result) && (size > COST_LARGE || (size > COST_SMALL && index % 8 != 0) ||
                                test_case.checks_only_output))
        return true;
    Evidence *evidence = intake->inquiry->evidence->pdata[index] =
        evidence_new(&test_case, &result->verdict);
    evidence->result = is_failure(result) ? result : NULL;
    return true;
}

static int compare_sizes(const void *left, const void *right) {
    const Evidence *one = *(const Evidence *const *)left, *other = *(const Evidence *const *)right;
    if (!one || !other)
        return !one - !other;
    if (one->symbol_count != other->symbol_count)
        return one->symbol_count < other->symbol_count ? -1 : 1;
    return (one->cost > other->cost) - (one->cost < other->cost);
}

static void gather_evidence(Inquiry *inquiry, const GPtrArray *results) {
    GPtrArray *evidence = inquiry->evidence;
    g_ptr_array_set_size(evidence, (gint)results->len);
    inquiry_for_each(inquiry, results->len, take_in, &(Intake){inquiry, results});
    g_ptr_array_sort(evidence, compare_sizes);
    while (evidence->len > 0 && !evidence->pdata[evidence->len - 1])
        g_ptr_array_set_size(evidence, (gint)evidence->len - 1);
}

/* A few wrong frames, evenly spread, are run again in a process that has run nothing else. */
static bool answers_vary(const Inquiry *inquiry) {
    g_autoptr(GPtrArray) wrong = g_ptr_array_new();
    for (guint i = 0; i < inquiry->evidence->len; i++) {
        const Evidence *evidence = inquiry_evidence(inquiry, i);
        if (evidence->result && evidence->result->verdict.status == STATUS_FAIL &&
            evidence->cost <= COST_LARGE)
            g_ptr_array_add(wrong, evidence->result);
    }
    guint count = MIN(wrong->len, FAILURES_REPEATED), varying = 0;
    for (guint i = 0; i < count; i++) {
        Result *result = wrong->pdata[i * wrong->len / count];
        varying += result->verdict.is_flaky =
            !trial_repeats(inquiry->check, result->test_case, &result->verdict);
    }
    return 2 * varying > count;
}

/* Whether they are causes that hide all others. */
static bool find_causes(Inquiry *inquiry) {
    if (overall_find_in_traces(inquiry))
        return true;
    g_autoptr(Fit) fit = fit_new(inquiry);
    fit_improve(fit);
    if (overall_find_design(inquiry))
        return true;
    witnesses_gather(inquiry, fit);
    if (inquiry->has_given_up || interrupt_requested())
        return false;
    fit_add_causes(fit);
    example_find_all(inquiry);
    size_t changes = inquiry->model.count;
    cover_witnesses(inquiry);
    blame_failures(inquiry, inquiry->model.count != changes);
    return false;
}

/* Of its generated failures one is shown, by the example, and the rest point to that. */
static void mark_results(const Cause *cause) {
    g_autofree char *caption =
        why_caption(cause->change.symbols ? cause->title : cause_name(cause), cause->text);
    bool is_named = cause_is_known(cause);
    Result *first = NULL;
    for (guint i = 0; i < cause->failures->len; i++) {
        Result *result = cause->failures->pdata[i];
        if (!result->rule && is_named)
            result->rule = g_strdup(caption);
        if (case_is_generated(result->test_case) && (!first || result < first))
            first = result;
    }
    if (!first || first->shrunk || first->same_cause_id)
        return;
    const Shrunk *example = cause->example.shrunk;
    first->shrunk = trial_copy(example->test_case, &example->verdict);
    first->shrunk->is_unfinished = example->is_unfinished;
    first->shrunk->rule = g_strdup(first->rule);
    for (guint i = 0; i < cause->failures->len; i++) {
        Result *result = cause->failures->pdata[i];
        if (result != first && case_is_generated(result->test_case))
            result->same_cause_id = g_strdup(first->test_case->id);
    }
}

/* A cause that another always comes before is still one, with the failure that shows it. */
static void conclude(Inquiry *inquiry, Diagnosis *diagnosis) {
    for (guint i = 0; i < inquiry->causes->len; i++) {
        Cause *cause = inquiry->causes->pdata[i];
        g_autoptr(GPtrArray) blamed = inquiry_list_blamed(inquiry, cause->change);
        for (guint at = 0; at < blamed->len; at++) {
            const Evidence *evidence = blamed->pdata[at];
            g_ptr_array_add(cause->failures, evidence->result);
            cause->would_pass += evidence->would_pass;
        }
        if (!cause->example.shrunk)
            symptoms_find_example(inquiry, cause, NULL, NULL);
        if (!cause->example.shrunk)
            continue;
        diagnosis->accounted_for += cause_is_known(cause) ? blamed->len : 0;
        cause_describe(cause);
        mark_results(cause);
        if (blamed->len == 0)
            g_ptr_array_add(cause->failures, cause->example.from);
        g_ptr_array_add(diagnosis->causes, g_steal_pointer(&inquiry->causes->pdata[i]));
    }
}

static void inquire(Inquiry inquiry, const GPtrArray *results, Diagnosis *diagnosis) {
    G_GNUC_UNUSED g_autoptr(GPtrArray) evidence = inquiry.evidence =
        g_ptr_array_new_with_free_func((GDestroyNotify)evidence_free);
    g_autoptr(GPtrArray) causes = inquiry.causes =
        g_ptr_array_new_with_free_func((GDestroyNotify)cause_free);
    const Check *check = inquiry.check;
    bool sees_frames = true;
    for (size_t i = 0; i < 2; i++) {
        const Implementation *one =
            i == 0 ? check->actual.implementation : check->expected.implementation;
        sees_frames &= !one || !one->adapter->is_output_only;
    }
    if (sees_frames)
        inquiry.like.switches = best_reference_of_expected(&inquiry, results);
    gather_evidence(&inquiry, results);
    const char *remark = !sees_frames
                             ? "This adapter sees no frames, without which no rule can be named."
                         : answers_vary(&inquiry)
                             ? "It answers differently from run to run, so no rule can be named."
                             : NULL;
    bool hides_others = !remark && !interrupt_requested() && find_causes(&inquiry);
    if (hides_others && ((const Cause *)causes->pdata[0])->change.kind == CAUSE_BLUNDER)
        remark = "Mend the trace first: its blunder hides what the rules do.";
    if (remark)
        g_ptr_array_add(diagnosis->summary, g_strdup(remark));
    diagnosis->has_given_up |= inquiry.has_given_up;
    if (interrupt_requested())
        return;
    symptoms_group(&inquiry, hides_others);
    conclude(&inquiry, diagnosis);
    if (inquiry.effort == EFFORT_FULL && !remark)
        best_reference_of_model(&inquiry, results, diagnosis);
    console_clear_progress();
}

/* A failure's frames tell nothing if they change from run to run. */
static void diagnose_dialect(Inquiry inquiry, const Results *all, Diagnosis *diagnosis) {
    g_autoptr(GPtrArray) results = g_ptr_array_new();
    size_t failures = 0, telling = 0;
    for (guint i = 0; i < all->all->len; i++) {
        Result *result = results_at(all, i);
        if (result->test_case->language != inquiry.like.language ||
            result->test_case->dialect != inquiry.like.dialect)
            continue;
        bool tells = is_failure(result) && result->verdict.frames && !result->verdict.is_flaky;
        failures += is_failure(result);
        telling += tells;
        inquiry.like.switches = result->test_case->switches;
        if (tells || result->verdict.status == STATUS_PASS ||
            result->verdict.status == STATUS_PARTIAL)
            g_ptr_array_add(results, result);
    }
    diagnosis->failures += failures;
    if (telling > 0 && !all->has_stopped)
        inquire(inquiry, results, diagnosis);
    if (telling < failures)
        g_ptr_array_add(
            diagnosis->summary,
            g_strdup_printf(
                "%zu of the failures did not come out the same twice, and were left out.",
                failures - telling));
}

static int compare_causes(const void *left, const void *right) {
    const Cause *one = *(const Cause *const *)left, *other = *(const Cause *const *)right;
    if ((one->change.kind <= CAUSE_DESIGN) != (other->change.kind <= CAUSE_DESIGN))
        return one->change.kind <= CAUSE_DESIGN ? -1 : 1;
    if (one->would_pass != other->would_pass)
        return one->would_pass > other->would_pass ? -1 : 1;
    if (cause_is_known(one) != cause_is_known(other))
        return cause_is_known(one) ? -1 : 1;
    return (one->failures->len < other->failures->len) -
           (one->failures->len > other->failures->len);
}

static char *describe_totals(const Diagnosis *diagnosis) {
    if (diagnosis->failures == 0)
        return g_strdup("Nothing failed, so there is nothing to diagnose.");
    size_t causes = 0, rest = diagnosis->failures - diagnosis->accounted_for;
    for (guint i = 0; i < diagnosis->causes->len; i++)
        causes += cause_is_known(diagnosis->causes->pdata[i]);
    if (causes == 0)
        return g_strdup_printf("No blunder, quirk or rule accounts for the %zu failure%s.", rest,
                               text_plural(rest));
    if (rest == 0)
        return g_strdup_printf("%zu cause%s for %zu failure%s.", causes,
                               causes == 1 ? " accounts" : "s account", diagnosis->failures,
                               text_plural(diagnosis->failures));
    return g_strdup_printf("%zu cause%s for %zu of %zu failures; %zu %s not accounted for.", causes,
                           causes == 1 ? " accounts" : "s account", diagnosis->accounted_for,
                           diagnosis->failures, rest, rest == 1 ? "is" : "are");
}

Diagnosis *diagnosis_make(Results *results, const Check *check, Effort effort, unsigned jobs) {
    Diagnosis *diagnosis = g_new0(Diagnosis, 1);
    diagnosis->causes = g_ptr_array_new_with_free_func((GDestroyNotify)cause_free);
    diagnosis->summary = g_ptr_array_new_with_free_func(g_free);
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
            diagnose_dialect(
                (Inquiry){check, effort, jobs, .like = {.language = language, .dialect = dialect}},
                results, diagnosis);
    g_assert(diagnosis->accounted_for <= diagnosis->failures);
    g_ptr_array_sort(diagnosis->causes, compare_causes);
    g_ptr_array_add(diagnosis->summary, describe_totals(diagnosis));
    return diagnosis;
}

Diagnosis *diagnosis_of_run(const Runner *runner, Results *results, Effort effort) {
    Diagnosis *diagnosis = diagnosis_make(results, &runner->check, effort, runner->jobs);
    for (guint i = 0; i < results->all->len; i++)
        if (results_at(results, i)->rule || results_at(results, i)->shrunk)
            runner_describe(runner, results_at(results, i));
    return diagnosis;
}

void diagnosis_free(Diagnosis *diagnosis) {
    if (!diagnosis)
        return;
    g_ptr_array_unref(diagnosis->causes);
    g_ptr_array_unref(diagnosis->summary);
    g_free(diagnosis->best_reference);
    g_free(diagnosis);
}
