#include "shrink/trial.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"
#include "base/limits.h"

/* Every smaller program that still hangs costs a whole timeout, so there are few, and short. */
enum { MOST_HANGS = 25 };
static const double HANG_SECONDS = 0.5;

typedef struct {
    Trial trial;
    Shrinker shrinker;
    Status status;
    bool is_in_a_frame;
    uint64_t horizon; /* a candidate must be defined this far, as some adapters run on */
} Attempt;

bool trial_is_fair(const Check *check, const Case *test_case) {
    const Implementation *implementation = check->actual.implementation;
    uint32_t extra_steps = implementation ? implementation->adapter->extra_steps : 0;
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    return machine && rube_run(machine, test_case->frames + extra_steps) == RUBE_OK &&
           !rube_undefined(machine);
}

void trial_free(Shrunk *tried) {
    result_clear(&(Result){.shrunk = tried});
}

Shrunk *trial_run(const Check *check, const Case *test_case) {
    Check own = {.expected.implementation = check->expected.implementation,
                 .actual = check->actual,
                 .frame_budget = MEBIBYTE,
                 .skips_retry = true};
    g_autoptr(Shrunk) tried = g_new0(Shrunk, 1);
    tried->test_case = shrink_copy(test_case);
    bool has_verdict = trial_is_fair(check, test_case) &&
                       verdict_check(&own, tried->test_case, &tried->verdict, NULL);
    return has_verdict && tried->verdict.status != STATUS_SKIP ? g_steal_pointer(&tried) : NULL;
}

bool trial_repeats(const Check *check, const Case *test_case, const Verdict *verdict) {
    Check fresh = *check;
    fresh.actual.is_fresh = true;
    g_auto(Verdict) again = {0};
    return verdict_check(&fresh, test_case, &again, NULL) && again.status == verdict->status &&
           again.divergence.digest == verdict->divergence.digest;
}

/* What a process had printed when it died or was stopped is a matter of chance. */
static Divergence place_of(Status status, Divergence divergence) {
    bool is_known = status == STATUS_FAIL && divergence_is_in_a_frame(&divergence);
    return is_known ? divergence_place(&divergence) : (Divergence){0};
}

static bool is_wanted(const Attempt *attempt, const Shrunk *tried, Divergence *place) {
    if (!tried || tried->verdict.status != attempt->status)
        return false;
    const Trial *trial = &attempt->trial;
    *place = place_of(attempt->status, tried->verdict.divergence);
    return divergence_is_in_a_frame(place) == attempt->is_in_a_frame &&
           (!trial->filter || trial->filter(trial->context, tried, place));
}

static bool still_fails(void *context, const Case *candidate, Divergence *place) {
    Attempt *attempt = context;
    Case prolonged = *candidate;
    prolonged.frames = attempt->horizon;
    if (attempt->horizon > candidate->frames && !trial_is_fair(attempt->trial.check, &prolonged))
        return false;
    g_autoptr(Shrunk) tried = trial_run(attempt->trial.check, candidate);
    if (tried && tried->verdict.status == STATUS_TIMEOUT)
        attempt->shrinker.tries -= SHRINK_TRIES / MOST_HANGS;
    return is_wanted(attempt, tried, place);
}

Shrunk *trial_shrink(const Trial *trial, const Case *test_case, Status status, Divergence place) {
    const Implementation *implementation = trial->check->actual.implementation;
    Check check = *trial->check;
    Divergence known = place_of(status, place);
    known.before = place.before;
    Attempt attempt = {
        *trial, {still_fails, &attempt, SHRINK_TRIES}, status, divergence_is_in_a_frame(&known), 0};
    attempt.trial.check = &check;
    Implementation hasty;
    if (implementation) {
        attempt.horizon = implementation->adapter->is_output_only ? test_case->frames : 0;
        hasty = *implementation;
        hasty.timeout = MIN(hasty.timeout, HANG_SECONDS);
        check.actual.implementation = status == STATUS_TIMEOUT ? &hasty : implementation;
    }
    Case start = *test_case;
    uint64_t undefined;
    if (builtin_undefined(&start, start.frames, &undefined) && undefined > 0)
        start.frames = undefined - 1;
    g_autoptr(Case) smallest = shrink_case(&attempt.shrinker, &start, known);

    /* What was kept may have been chance, or a death that other programs brought about. */
    check.actual = (Source){.implementation = implementation, .is_fresh = status != STATUS_FAIL};
    g_autoptr(Shrunk) tried = interrupt_requested() ? NULL : trial_run(&check, smallest);
    if (!is_wanted(&attempt, tried, &place))
        return NULL;
    tried->is_unfinished = attempt.shrinker.tries <= 0;
    return g_steal_pointer(&tried);
}

static Frame *copy_if_any(const Frame *frame) {
    return frame ? frame_copy(frame) : NULL;
}

Shrunk *trial_copy(const Case *test_case, const Verdict *verdict) {
    Shrunk *shrunk = g_new0(Shrunk, 1);
    shrunk->test_case = shrink_copy(test_case);
    Verdict *copy = &shrunk->verdict;
    *copy = *verdict;
    copy->message = g_strdup(verdict->message);
    copy->errors = g_strdup(verdict->errors);
    copy->divergence.before = copy_if_any(verdict->divergence.before);
    copy->divergence.expected = copy_if_any(verdict->divergence.expected);
    copy->divergence.actual = copy_if_any(verdict->divergence.actual);
    copy->frames = frame_log_new(MEBIBYTE);
    for (const GList *link = verdict->frames ? verdict->frames->frames.head : NULL; link;
         link = link->next)
        frame_log_add(copy->frames, link->data);
    return shrunk;
}
