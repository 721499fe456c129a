#include "replay/playback.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"
#include "replay/replay.h"

#include <inttypes.h>

enum { FEWEST_FRAMES = 8, LEAST_FRAME_COST = 512 };

/* Collects the expected frames around the focus. */
typedef struct {
    Playback *playback;
    FrameLog *log;
} Collector;

static Collector collector_for(const Case *test_case, Focus focus, size_t budget) {
    Playback *playback = g_new0(Playback, 1);
    *playback = (Playback){.test_case = test_case, .focus = focus, .earlier = g_string_new(NULL)};
    for (Side side = 0; side < SIDE_COUNT; side++)
        playback->frames[side] = g_ptr_array_new_with_free_func((GDestroyNotify)frame_free);
    return (Collector){playback, frame_log_new(budget)};
}

static void keep_end(GString *text, size_t size) {
    g_string_erase(text, 0, (gssize)(text->len - MIN(text->len, size)));
}

/* Until collector_finish, `earlier` also holds what the frames in the log printed. */
static bool collector_take(Collector *collector, const Frame *frame) {
    FrameLog *log = collector->log;
    if (!log->is_pinned)
        log->budget = MAX(log->budget, FEWEST_FRAMES * (frame->rows->len + LEAST_FRAME_COST));
    if (!frame_log_add(log, frame)) {
        collector->playback->has_more = true;
        return false;
    }
    GString *printed = collector->playback->earlier;
    text_append(printed, text_of_string(frame->output));
    if (printed->len > 2 * (log->size + PLAYBACK_PRINTED_BYTES))
        keep_end(printed, log->size + PLAYBACK_PRINTED_BYTES);
    if (frame->number == collector->playback->focus.frame)
        frame_log_pin(log);
    return !interrupt_requested();
}

static Playback *collector_finish(Collector *collector) {
    Playback *playback = collector->playback;
    GPtrArray *frames = playback->frames[SIDE_EXPECTED];
    for (Frame *frame; (frame = g_queue_pop_head(&collector->log->frames));) {
        if (frames->len == 0)
            playback->first = frame->number;
        playback->last = frame->number;
        g_string_truncate(playback->earlier, playback->earlier->len - frame->output->len);
        g_ptr_array_add(frames, frame);
    }
    keep_end(playback->earlier, PLAYBACK_PRINTED_BYTES);
    frame_log_free(collector->log);
    return playback;
}

static Playback *measured(Playback *playback) {
    playback->focus.frame = CLAMP(playback->focus.frame, playback->first, playback->last);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        for (guint i = 0; i < playback->frames[side]->len; i++) {
            uint32_t width, height;
            frame_measure(playback->frames[side]->pdata[i], &width, &height);
            playback->width = MAX(playback->width, width);
            playback->height = MAX(playback->height, height);
        }
    }
    return playback;
}

static char *describe_undefined(const char *when, uint64_t frame, const char *reason) {
    return g_strdup_printf("Undefined %s frame %" PRIu64 ": %s", when, frame, reason);
}

static void collect_frames(Collector *collector, rube_machine *machine) {
    Playback *playback = collector->playback;
    uint64_t start = rube_frame(machine);
    g_autoptr(Frame) frame = frame_new();
    do {
        builtin_capture(machine, frame);
        if (!collector_take(collector, frame))
            return;
        if (rube_undefined(machine) && !playback->undefined)
            playback->undefined =
                describe_undefined(frame->number == start && start ? "by" : "from", frame->number,
                                   rube_undefined(machine));
    } while (frame->number < playback->test_case->frames && !frame->halted &&
             rube_step(machine) == RUBE_OK);
}

Playback *playback_of_program(const Case *test_case, Focus focus, size_t budget, GError **error) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, error);
    if (!machine)
        return NULL;
    focus.frame = MIN(focus.frame, test_case->frames);
    Collector collector = collector_for(test_case, focus, budget);
    uint64_t lead = MAX(budget / (LEAST_FRAME_COST + g_bytes_get_size(test_case->program)) / 2, 2);
    why_run_to(machine, focus.frame - MIN(focus.frame, lead), collector.playback->earlier,
               PLAYBACK_PRINTED_BYTES);
    uint64_t reached = rube_frame(machine);
    bool halts_sooner = rube_is_halted(machine) && reached + lead <= focus.frame;
    if (!halts_sooner)
        collect_frames(&collector, machine);
    g_autoptr(Playback) playback = collector_finish(&collector);
    if (halts_sooner)
        return playback_of_program(test_case, (Focus){reached, focus.row, focus.column}, budget,
                                   error);
    return measured(g_steal_pointer(&playback));
}

/* Up to the divergence, what was not kept of the actual run is known from the expected one. */
static void copy_agreed_frames(Playback *playback, uint64_t until, const Frame *model) {
    for (uint64_t number = playback->first; number < until && number <= playback->last; number++) {
        Frame *frame = frame_copy(playback_frame(playback, SIDE_EXPECTED, number));
        frame->visible_rows = model->visible_rows;
        if (playback->is_output_only)
            g_string_truncate(frame->rows, 0);
        g_ptr_array_add(playback->frames[SIDE_ACTUAL], frame);
    }
}

static void add_actual_output(Playback *playback, const Divergence *divergence) {
    playback->is_output_only = true;
    copy_agreed_frames(playback, divergence->frame, divergence->actual);
    g_ptr_array_add(playback->frames[SIDE_ACTUAL], frame_copy(divergence->actual));
}

static void add_actual_frames(Playback *playback, const FrameLog *log) {
    const Frame *oldest = log->frames.head->data, *newest = log->frames.tail->data;
    copy_agreed_frames(playback, oldest->number, oldest);
    bool was_refused = log->budget == 0;
    if (was_refused && (newest->number < playback->last || !playback->has_more)) {
        playback->last = MAX(newest->number, playback->first);
        playback->has_more = true;
    } else if (!playback->has_more) {
        playback->last = MAX(playback->last, newest->number);
    }
    for (const GList *link = log->frames.head; link; link = link->next) {
        const Frame *frame = link->data;
        if (frame->number >= playback->first && frame->number <= playback->last)
            g_ptr_array_add(playback->frames[SIDE_ACTUAL], frame_copy(frame));
    }
}

Playback *playback_of_failure(const Case *test_case, FrameStream *expected, const Verdict *verdict,
                              size_t budget) {
    const Divergence *divergence = &verdict->divergence;
    Focus focus = {divergence->frame, divergence->row, divergence->column};
    if (divergence->kind == DIVERGENCE_NONE)
        focus.frame = test_case->frames;
    Collector collector = collector_for(test_case, focus, budget);
    collector.playback->verdict = verdict;

    /* Nobody is held to what is undefined, so it is not shown as a difference. */
    uint64_t undefined_frame;
    const char *reason = builtin_undefined(test_case, test_case->frames, &undefined_frame);
    if (reason) {
        collector.playback->undefined = describe_undefined("from", undefined_frame, reason);
        if (undefined_frame > divergence->frame)
            expected->limit = undefined_frame;
    }
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(expected, frame) && collector_take(&collector, frame))
        continue;

    Playback *playback = collector_finish(&collector);
    const Frame *last = playback_frame(playback, SIDE_EXPECTED, playback->last);
    playback->has_more |= !reason && last && !last->halted && last->number < test_case->frames;
    if (verdict->frames && verdict->frames->frames.length > 0)
        add_actual_frames(playback, verdict->frames);
    else if (divergence->kind == DIVERGENCE_OUTPUT && divergence->actual)
        add_actual_output(playback, divergence);
    return measured(playback);
}

void playback_free(Playback *playback) {
    if (!playback)
        return;
    for (Side side = 0; side < SIDE_COUNT; side++)
        g_ptr_array_unref(playback->frames[side]);
    g_string_free(playback->earlier, true);
    g_free(playback->undefined);
    g_free(playback);
}

const Frame *playback_frame(const Playback *playback, Side side, uint64_t number) {
    const GPtrArray *frames = playback->frames[side];
    bool is_kept = number >= playback->first && number <= playback->last &&
                   number - playback->first < frames->len;
    return is_kept ? frames->pdata[number - playback->first] : NULL;
}

GString *playback_printed_before(const Playback *playback, Side side, uint64_t number) {
    GString *printed = g_string_new(NULL);
    bool held_back = false;
    for (; number > playback->first && printed->len < PLAYBACK_PRINTED_BYTES; number--) {
        const Frame *frame = playback_frame(playback, side, number - 1);
        if (frame)
            g_string_prepend_len(printed, frame->output->str, (gssize)frame->output->len);
    }
    for (guint i = 0; i < playback->frames[side]->len && !held_back; i++)
        held_back = ((const Frame *)playback->frames[side]->pdata[i])->output_is_held;
    if (!held_back)
        g_string_prepend_len(printed, playback->earlier->str, (gssize)playback->earlier->len);
    keep_end(printed, PLAYBACK_PRINTED_BYTES);
    return printed;
}

bool playback_misprints(const Playback *playback, uint64_t number) {
    const Frame *expected = playback_frame(playback, SIDE_EXPECTED, number);
    const Frame *actual = playback_frame(playback, SIDE_ACTUAL, number);
    const Frame *before = playback_frame(playback, SIDE_ACTUAL, number - 1);
    if (!playback->verdict || !expected || !actual || actual->output_is_held)
        return false;
    /* Output that was held back covers many frames, so only the comparison can judge it. */
    const Divergence *divergence = &playback->verdict->divergence;
    if (before && before->output_is_held)
        return divergence->kind == DIVERGENCE_OUTPUT && divergence->frame == number;
    return !g_string_equal(expected->output, actual->output);
}

bool playback_differs(const Playback *playback, uint64_t number) {
    if (!playback->verdict || playback->is_output_only)
        return playback_misprints(playback, number);
    const Frame *expected = playback_frame(playback, SIDE_EXPECTED, number);
    const Frame *actual = playback_frame(playback, SIDE_ACTUAL, number);
    uint32_t row, column;
    return !expected || !actual || compare_find_cell(expected, actual, &row, &column) ||
           expected->halted != actual->halted || playback_misprints(playback, number);
}
