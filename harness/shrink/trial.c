#include "shrink/trial.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"
#include "base/limits.h"
#include "explain/rule_line.h"

/* Every smaller program that still hangs costs a whole timeout, so there are few, and short. */
enum { MOST_HANGS = 30 };
static const double HANG_SECONDS = 0.5;

/* These are made whatever the time: they cut the few cells around a failure out of a playfield. */
enum { LEAST_TRIES = 4 };

typedef struct {
    const Trial *trial;
    Check check;
    const Verdict *like;
    uint64_t horizon; /* a candidate must be defined this far, as some adapters run on */
    unsigned tries, hangs;
    bool is_unfinished;
} Shrinking;

bool trial_is_fair(const Check *check, const Case *test_case) {
    const Implementation *implementation = check->actual.implementation;
    uint32_t extra_steps = implementation ? implementation->adapter->extra_steps : 0;
    g_autoptr(rube_machine) machine = builtin_load(test_case, builtin_quirks(test_case), NULL);
    return machine && rube_run(machine, test_case->frames + extra_steps) == RUBE_OK &&
           !rube_undefined(machine);
}

bool trial_run(const Check *check, const Case *test_case, Verdict *verdict) {
    Check own = {.actual = check->actual, .frame_budget = MEBIBYTE, .skips_retry = true};
    *verdict = (Verdict){0};
    return trial_is_fair(check, test_case) && verdict_check(&own, test_case, verdict, NULL);
}

static bool fails_alike(const Verdict *one, const Verdict *other) {
    return one->status == other->status &&
           (one->status != STATUS_FAIL || wrong_place_of(&one->divergence).is_in_a_frame ==
                                              wrong_place_of(&other->divergence).is_in_a_frame);
}

static bool is_at_same_place(const Verdict *one, const Verdict *other) {
    const Divergence *left = &one->divergence, *right = &other->divergence;
    return fails_alike(one, other) &&
           (one->status != STATUS_FAIL ||
            (left->frame == right->frame && left->row == right->row &&
             left->column == right->column &&
             (!left->actual || !right->actual || frame_equal(left->actual, right->actual))));
}

bool trial_repeats(const Check *check, const Case *test_case, const Verdict *verdict) {
    Check fresh = *check;
    fresh.actual.is_fresh = true;
    g_auto(Verdict) again = {0};
    return verdict_check(&fresh, test_case, &again, NULL) && is_at_same_place(&again, verdict);
}

static bool is_wanted(const Shrinking *shrinking, const Case *candidate, const Verdict *verdict,
                      WrongPlace *place) {
    const Trial *trial = shrinking->trial;
    *place = wrong_place_of(&verdict->divergence);
    place->is_in_a_frame &= verdict->status == STATUS_FAIL;
    return fails_alike(verdict, shrinking->like) &&
           (!trial->filter || trial->filter(trial->context, candidate, verdict, place));
}

static bool still_fails(void *context, const Case *candidate, WrongPlace *place) {
    Shrinking *shrinking = context;
    shrinking->is_unfinished |=
        shrinking->hangs >= MOST_HANGS || interrupt_requested() ||
        (shrinking->tries++ >= LEAST_TRIES && g_get_monotonic_time() > shrinking->trial->deadline);
    Case prolonged = *candidate;
    prolonged.frames = MAX(candidate->frames, shrinking->horizon);
    g_auto(Verdict) verdict = {0};
    if (shrinking->is_unfinished || !trial_is_fair(&shrinking->check, &prolonged) ||
        !trial_run(&shrinking->check, candidate, &verdict))
        return false;
    shrinking->hangs += verdict.status == STATUS_TIMEOUT;
    return is_wanted(shrinking, candidate, &verdict, place);
}

void trial_free_reduced(Reduced *reduced) {
    result_clear(&(Result){.reduced = reduced});
}

Reduced *trial_show(const Check *check, Case *test_case) {
    Reduced *reduced = g_new0(Reduced, 1);
    reduced->test_case = test_case;
    Verdict *verdict = &reduced->verdict;
    if (!trial_run(check, test_case, verdict) || !status_is_failure(verdict->status)) {
        trial_free_reduced(reduced);
        return NULL;
    }
    reduced->rule = rule_line(test_case, &verdict->divergence);
    return reduced;
}

static Frame *copy_if_any(const Frame *frame) {
    return frame ? frame_copy(frame) : NULL;
}

Reduced *trial_copy(const Case *test_case, const Verdict *verdict) {
    Reduced *reduced = g_new0(Reduced, 1);
    reduced->test_case = reduce_copy(test_case);
    Verdict *copy = &reduced->verdict;
    *copy = *verdict;
    copy->message = g_strdup(verdict->message);
    copy->errors = g_strdup(verdict->errors);
    copy->divergence.before = copy_if_any(verdict->divergence.before);
    copy->divergence.expected = copy_if_any(verdict->divergence.expected);
    copy->divergence.actual = copy_if_any(verdict->divergence.actual);
    copy->frames = frame_log_new(MEBIBYTE);
    for (const GList *link = verdict->frames->frames.head; link; link = link->next)
        frame_log_add(copy->frames, link->data);
    reduced->rule = rule_line(test_case, &verdict->divergence);
    return reduced;
}

/* In a process of its own, with the whole timeout: what was kept may have been chance. */
static Reduced *confirm(const Shrinking *shrinking, Case *smallest) {
    Check fresh = *shrinking->trial->check;
    fresh.actual.is_fresh = true;
    Reduced *reduced = trial_show(&fresh, smallest);
    g_auto(Verdict) again = {0};
    WrongPlace place;
    if (!reduced || !is_wanted(shrinking, smallest, &reduced->verdict, &place) ||
        !trial_run(&shrinking->check, smallest, &again) ||
        !is_at_same_place(&again, &reduced->verdict)) {
        trial_free_reduced(reduced);
        return NULL;
    }
    reduced->is_unfinished = shrinking->is_unfinished;
    return reduced;
}

Reduced *trial_shrink(const Trial *trial, const Case *test_case, const Verdict *verdict) {
    const Implementation *implementation = trial->check->actual.implementation;
    Shrinking shrinking = {.trial = trial, .check = *trial->check, .like = verdict};
    shrinking.horizon =
        implementation && implementation->adapter->is_output_only ? test_case->frames : 0;
    Implementation hasty;
    if (implementation && verdict->status == STATUS_TIMEOUT) {
        hasty = *implementation;
        hasty.timeout = MIN(hasty.timeout, HANG_SECONDS);
        shrinking.check.actual.implementation = &hasty;
    }
    g_autoptr(Case) start = reduce_copy(test_case);
    uint64_t undefined;
    if (builtin_undefined(start, start->frames, &undefined) && undefined > 0)
        start->frames = undefined - 1;
    g_auto(Verdict) again = {0};
    WrongPlace place;
    if (!trial_run(&shrinking.check, start, &again) || !is_at_same_place(&again, verdict) ||
        !is_wanted(&shrinking, start, &again, &place))
        return NULL;
    const Frame *before = again.frames ? frame_log_find(again.frames, place.frame - 1) : NULL;
    return confirm(&shrinking, reduce_case(start, place, before, still_fails, &shrinking));
}
