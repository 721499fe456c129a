/* The search runs on the model alone, so that it costs no process. */
#include "diagnose/stages.h"

#include "replay/why.h"
#include "shrink/cuts.h"

enum { FAILURES_SEARCHED = 30, FAILURES_SHRUNK = 3, MARGIN = 2, WIDEST_PLAIN = 70 };

typedef struct {
    const Inquiry *inquiry;
    Model mended, alone;
    bool must_decide, must_be_plain;
} Goal;

static size_t symbols_at(const Case *test_case, uint64_t number) {
    g_autoptr(rube_machine) machine = why_replay(test_case, number, NULL);
    g_autoptr(Frame) frame = frame_new();
    if (machine)
        builtin_capture(machine, frame);
    g_autoptr(GBytes) rows = g_bytes_new_static(frame->rows->str, frame->rows->len);
    return shrink_count_symbols(rows);
}

bool example_is_plain(const Case *test_case, const Divergence *place) {
    if (test_case->language != RUBE_LANGUAGE_RUBE)
        return true;
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    if (place->row > height || place->column > width || width > WIDEST_PLAIN)
        return false;
    Text text = text_of_bytes(test_case->program);
    for (size_t i = 0; i < text.size; i++)
        if (!g_ascii_isprint(text.data[i]) && text.data[i] != '\n')
            return false;
    g_autoptr(Case) roomy = shrink_add_margin(test_case, MARGIN, false);
    return symbols_at(test_case, place->frame) == symbols_at(roomy, place->frame);
}

static bool meets_goal(void *context, const Case *candidate, Divergence *place) {
    const Goal *goal = context;
    g_autoptr(Evidence) right = evidence_record(candidate, &(Source){0});
    if (model_agrees(goal->must_decide ? &goal->inquiry->model : &goal->alone, right, UINT64_MAX,
                     place))
        return false;
    Case shortened = *candidate;
    shortened.frames = place->frame;
    return (!goal->must_decide || model_agrees(&goal->mended, right, place->frame, NULL)) &&
           (!goal->must_be_plain || example_is_plain(candidate, place)) &&
           trial_is_fair(goal->inquiry->check, &shortened);
}

/* NULL unless the case meets the goal. */
static Case *shorten(Goal *goal, const Case *test_case, bool shrinks) {
    Divergence place;
    if (!meets_goal(goal, test_case, &place))
        return NULL;
    Case shortened = *test_case;
    shortened.frames = place.frame;
    return shrink_case(&(Shrinker){meets_goal, goal, shrinks ? SHRINK_TRIES : 0}, &shortened,
                       place);
}

/* Two rules may nearly always act together. One more symbol may take away the trace of the other.
 */
static Case *add_a_symbol(Goal *goal, const Case *test_case) {
    const rube_language_info *language = rube_language_describe(test_case->language);
    g_autoptr(Case) roomy = shrink_add_margin(test_case, 1, false);
    g_autoptr(GBytes) original = g_bytes_ref(roomy->program);
    Text text = text_of_bytes(original);
    Case *found = NULL;
    for (const rube_symbol *symbol = language->symbols;
         symbol < language->symbols + language->symbol_count; symbol++)
        for (size_t at = 0; at < text.size && !found && !symbol->inert; at++) {
            if (text.data[at] != ' ')
                continue;
            char *changed = g_memdup2(text.data, text.size);
            changed[at] = *symbol->characters;
            g_bytes_unref(roomy->program);
            roomy->program = g_bytes_new_take(changed, text.size);
            found = shorten(goal, roomy, true);
        }
    return found;
}

/* Takes the case. The implementation must fail it, and if it is to decide, just as the model does.
 */
static Shrunk *confirm(const Goal *goal, Case *test_case) {
    g_autoptr(Case) given = test_case;
    g_autoptr(Shrunk) tried = given ? trial_run(goal->inquiry->check, given) : NULL;
    if (!tried || !status_is_failure(tried->verdict.status))
        return NULL;
    g_autoptr(Evidence) evidence = evidence_new(given, &tried->verdict);
    return !goal->must_decide || model_agrees(&goal->inquiry->model, evidence, UINT64_MAX, NULL)
               ? g_steal_pointer(&tried)
               : NULL;
}

/* Takes the case, which meets the goal but for being plain. */
static Shrunk *confirm_plainest(Goal goal, Case *test_case) {
    g_autoptr(Case) given = test_case;
    goal.must_be_plain = true;
    Divergence place;
    if (given && !meets_goal(&goal, given, &place)) {
        g_autoptr(Case) floored = shrink_add_margin(given, 1, true);
        Shrunk *plain = confirm(&goal, shorten(&goal, floored, true));
        if (plain)
            return plain;
    }
    return confirm(&goal, g_steal_pointer(&given));
}

static Example take_a_failure(Goal goal, const GPtrArray *failures) {
    for (guint i = 0, tries = 0; i < failures->len && tries < FAILURES_SHRUNK; i++) {
        const Evidence *failure = failures->pdata[i];
        uint32_t width, height;
        case_measure(&failure->test_case, &width, &height);
        bool is_large = MAX(failure->symbol_count, MAX(width, height)) > EXAMPLE_FEW_SYMBOLS;
        Case *found = shorten(&goal, &failure->test_case,
                              is_large || goal.inquiry->effort == EFFORT_SMALLEST);
        tries += found != NULL;
        Shrunk *shrunk = confirm_plainest(goal, found);
        if (shrunk)
            return (Example){shrunk, failure->result, false};
    }
    return (Example){0};
}

/* Each failure has other causes too, so the part that has this one is cut out. */
static Example cut_from_a_failure(Goal goal, const GPtrArray *failures) {
    Goal loose = goal;
    loose.must_decide = false;
    Example fallback = {0};
    for (guint i = 0; i < MIN(failures->len, FAILURES_SHRUNK); i++) {
        const Evidence *failure = failures->pdata[i];
        g_autoptr(Case) part = shorten(&loose, &failure->test_case, true);
        Case *found = part ? shorten(&goal, part, false) : NULL;
        if (part && !found && i == 0 && part->language == RUBE_LANGUAGE_RUBE &&
            g_bytes_get_size(part->program) <= WIDEST_PLAIN)
            found = add_a_symbol(&goal, part);
        Shrunk *shrunk = confirm_plainest(goal, found);
        if (shrunk) {
            trial_free(fallback.shrunk);
            return (Example){shrunk, failure->result, false};
        }
        if (!fallback.shrunk)
            fallback = (Example){confirm(&loose, g_steal_pointer(&part)), failure->result, true};
    }
    return fallback;
}

/* A core case was written to show one thing. */
static int compare_core_first(const void *left, const void *right) {
    return case_has_tag(&(*(const Evidence *const *)right)->test_case, "core") -
           case_has_tag(&(*(const Evidence *const *)left)->test_case, "core");
}

/* The smallest failures that the change makes a difference to, and any witness of it. */
static GPtrArray *list_failures(const Goal *goal, const Cause *cause) {
    GPtrArray *failures = g_ptr_array_new();
    for (guint i = 0; i < goal->inquiry->evidence->len && failures->len < FAILURES_SEARCHED; i++) {
        Evidence *evidence = inquiry_evidence(goal->inquiry, i);
        if (!evidence->result || evidence->cost > COST_LARGE ||
            !model_may_matter(cause->change, evidence) ||
            (evidence->cost > COST_SMALL && failures->len >= FAILURES_SHRUNK))
            continue;
        g_autoptr(GArray) without = model_compare(&goal->mended, evidence, UINT64_MAX);
        if (without->len > evidence->mismatches->len || evidence->result == cause->example.from)
            g_ptr_array_add(failures, evidence);
    }
    g_ptr_array_sort(failures, compare_core_first);
    return failures;
}

static bool find_example(void *context, size_t change) {
    const Inquiry *inquiry = context;
    const Model *model = &inquiry->model;
    Cause *cause = inquiry_find(inquiry, model->changes[change]);
    Goal goal = {inquiry, model_without(model, change), {1, {model->changes[change]}}, true, true};
    g_autoptr(GPtrArray) failures = list_failures(&goal, cause);
    Example example = take_a_failure(goal, failures);
    goal.must_be_plain = false;
    if (!example.shrunk)
        example = take_a_failure(goal, failures);
    cause->example = example.shrunk ? example : cut_from_a_failure(goal, failures);
    return true;
}

void example_find_all(Inquiry *inquiry) {
    inquiry_for_each(inquiry, inquiry->model.count, find_example, inquiry);
}
