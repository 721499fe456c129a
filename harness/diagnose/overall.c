#include "diagnose/stages.h"

#include "suite/random.h"

enum { FAILURES_SEARCHED = 30, FEWEST_PROOFS = 3, PROGRAMS_RUN = 8, FEWEST_SIGNS = 3 };

/* With a blunder given, only that one is looked for, and frames that merely fit it will do. */
static Blunder blunder_in(const Case *test_case, const Verdict *verdict, const Blunder *only) {
    if (verdict->status != STATUS_FAIL || !verdict->frames)
        return (Blunder){0};
    g_autoptr(Evidence) right = evidence_record(test_case, &(Source){0});
    if (only)
        return blunder_fits(*only, right->frames, verdict->frames) ? *only : (Blunder){0};
    return blunder_find(right->frames, verdict->frames);
}

static bool keeps_blunder(const void *blunder, const Shrunk *tried, Divergence *place) {
    (void)place;
    return blunder_in(tried->test_case, &tried->verdict, blunder).kind != BLUNDER_NONE;
}

static Cause *blame_all(Inquiry *inquiry, const GPtrArray *failures, Change change) {
    for (guint i = 0; i < failures->len; i++) {
        Evidence *evidence = failures->pdata[i];
        evidence->blamed = change;
        evidence->would_pass = change.kind != CAUSE_DESIGN;
    }
    return inquiry_add(inquiry, change);
}

/*
 * A blunder would show in a pass too. Where the rules are wrong as well it fits few of the
 * failures, so then several must leave no doubt of it.
 */
static bool test_blunder(Inquiry *inquiry, const GPtrArray *failures, Blunder blunder) {
    for (guint i = 0; i < inquiry->evidence->len; i++) {
        const Evidence *one = inquiry_evidence(inquiry, i);
        if (!one->result && !blunder_fits(blunder, one->frames, one->frames))
            return false;
    }
    g_autoptr(GPtrArray) fitting = g_ptr_array_new();
    guint proofs = 0;
    for (guint i = 0; i < failures->len; i++) {
        Evidence *one = failures->pdata[i];
        if (blunder_in(&one->test_case, &one->result->verdict, &blunder).kind == BLUNDER_NONE)
            continue;
        g_ptr_array_add(fitting, one);
        proofs += proofs < FEWEST_PROOFS &&
                  blunder_in(&one->test_case, &one->result->verdict, NULL).kind == blunder.kind;
    }
    if (2 * fitting->len <= failures->len &&
        (proofs < FEWEST_PROOFS || 50 * fitting->len < failures->len))
        return false;
    Cause *cause = blame_all(inquiry, fitting, (Change){CAUSE_BLUNDER, .index = blunder.kind});
    cause->text = blunder_describe(blunder);
    symptoms_find_example(inquiry, cause, keeps_blunder, &blunder);
    return true;
}

/* Small programs have few other causes in them, and large ones leave least doubt. */
static bool find_blunder(Inquiry *inquiry, const GPtrArray *failures) {
    bool is_tried[BLUNDER_COUNT] = {[BLUNDER_NONE] = true};
    guint count = MIN(failures->len, FAILURES_SEARCHED);
    for (guint i = 0; i < 2 * count; i++) {
        const Evidence *one =
            failures
                ->pdata[i < count ? (uint64_t)(count - 1 - i) * failures->len / count : i - count];
        Blunder blunder = one->cost > COST_LARGE
                              ? (Blunder){0}
                              : blunder_in(&one->test_case, &one->result->verdict, NULL);
        if (!is_tried[blunder.kind] && test_blunder(inquiry, failures, blunder))
            return true;
        is_tried[blunder.kind] = true;
    }
    return false;
}

static bool is_still(const Evidence *evidence) {
    const GList *first = evidence->frames->frames.head;
    for (const GList *link = first; link; link = link->next) {
        const Frame *frame = link->data;
        if (frame->number <= evidence->last &&
            (frame->output->len > 0 ||
             !g_string_equal(frame->rows, ((const Frame *)first->data)->rows)))
            return false;
    }
    return true;
}

static bool is_past_frame_0(const void *context, const Shrunk *tried, Divergence *place) {
    (void)context, (void)tried;
    return place->frame > 0;
}

/* A few cases may stand still for lack of one rule, so random programs are tried as well. */
static bool find_stillness(Inquiry *inquiry, const GPtrArray *failures) {
    for (guint i = 0; i < inquiry->evidence->len; i++)
        if (!is_still(inquiry_evidence(inquiry, i)))
            return false;
    g_autoptr(GPtrArray) still = g_ptr_array_new();
    for (guint i = 0; i < failures->len; i++) {
        const Verdict *verdict = &((const Evidence *)failures->pdata[i])->result->verdict;
        if (evidence_symptom(verdict) == CAUSE_UNKNOWN && verdict->divergence.frame > 0)
            g_ptr_array_add(still, failures->pdata[i]);
    }
    for (uint64_t number = 1; still->len > 0 && number <= PROGRAMS_RUN; number++) {
        g_autoptr(Case) program = case_random(&inquiry->like, 0, number);
        g_autoptr(Evidence) more = inquiry_ask(inquiry, program);
        if (more && !is_still(more))
            return false;
    }
    if (still->len > 0)
        symptoms_find_example(inquiry, blame_all(inquiry, still, (Change){.kind = CAUSE_STILL}),
                              is_past_frame_0, NULL);
    return still->len > 0;
}

bool overall_find_in_traces(Inquiry *inquiry) {
    g_autoptr(GPtrArray) failures = inquiry_list_blamed(inquiry, (Change){0});
    return find_stillness(inquiry, failures) || find_blunder(inquiry, failures);
}

/*
 * In each of these, two objects want one cell, or one wants the cell that the other is leaving. No
 * rule of a cell knows what another cell becomes, so one object is lost, or waits a step.
 */
static const struct {
    const char *program, *objects;
} MEETINGS[] = {
    {" 1 2 \n=>=<=\n", "12"},       {"  1 \n 2  \n=>==\n", "12"}, {" 1  \n  2 \n==<=\n", "12"},
    {" ( ) \n=====\n", "()"},       {"  1 \n (  \n====\n", "1("}, {" 1  \n  ) \n====\n", "1)"},
    {" 1 \n 2 \n   \n===\n", "12"}, {" 12  \n=>>>=\n", "12"},     {"  12 \n=<<<=\n", "12"},
};

static Evidence *ask_without(const Inquiry *inquiry, const char *program, char object) {
    g_autofree char *text = g_strdelimit(g_strdup(program), (const char[]){object, '\0'}, ' ');
    g_autoptr(Case) test_case = case_new("two objects", text_of(text));
    test_case->frames = 1;
    return inquiry_ask(inquiry, test_case);
}

/* A dozer may have turned round. */
static bool holds_just(const Frame *frame, const char *objects) {
    int balance[UINT8_MAX + 1] = {0};
    for (const char *cell = frame->rows->str; *cell; cell++)
        balance[*cell == ')' ? '(' : *cell]++;
    for (; *objects; objects++)
        balance[*objects == ')' ? '(' : *objects]--;
    return balance['1'] == 0 && balance['2'] == 0 && balance['('] == 0;
}

/* Each object does right alone. Together they fail, and both are still there. */
static Evidence *ask_for_sign(const Inquiry *inquiry, const char *program, const char *objects) {
    g_autoptr(Evidence) both = ask_without(inquiry, program, ' ');
    const Frame *after = both ? both->tried->verdict.divergence.actual : NULL;
    if (!after || after->number != 1 || !holds_just(after, objects))
        return NULL;
    for (; *objects; objects++) {
        g_autoptr(Evidence) alone = ask_without(inquiry, program, *objects);
        if (!alone || status_is_failure(alone->tried->verdict.status))
            return NULL;
    }
    return g_steal_pointer(&both);
}

/* What the model reproduces is the built-in interpreter with other quirks, which are named. */
bool overall_find_design(Inquiry *inquiry) {
    g_autoptr(GPtrArray) failures = g_ptr_array_new();
    bool is_modelled = true;
    for (guint i = 0; i < inquiry->evidence->len; i++) {
        Evidence *evidence = inquiry_evidence(inquiry, i);
        if (!evidence_is_failure(evidence) ||
            evidence_symptom(&evidence->result->verdict) != CAUSE_UNKNOWN)
            continue;
        g_ptr_array_add(failures, evidence);
        is_modelled &= !inquiry->has_given_up && !evidence_first_mismatch(evidence);
    }
    if (is_modelled || inquiry->like.language != RUBE_LANGUAGE_RUBE)
        return false;
    g_autoptr(GPtrArray) signs = g_ptr_array_new_with_free_func((GDestroyNotify)evidence_free);
    for (size_t i = 0; i < G_N_ELEMENTS(MEETINGS); i++) {
        Evidence *sign = ask_for_sign(inquiry, MEETINGS[i].program, MEETINGS[i].objects);
        if (sign)
            g_ptr_array_add(signs, sign);
    }
    if (signs->len < FEWEST_SIGNS)
        return false;
    blame_all(inquiry, failures, (Change){.kind = CAUSE_DESIGN})->example =
        (Example){g_steal_pointer(&((Evidence *)signs->pdata[0])->tried),
                  ((const Evidence *)failures->pdata[0])->result, false};
    inquiry->has_given_up = false;
    return true;
}
