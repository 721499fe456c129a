#include "diagnose/stages.h"

#include "adapters/builtin.h"
#include "diagnose/diagnosis.h"

enum { FAILURES_CHECKED = 8, MOST_CASES_READ = 400 };

static Evidence *read_expected(const Inquiry *inquiry, const Result *result) {
    const Case *test_case = result->test_case;
    bool is_large = g_bytes_get_size(test_case->program) * test_case->frames > COST_LARGE;
    return is_large || test_case->checks_only_output
               ? NULL
               : evidence_record(test_case, &inquiry->check->expected);
}

/* Failures, or else passes: so many at most, evenly spread. */
static void add_expected(Inquiry *inquiry, const GPtrArray *results, bool takes_failures,
                         guint most) {
    g_autoptr(GPtrArray) wanted = g_ptr_array_new();
    for (guint i = 0; i < results->len; i++)
        if (status_is_failure(((const Result *)results->pdata[i])->verdict.status) ==
            takes_failures)
            g_ptr_array_add(wanted, results->pdata[i]);
    for (uint64_t i = 0, count = MIN(wanted->len, most); i < count; i++) {
        Evidence *evidence = read_expected(inquiry, wanted->pdata[i * wanted->len / count]);
        if (evidence)
            g_ptr_array_add(inquiry->evidence, evidence);
    }
}

Switches best_reference_of_expected(const Inquiry *inquiry, const GPtrArray *results) {
    g_autoptr(GPtrArray) evidence = g_ptr_array_new_with_free_func((GDestroyNotify)evidence_free);
    Inquiry own = {inquiry->check, EFFORT_FULL, inquiry->jobs, inquiry->like, .evidence = evidence};
    const Implementation *reference = inquiry->check->expected.implementation;
    if (!reference || !reference->adapter->is_output_only)
        add_expected(&own, results, true, reference ? FAILURES_CHECKED : 8 * FAILURES_CHECKED);
    bool agrees = true;
    for (guint i = 0; i < evidence->len && agrees; i++)
        agrees = model_agrees(&own.model, evidence->pdata[i], UINT64_MAX, NULL);
    if (agrees && !reference)
        return inquiry->like.switches;
    if (!reference || !reference->adapter->is_output_only) {
        add_expected(&own, results, true, MOST_CASES_READ);
        add_expected(&own, results, false, MOST_CASES_READ);
    }
    own.check = NULL;
    g_autoptr(Fit) fit = fit_new(&own);
    fit_improve(fit);
    return model_switches(&own.model, &own.like);
}

typedef struct {
    const GPtrArray *results;
    const Case *now;
    Case then; /* its dialect and switches */
    int passes;
} Count;

static bool count_pass(void *context, size_t index) {
    Count *count = context;
    const Result *result = count->results->pdata[index];
    Case test_case = *result->test_case;
    test_case.switches = count->now->switches;
    const Verdict *verdict = &result->verdict;
    bool is_failure = status_is_failure(verdict->status);
    if (is_failure && evidence_symptom(verdict) != CAUSE_UNKNOWN)
        return true;
    g_autoptr(FrameStream) actual =
        is_failure ? frame_log_open(verdict->frames) : builtin_open(&test_case);
    test_case.dialect = count->then.dialect;
    test_case.switches = count->then.switches;
    g_autoptr(FrameStream) expected = builtin_open(&test_case);
    g_auto(Divergence) divergence =
        compare_streams(expected, actual, &(CompareOptions){.stops_early = true});
    /* A log that was too short for a long run ends early, which is no fault of the implementation.
     */
    bool was_cut =
        is_failure && verdict->frames->budget == 0 && divergence.kind == DIVERGENCE_MISSING;
    g_atomic_int_add(&count->passes, divergence.kind == DIVERGENCE_NONE || was_cut);
    return true;
}

/* A quirk that the model leaves alone may just not show, so another dialect may have it either way.
 */
void best_reference_of_model(const Inquiry *inquiry, const GPtrArray *results,
                             Diagnosis *diagnosis) {
    const Case *like = &inquiry->like;
    Count best = {results, like, *like, 0};
    best.then.switches = model_switches(&inquiry->model, like);
    rube_quirk_set quirks = builtin_quirks(&best.then), shown = best.then.switches.quirks;
    inquiry_for_each(inquiry, results->len, count_pass, &best);
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        Count other = {results, like, best.then, 0};
        other.then.dialect = dialect;
        other.then.switches.quirks =
            (quirks ^ rube_dialect_quirks(like->language, dialect)) & shown;
        if (__builtin_popcountll(other.then.switches.quirks) + 1 >=
            __builtin_popcountll(best.then.switches.quirks))
            continue;
        inquiry_for_each(inquiry, results->len, count_pass, &other);
        best = other.passes >= best.passes ? other : best;
    }
    int passing = 0;
    for (guint i = 0; i < results->len; i++)
        passing += !status_is_failure(((const Result *)results->pdata[i])->verdict.status);
    if (best.passes <= passing || (size_t)best.passes <= diagnosis->best_would_pass)
        return;
    GString *options = g_string_new("--dialect ");
    g_string_append(options, rube_dialect_name(best.then.dialect));
    if (best.then.dialect != like->dialect)
        g_ptr_array_insert(diagnosis->summary, 0,
                           g_strdup_printf("It may be meant for %s.", options->str));
    switches_append(options, &best.then.switches, like->language, best.then.dialect);
    g_ptr_array_add(
        diagnosis->summary,
        g_strdup_printf("The reference that fits best is %s (%d of these %u cases would pass).",
                        options->str, best.passes, results->len));
    g_free(diagnosis->best_reference);
    diagnosis->best_reference = g_string_free(options, false);
    diagnosis->best_would_pass = (size_t)best.passes;
}
