/*
 * Each witness names the rule that accounts for most of its symbols. Then a rule is kept only if it
 * has a witness in which no other rule that is named can act.
 */
#include "diagnose/stages.h"

#include "adapters/builtin.h"
#include "diagnose/loading.h"
#include "diagnose/suspects.h"

#include <inttypes.h>

/* No rule needs more than this to go wrong. */
enum { MOST_FRAMES = 48, MOST_SIDE = 20, MARGIN = 3 };

/* Among more, some rule that is missing would nearly apply by chance. */
enum { FEW_CHANGES = 5 };

typedef struct {
    Evidence *evidence;
    Claim claims[MOST_RULES];
    Claim best;
    Change other; /* what it shows if that is no rule: a limit, the loading, or a symbol with no
                     rules */
} Witness;

typedef struct {
    Inquiry *inquiry;
    size_t rule_count;
    GArray *witnesses;
    bool is_named[MOST_RULES];
    bool is_modelled[MOST_RULES];
    bool is_skipped[MOST_RULES]; /* it has been seen not to do what it should */
    bool is_loose[MOST_RULES];   /* it has been seen to apply without the symbols that it needs */
} Cover;

static Witness *witness_at(const Cover *cover, size_t index) {
    return &g_array_index(cover->witnesses, Witness, index);
}

/* Blanks count, since a shrunken program has none that it does not need. */
static void measure(const Case *test_case, size_t *width, size_t *height) {
    *width = *height = 0;
    for (Text rest = text_of_bytes(test_case->program), line; text_next_line(&rest, &line);
         ++*height)
        *width = MAX(*width, line.size);
}

static bool is_large(const Case *test_case) {
    size_t width, height;
    measure(test_case, &width, &height);
    bool is_grid = rube_language_describe(test_case->language)->is_grid;
    return test_case->frames > MOST_FRAMES ||
           MAX(width, height) > (is_grid ? MOST_SIDE : MOST_FRAMES);
}

static bool needs_an_edge(const Inquiry *inquiry, const Case *test_case) {
    g_autoptr(Case) roomy = shrink_add_margin(test_case, MARGIN, false);
    g_autoptr(Evidence) evidence = inquiry_ask(inquiry, roomy);
    return evidence && model_agrees(&inquiry->model, evidence, UINT64_MAX, NULL);
}

/* One that the reference takes for text, so that none of its rules can be behind it. */
static const char *find_inert_symbol(const Case *test_case) {
    Text text = text_of_bytes(test_case->program);
    for (size_t i = 0; i < text.size; i++) {
        const rube_symbol *symbol = rube_symbol_find(test_case->language, text.data[i]);
        if (suspects_is_special(test_case->language, text.data[i]) &&
            (!symbol || symbol->inert & builtin_quirks(test_case)))
            return g_intern_string((const char[]){text.data[i], '\0'});
    }
    return NULL;
}

static Change find_other(const Inquiry *inquiry, const Evidence *evidence) {
    const Case *test_case = &evidence->test_case;
    bool is_rube = test_case->language == RUBE_LANGUAGE_RUBE;
    if (is_large(test_case))
        return (Change){.kind = CAUSE_LIMIT};
    if (evidence_first_mismatch(evidence)->frame == 0)
        return (Change){CAUSE_LOADING, .index = LOADING_FRAME_0};
    if (is_rube && needs_an_edge(inquiry, test_case))
        return (Change){CAUSE_LOADING, .index = LOADING_EDGES};
    Text text = text_of_bytes(test_case->program);
    for (size_t i = 0; is_rube && i < text.size; i++)
        if (!g_ascii_isprint(text.data[i]) && text.data[i] != '\n')
            return (Change){CAUSE_LOADING, .index = LOADING_ODD_BYTES};
    const char *inert = is_rube ? find_inert_symbol(test_case) : NULL;
    return (Change){inert ? CAUSE_SYMBOL : CAUSE_NONE, .symbols = inert};
}

static bool weigh_witness(void *context, size_t index) {
    const Cover *cover = context;
    Witness *witness = witness_at(cover, index);
    witness->other = find_other(cover->inquiry, witness->evidence);
    if (witness->other.kind != CAUSE_LIMIT)
        suspects_weigh(&cover->inquiry->model, witness->evidence, witness->claims);
    for (size_t rule = 0; rule < cover->rule_count; rule++)
        if (claim_compare(&witness->claims[rule], &witness->best) > 0)
            witness->best = witness->claims[rule];
    return true;
}

static bool has_symbols(const Cover *cover, size_t rule, const Evidence *evidence) {
    return symbols_suffice(&evidence->symbols,
                           &rube_language_describe(cover->inquiry->like.language)->rules[rule]);
}

static bool points_to(const Witness *witness, size_t rule) {
    return witness->other.kind == CAUSE_NONE && witness->best.role != ROLE_NONE &&
           claim_compare(&witness->claims[rule], &witness->best) == 0;
}

/* In RUBE, where near misses are known, a rule that only could act is a guess. */
static bool is_sure(const Witness *witness) {
    const Claim *best = &witness->best;
    Role least = best->has_needs ? ROLE_ACTS : ROLE_NEARLY_APPLIES;
    if (!model_carries_on(witness->evidence->test_case.language))
        least = ROLE_COULD_ACT;
    return witness->other.kind == CAUSE_NONE && best->is_whole && best->role >= least;
}

/*
 * Almost any rule nearly applies almost anywhere, so that counts without its symbols only if the
 * rule may be looking for the wrong ones. Among many that are missing, one stays so unless the cell
 * is its own.
 */
static bool can_act(const Cover *cover, size_t rule, const Witness *witness) {
    const Claim *claim = &witness->claims[rule];
    if (claim->role > ROLE_NEARLY_APPLIES || points_to(witness, rule))
        return true;
    if (!model_carries_on(cover->inquiry->like.language))
        return claim->role != ROLE_NONE;
    size_t changes = cover->inquiry->model.count;
    bool has_few = changes <= FEW_CHANGES;
    bool may_be_misled = cover->is_skipped[rule] && has_few && (claim->symbols > 0 || changes <= 1);
    if (claim->role < ROLE_NEARLY_APPLIES)
        return claim->has_needs ? !cover->is_modelled[rule] || has_few
                                : claim->role == ROLE_ACTS && may_be_misled;
    return has_symbols(cover, rule, witness->evidence) || cover->is_loose[rule] || may_be_misled ||
           (!is_sure(witness) && has_few);
}

/* Of the named rules that can act in it, the one that accounts for most; or NO_RULE. */
static size_t find_cover(const Cover *cover, const Witness *witness) {
    size_t best = NO_RULE;
    for (size_t rule = 0; rule < cover->rule_count; rule++)
        if (cover->is_named[rule] && can_act(cover, rule, witness) &&
            (best == NO_RULE || claim_compare(&witness->claims[rule], &witness->claims[best]) > 0))
            best = rule;
    return best;
}

/* The rule that can act in most witnesses stands best; then the one that most point to. */
static size_t standing(const Cover *cover, size_t rule) {
    size_t acts = 0, votes = 0, has_needs = 0, base = cover->witnesses->len + 1;
    for (guint i = 0; i < cover->witnesses->len; i++) {
        const Witness *witness = witness_at(cover, i);
        acts += can_act(cover, rule, witness) &&
                (points_to(witness, rule) || witness->claims[rule].role >= ROLE_NEARLY_APPLIES ||
                 !model_carries_on(cover->inquiry->like.language));
        votes += points_to(witness, rule);
        has_needs |= points_to(witness, rule) && witness->claims[rule].has_needs;
    }
    return votes > 0 ? (acts * 2 + has_needs) * base + votes : 0;
}

static void drop_if_covered(Cover *cover, size_t rule) {
    cover->is_named[rule] = false;
    for (guint i = 0; i < cover->witnesses->len; i++) {
        const Witness *witness = witness_at(cover, i);
        if (is_sure(witness) && can_act(cover, rule, witness) &&
            find_cover(cover, witness) == NO_RULE)
            cover->is_named[rule] = true;
    }
}

/* A witness in which a rule of the model can act names no other. */
static bool nominate(Cover *cover) {
    const Inquiry *inquiry = cover->inquiry;
    for (size_t rule = 0; rule < cover->rule_count; rule++)
        cover->is_named[rule] = cover->is_modelled[rule] = cover->is_skipped[rule] =
            model_find_lack_of(&inquiry->model, inquiry->like.language, rule) <
            inquiry->model.count;
    const Cover modelled = *cover;
    bool has_any = inquiry->model.count > 0;
    for (guint i = 0; i < cover->witnesses->len; i++) {
        const Witness *witness = witness_at(cover, i);
        bool is_new = find_cover(&modelled, witness) == NO_RULE;
        for (size_t rule = 0; is_sure(witness) && rule < cover->rule_count; rule++) {
            if (!points_to(witness, rule))
                continue;
            has_any = true;
            cover->is_named[rule] |= is_new;
            cover->is_skipped[rule] |= witness->best.role == ROLE_DECIDES;
            cover->is_loose[rule] |= witness->best.role == ROLE_NEARLY_APPLIES &&
                                     !has_symbols(cover, rule, witness->evidence);
        }
    }
    return has_any;
}

static void name_rules(Cover *cover) {
    bool has_any = nominate(cover);
    size_t standings[MOST_RULES] = {0}, best = 0;
    for (size_t rule = 0; rule < cover->rule_count; rule++) {
        standings[rule] = standing(cover, rule);
        best = standings[rule] > standings[best] ? rule : best;
    }
    for (;;) {
        size_t weakest = NO_RULE;
        for (size_t rule = 0; rule < cover->rule_count; rule++)
            if (cover->is_named[rule] && !cover->is_modelled[rule] && standings[rule] > 0 &&
                (weakest == NO_RULE || standings[rule] <= standings[weakest]))
                weakest = rule;
        if (weakest == NO_RULE)
            break;
        standings[weakest] = 0;
        drop_if_covered(cover, weakest);
    }
    /* With nothing else to go on, the likeliest is named. */
    cover->is_named[best] |= !has_any && standings[best] > 0;
}

static uint64_t count_printed(const Evidence *evidence, const Divergence *place) {
    uint64_t count = 0;
    g_autoptr(FrameStream) stream = builtin_open(&evidence->test_case);
    for (g_autoptr(Frame) frame = frame_new();
         stream->count < place->frame && stream_next(stream, frame);)
        count += frame->output->len;
    const Divergence *seen = &evidence->tried->verdict.divergence;
    return count + (seen->kind != DIVERGENCE_OUTPUT
                        ? 0
                        : text_common_prefix(text_of_string(seen->expected->output),
                                             text_of_string(seen->actual->output)));
}

static char *describe_limit(const Evidence *evidence) {
    const Divergence *place = evidence_first_mismatch(evidence);
    uint64_t printed = place->kind == DIVERGENCE_OUTPUT ? count_printed(evidence, place) : 0;
    if (printed > MOST_SIDE)
        return g_strdup_printf("It is right until %" PRIu64 " bytes were printed.", printed);
    if (place->frame > MOST_FRAMES)
        return g_strdup_printf("It is right up to frame %" PRIu64 ".", place->frame - 1);
    size_t width, height;
    measure(&evidence->test_case, &width, &height);
    return g_strdup_printf("The smallest program that was found to fail is %zux%zu.", width,
                           height);
}

/* A cause's example is its smallest witness, and one that points to it if there is any. */
static void blame_witnesses(const Cover *cover, bool takes_pointing) {
    Inquiry *inquiry = cover->inquiry;
    for (guint i = 0; i < cover->witnesses->len; i++) {
        const Witness *witness = witness_at(cover, i);
        Evidence *evidence = witness->evidence;
        size_t rule = find_cover(cover, witness);
        if (witness->other.kind == CAUSE_SYMBOL ||
            (witness->other.kind != CAUSE_NONE && rule != NO_RULE && cover->is_modelled[rule] &&
             inquiry->model.count > 1))
            rule = NO_RULE;
        if (takes_pointing != (rule != NO_RULE && points_to(witness, rule)))
            continue;
        /* Beside small witnesses, a large one is more likely a shrinking that got stuck. */
        if (witness->other.kind == CAUSE_LIMIT && witness_at(cover, 0)->other.kind != CAUSE_LIMIT)
            continue;
        evidence->blamed = rule == NO_RULE ? witness->other : inquiry_change_of_rule(inquiry, rule);
        Cause *cause =
            evidence->blamed.kind != CAUSE_NONE ? inquiry_add(inquiry, evidence->blamed) : NULL;
        if (!cause || cause->role != ROLE_NONE)
            continue;
        cause->role = rule == NO_RULE ? ROLE_ACTS : witness->claims[rule].role;
        if (cause->change.kind == CAUSE_LIMIT)
            cause->text = describe_limit(evidence);
        if (!cause->example.shrunk) {
            cause->example = (Example){trial_copy(&evidence->test_case, &evidence->tried->verdict),
                                       evidence->result, false};
            cause->example.shrunk->is_unfinished = evidence->tried->is_unfinished;
        }
    }
}

/* A rule that applies almost everywhere hides those before it, which then seem to be missing. */
static bool is_hidden(const Cover *cover, size_t change, const Cause *cause) {
    const Inquiry *inquiry = cover->inquiry;
    const Shrunk *example = cause->example.shrunk;
    if (!example)
        return false;
    g_autoptr(Evidence) evidence = evidence_new(example->test_case, &example->verdict);
    g_autoptr(GArray) mismatches = model_compare(&(Model){0}, evidence, UINT64_MAX);
    for (size_t rule = 0; rule < cover->rule_count && mismatches->len > 0; rule++)
        if (cover->is_named[rule] && standing(cover, rule) > 0 &&
            (cover->is_loose[rule] ||
             (cause->has_exceptions && has_symbols(cover, rule, evidence))) &&
            model_find_lack_of(&inquiry->model, inquiry->like.language, rule) != change &&
            suspects_at(&(Model){0}, evidence, &g_array_index(mismatches, Divergence, 0))
                    .roles[rule] >= ROLE_NEARLY_APPLIES)
            return true;
    return false;
}

static void drop_hidden(Cover *cover) {
    Inquiry *inquiry = cover->inquiry;
    for (size_t change = inquiry->model.count; change-- > 0;) {
        Cause *cause = inquiry_find(inquiry, inquiry->model.changes[change]);
        if (!is_hidden(cover, change, cause))
            continue;
        for (size_t rule = 0; rule < cover->rule_count; rule++)
            if (model_find_lack_of(&inquiry->model, inquiry->like.language, rule) == change)
                cover->is_named[rule] = cover->is_modelled[rule] = false;
        inquiry->model = model_without(&inquiry->model, change);
        g_ptr_array_remove(inquiry->causes, cause);
    }
}

static int compare_sizes(const void *left, const void *right) {
    const Evidence *one = ((const Witness *)left)->evidence,
                   *other = ((const Witness *)right)->evidence;
    if (is_large(&one->test_case) != is_large(&other->test_case))
        return is_large(&one->test_case) ? 1 : -1;
    return (one->symbol_count > other->symbol_count) - (one->symbol_count < other->symbol_count);
}

void cover_witnesses(Inquiry *inquiry) {
    g_autoptr(GArray) witnesses = g_array_new(false, true, sizeof(Witness));
    for (guint i = 0; i < inquiry->evidence->len; i++) {
        Evidence *evidence = inquiry_evidence(inquiry, i);
        if (evidence->tried && evidence->result && evidence_first_mismatch(evidence))
            g_array_append_vals(witnesses, &(Witness){.evidence = evidence}, 1);
    }
    g_array_sort(witnesses, compare_sizes);
    Cover cover = {inquiry, rube_language_describe(inquiry->like.language)->rule_count,
                   .witnesses = witnesses};
    inquiry_for_each(inquiry, witnesses->len, weigh_witness, &cover);
    name_rules(&cover);
    drop_hidden(&cover);
    blame_witnesses(&cover, true);
    blame_witnesses(&cover, false);
}
