/*
 * A failure would pass once its cause is mended if nothing else is wrong in it, and if the model
 * without that cause gives the right frames. Those may lead to another wrong rule, so a wrong rule
 * that seldom does right counts as missing there.
 */
#include "diagnose/stages.h"

#include "diagnose/suspects.h"

enum { CELLS_CHECKED = 5, USES_TO_A_FAILURE = 8 };

typedef struct {
    Inquiry *inquiry;
    const Cause *wrong[MOST_RULES]; /* the cause that each rule is wrong in, or NULL */
    const Cause *only;              /* of all that the model misses, if there is just one */
    Model cautious;                 /* the model, less the rules that are often wrong */
} Blamer;

static Model changes_in(const Model *model, const Evidence *evidence) {
    Model part = {0};
    for (size_t i = 0; i < model->count; i++)
        if (model_may_matter(model->changes[i], evidence))
            part.changes[part.count++] = model->changes[i];
    return part;
}

/* `right` has the expected frames. A crash has no place, and is any early end. */
static bool goes_wrong_at(const Model *model, const Evidence *right, const Divergence *place) {
    g_assert(right);
    g_autoptr(GArray) mismatches = model_compare(model, right, place->frame);
    for (guint i = 0; i < mismatches->len; i++) {
        const Divergence *mismatch = &g_array_index(mismatches, Divergence, i);
        if (divergence_compare(mismatch, place) == 0 || mismatch->kind == DIVERGENCE_MISSING ||
            !model_carries_on(right->test_case.language))
            return true;
    }
    return false;
}

/*
 * Halves its way to the first change with which the model goes wrong where the implementation does.
 * So the change does alter this program, and a rule is blamed before any quirk of it.
 */
static Change change_behind(Model part, const Evidence *right, const Divergence *place) {
    size_t too_few = 0, enough = part.count;
    while (too_few + 1 < enough) {
        part.count = (too_few + enough) / 2;
        *(goes_wrong_at(&part, right, place) ? &enough : &too_few) = part.count;
    }
    return enough > 0 ? part.changes[enough - 1] : (Change){0};
}

/* Whether the model passes with `count` of its changes undone, from number `first`. */
static bool passes_without(const Model *model, size_t first, size_t count, const Evidence *right) {
    Model rest = {0};
    for (size_t i = 0; i < model->count; i++)
        if (i < first || i >= first + count)
            rest.changes[rest.count++] = model->changes[i];
    return rest.count == 0 || model_agrees(&rest, right, UINT64_MAX, NULL);
}

/* A change whose undoing alone makes the case pass, found by halves; else the model's count. */
static size_t find_sole_change(const Model *model, const Evidence *right) {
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

/* The wrong rule that has the greatest part in a place, if that is `least` or more. */
static const Cause *cause_at(const Blamer *blamer, const Evidence *evidence,
                             const Divergence *place, Role least) {
    Suspects suspects = suspects_at(&blamer->inquiry->model, evidence, place);
    const Cause *best = NULL;
    for (size_t rule = 0; rule < MOST_RULES; rule++)
        if (blamer->wrong[rule] && suspects.roles[rule] >= least) {
            best = blamer->wrong[rule];
            least = suspects.roles[rule] + 1;
        }
    return best;
}

/* It is the cause of the witnesses that went the same way, unless another decides this very cell.
 */
static const Cause *cause_of_miss(const Blamer *blamer, const Evidence *evidence) {
    const Inquiry *inquiry = blamer->inquiry;
    const Cause *alike = NULL;
    for (guint i = inquiry->evidence->len; i-- > 0 && inquiry_evidence(inquiry, i)->tried;) {
        const Evidence *witness = inquiry_evidence(inquiry, i);
        if (witness->result == evidence->result && witness->blamed.kind != CAUSE_NONE)
            return inquiry_find(inquiry, witness->blamed);
        if (witness->way == evidence->way && witness->blamed.kind != CAUSE_NONE)
            alike = inquiry_find(inquiry, witness->blamed);
    }
    if (alike && alike == blamer->only)
        return alike;
    const Cause *own =
        cause_at(blamer, evidence, evidence_first_mismatch(evidence), ROLE_NEARLY_APPLIES);
    return own ? own : alike;
}

static bool is_behind_all(const Blamer *blamer, const Evidence *evidence, const Cause *cause) {
    guint count = evidence->mismatches->len, checked = MIN(count, CELLS_CHECKED);
    for (guint i = 1; cause != blamer->only && i < checked; i++) {
        const Divergence *place =
            &g_array_index(evidence->mismatches, Divergence, i * (count - 1) / (checked - 1));
        if (cause_at(blamer, evidence, place, ROLE_ACTS) != cause)
            return false;
    }
    return true;
}

static bool blame_one(void *context, size_t index) {
    const Blamer *blamer = context;
    const Inquiry *inquiry = blamer->inquiry;
    Evidence *evidence = inquiry_evidence(inquiry, index);
    if (!evidence_is_failure(evidence))
        return true;
    const Verdict *verdict = &evidence->result->verdict;
    const Divergence *missed = evidence_first_mismatch(evidence);
    Divergence place = verdict->divergence;
    if (evidence->crashed && !missed)
        place.frame = UINT64_MAX;
    else if (verdict->status != STATUS_FAIL || !divergence_is_in_a_frame(&place))
        return true;
    Model fitted = changes_in(&inquiry->model, evidence),
          cautious = changes_in(&blamer->cautious, evidence);
    bool needs_right = cautious.count > 1 || (missed && cautious.count > 0);
    g_autoptr(Evidence) right =
        needs_right ? evidence_record(&evidence->test_case, &(Source){0}) : NULL;
    if (!missed) {
        size_t sole = find_sole_change(&cautious, right);
        evidence->would_pass =
            sole < cautious.count && model_find(&fitted, cautious.changes[sole]) < fitted.count;
        evidence->blamed =
            evidence->would_pass ? cautious.changes[sole] : change_behind(fitted, right, &place);
        return true;
    }
    const Cause *cause = cause_of_miss(blamer, evidence);
    evidence->blamed = cause ? cause->change : (Change){0};
    if (fitted.count > 0 &&
        (divergence_compare(missed, &place) > 0 ||
         (model_carries_on(inquiry->like.language) && goes_wrong_at(&fitted, right, &place))))
        evidence->blamed = change_behind(fitted, right, &place);
    evidence->would_pass =
        cause && change_is_like(cause->change, evidence->blamed) &&
        passes_without(&cautious, model_find(&cautious, cause->change), 1, right) &&
        is_behind_all(blamer, evidence, cause);
    return true;
}

/* It is behind more failures than there are passes that depend on it, by some margin. */
static bool is_often_wrong(const Inquiry *inquiry, const Cause *cause) {
    long balance = 0;
    for (guint i = 0; i < inquiry->evidence->len; i++) {
        const Evidence *evidence = inquiry_evidence(inquiry, i);
        if (evidence->tried || evidence->cost > COST_SMALL ||
            !model_may_matter(cause->change, evidence))
            continue;
        if (!evidence->result)
            balance -= !model_agrees(&(Model){1, {cause->change}}, evidence, UINT64_MAX, NULL);
        else if (change_is_like(evidence->blamed, cause->change))
            balance += USES_TO_A_FAILURE;
    }
    return balance > 0;
}

static bool compare_again(void *context, size_t index) {
    const Inquiry *inquiry = context;
    Evidence *evidence = inquiry_evidence(inquiry, index);
    if (evidence_is_failure(evidence)) {
        g_clear_pointer(&evidence->mismatches, g_array_unref);
        evidence->mismatches = model_compare(&inquiry->model, evidence, UINT64_MAX);
    }
    return true;
}

void blame_failures(Inquiry *inquiry, bool has_new_model) {
    if (has_new_model)
        inquiry_for_each(inquiry, inquiry->evidence->len, compare_again, inquiry);
    Blamer blamer = {inquiry, .cautious = inquiry->model};
    size_t wrong = 0;
    for (guint i = 0; i < inquiry->causes->len; i++)
        if (((const Cause *)inquiry->causes->pdata[i])->role != ROLE_NONE)
            blamer.only = wrong++ == 0 ? inquiry->causes->pdata[i] : NULL;
    for (size_t rule = 0; rule < rube_language_describe(inquiry->like.language)->rule_count;
         rule++) {
        const Cause *cause = inquiry_find(inquiry, inquiry_change_of_rule(inquiry, rule));
        blamer.wrong[rule] = cause && cause->role != ROLE_NONE ? cause : NULL;
    }
    inquiry_for_each(inquiry, inquiry->evidence->len, blame_one, &blamer);
    for (size_t rule = 0; inquiry->causes->len > 1 && rule < MOST_RULES; rule++)
        if (blamer.wrong[rule] &&
            model_find(&blamer.cautious, blamer.wrong[rule]->change) == blamer.cautious.count &&
            is_often_wrong(inquiry, blamer.wrong[rule]))
            blamer.cautious = model_with(&blamer.cautious, blamer.wrong[rule]->change);
    if (blamer.cautious.count > inquiry->model.count)
        inquiry_for_each(inquiry, inquiry->evidence->len, blame_one, &blamer);
}
