/* The search runs on the model alone, so that it costs no process. */
#include "diagnose/example.h"

#include "replay/why.h"
#include "shrink/cuts.h"
#include "shrink/trial.h"

enum { FAILURES_SEARCHED = 40, FAILURES_SHRUNK = 3, MARGIN = 2, WIDEST_PLAIN = 70 };

/* What may be put beside a fault to take away the trace of another. */
static const char HELPERS[] = "=FC1VA+W()x";

typedef struct {
    const Check *check;
    Model all, mended, alone;
    bool must_decide, must_be_plain;
} Goal;

/* The program with empty cells all round it, and perhaps a floor under those. */
static Case *with_margin(const Case *test_case, uint32_t margin, bool has_floor) {
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    GString *text = g_string_new(NULL);
    Text rest = text_of_bytes(test_case->program);
    for (uint32_t row = 0; row < height + 2 * margin; row++) {
        Text line = text_of("");
        if (row >= margin && text_next_line(&rest, &line))
            line = text_trim_end(line);
        g_string_append_printf(text, "%*s", (int)margin, "");
        text_append(text, line);
        g_string_append_printf(text, "%*s\n", (int)(width + margin - MIN(line.size, width)), "");
    }
    for (uint32_t column = 0; has_floor && column <= width + 2 * margin; column++)
        g_string_append_c(text, column < width + 2 * margin ? '=' : '\n');
    Case *copy = reduce_copy(test_case);
    g_bytes_unref(copy->program);
    copy->program = g_string_free_to_bytes(text);
    return copy;
}

static size_t symbols_at(const Case *test_case, uint64_t number) {
    g_autoptr(rube_machine) machine =
        why_replay(test_case, builtin_quirks(test_case), number, NULL);
    g_autoptr(Frame) frame = frame_new();
    if (machine)
        builtin_capture(machine, frame);
    g_autoptr(GBytes) rows = g_bytes_new_static(frame->rows->str, frame->rows->len);
    return shrink_count_symbols(rows);
}

bool example_is_plain(const Case *test_case, WrongPlace place) {
    if (test_case->language != RUBE_LANGUAGE_RUBE)
        return true;
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    if (place.row > height || place.column > width || width > WIDEST_PLAIN)
        return false;
    Text text = text_of_bytes(test_case->program);
    for (size_t i = 0; i < text.size; i++)
        if (!g_ascii_isprint(text.data[i]) && text.data[i] != '\n')
            return false;
    g_autoptr(Case) roomy = with_margin(test_case, MARGIN, false);
    return symbols_at(test_case, place.frame) == symbols_at(roomy, place.frame);
}

static bool meets_goal(void *context, const Case *candidate, WrongPlace *place) {
    const Goal *goal = context;
    g_autoptr(Evidence) right = evidence_of_a_pass(candidate, &(Source){0});
    Mismatch first;
    if (model_agrees(goal->must_decide ? &goal->all : &goal->alone, right, UINT64_MAX, &first))
        return false;
    bool is_cell = first.row != MISMATCH_NO_ROW;
    *place = (WrongPlace){true, first.frame, is_cell ? first.row : 0, is_cell ? first.column : 0};
    Case shortened = *candidate;
    shortened.frames = first.frame;
    return (!goal->must_decide || model_agrees(&goal->mended, right, first.frame, NULL)) &&
           (!goal->must_be_plain || example_is_plain(candidate, *place)) &&
           trial_is_fair(goal->check, &shortened);
}

/* NULL unless the case meets the goal. */
static Case *shorten(Goal *goal, const Case *test_case, bool shrinks) {
    WrongPlace place;
    if (!meets_goal(goal, test_case, &place))
        return NULL;
    g_autoptr(Case) copy = reduce_copy(test_case);
    copy->frames = place.frame;
    return shrinks ? reduce_case(copy, place, NULL, meets_goal, goal) : g_steal_pointer(&copy);
}

/* Two rules may nearly always act together, as a crate's leaving and its arriving do. */
static Case *add_a_helper(Goal *goal, const Case *test_case) {
    g_autoptr(Case) roomy = with_margin(test_case, 1, false);
    g_autoptr(GBytes) original = g_bytes_ref(roomy->program);
    Text text = text_of_bytes(original);
    for (const char *helper = HELPERS; *helper; helper++)
        for (size_t at = 0; at < text.size; at++) {
            if (text.data[at] != ' ')
                continue;
            char *changed = g_memdup2(text.data, text.size);
            changed[at] = *helper;
            g_bytes_unref(roomy->program);
            roomy->program = g_bytes_new_take(changed, text.size);
            Case *found = shorten(goal, roomy, true);
            if (found)
                return found;
        }
    return NULL;
}

/* Takes the case. The implementation must do on it just as the model does. */
static Reduced *confirm(const Goal *goal, Case *test_case) {
    Reduced *reduced = test_case ? trial_show(goal->check, test_case) : NULL;
    if (!reduced)
        return NULL;
    g_autoptr(Evidence) evidence = evidence_new(test_case, &reduced->verdict, NULL);
    if (!model_agrees(&goal->all, evidence, UINT64_MAX, NULL))
        g_clear_pointer(&reduced, trial_free_reduced);
    return reduced;
}

/* Takes the case, which meets the goal but for being plain. */
static Reduced *confirm_plainest(Goal goal, Case *test_case) {
    g_autoptr(Case) given = test_case;
    goal.must_be_plain = true;
    WrongPlace place;
    if (given && !meets_goal(&goal, given, &place)) {
        g_autoptr(Case) floored = with_margin(given, 1, true);
        Reduced *plain = confirm(&goal, shorten(&goal, floored, true));
        if (plain)
            return plain;
    }
    return confirm(&goal, g_steal_pointer(&given));
}

static Example take_a_failure(Goal goal, const GPtrArray *failures, bool wants_smallest) {
    for (guint i = 0, tries = 0;
         i < MIN(failures->len, FAILURES_SEARCHED) && tries < FAILURES_SHRUNK; i++) {
        const Evidence *failure = failures->pdata[i];
        uint32_t width, height;
        case_measure(failure->test_case, &width, &height);
        bool is_large = MAX(failure->symbol_count, MAX(width, height)) > EXAMPLE_FEW_SYMBOLS;
        Case *found = shorten(&goal, failure->test_case, is_large || wants_smallest);
        tries += found != NULL;
        Reduced *reduced = confirm_plainest(goal, found);
        if (reduced)
            return (Example){reduced, failure->result, false};
    }
    return (Example){0};
}

/* Each failure has other faults too, so the part that has this one is cut out. */
static Example cut_from_a_failure(Goal goal, const GPtrArray *failures) {
    Goal loose = goal;
    loose.must_decide = false;
    Example fallback = {.from = ((const Evidence *)failures->pdata[0])->result};
    bool is_rube = fallback.from->test_case->language == RUBE_LANGUAGE_RUBE;
    for (guint i = 0; i < MIN(failures->len, FAILURES_SHRUNK); i++) {
        const Evidence *failure = failures->pdata[i];
        g_autoptr(Case) part = shorten(&loose, failure->test_case, true);
        Case *found = part ? shorten(&goal, part, false) : NULL;
        if (part && !found && is_rube && shrink_count_symbols(part->program) <= EXAMPLE_FEW_SYMBOLS)
            found = add_a_helper(&goal, part);
        Reduced *reduced = confirm_plainest(goal, found);
        if (reduced) {
            trial_free_reduced(fallback.reduced);
            return (Example){reduced, failure->result, false};
        }
        if (part && !fallback.reduced)
            fallback =
                (Example){trial_show(goal.check, g_steal_pointer(&part)), failure->result, true};
    }
    fallback.needs_other_mend = true;
    return fallback;
}

static int count_kinds_of_symbol(const Evidence *evidence) {
    bool is_seen[UINT8_MAX + 1] = {0};
    Text text = text_of_bytes(evidence->test_case->program);
    int count = 0;
    for (size_t i = 0; i < text.size; i++) {
        count += g_ascii_isgraph(text.data[i]) && !is_seen[(uint8_t)text.data[i]];
        is_seen[(uint8_t)text.data[i]] = true;
    }
    return count;
}

static int compare_plainness(const void *left, const void *right) {
    return count_kinds_of_symbol(*(const Evidence *const *)left) -
           count_kinds_of_symbol(*(const Evidence *const *)right);
}

Example example_find(const Model *model, size_t fault, const GPtrArray *failures,
                     const Check *check, bool wants_smallest) {
    g_assert(fault < model->count && failures->len > 0);
    Goal goal = {check, *model, model_without(model, fault), {1, {model->faults[fault]}},
                 true,  true};
    /* A core case was written to show one thing, as the manual has it. */
    g_autoptr(GPtrArray) core = g_ptr_array_new();
    for (guint i = 0; i < failures->len; i++)
        if (case_has_tag(((const Evidence *)failures->pdata[i])->test_case, "core"))
            g_ptr_array_add(core, failures->pdata[i]);
    g_ptr_array_sort(core, compare_plainness);
    Example example = take_a_failure(goal, core, wants_smallest);
    if (!example.reduced)
        example = take_a_failure(goal, failures, wants_smallest);
    goal.must_be_plain = false;
    if (!example.reduced)
        example = take_a_failure(goal, failures, wants_smallest);
    return example.reduced ? example : cut_from_a_failure(goal, failures);
}
