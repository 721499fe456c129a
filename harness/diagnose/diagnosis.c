#include "diagnose/diagnosis.h"

#include "base/interrupt.h"
#include "base/pool.h"
#include "diagnose/altered.h"
#include "diagnose/fit.h"
#include "diagnose/overall.h"
#include "shrink/cuts.h"
#include "shrink/trial.h"

enum { MOST_ENDINGS = 6 };

/* Shrinking against the implementation may take as long as the run did, and this much more. */
static const double SPARE_SECONDS = 1, SECONDS_FOR_THE_SMALLEST = 120;

/* What one failure is put down to. */
typedef struct {
    Fault fault;
    bool would_pass;
} Share;

/* The work on one language and dialect. */
typedef struct {
    Diagnosis *diagnosis;
    const Check *check;
    unsigned jobs;
    double seconds;
    bool wants_smallest;
    const Case *like;
    GPtrArray *evidence; /* the smallest first */
    GPtrArray *causes;
    const Fit *fit;
    const Model *model;
    const Altered *altered;
    Share *shares; /* one for each piece of evidence */
} Group;

static gint64 deadline_of(const Group *group) {
    return g_get_monotonic_time() + (gint64)(group->seconds * G_USEC_PER_SEC);
}

static Mismatch first_wrong_place(const Verdict *verdict) {
    const Divergence *at = &verdict->divergence;
    if (fault_symptom(verdict) != FAULT_UNKNOWN)
        return (Mismatch){.frame = UINT64_MAX};
    if (at->kind == DIVERGENCE_CELL)
        return (Mismatch){at->frame, at->row, at->column, 0};
    return (Mismatch){at->frame, MISMATCH_NO_ROW,
                      at->kind == DIVERGENCE_HALT ? MISMATCH_HALT : MISMATCH_OUTPUT, 0};
}

/* `right` has the expected frames. A crash has no place, and is any early end. */
static bool goes_wrong_at(const Model *model, const Evidence *right, Mismatch place) {
    g_autoptr(GArray) mismatches = model_compare(model, right, place.frame);
    for (guint i = 0; i < mismatches->len; i++) {
        const Mismatch *mismatch = &g_array_index(mismatches, Mismatch, i);
        if (mismatch_compare(mismatch, &place) == 0 || mismatch_is_ending(mismatch) ||
            !model_carries_on(right->test_case->language))
            return true;
    }
    return false;
}

/*
 * Halves its way to the first fault with which the model goes wrong where the implementation does.
 * So the fault does change this program, and a rule is blamed before any quirk of it.
 */
static Fault fault_behind(const Model *model, const Evidence *right, Mismatch place) {
    Model part = *model;
    size_t too_few = 0, enough = part.count;
    while (too_few + 1 < enough) {
        part.count = (too_few + enough) / 2;
        *(goes_wrong_at(&part, right, place) ? &enough : &too_few) = part.count;
    }
    return enough > 0 ? part.faults[enough - 1] : (Fault){.kind = FAULT_UNKNOWN};
}

static Fault fault_of_rule(const Model *model, size_t rule) {
    size_t index = model_find_lack_of(model, rule);
    return index < model->count ? model->faults[index] : (Fault){FAULT_RULE, FORM_OTHER, rule};
}

/* The faults that may bear on a failure. A rule that is often wrong counts as missing. */
static Model faults_in(const Group *group, const Evidence *evidence, bool counts_altered) {
    Model faults = {0};
    for (size_t i = 0; i < group->model->count; i++)
        if (model_may_matter(group->model->faults[i], evidence))
            faults.faults[faults.count++] = group->model->faults[i];
    for (guint i = 0; counts_altered && i < group->altered->rules->len; i++) {
        const AlteredRule *altered = &g_array_index(group->altered->rules, AlteredRule, i);
        if (altered->is_common)
            faults = model_with(&faults, (Fault){FAULT_RULE, FORM_MISSING, altered->rule});
    }
    return faults;
}

/* Whether the model passes with `count` of its faults mended, from number `first`. */
static bool passes_without(const Model *model, size_t first, size_t count, const Evidence *right) {
    Model rest = {0};
    for (size_t i = 0; i < model->count; i++)
        if (i < first || i >= first + count)
            rest.faults[rest.count++] = model->faults[i];
    return rest.count == 0 || model_agrees(&rest, right, UINT64_MAX, NULL);
}

/* A fault whose mending alone makes the case pass, found by halves; else the model's count. */
static size_t find_sole_fault(const Model *model, const Evidence *right) {
    size_t first = 0, count = model->count;
    while (count > 1) {
        size_t half = count / 2;
        if (passes_without(model, first, half, right)) {
            count = half;
        } else if (passes_without(model, first + half, count - half, right)) {
            first += half;
            count -= half;
        } else {
            return model->count;
        }
    }
    return first;
}

/* The model reproduces all of this failure. */
static Share share_of_modelled(const Group *group, const Evidence *evidence,
                               const Evidence *right) {
    Model faults = faults_in(group, evidence, true);
    size_t sole = find_sole_fault(&faults, right);
    if (sole < faults.count && model_find(group->model, faults.faults[sole]) < group->model->count)
        return (Share){group->model->faults[model_find(group->model, faults.faults[sole])], true};
    faults = faults_in(group, evidence, false);
    return (Share){fault_behind(&faults, right, first_wrong_place(&evidence->result->verdict)),
                   false};
}

static Share share_of(const Group *group, const Evidence *evidence, Remainder remainder) {
    const Verdict *verdict = &evidence->result->verdict;
    const Mismatch *missed =
        evidence->mismatches->len > 0 ? &g_array_index(evidence->mismatches, Mismatch, 0) : NULL;
    Fault fault = {fault_symptom(verdict), FORM_OTHER, 0};
    if (fault.kind == FAULT_UNKNOWN && verdict->divergence.kind == DIVERGENCE_TRANSCRIPT)
        return (Share){fault, false};
    g_autoptr(Evidence) right = evidence_of_a_pass(evidence->test_case, &(Source){0});
    if (!missed && (fault.kind == FAULT_UNKNOWN || evidence->crashed))
        return share_of_modelled(group, evidence, right);

    Mismatch place = first_wrong_place(verdict);
    Model faults = faults_in(group, evidence, false);
    bool is_alone = false; /* nothing else is behind what the model misses */
    if (fault.kind != FAULT_UNKNOWN) {
        is_alone = !missed || mismatch_is_ending(missed);
    } else if (mismatch_compare(missed, &place) > 0 ||
               (model_carries_on(evidence->test_case->language) &&
                goes_wrong_at(&faults, right, place))) {
        fault = fault_behind(&faults, right, place);
    } else if (missed->frame == 0) {
        fault.kind = FAULT_LOADING;
        is_alone = true;
    } else if (remainder.has_rule) {
        fault = fault_of_rule(group->model, remainder.rule);
    }
    is_alone |=
        remainder.is_only_rule && fault_is_like(fault, fault_of_rule(group->model, remainder.rule));
    faults = faults_in(group, evidence, true);
    size_t own = fault.kind == FAULT_LOADING && fault.form == FORM_OTHER
                     ? faults.count
                     : model_find(&faults, fault);
    return (Share){fault, is_alone && fault.kind != FAULT_UNKNOWN &&
                              passes_without(&faults, own, 1, right)};
}

static bool share_out(void *context, size_t index) {
    const Group *group = context;
    if (!evidence_is_failure(group->evidence->pdata[index]))
        return true;
    Share share = share_of(group, group->evidence->pdata[index], group->altered->remainders[index]);
    size_t found = model_find(group->model, share.fault);
    if (found < group->model->count && share.fault.form != FORM_OTHER)
        share.fault = group->model->faults[group->fit->support[found].part_of];
    group->shares[index] = share;
    return true;
}

static bool is_same_fault(Fault one, Fault other) {
    return fault_is_like(one, other) && (one.kind != FAULT_LOADING || one.form == other.form);
}

/* Crashes are told apart by how they end, up to a point. It takes `ending`. */
static Cause *cause_for(const Group *group, Fault fault, char *ending) {
    g_autofree char *own = ending;
    for (guint i = 0, alike = 0; i < group->causes->len; i++) {
        Cause *cause = group->causes->pdata[i];
        if (is_same_fault(cause->fault, fault) &&
            (g_strcmp0(cause->ending, own) == 0 || ++alike == MOST_ENDINGS))
            return cause;
    }
    Cause *cause = cause_new(fault, group->like);
    cause->ending = g_steal_pointer(&own);
    g_ptr_array_add(group->causes, cause);
    return cause;
}

static void add_failure(const Group *group, const Evidence *evidence, Share share) {
    const Verdict *verdict = &evidence->result->verdict;
    Cause *cause = cause_for(group, share.fault,
                             share.fault.kind == FAULT_CRASH ? cause_ending_of(verdict) : NULL);
    g_ptr_array_add(cause->failures, evidence->result);
    cause->would_pass += share.would_pass;
    group->diagnosis->accounted_for += cause_is_known(cause);
}

/* A fault that another always comes before is still a cause, with the failure that shows it. */
static Cause *keep_cause(const Group *group, Fault fault, const Evidence *shown_by) {
    Cause *cause = cause_for(group, fault, NULL);
    if (cause->failures->len == 0 && shown_by)
        g_ptr_array_add(cause->failures, shown_by->result);
    return cause;
}

static bool find_example(void *context, size_t index) {
    const Group *group = context;
    const Support *support = &group->fit->support[index];
    Fault fault = group->model->faults[index];
    g_autoptr(GPtrArray) failures = g_ptr_array_new();
    for (guint i = 0; i < group->evidence->len; i++)
        if (group->evidence->pdata[i] == support->shown_by ||
            (evidence_is_failure(group->evidence->pdata[i]) &&
             is_same_fault(group->shares[i].fault, fault)))
            g_ptr_array_add(failures, group->evidence->pdata[i]);
    if (failures->len > 0 && support->part_of == index)
        cause_for(group, fault, NULL)->example =
            example_find(group->model, index, failures, group->check, group->wants_smallest);
    return true;
}

static void add_causes(Group *group) {
    g_autofree Fit *fit = fit_model(group->evidence, group->check, group->jobs);
    if (interrupt_requested())
        return;
    group->fit = fit;
    group->diagnosis->model = fit->model;
    group->model = &group->diagnosis->model;
    g_auto(Altered) altered =
        altered_find(group->model, group->evidence, group->check, deadline_of(group), group->jobs);
    g_autofree Share *shares = group->shares = g_new0(Share, group->evidence->len);
    group->altered = &altered;
    size_t done = pool_run(&(PoolWork){.work = share_out, .context = group}, group->evidence->len,
                           group->jobs);
    for (size_t i = 0; i < done; i++)
        if (evidence_is_failure(group->evidence->pdata[i]))
            add_failure(group, group->evidence->pdata[i], shares[i]);
    for (size_t i = 0; i < fit->model.count; i++) {
        if (fit->support[i].part_of != i)
            continue;
        Cause *cause = keep_cause(group, fit->model.faults[i], fit->support[i].shown_by);
        cause->rivals = fit->support[i].rivals;
        cause->has_exceptions = fit->support[i].has_exceptions;
    }
    for (guint i = 0; i < altered.rules->len; i++) {
        AlteredRule *rule = &g_array_index(altered.rules, AlteredRule, i);
        Cause *cause = keep_cause(group, fault_of_rule(group->model, rule->rule), rule->shown_by);
        cause->example = (Example){g_steal_pointer(&rule->example), rule->shown_by->result, false};
        memcpy(cause->roles, rule->roles, sizeof cause->roles);
    }
    pool_run(&(PoolWork){.work = find_example, .context = group}, fit->model.count, group->jobs);
    group->fit = NULL;
    group->altered = NULL;
    group->shares = NULL;
}

/* Only the failures that show it, and those that die, have a cause. */
static bool add_overall_cause(const Group *group) {
    Cause *overall = overall_find(group->evidence, group->check);
    if (!overall)
        return false;
    g_ptr_array_add(group->causes, overall);
    group->diagnosis->accounted_for += overall->failures->len;
    for (guint i = 0; i < group->evidence->len; i++) {
        const Evidence *evidence = group->evidence->pdata[i];
        FaultKind symptom = evidence_is_failure(evidence)
                                ? fault_symptom(&evidence->result->verdict)
                                : FAULT_UNKNOWN;
        if (symptom == FAULT_CRASH || symptom == FAULT_TIMEOUT)
            add_failure(group, evidence, (Share){{symptom, FORM_OTHER, 0}, false});
    }
    if (overall->fault.kind == FAULT_BLUNDER)
        g_ptr_array_add(group->diagnosis->summary,
                        g_strdup("Mend the trace first: its blunder hides what the rules do."));
    return true;
}

typedef struct {
    const Group *group;
    const Cause *cause;
} Shrinking;

/* What is shrunk must keep its cause, and not slide into a commoner one. */
static bool keeps_cause(void *context, const Case *candidate, const Verdict *verdict,
                        WrongPlace *place) {
    const Group *group = ((const Shrinking *)context)->group;
    const Cause *cause = ((const Shrinking *)context)->cause;
    g_autofree char *ending = cause_ending_of(verdict);
    if (cause->fault.kind == FAULT_BLUNDER)
        return evidence_blunder(&(Source){0}, candidate, verdict, &cause->blunder).kind !=
               BLUNDER_NONE;
    if (cause->fault.kind == FAULT_STILL)
        return place->frame > 0;
    if (cause->fault.kind != FAULT_LOADING && cause->fault.kind != FAULT_UNKNOWN)
        return g_strcmp0(ending, cause->ending) == 0;
    g_autoptr(Evidence) evidence = evidence_new(candidate, verdict, NULL);
    Mismatch first;
    if (model_agrees(&group->diagnosis->model, evidence, UINT64_MAX, &first))
        return false;
    place->frame = first.frame;
    return (first.frame == 0) == (cause->fault.kind == FAULT_LOADING);
}

/* Every smaller program that hangs takes a timeout, which only `fuzz` is worth. */
static void finish_cause(const Group *group, Cause *cause, gint64 deadline) {
    const Result *smallest = cause->failures->pdata[0];
    const Verdict *verdict = &smallest->verdict;
    Example *example = &cause->example;
    bool shrinks = group->wants_smallest ||
                   (cause->fault.kind != FAULT_TIMEOUT &&
                    shrink_count_symbols(smallest->test_case->program) > EXAMPLE_FEW_SYMBOLS);
    if (!example->reduced && shrinks && cause->fault.form == FORM_OTHER) {
        example->reduced =
            trial_shrink(&(Trial){group->check, deadline, keeps_cause, &(Shrinking){group, cause}},
                         smallest->test_case, verdict);
        example->from = smallest;
    }
    if (!example->reduced) {
        example->reduced = trial_copy(smallest->test_case, verdict);
        example->from = smallest;
    }
    cause_describe(cause);
}

static void sum_up_quirks(const Group *group, size_t failures) {
    size_t mended = 0, others = 0;
    for (guint i = 0; i < group->causes->len; i++) {
        const Cause *cause = group->causes->pdata[i];
        if (cause_is_known(cause))
            *(cause->fault.kind == FAULT_QUIRK ? &mended : &others) += cause->failures->len;
    }
    if (mended > others)
        g_ptr_array_add(group->diagnosis->summary,
                        cause_describe_quirks(group->like,
                                              model_quirks(&group->diagnosis->model, group->like),
                                              MIN(mended, failures), failures));
}

static bool is_failure(const Result *result) {
    return status_is_failure(result->verdict.status) && result->verdict.status != STATUS_XPASS;
}

/* Its frames tell nothing if it has none, or if they change from run to run. */
static bool is_evidence(const Result *result) {
    return result->verdict.status == STATUS_PASS ||
           (is_failure(result) && result->verdict.frames && !result->verdict.is_flaky);
}

typedef struct {
    const Check *check;
    const GPtrArray *results;
    GPtrArray *evidence;
} Gathering;

static bool gather_one(void *context, size_t index) {
    const Gathering *gathering = context;
    Result *result = gathering->results->pdata[index];
    Evidence *evidence = evidence_new(result->test_case, &result->verdict, &(Source){0});
    evidence->result = result;
    gathering->evidence->pdata[index] = evidence;
    return true;
}

static int compare_sizes(const void *left, const void *right) {
    const Evidence *one = *(const Evidence *const *)left, *other = *(const Evidence *const *)right;
    if (one->symbol_count != other->symbol_count)
        return one->symbol_count < other->symbol_count ? -1 : 1;
    return (one->test_case->frames > other->test_case->frames) -
           (one->test_case->frames < other->test_case->frames);
}

static void diagnose_group(Group group, const GPtrArray *results, size_t failures) {
    g_autoptr(GPtrArray) evidence = group.evidence =
        g_ptr_array_new_with_free_func((GDestroyNotify)evidence_free);
    g_ptr_array_set_size(evidence, (gint)results->len);
    pool_run(
        &(PoolWork){.work = gather_one, .context = &(Gathering){group.check, results, evidence}},
        results->len, group.jobs);
    if (interrupt_requested())
        return;
    g_ptr_array_sort(evidence, compare_sizes);
    group.like = ((const Result *)results->pdata[0])->test_case;
    group.diagnosis->model = (Model){0};
    g_autoptr(GPtrArray) causes = group.causes = g_ptr_array_new();
    if (!add_overall_cause(&group))
        add_causes(&group);
    sum_up_quirks(&group, failures);
    gint64 deadline = deadline_of(&group);
    for (guint i = 0; i < causes->len; i++) {
        Cause *cause = causes->pdata[i];
        if (cause->failures->len == 0) {
            cause_free(cause);
            continue;
        }
        finish_cause(&group, cause, deadline);
        g_ptr_array_add(group.diagnosis->causes, cause);
    }
}

static void diagnose_dialect(Group group, const Results *all, rube_language language,
                             rube_dialect dialect) {
    g_autoptr(GPtrArray) results = g_ptr_array_new();
    size_t failures = 0, telling = 0;
    for (guint i = 0; i < all->all->len; i++) {
        Result *result = results_at(all, i);
        if (result->test_case->language != language || result->test_case->dialect != dialect)
            continue;
        failures += is_failure(result);
        telling += is_failure(result) && is_evidence(result);
        if (is_evidence(result))
            g_ptr_array_add(results, result);
    }
    group.diagnosis->failures += failures;
    const Implementation *implementation = group.check->actual.implementation;
    if (failures > 0 && implementation && implementation->adapter->is_output_only)
        g_ptr_array_add(group.diagnosis->summary,
                        g_strdup("This adapter sees no frames, which a diagnosis needs."));
    else if (telling > 0)
        diagnose_group(group, results, failures);
    if (telling < failures)
        g_ptr_array_add(group.diagnosis->summary,
                        g_strdup_printf("%zu of the failures did not come out the same twice, and "
                                        "were left out.",
                                        failures - telling));
}

static int compare_causes(const void *left, const void *right) {
    const Cause *one = *(const Cause *const *)left, *other = *(const Cause *const *)right;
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

static Diagnosis *diagnose(const Results *results, Group group) {
    Diagnosis *diagnosis = group.diagnosis = g_new0(Diagnosis, 1);
    diagnosis->causes = g_ptr_array_new_with_free_func((GDestroyNotify)cause_free);
    diagnosis->summary = g_ptr_array_new_with_free_func(g_free);
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
            diagnose_dialect(group, results, language, dialect);
    g_assert(diagnosis->accounted_for <= diagnosis->failures);
    g_ptr_array_sort(diagnosis->causes, compare_causes);
    g_ptr_array_add(diagnosis->summary, describe_totals(diagnosis));
    return diagnosis;
}

Diagnosis *diagnosis_make(const Results *results, const Check *check, unsigned jobs) {
    return diagnose(
        results,
        (Group){.check = check, .jobs = jobs, .seconds = (results->seconds + SPARE_SECONDS) / 2});
}

Diagnosis *diagnosis_make_with_smallest(const Results *results, const Check *check, unsigned jobs) {
    return diagnose(results, (Group){.check = check,
                                     .jobs = jobs,
                                     .seconds = SECONDS_FOR_THE_SMALLEST,
                                     .wants_smallest = true});
}

void diagnosis_free(Diagnosis *diagnosis) {
    if (!diagnosis)
        return;
    g_ptr_array_unref(diagnosis->causes);
    g_ptr_array_unref(diagnosis->summary);
    g_free(diagnosis);
}

bool diagnosis_covers(const Diagnosis *diagnosis, const Case *test_case, const Verdict *verdict) {
    FaultKind symptom = fault_symptom(verdict);
    g_autofree char *ending = cause_ending_of(verdict);
    g_autoptr(GArray) rules = g_array_new(false, false, sizeof(size_t));
    for (guint i = 0; i < diagnosis->causes->len; i++) {
        const Cause *cause = diagnosis->causes->pdata[i];
        if (cause->fault.kind <= FAULT_STILL && symptom != FAULT_CRASH && symptom != FAULT_TIMEOUT)
            return true;
        if (symptom != FAULT_UNKNOWN && cause->fault.kind == symptom &&
            g_strcmp0(ending, cause->ending) == 0)
            return true;
        if (cause->fault.kind == FAULT_RULE && cause->fault.form == FORM_OTHER)
            g_array_append_val(rules, cause->fault.index);
    }
    g_autoptr(Evidence) evidence = evidence_new(test_case, verdict, NULL);
    if (symptom != FAULT_UNKNOWN)
        return evidence->crashed && model_agrees(&diagnosis->model, evidence, UINT64_MAX, NULL);
    return altered_accounts_for(&diagnosis->model, rules, evidence);
}
