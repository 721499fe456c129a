/*
 * A greedy search, led by the failures. For the smallest that the model gets wrong, each change
 * that helps there is weighed on a sample of all the evidence, passes too, and the best is kept. At
 * the end each must still be needed beside the others, and be contradicted hardly anywhere.
 */
#include "diagnose/stages.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/interrupt.h"
#include "suite/random.h"

enum {
    COST_TINY = 600,
    COST_SAMPLED = 20000,
    LARGE_SAMPLED = 6, /* failures, and as many passes */
    MOST_ROUNDS = 8,
    FAILURES_A_ROUND = 12, /* that nothing helps */
    FAILURES_FOR_PAIRS = 2,
    HOPELESS = 20, /* a change that is this far behind is weighed no further */
    WORTH_OF_HARM = 3,
    WHOLE_CASE = 10, /* where a model cannot carry on: a case's worth, beside 1 for progress */
    ENOUGH_CASES = 4,
    PLENTY_OF_CASES = 20,
    PROGRAMS_SEARCHED = 400,
    PROGRAMS_RUN = 8,
    MOST_CHANGES_IF_QUICK = 10,
};

static const uint64_t ALL_FRAMES = UINT64_MAX;

/* What a change to the model does, in cells. */
typedef struct {
    long mended, harmed;
    long missed;    /* it changes them, but they are wrong still */
    unsigned cases; /* that it helps */
    bool completes; /* in one of them, nothing is left wrong */
    Result *first_failure;
} Gain;

typedef struct {
    Change change;
    Gain gain;
    bool is_refused; /* until the model changes */
    bool is_banned, is_tested;
} Candidate;

struct Fit {
    Inquiry *inquiry;
    Model *model;
    GPtrArray *sample;
    guint taken_in; /* of the inquiry's evidence */
    guint settled;  /* of the sample: no change helps these */
    bool is_stale;  /* the failures outside the sample were compared with another model */
    GArray *candidates;
    GPtrArray *weighed; /* of Candidate: those being weighed */
};

static Candidate *candidate_at(const Fit *fit, size_t index) {
    return &g_array_index(fit->candidates, Candidate, index);
}

static Candidate *candidate_for(const Fit *fit, Change change) {
    for (guint i = 0;; i++)
        if (change_is_like(candidate_at(fit, i)->change, change) &&
            candidate_at(fit, i)->change.form == change.form)
            return candidate_at(fit, i);
}

static bool is_open(const Fit *fit, const Candidate *candidate) {
    return !candidate->is_banned && !candidate->is_refused &&
           model_find(fit->model, candidate->change) == fit->model->count;
}

static long score(Gain gain) {
    return gain.mended - WORTH_OF_HARM * gain.harmed;
}

static Gain cells_gained(const GArray *before, const GArray *after) {
    Gain gain = {0};
    guint was = 0, is = 0;
    while (was < before->len && is < after->len) {
        const Divergence *one = &g_array_index(before, Divergence, was);
        const Divergence *other = &g_array_index(after, Divergence, is);
        int order = divergence_compare(one, other);
        gain.mended += order < 0;
        gain.harmed += order > 0;
        gain.missed += order == 0 && one->digest != other->digest;
        was += order <= 0;
        is += order >= 0;
    }
    gain.mended += (long)(before->len - was);
    gain.harmed += (long)(after->len - is);
    return gain;
}

/* The frames that agree, and a share of the next that falls with each wrong cell. */
static double reach(const GArray *mismatches) {
    if (mismatches->len == 0)
        return G_MAXDOUBLE;
    return (double)g_array_index(mismatches, Divergence, 0).frame + 1.0 / (1 + mismatches->len);
}

static void add_gain(Gain *total, const Evidence *evidence, const GArray *before,
                     const GArray *after) {
    Gain gain = {.harmed = reach(after) < reach(before) ? WHOLE_CASE : 0};
    if (model_carries_on(evidence->test_case.language))
        gain = cells_gained(before, after);
    else if (reach(after) > reach(before))
        gain.mended = after->len == 0 ? WHOLE_CASE : 1;
    total->mended += gain.mended;
    total->harmed += gain.harmed;
    total->missed += gain.missed;
    total->cases += gain.mended > 0;
    total->completes |= gain.mended > 0 && after->len == 0;
    if (gain.mended > 0 && !total->first_failure)
        total->first_failure = evidence->result;
}

/*
 * From the present model to another, or with `is_undone` from that to the present. They differ in
 * one change, if it is given.
 */
static Gain weigh(const Fit *fit, const Model *other, const Change *change, bool is_undone) {
    Gain gain = {0};
    for (guint i = 0; i < fit->sample->len && gain.harmed < gain.mended + HOPELESS; i++) {
        const Evidence *evidence = fit->sample->pdata[i];
        if (is_undone && change->kind == CAUSE_RULE && gain.cases >= PLENTY_OF_CASES &&
            gain.harmed == 0 && gain.completes)
            break;
        if (change && (!model_may_matter(*change, evidence) ||
                       (change->kind == CAUSE_CLASS && evidence->cost > COST_SMALL)))
            continue;
        g_autoptr(GArray) theirs = model_compare(other, evidence, ALL_FRAMES);
        add_gain(&gain, evidence, is_undone ? theirs : evidence->mismatches,
                 is_undone ? evidence->mismatches : theirs);
    }
    return gain;
}

static void compare_again(const Fit *fit, Evidence *evidence) {
    g_clear_pointer(&evidence->mismatches, g_array_unref);
    evidence->mismatches = model_compare(fit->model, evidence, ALL_FRAMES);
}

static void adopt(Fit *fit, const Model *model, const Change *changed) {
    *fit->model = *model;
    fit->is_stale = true;
    for (guint i = 0; i < fit->sample->len; i++)
        if (!changed || model_may_matter(*changed, fit->sample->pdata[i]))
            compare_again(fit, fit->sample->pdata[i]);
    fit->inquiry->has_given_up |=
        changed && fit->inquiry->effort == EFFORT_QUICK && model->count > MOST_CHANGES_IF_QUICK;
    console_progress("%zu cause%s found", model->count, text_plural(model->count));
}

static bool must_stop(const Fit *fit) {
    return fit->inquiry->has_given_up || interrupt_requested();
}

/* A step may start from an empty frame at first and a copy later, so a rule may seem half there. */
static bool weigh_candidate(void *context, size_t index) {
    const Fit *fit = context;
    Candidate *candidate = fit->weighed->pdata[index];
    Change change = candidate->change;
    bool has_forms = change.kind == CAUSE_RULE && model_carries_on(fit->inquiry->like.language);
    if (has_forms)
        change.form = FORM_SWITCHED;
    for (bool is_first = true;; is_first = false, change.form++) {
        Model model = model_with(fit->model, change);
        Gain gain = weigh(fit, &model, &change, false);
        if (is_first || score(gain) > score(candidate->gain)) {
            candidate->change = change;
            candidate->gain = gain;
        }
        if (!has_forms || candidate->gain.harmed == 0 || change.form == FORM_MISSING_FIRST)
            return true;
    }
}

/* A class makes steps slow, and a large failure has too many places for any but a rule to fit. */
static bool is_worth_trying(Change change, const Evidence *evidence) {
    uint64_t most = change.kind == CAUSE_CLASS  ? COST_TINY
                    : change.kind == CAUSE_RULE ? COST_LARGE
                                                : COST_SMALL;
    return evidence->cost <= most && model_may_matter(change, evidence);
}

static bool add_a_change(Fit *fit, const Evidence *evidence) {
    g_autoptr(GPtrArray) helpful = fit->weighed = g_ptr_array_new();
    uint64_t last = model_carries_on(fit->inquiry->like.language)
                        ? evidence_first_mismatch(evidence)->frame + 1
                        : ALL_FRAMES;
    g_autoptr(GArray) before = model_compare(fit->model, evidence, last);
    for (guint i = 0; i < fit->candidates->len; i++) {
        Candidate *candidate = candidate_at(fit, i);
        if (!is_worth_trying(candidate->change, evidence) || !is_open(fit, candidate))
            continue;
        Model model = model_with(fit->model, candidate->change);
        g_autoptr(GArray) after = model_compare(&model, evidence, last);
        Gain gain = {0};
        add_gain(&gain, evidence, before, after);
        if (gain.mended > 0)
            g_ptr_array_add(helpful, candidate);
    }
    inquiry_for_each(fit->inquiry, helpful->len, weigh_candidate, fit);
    const Candidate *best = NULL;
    for (guint i = 0; i < helpful->len; i++) {
        Candidate *candidate = helpful->pdata[i];
        candidate->is_refused = score(candidate->gain) <= 0;
        if (!candidate->is_refused && (!best || score(candidate->gain) > score(best->gain)))
            best = candidate;
    }
    if (!best)
        return false;
    Model model = model_with(fit->model, best->change);
    adopt(fit, &model, &best->change);
    return true;
}

/* A random program is there to test a change. What else it shows is no part of this run. */
static bool is_probe(const Evidence *evidence) {
    return evidence->tried && !evidence->result;
}

/* The more failures nothing helps, the fewer of the small ones are tried. */
static bool add_changes(Fit *fit) {
    bool has_grown = false;
    for (guint i = fit->settled, fruitless = 0; i < fit->sample->len; i++) {
        const Evidence *evidence = fit->sample->pdata[i];
        if (is_probe(evidence) ||
            (evidence->cost <= COST_SMALL && i % (1 + 4 * (fruitless / FAILURES_A_ROUND)) != 0))
            continue;
        while (evidence->mismatches->len > 0 && !must_stop(fit) && add_a_change(fit, evidence))
            has_grown = true;
        fruitless += evidence->mismatches->len > 0;
    }
    return has_grown;
}

static bool try_model(Fit *fit, const Model *model) {
    if (score(weigh(fit, model, NULL, false)) <= 0)
        return false;
    adopt(fit, model, NULL);
    return true;
}

/* Two quirks may only ever show together, so that neither helps alone. */
static bool add_a_pair(Fit *fit) {
    size_t quirks = rube_language_describe(fit->inquiry->like.language)->quirk_count;
    for (guint i = 0, tried = 0; i < fit->sample->len && tried < FAILURES_FOR_PAIRS; i++) {
        const Evidence *evidence = fit->sample->pdata[i];
        if (evidence->mismatches->len == 0 || !evidence->frames->frames.head ||
            evidence->cost > COST_SMALL)
            continue;
        tried++;
        for (size_t one = 0; one < quirks && !must_stop(fit); one++)
            for (size_t other = 0; other < one && is_open(fit, candidate_at(fit, one)); other++) {
                Model model = model_with(fit->model, candidate_at(fit, one)->change);
                model = model_with(&model, candidate_at(fit, other)->change);
                if (is_open(fit, candidate_at(fit, other)) &&
                    model_agrees(&model, evidence, ALL_FRAMES, NULL) && try_model(fit, &model))
                    return true;
            }
    }
    return false;
}

static void try_other_dialects(Fit *fit) {
    const Case *like = &fit->inquiry->like;
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        rube_quirk_set apart = builtin_quirks(like) ^ rube_dialect_quirks(like->language, dialect);
        Model model = {0};
        for (size_t quirk = 0; apart != 0; quirk++, apart >>= 1)
            if (apart & 1)
                model = model_with(&model, candidate_at(fit, quirk)->change);
        if (model.count > 0)
            try_model(fit, &model);
    }
}

/*
 * Cells may agree by chance, so some case must come out exactly. A rule that is nearly missing is
 * still the thing to mend. Anything else must fit all but exactly, or its rules are named instead.
 */
static bool is_borne_out(Change change, Gain gain) {
    long against = gain.harmed + (change.kind == CAUSE_QUIRK ? gain.missed : 0);
    long odds = change.kind == CAUSE_RULE ? 4 : change.kind == CAUSE_SYMBOL ? 200 : 20;
    return gain.completes && gain.mended >= odds * against;
}

static bool weigh_change(void *context, size_t index) {
    const Fit *fit = context;
    Candidate *candidate = fit->weighed->pdata[index];
    Model rest = model_without(fit->model, model_find(fit->model, candidate->change));
    candidate->gain = weigh(fit, &rest, &candidate->change, true);
    return true;
}

/* Leaves each change's gain with its candidate. Quirks go first, then rules, then what has many. */
static bool prune(Fit *fit) {
    g_autoptr(GPtrArray) changes = fit->weighed = g_ptr_array_new();
    for (size_t i = fit->model->count; i-- > 0;)
        g_ptr_array_add(changes, candidate_for(fit, fit->model->changes[i]));
    inquiry_for_each(fit->inquiry, changes->len, weigh_change, fit);
    bool has_shrunk = false;
    for (guint i = 0; i < changes->len && !must_stop(fit); i++) {
        Candidate *candidate = changes->pdata[i];
        if (has_shrunk && !is_borne_out(candidate->change, candidate->gain))
            weigh_change(fit, i);
        if (is_borne_out(candidate->change, candidate->gain))
            continue;
        candidate->is_banned = candidate->gain.mended > 0;
        Model rest = model_without(fit->model, model_find(fit->model, candidate->change));
        adopt(fit, &rest, &candidate->change);
        has_shrunk = true;
    }
    return has_shrunk;
}

static void climb(Fit *fit, bool tries_pairs) {
    for (int round = 0; round < MOST_ROUNDS && !must_stop(fit); round++) {
        if (!add_changes(fit) && !(tries_pairs && round < 2 && add_a_pair(fit)) && !prune(fit)) {
            fit->settled = fit->sample->len;
            return;
        }
        fit->settled = 0;
        for (guint i = 0; i < fit->candidates->len; i++)
            candidate_at(fit, i)->is_refused = false;
    }
    while (!must_stop(fit) && prune(fit))
        continue;
}

static void add_to_sample(const Fit *fit, Evidence *evidence) {
    compare_again(fit, evidence);
    g_ptr_array_add(fit->sample, evidence);
}

/* All the small evidence, and some of the large, evenly spread. */
static bool take_in(Fit *fit) {
    guint known = fit->sample->len;
    g_autoptr(GPtrArray) failures = g_ptr_array_new();
    g_autoptr(GPtrArray) passes = g_ptr_array_new();
    for (; fit->taken_in < fit->inquiry->evidence->len; fit->taken_in++) {
        Evidence *evidence = inquiry_evidence(fit->inquiry, fit->taken_in);
        if (evidence->cost <= COST_SMALL)
            add_to_sample(fit, evidence);
        else if (evidence->cost <= COST_SAMPLED)
            g_ptr_array_add(evidence->result ? failures : passes, evidence);
    }
    const GPtrArray *kinds[] = {failures, passes};
    for (size_t kind = 0; kind < G_N_ELEMENTS(kinds); kind++)
        for (uint64_t i = 0, count = MIN(kinds[kind]->len, LARGE_SAMPLED); i < count; i++)
            add_to_sample(fit, kinds[kind]->pdata[i * kinds[kind]->len / count]);
    return fit->sample->len > known;
}

/* A few cases may fit a change by chance, and many a whole symbol, so random programs are tried
 * too. */
static void test_doubtful_changes(const Fit *fit) {
    Inquiry *inquiry = fit->inquiry;
    unsigned wanted[MOST_CHANGES], left = 0;
    for (size_t i = 0; i < fit->model->count; i++) {
        Candidate *candidate = candidate_for(fit, fit->model->changes[i]);
        bool is_doubtful =
            candidate->gain.cases < ENOUGH_CASES || candidate->change.kind == CAUSE_SYMBOL;
        left += wanted[i] = is_doubtful && !candidate->is_tested ? PROGRAMS_RUN : 0;
        candidate->is_tested = true;
    }
    for (uint64_t number = 1; left > 0 && number <= PROGRAMS_SEARCHED && !must_stop(fit);
         number++) {
        g_autoptr(Case) program = case_random(&inquiry->like, 0, number);
        g_autoptr(Evidence) right = evidence_record(program, &(Source){0});
        bool is_telling = false;
        for (size_t i = 0; i < fit->model->count && right->cost <= COST_SMALL; i++) {
            bool shows =
                wanted[i] > 0 && model_may_matter(fit->model->changes[i], right) &&
                !model_agrees(&(Model){1, {fit->model->changes[i]}}, right, ALL_FRAMES, NULL);
            wanted[i] -= shows;
            left -= shows;
            is_telling |= shows;
        }
        Evidence *evidence = is_telling ? inquiry_ask(inquiry, program) : NULL;
        if (evidence)
            g_ptr_array_add(inquiry->evidence, evidence);
    }
}

static bool compare_failure(void *context, size_t index) {
    const Fit *fit = context;
    Evidence *evidence = inquiry_evidence(fit->inquiry, index);
    if (evidence->result && evidence->cost > COST_SMALL && (fit->is_stale || !evidence->mismatches))
        compare_again(fit, evidence);
    return true;
}

bool fit_improve(Fit *fit) {
    bool is_first = fit->taken_in == 0;
    take_in(fit);
    if (is_first)
        try_other_dialects(fit);
    climb(fit, is_first);
    if (fit->inquiry->check)
        test_doubtful_changes(fit);
    if (take_in(fit))
        climb(fit, false);
    if (!must_stop(fit))
        inquiry_for_each(fit->inquiry, fit->inquiry->evidence->len, compare_failure, fit);
    bool has_changed = fit->is_stale;
    fit->is_stale = false;
    return has_changed;
}

static bool is_added(const Case *like, Change change) {
    if (change.kind == CAUSE_CLASS)
        return !symbol_is_of(like->language, change.symbols[0], (rube_class)change.index);
    if (change.kind == CAUSE_QUIRK)
        return !(builtin_quirks(like) >> change.index & 1);
    return change.kind == CAUSE_RULE && switches_lack_rule(&like->switches, change.index);
}

void fit_add_causes(const Fit *fit) {
    for (size_t i = 0; i < fit->model->count; i++) {
        const Candidate *candidate = candidate_for(fit, fit->model->changes[i]);
        Cause *cause = inquiry_add(fit->inquiry, candidate->change);
        cause->example.from = candidate->gain.first_failure;
        cause->has_exceptions = candidate->gain.harmed > 0;
        cause->is_added = is_added(&fit->inquiry->like, candidate->change);
    }
}

Fit *fit_new(Inquiry *inquiry) {
    Fit fit = {inquiry, &inquiry->model, g_ptr_array_new(),
               .candidates = g_array_new(false, true, sizeof(Candidate))};
    g_autoptr(GArray) changes = model_list_changes(inquiry->like.language);
    for (guint i = 0; i < changes->len; i++)
        g_array_append_vals(fit.candidates,
                            &(Candidate){.change = g_array_index(changes, Change, i)}, 1);
    return g_memdup2(&fit, sizeof fit);
}

void fit_free(Fit *fit) {
    if (!fit)
        return;
    g_ptr_array_unref(fit->sample);
    g_array_unref(fit->candidates);
    g_free(fit);
}
