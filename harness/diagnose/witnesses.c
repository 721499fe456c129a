#include "diagnose/stages.h"

#include "base/console.h"
#include "base/interrupt.h"
#include "diagnose/suspects.h"

enum { ROUNDS = 3, WITNESSES_A_ROUND = 24, FEW_WITNESSES = 8 };

typedef struct {
    Inquiry *inquiry;
    GPtrArray *chosen; /* of Evidence: the failures to shrink in this round */
    Evidence **shrunk; /* one for each of those, or NULL */
} Gathering;

/* What a model misses goes the same way if the same rule decides it, to the same kind of effect. */
static bool find_way(void *context, size_t index) {
    const Inquiry *inquiry = context;
    Evidence *evidence = inquiry_evidence(inquiry, index);
    if (!evidence_is_failure(evidence))
        return true;
    const Divergence *place = evidence_first_mismatch(evidence);
    const Verdict *verdict = &evidence->result->verdict;
    evidence->way = 0;
    if (!place || verdict->status != STATUS_FAIL || !divergence_is_in_a_frame(&verdict->divergence))
        return true;
    Suspects suspects = suspects_at(&inquiry->model, evidence, place);
    const rube_symbol *symbol = rube_symbol_find(inquiry->like.language, suspects.actual);
    guint effect = symbol ? 2 + symbol->kind : suspects.actual == ' ';
    bool is_grid = rube_language_describe(inquiry->like.language)->is_grid;
    const guint traits[] = {place->kind, place->frame == 0, (guint)suspects.decider,
                            is_grid ? effect : 0};
    for (size_t i = 0; i < G_N_ELEMENTS(traits); i++)
        evidence->way = evidence->way << 8 | traits[i];
    return true;
}

static bool is_missed(const void *model, const Shrunk *tried, Divergence *place) {
    g_autoptr(Evidence) evidence = evidence_new(tried->test_case, &tried->verdict);
    return !model_agrees(model, evidence, UINT64_MAX, place) && divergence_is_in_a_frame(place);
}

static bool shrink_one(void *context, size_t index) {
    const Gathering *gathering = context;
    const Inquiry *inquiry = gathering->inquiry;
    Evidence *failure = gathering->chosen->pdata[index];
    Divergence place = *evidence_first_mismatch(failure);
    place.before = evidence_frame_before(failure, &place);
    Evidence *witness = gathering->shrunk[index] =
        evidence_of_trial(trial_shrink(&(Trial){inquiry->check, is_missed, &inquiry->model},
                                       &failure->test_case, STATUS_FAIL, place));
    failure->was_shrunk = true;
    if (witness) {
        witness->result = failure->result;
        witness->way = failure->way;
    }
    return true;
}

static unsigned count_chosen(const Inquiry *inquiry, const GPtrArray *chosen, guint way) {
    unsigned count = 0;
    for (guint i = 0; i < chosen->len; i++)
        count += ((const Evidence *)chosen->pdata[i])->way == way;
    for (guint i = inquiry->evidence->len; i-- > 0 && inquiry_evidence(inquiry, i)->tried;)
        count += inquiry_evidence(inquiry, i)->way == way &&
                 evidence_first_mismatch(inquiry_evidence(inquiry, i));
    return count;
}

/* The smallest failure of each way that has no witness; while they are few, the largest as well. */
static GPtrArray *choose(const Inquiry *inquiry, bool is_first_round) {
    GPtrArray *chosen = g_ptr_array_new();
    guint count = inquiry->evidence->len;
    for (guint i = 0; i < 2 * count; i++) {
        bool is_second = i >= count;
        Evidence *evidence = inquiry_evidence(inquiry, is_second ? 2 * count - 1 - i : i);
        if (chosen->len < (is_second ? is_first_round * FEW_WITNESSES : WITNESSES_A_ROUND) &&
            evidence_is_failure(evidence) && evidence->way != 0 && !evidence->was_shrunk &&
            (!is_second || evidence->cost <= COST_LARGE) &&
            !g_ptr_array_find(chosen, evidence, NULL) &&
            count_chosen(inquiry, chosen, evidence->way) == is_second)
            g_ptr_array_add(chosen, evidence);
    }
    return chosen;
}

void witnesses_gather(Inquiry *inquiry, Fit *fit) {
    bool has_changed = true;
    for (int round = 0; !interrupt_requested() && !inquiry->has_given_up; round++) {
        if (has_changed)
            inquiry_for_each(inquiry, inquiry->evidence->len, find_way, inquiry);
        g_autoptr(GPtrArray) chosen = choose(inquiry, round == 0);
        if (chosen->len == 0 || round == ROUNDS)
            return;
        inquiry->has_given_up = inquiry->effort == EFFORT_QUICK && chosen->len == WITNESSES_A_ROUND;
        if (inquiry->has_given_up)
            return;
        console_progress("shrinking %u failure%s", chosen->len, text_plural(chosen->len));
        g_autofree Evidence **shrunk = g_new0(Evidence *, chosen->len);
        inquiry_for_each(inquiry, chosen->len, shrink_one, &(Gathering){inquiry, chosen, shrunk});
        for (guint i = 0; i < chosen->len; i++)
            if (shrunk[i])
                g_ptr_array_add(inquiry->evidence, shrunk[i]);
        has_changed = fit_improve(fit);
    }
}
