#include "diagnose/overall.h"

enum { FAILURES_SEARCHED = 60, FEWEST_PROOFS = 3, PROGRAMS_RUN = 8 };

static Blunder blunder_of(const Evidence *evidence, const Check *check, const Blunder *only) {
    if (!evidence_is_failure(evidence))
        return (Blunder){.kind = BLUNDER_NONE};
    return evidence_blunder(&check->expected, evidence->test_case, &evidence->result->verdict,
                            only);
}

static void add_failure(Cause *cause, const Evidence *evidence, bool would_pass) {
    g_ptr_array_add(cause->failures, evidence->result);
    cause->would_pass += would_pass;
}

/*
 * A blunder would show in a pass too. Where the rules are wrong as well it fits few of the
 * failures, so then several must leave no doubt of it.
 */
static Cause *test_blunder(const GPtrArray *evidence, const Check *check, Blunder blunder) {
    for (guint i = 0; i < evidence->len; i++) {
        const Evidence *one = evidence->pdata[i];
        if (!evidence_is_failure(one) && !blunder_fits(blunder, one->frames, one->frames))
            return NULL;
    }
    Cause *cause = cause_new((Fault){FAULT_BLUNDER, FORM_OTHER, blunder.kind},
                             ((const Evidence *)evidence->pdata[0])->test_case);
    cause->blunder = blunder;
    guint failures = 0, proofs = 0;
    for (guint i = 0; i < evidence->len; i++) {
        const Evidence *one = evidence->pdata[i];
        failures += evidence_is_failure(one);
        if (blunder_of(one, check, &blunder).kind == BLUNDER_NONE)
            continue;
        add_failure(cause, one, true);
        proofs += proofs < FEWEST_PROOFS && blunder_of(one, check, NULL).kind == blunder.kind;
    }
    guint fitting = cause->failures->len;
    if (2 * fitting <= failures && (proofs < FEWEST_PROOFS || 50 * fitting < failures))
        g_clear_pointer(&cause, cause_free);
    return cause;
}

static Cause *find_blunder(const GPtrArray *evidence, const Check *check) {
    g_autoptr(GPtrArray) failures = g_ptr_array_new();
    for (guint i = 0; i < evidence->len; i++)
        if (evidence_is_failure(evidence->pdata[i]))
            g_ptr_array_add(failures, evidence->pdata[i]);
    bool is_tried[BLUNDER_COUNT] = {[BLUNDER_NONE] = true};
    /* Small programs have few other faults, and large ones leave least doubt. */
    guint count = MIN(failures->len, FAILURES_SEARCHED);
    for (guint i = 0; i < 2 * count; i++) {
        guint index =
            i < count ? (guint)((uint64_t)(count - 1 - i) * failures->len / count) : i - count;
        Blunder blunder = blunder_of(failures->pdata[index], check, NULL);
        Cause *cause = is_tried[blunder.kind] ? NULL : test_blunder(evidence, check, blunder);
        is_tried[blunder.kind] = true;
        if (cause)
            return cause;
    }
    return NULL;
}

/* A few cases may stand still for lack of one rule, so random programs are tried as well. */
static Cause *find_stillness(const GPtrArray *evidence, const Check *check) {
    const Case *like = ((const Evidence *)evidence->pdata[0])->test_case;
    Cause *cause = cause_new((Fault){FAULT_STILL, FORM_OTHER, 0}, like);
    bool is_still = true;
    for (guint i = 0; i < evidence->len && is_still; i++) {
        const Evidence *one = evidence->pdata[i];
        is_still = evidence_is_still(one);
        const Verdict *verdict = &one->result->verdict;
        if (evidence_is_failure(one) && fault_symptom(verdict) == FAULT_UNKNOWN &&
            verdict->divergence.frame > 0)
            add_failure(cause, one, true);
    }
    is_still &= cause->failures->len > 0;
    for (uint64_t number = 1; is_still && number <= PROGRAMS_RUN; number++) {
        g_autoptr(Evidence) more =
            evidence_gather(check, evidence_generate(like->language, like->dialect, 0, number));
        is_still = !more || evidence_is_still(more);
    }
    if (!is_still)
        g_clear_pointer(&cause, cause_free);
    return cause;
}

Cause *overall_find(const GPtrArray *evidence, const Check *check) {
    Cause *cause = find_stillness(evidence, check);
    return cause ? cause : find_blunder(evidence, check);
}
