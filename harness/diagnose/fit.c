/*
 * A greedy search, led by the failures. For the smallest that the model gets wrong, each fault that
 * helps there is weighed on a sample of all the evidence, passes too, and the best is kept. At the
 * end each fault must still be needed beside the others, and be contradicted hardly anywhere.
 */
#include "diagnose/fit.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/interrupt.h"
#include "base/pool.h"

enum {
    SMALL_COST = 6000, /* all evidence up to this is in the sample, and a few larger at a time */
    LARGE_AT_ONCE = 12,
    HUGE_COST = 1000000,
    LARGE_ROUNDS = 3,
    MOST_ROUNDS = 8,
    FAILURES_A_ROUND = 250,
    FAILURES_FOR_PAIRS = 6,
    HOPELESS = 40, /* a fault that is this far behind is weighed no further */
    WORTH_OF_HARM = 3,
    WHOLE_CASE = 10, /* where a model cannot carry on: a case's worth, beside 1 for progress */
    ENOUGH_CASES = 4,
    PROGRAMS_SEARCHED = 600,
    PROGRAMS_RUN = 5,
};

static const uint64_t ALL_FRAMES = UINT64_MAX;

/* What a change to the model does, in cells. */
typedef struct {
    long mended, harmed;
    long missed;    /* it changes them, but they are wrong still */
    unsigned cases; /* that it helps */
    bool completes; /* in one of them, nothing is left wrong */
    const Evidence *first_failure;
} Gain;

typedef struct {
    Fault fault;
    Gain gain;
    bool is_refused; /* until the next round */
    bool is_banned;
} Candidate;

typedef struct {
    Fit *fit;
    GPtrArray *evidence, *sample;
    GArray *candidates;
    const Case *like;
    unsigned jobs;
    GPtrArray *helpful; /* of Candidate: those being weighed */
} Search;

static Candidate *candidate_at(const Search *search, size_t index) {
    return &g_array_index(search->candidates, Candidate, index);
}

static long score(Gain gain) {
    return gain.mended - WORTH_OF_HARM * gain.harmed;
}

static Gain cells_gained(const GArray *before, const GArray *after) {
    Gain gain = {0};
    guint was = 0, is = 0;
    while (was < before->len && is < after->len) {
        const Mismatch *one = &g_array_index(before, Mismatch, was);
        const Mismatch *other = &g_array_index(after, Mismatch, is);
        int order = mismatch_compare(one, other);
        gain.mended += order < 0;
        gain.harmed += order > 0;
        gain.missed += order == 0 && one->symbol != other->symbol;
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
    return (double)g_array_index(mismatches, Mismatch, 0).frame + 1.0 / (1 + mismatches->len);
}

static void add_gain(Gain *total, const Evidence *evidence, const GArray *before,
                     const GArray *after) {
    Gain gain = {.harmed = reach(after) < reach(before) ? WHOLE_CASE : 0};
    if (model_carries_on(evidence->test_case->language))
        gain = cells_gained(before, after);
    else if (reach(after) > reach(before))
        gain.mended = after->len == 0 ? WHOLE_CASE : 1;
    total->mended += gain.mended;
    total->harmed += gain.harmed;
    total->missed += gain.missed;
    total->cases += gain.mended > 0;
    total->completes |= gain.mended > 0 && after->len == 0;
    if (gain.mended > 0 && !total->first_failure && evidence_is_failure(evidence))
        total->first_failure = evidence;
}

static Gain gain_on(const Model *model, const Evidence *evidence) {
    Gain gain = {0};
    g_autoptr(GArray) after = model_compare(model, evidence, ALL_FRAMES);
    add_gain(&gain, evidence, evidence->mismatches, after);
    return gain;
}

/*
 * From the present model to another, or with `is_undone` from that to the present. They differ in
 * one fault, if it is given.
 */
static Gain weigh(const Search *search, const Model *other, const Fault *fault, bool is_undone) {
    Gain gain = {0};
    for (guint i = 0; i < search->sample->len && gain.harmed < gain.mended + HOPELESS; i++) {
        const Evidence *evidence = search->sample->pdata[i];
        if (fault && !model_may_matter(*fault, evidence))
            continue;
        g_autoptr(GArray) theirs = model_compare(other, evidence, ALL_FRAMES);
        add_gain(&gain, evidence, is_undone ? theirs : evidence->mismatches,
                 is_undone ? evidence->mismatches : theirs);
    }
    return gain;
}

static void compare_again(const Search *search, Evidence *evidence) {
    g_clear_pointer(&evidence->mismatches, g_array_unref);
    evidence->mismatches = model_compare(&search->fit->model, evidence, ALL_FRAMES);
}

static void adopt(const Search *search, const Model *model, const Fault *changed) {
    search->fit->model = *model;
    for (guint i = 0; i < search->sample->len; i++)
        if (!changed || model_may_matter(*changed, search->sample->pdata[i]))
            compare_again(search, search->sample->pdata[i]);
    console_progress("%zu fault%s found", model->count, text_plural(model->count));
}

/* A step may start from an empty frame at first and a copy later, so a rule may seem half there. */
static bool weigh_candidate(void *context, size_t index) {
    const Search *search = context;
    Candidate *candidate = search->helpful->pdata[index];
    Fault fault = candidate->fault;
    bool has_forms = fault.kind == FAULT_RULE && model_carries_on(search->like->language);
    if (has_forms)
        fault.form = FORM_MISSING;
    for (bool is_first = true;; is_first = false, fault.form++) {
        Model model = model_with(&search->fit->model, fault);
        Gain gain = weigh(search, &model, &fault, false);
        if (is_first || score(gain) > score(candidate->gain)) {
            candidate->fault = fault;
            candidate->gain = gain;
        }
        if (!has_forms || candidate->gain.harmed == 0 || fault.form == FORM_MISSING_FIRST)
            return true;
    }
}

static bool add_a_fault(Search *search, const Evidence *evidence) {
    const Model *present = &search->fit->model;
    g_autoptr(GPtrArray) helpful = search->helpful = g_ptr_array_new();
    for (guint i = 0; i < search->candidates->len; i++) {
        Candidate *candidate = candidate_at(search, i);
        if (candidate->is_refused || candidate->is_banned ||
            !model_may_matter(candidate->fault, evidence) ||
            model_find(present, candidate->fault) < present->count)
            continue;
        Model model = model_with(present, candidate->fault);
        if (gain_on(&model, evidence).mended > 0)
            g_ptr_array_add(helpful, candidate);
    }
    size_t done = pool_run(&(PoolWork){.work = weigh_candidate, .context = search}, helpful->len,
                           search->jobs);
    const Candidate *best = NULL;
    for (size_t i = 0; i < done; i++) {
        Candidate *candidate = helpful->pdata[i];
        candidate->is_refused = score(candidate->gain) <= 0;
        if (!candidate->is_refused && (!best || score(candidate->gain) > score(best->gain)))
            best = candidate;
    }
    if (!best)
        return false;
    Model model = model_with(present, best->fault);
    adopt(search, &model, &best->fault);
    return true;
}

static bool is_wrong(const Evidence *evidence) {
    return evidence->mismatches->len > 0 && evidence->frames->frames.length > 0;
}

static bool add_faults(Search *search) {
    for (guint i = 0; i < search->candidates->len; i++)
        candidate_at(search, i)->is_refused = false;
    bool has_grown = false;
    unsigned tried = 0;
    for (guint i = 0; i < search->sample->len && !interrupt_requested(); i++) {
        const Evidence *evidence = search->sample->pdata[i];
        /* Past the budget, ever fewer of the small failures are tried. */
        if (evidence->mismatches->len == 0 ||
            (evidence->cost <= SMALL_COST && i % (1 + 4 * (tried / FAILURES_A_ROUND)) != 0))
            continue;
        while (evidence->mismatches->len > 0 && add_a_fault(search, evidence))
            has_grown = true;
        tried += evidence->mismatches->len > 0;
    }
    return has_grown;
}

static bool try_model(const Search *search, const Model *model) {
    if (score(weigh(search, model, NULL, false)) <= 0)
        return false;
    adopt(search, model, NULL);
    return true;
}

static bool is_open_quirk(const Search *search, size_t quirk) {
    const Candidate *candidate = candidate_at(search, quirk);
    g_assert(candidate->fault.kind == FAULT_QUIRK && candidate->fault.index == quirk);
    return !candidate->is_banned && !candidate->is_refused &&
           model_find(&search->fit->model, candidate->fault) == search->fit->model.count;
}

/* Two quirks may only ever show together, so that neither helps alone. */
static bool add_a_pair(const Search *search) {
    size_t quirks = rube_language_describe(search->like->language)->quirk_count;
    for (guint i = 0, tried = 0; i < search->sample->len && tried < FAILURES_FOR_PAIRS; i++) {
        const Evidence *evidence = search->sample->pdata[i];
        if (!is_wrong(evidence) || evidence->cost > SMALL_COST)
            continue;
        tried++;
        for (size_t one = 0; one < quirks && !interrupt_requested(); one++)
            for (size_t other = 0; other < one && is_open_quirk(search, one); other++) {
                Model model = model_with(&search->fit->model, candidate_at(search, one)->fault);
                model = model_with(&model, candidate_at(search, other)->fault);
                if (is_open_quirk(search, other) &&
                    model_agrees(&model, evidence, ALL_FRAMES, NULL) && try_model(search, &model))
                    return true;
            }
    }
    return false;
}

static void try_other_dialects(const Search *search) {
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        rube_quirk_set apart =
            builtin_quirks(search->like) ^ rube_dialect_quirks(search->like->language, dialect);
        Model model = {0};
        for (size_t quirk = 0; apart != 0; quirk++, apart >>= 1)
            if (apart & 1)
                model = model_with(&model, candidate_at(search, quirk)->fault);
        if (model.count > 0)
            try_model(search, &model);
    }
}

/*
 * Cells may agree by chance, so some case must come out exactly. But a fault that nearly fits is
 * still the thing to mend. A symbol must fit all but exactly, or its rules are named one by one.
 */
static bool is_borne_out(Fault fault, Gain gain) {
    long against = gain.harmed + (fault.kind == FAULT_QUIRK ? gain.missed : 0);
    long odds = fault.kind != FAULT_SYMBOL ? 4 : fault.form == FORM_TEXT ? 20 : 500;
    return gain.completes && gain.mended >= odds * against;
}

static bool weigh_fault(void *context, size_t index) {
    const Search *search = context;
    Candidate *candidate = search->helpful->pdata[index];
    const Model *present = &search->fit->model;
    Model rest = model_without(present, model_find(present, candidate->fault));
    candidate->gain = weigh(search, &rest, &candidate->fault, true);
    return true;
}

static Candidate *candidate_for(const Search *search, Fault fault) {
    for (guint i = 0;; i++) {
        Candidate *candidate = candidate_at(search, i);
        if (fault_is_like(candidate->fault, fault) && candidate->fault.form == fault.form)
            return candidate;
    }
}

/* Leaves each fault's gain with its candidate. Quirks go first, then rules, then what has many. */
static bool prune(Search *search) {
    const Model *present = &search->fit->model;
    g_autoptr(GPtrArray) faults = search->helpful = g_ptr_array_new();
    for (size_t i = present->count; i-- > 0;)
        g_ptr_array_add(faults, candidate_for(search, present->faults[i]));
    size_t done =
        pool_run(&(PoolWork){.work = weigh_fault, .context = search}, faults->len, search->jobs);
    bool has_shrunk = false;
    for (size_t i = 0; i < done; i++) {
        Candidate *candidate = faults->pdata[i];
        if (has_shrunk && !is_borne_out(candidate->fault, candidate->gain))
            weigh_fault(search, i);
        if (is_borne_out(candidate->fault, candidate->gain))
            continue;
        candidate->is_banned = candidate->gain.mended > 0;
        Model rest = model_without(present, model_find(present, candidate->fault));
        adopt(search, &rest, &candidate->fault);
        has_shrunk = true;
    }
    return has_shrunk;
}

/* Whether the model has changed. */
static bool climb(Search *search) {
    bool has_changed = false, is_pruned = true;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        if (add_faults(search) || (round < 2 && add_a_pair(search))) {
            has_changed = true;
            is_pruned = false;
        } else if ((is_pruned = !prune(search))) {
            break;
        } else {
            has_changed = true;
        }
    }
    while (!is_pruned && prune(search))
        continue;
    return has_changed;
}

static void add_to_sample(const Search *search, Evidence *evidence) {
    compare_again(search, evidence);
    g_ptr_array_add(search->sample, evidence);
}

/* Takes large evidence, evenly spread: failures that the model gets wrong, or else passes. */
static bool sample_large(const Search *search, bool takes_failures) {
    g_autoptr(GPtrArray) wanted = g_ptr_array_new();
    for (guint i = 0; i < search->evidence->len; i++) {
        Evidence *evidence = search->evidence->pdata[i];
        if (evidence->cost > SMALL_COST && evidence_is_failure(evidence) == takes_failures &&
            (evidence->cost < HUGE_COST || (takes_failures && search->sample->len == 0)) &&
            (!evidence->mismatches || is_wrong(evidence)) &&
            !g_ptr_array_find(search->sample, evidence, NULL))
            g_ptr_array_add(wanted, evidence);
    }
    guint count = MIN(wanted->len, LARGE_AT_ONCE);
    for (guint i = 0; i < count; i++)
        add_to_sample(search, wanted->pdata[(uint64_t)i * wanted->len / count]);
    return count > 0;
}

static bool compare_failure(void *context, size_t index) {
    const Search *search = context;
    Evidence *evidence = search->evidence->pdata[index];
    if (evidence_is_failure(evidence) && evidence->cost > SMALL_COST)
        compare_again(search, evidence);
    return true;
}

static void compare_large_failures(Search *search) {
    pool_run(&(PoolWork){.work = compare_failure, .context = search}, search->evidence->len,
             search->jobs);
}

/* A few cases may fit a fault by chance, so random programs in which it matters are tried too. */
static bool test_doubtful_faults(const Search *search, const Check *check) {
    const Model *present = &search->fit->model;
    unsigned wanted[MOST_FAULTS], left = 0;
    for (size_t i = 0; i < present->count; i++) {
        bool is_doubtful = candidate_for(search, present->faults[i])->gain.cases < ENOUGH_CASES;
        left += wanted[i] = is_doubtful ? PROGRAMS_RUN : 0;
    }
    guint known = search->sample->len;
    for (uint64_t number = 1; left > 0 && number <= PROGRAMS_SEARCHED; number++) {
        g_autoptr(Case) program =
            evidence_generate(search->like->language, search->like->dialect, 0, number);
        g_autoptr(Evidence) right =
            evidence_new(program, &(Verdict){.status = STATUS_PASS}, &(Source){0});
        bool is_telling = false;
        for (size_t i = 0; i < present->count && right->cost <= SMALL_COST; i++) {
            Model alone = {1, {present->faults[i]}};
            bool shows = wanted[i] > 0 && model_may_matter(present->faults[i], right) &&
                         !model_agrees(&alone, right, ALL_FRAMES, NULL);
            wanted[i] -= shows;
            left -= shows;
            is_telling |= shows;
        }
        Evidence *evidence = is_telling ? evidence_gather(check, g_steal_pointer(&program)) : NULL;
        if (!evidence)
            continue;
        g_ptr_array_add(search->evidence, evidence);
        add_to_sample(search, evidence);
    }
    return search->sample->len > known;
}

static rube_quirk_set find_rivals(const Search *search, size_t index, const Evidence *shown_by) {
    Model rest = model_without(&search->fit->model, index);
    rube_quirk_set rivals = 0;
    for (size_t quirk = 0; quirk < rube_language_describe(search->like->language)->quirk_count;
         quirk++) {
        Fault fault = candidate_at(search, quirk)->fault;
        Model other = model_with(&rest, fault);
        if (model_find(&search->fit->model, fault) == search->fit->model.count &&
            gain_on(&other, shown_by).harmed == 0 && weigh(search, &other, NULL, false).harmed == 0)
            rivals |= (rube_quirk_set)1 << quirk;
    }
    return rivals;
}

/* The quirk without which the lack of a rule would make no difference; else the rule's index. */
static size_t find_quirk_above(const Model *model, size_t rule, const Evidence *shown_by) {
    for (size_t quirk = rule + 1; quirk < model->count; quirk++) {
        if (model->faults[quirk].kind != FAULT_QUIRK)
            continue;
        Model lacking = model_without(model, quirk), having = model_without(&lacking, rule);
        g_autoptr(GArray) one = model_compare(&lacking, shown_by, ALL_FRAMES);
        g_autoptr(GArray) other = model_compare(&having, shown_by, ALL_FRAMES);
        Gain change = cells_gained(one, other);
        if (change.mended + change.harmed + change.missed == 0)
            return quirk;
    }
    return rule;
}

static void note_support(const Search *search) {
    for (size_t i = 0; i < search->fit->model.count; i++) {
        Fault fault = search->fit->model.faults[i];
        Gain gain = candidate_for(search, fault)->gain;
        search->fit->support[i] = (Support){gain.first_failure, gain.harmed > 0, 0, i};
        if (fault.kind == FAULT_RULE && gain.first_failure &&
            model_carries_on(search->like->language))
            search->fit->support[i].part_of =
                find_quirk_above(&search->fit->model, i, gain.first_failure);
        if (fault.kind == FAULT_QUIRK && gain.first_failure)
            search->fit->support[i].rivals = find_rivals(search, i, gain.first_failure);
    }
}

Fit *fit_model(GPtrArray *evidence, const Check *check, unsigned jobs) {
    const Case *like = ((const Evidence *)evidence->pdata[0])->test_case;
    g_autoptr(GArray) faults = model_possible_faults(like->language);
    g_autoptr(GArray) candidates = g_array_new(false, true, sizeof(Candidate));
    g_autoptr(GPtrArray) sample = g_ptr_array_new();
    for (guint i = 0; i < faults->len; i++)
        g_array_append_vals(candidates, &(Candidate){.fault = g_array_index(faults, Fault, i)}, 1);
    Search search = {g_new0(Fit, 1), evidence, sample, candidates, like, jobs, NULL};
    for (guint i = 0; i < evidence->len; i++)
        if (((const Evidence *)evidence->pdata[i])->cost <= SMALL_COST)
            add_to_sample(&search, evidence->pdata[i]);
    sample_large(&search, true);
    sample_large(&search, false);
    try_other_dialects(&search);
    climb(&search);
    if (test_doubtful_faults(&search, check))
        climb(&search);
    compare_large_failures(&search);
    for (int round = 0; round < LARGE_ROUNDS && sample_large(&search, true) && climb(&search);
         round++)
        compare_large_failures(&search);
    note_support(&search);
    console_clear_progress();
    return search.fit;
}
