#include "fuzz/reduce.h"

#include "base/interrupt.h"
#include "replay/why.h"
#include "shrink/shrink.h"

/* Every smaller program that still hangs costs a whole timeout, so there are few, and short. */
enum { MOST_HANGS = 30 };
static const double HANG_SECONDS = 0.5;

enum { SUSPICIOUSLY_WIDE = 40 };

typedef struct {
    Check check;
    rube_quirk_set known;
    Case best; /* its program and input are references of its own */
    Verdict verdict;
    Status status;
    bool diverges;    /* the failure is a wrong frame, so later frames are not needed */
    uint64_t horizon; /* a candidate must be defined this far, as some adapters run on */
    unsigned hangs;
} Reducer;

static bool is_wrong_frame(const Verdict *verdict) {
    FaultKind symptom = fault_symptom(verdict->status, &verdict->divergence).kind;
    return symptom == FAULT_UNKNOWN || symptom == FAULT_LOADING;
}

static void replace_bytes(GBytes **bytes, GBytes *replacement) {
    GBytes *old = *bytes;
    *bytes = replacement ? g_bytes_ref(replacement) : NULL;
    g_bytes_unref(old);
}

static void adopt(Case *test_case, const Case *from) {
    replace_bytes(&test_case->program, from->program);
    replace_bytes(&test_case->input, from->input);
    test_case->width = from->width;
    test_case->height = from->height;
    test_case->frames = from->frames;
}

/* Keeps the candidate if it fails as the finding did. */
static bool try_case(Reducer *reducer, Case candidate) {
    Case prolonged = candidate;
    prolonged.frames = reducer->horizon;
    if (reducer->hangs >= MOST_HANGS || interrupt_requested() ||
        !finding_is_fair(&prolonged, reducer->check.actual.implementation))
        return false;
    g_auto(Verdict) verdict = {0};
    if (!verdict_check(&reducer->check, &candidate, &verdict, NULL))
        return false;
    reducer->hangs += verdict.status == STATUS_TIMEOUT;
    if (verdict.status != reducer->status || is_wrong_frame(&verdict) != reducer->diverges ||
        finding_is_due_to(&candidate, &verdict, reducer->known))
        return false;
    adopt(&reducer->best, &candidate);
    verdict_clear(&reducer->verdict);
    reducer->verdict = verdict;
    verdict = (Verdict){0};
    return true;
}

static bool try_program(void *context, GBytes *program) {
    Case candidate = ((const Reducer *)context)->best;
    candidate.program = program;
    return try_case(context, candidate);
}

static bool try_input(void *context, GBytes *input) {
    Case candidate = ((const Reducer *)context)->best;
    candidate.input = g_bytes_get_size(input) > 0 ? input : NULL;
    return try_case(context, candidate);
}

static bool try_frames(Reducer *reducer, uint64_t frames) {
    Case candidate = reducer->best;
    candidate.frames = frames;
    return frames < reducer->best.frames && try_case(reducer, candidate);
}

static void reduce_frames(Reducer *reducer) {
    if (reducer->diverges && try_frames(reducer, reducer->verdict.divergence.frame))
        return;
    bool may_end_sooner = !reducer->diverges || reducer->known != 0;
    for (uint64_t cut = reducer->best.frames; cut > 0 && may_end_sooner; cut /= 2)
        try_frames(reducer, reducer->best.frames - MIN(cut, reducer->best.frames));
}

/* The same cells in reading order, half a row further on. */
static void turn_half_round(Frame *frame, size_t width) {
    g_autoptr(GString) cells = g_string_new(NULL);
    g_string_printf(cells, "%*s", (int)(width / 2), "");
    for (Text rest = text_of_string(frame->rows), line; text_next_line(&rest, &line);)
        g_string_append_printf(cells, "%-*.*s", (int)width, (int)line.size, line.data);
    frame_clear(frame);
    for (size_t start = 0; start < cells->len; start += width)
        frame_add_row(frame, (Text){cells->str + start, MIN(width, cells->len - start)});
}

/*
 * A grid's later frame is a program too, which gets to the fault sooner. Turned, it brings a fault
 * that straddles the end of a row into the middle, where the columns around it can be cut.
 */
static bool start_later(Reducer *reducer, uint64_t steps_left, bool turns) {
    Case candidate = reducer->best;
    if (candidate.frames < steps_left + !turns)
        return false;
    g_autoptr(rube_machine) machine =
        why_replay(&candidate, builtin_quirks(&candidate), candidate.frames - steps_left, NULL);
    if (!machine)
        return false;
    g_autoptr(Frame) frame = frame_new();
    builtin_capture(machine, frame);
    if (turns)
        turn_half_round(frame, rube_width(machine));
    g_autoptr(GBytes) program = g_bytes_new(frame->rows->str, frame->rows->len);
    candidate.program = program;
    candidate.frames = steps_left;
    return try_case(reducer, candidate);
}

static bool try_size(Reducer *reducer, uint32_t width, uint32_t height) {
    Case candidate = reducer->best;
    candidate.width = width;
    candidate.height = height;
    return try_case(reducer, candidate);
}

/* No size at all is best, as every implementation can run that. */
static void reduce_size(Reducer *reducer) {
    const Case *best = &reducer->best;
    if (best->width == 0 || try_size(reducer, 0, 0))
        return;
    for (uint32_t cut = best->width / 2; cut > 0; cut /= 2)
        while (best->width > cut && try_size(reducer, best->width - cut, best->height))
            continue;
    for (uint32_t cut = best->height / 2; cut > 0; cut /= 2)
        while (best->height > cut && try_size(reducer, best->width, best->height - cut))
            continue;
}

/* A last newline is a byte more, but makes an ordinary file. */
static void end_last_line(Reducer *reducer) {
    Text text = text_of_bytes(reducer->best.program);
    if (text.size == 0 || text.data[text.size - 1] == '\n')
        return;
    GString *ended = g_string_new_len(text.data, (gssize)text.size);
    g_autoptr(GBytes) program = g_string_free_to_bytes(g_string_append_c(ended, '\n'));
    try_program(reducer, program);
}

static void reduce(Reducer *reducer) {
    const Case *best = &reducer->best;
    bool is_grid = rube_language_describe(best->language)->is_grid;
    for (bool may_shrink = true; may_shrink;) {
        reduce_frames(reducer);
        if (is_grid && !start_later(reducer, 1, false))
            start_later(reducer, 2, false);
        Case before = *best;
        size_t size = g_bytes_get_size(best->program);
        g_bytes_unref(shrink_text(best->program, is_grid, try_program, reducer));
        if (best->input)
            g_bytes_unref(shrink_text(best->input, false, try_input, reducer));
        reduce_size(reducer);
        reduce_frames(reducer);
        may_shrink = best->frames < before.frames || best->width != before.width ||
                     best->height != before.height ||
                     (best->frames > 1 && g_bytes_get_size(best->program) < size);
    }
}

static void reduce_fully(Reducer *reducer) {
    reduce(reducer);
    uint32_t width, height;
    case_measure(&reducer->best, &width, &height);
    if (width > SUSPICIOUSLY_WIDE && rube_language_describe(reducer->best.language)->is_grid &&
        start_later(reducer, reducer->best.frames, true))
        reduce(reducer);
    end_last_line(reducer);
}

void reduce_finding(Finding *finding, rube_quirk_set known, const Check *check) {
    Implementation hasty = *check->actual.implementation;
    Reducer reducer = {.check = *check,
                       .known = known,
                       .best = *finding->test_case,
                       .verdict.divergence.frame = finding->verdict.divergence.frame,
                       .status = finding->verdict.status,
                       .diverges = is_wrong_frame(&finding->verdict),
                       .horizon = finding->test_case->frames};
    reducer.best.program = reducer.best.input = NULL;
    adopt(&reducer.best, finding->test_case);
    if (reducer.status == STATUS_TIMEOUT) {
        hasty.timeout = MIN(hasty.timeout, HANG_SECONDS);
        reducer.check.actual.implementation = &hasty;
    }
    reduce_fully(&reducer);
    /* It must fail again, with the whole timeout: what was kept may have been a fluke. */
    reducer.check = *check;
    reducer.hangs = 0;
    if (try_case(&reducer, reducer.best)) {
        adopt(finding->test_case, &reducer.best);
        verdict_clear(&finding->verdict);
        finding->verdict = reducer.verdict;
    } else {
        verdict_clear(&reducer.verdict);
    }
    g_bytes_unref(reducer.best.program);
    g_bytes_unref(reducer.best.input);
}
