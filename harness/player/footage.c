#include "player/footage.h"

#include "adapters/builtin.h"
#include "base/interrupt.h"
#include "player/witness.h"

#include <inttypes.h>

enum { FEWEST_FRAMES = 8, LEAST_FRAME_COST = 512 };

/* Collects the expected frames around the focus. */
typedef struct {
    Footage *footage;
    FrameLog *log;
} Camera;

static Camera camera_for(const Case *item, Focus focus, size_t budget) {
    Footage *footage = g_new0(Footage, 1);
    *footage = (Footage){.item = item, .focus = focus, .earlier = g_string_new(NULL)};
    for (Side side = 0; side < SIDE_COUNT; side++)
        footage->frames[side] = g_ptr_array_new_with_free_func((GDestroyNotify)frame_free);
    return (Camera){footage, frame_log_new(budget)};
}

static void keep_end(GString *text, size_t size) {
    g_string_erase(text, 0, (gssize)(text->len - MIN(text->len, size)));
}

/* Until camera_finish, `earlier` also holds what the frames in the log printed. */
static bool camera_take(Camera *camera, const Frame *frame) {
    FrameLog *log = camera->log;
    if (!log->is_pinned)
        log->budget = MAX(log->budget, FEWEST_FRAMES * (frame->rows->len + LEAST_FRAME_COST));
    if (!frame_log_add(log, frame)) {
        camera->footage->has_more = true;
        return false;
    }
    GString *printed = camera->footage->earlier;
    text_append(printed, text_of_string(frame->output));
    if (printed->len > 2 * (log->size + FOOTAGE_PRINTED_BYTES))
        keep_end(printed, log->size + FOOTAGE_PRINTED_BYTES);
    if (frame->number == camera->footage->focus.frame)
        frame_log_pin(log);
    return !interrupt_requested();
}

static Footage *camera_finish(Camera *camera) {
    Footage *footage = camera->footage;
    GPtrArray *frames = footage->frames[SIDE_EXPECTED];
    for (Frame *frame; (frame = g_queue_pop_head(&camera->log->frames));) {
        if (frames->len == 0)
            footage->first = frame->number;
        footage->last = frame->number;
        g_string_truncate(footage->earlier, footage->earlier->len - frame->output->len);
        g_ptr_array_add(frames, frame);
    }
    keep_end(footage->earlier, FOOTAGE_PRINTED_BYTES);
    frame_log_free(camera->log);
    return footage;
}

static Footage *measured(Footage *footage) {
    footage->focus.frame = CLAMP(footage->focus.frame, footage->first, footage->last);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        for (guint i = 0; i < footage->frames[side]->len; i++) {
            uint32_t width, height;
            frame_measure(footage->frames[side]->pdata[i], &width, &height);
            footage->width = MAX(footage->width, width);
            footage->height = MAX(footage->height, height);
        }
    }
    return footage;
}

static char *describe_undefined(const char *when, uint64_t frame, const char *reason) {
    return g_strdup_printf("Undefined %s frame %" PRIu64 ": %s", when, frame, reason);
}

static void shoot_machine(Camera *camera, rube_machine *machine) {
    Footage *footage = camera->footage;
    uint64_t start = rube_frame(machine);
    g_autoptr(Frame) frame = frame_new();
    do {
        builtin_capture(machine, frame);
        if (!camera_take(camera, frame))
            return;
        if (rube_undefined(machine) && !footage->undefined)
            footage->undefined = describe_undefined(frame->number == start && start ? "by" : "from",
                                                    frame->number, rube_undefined(machine));
    } while (frame->number < footage->item->frames && !frame->halted &&
             rube_step(machine) == RUBE_OK);
}

Footage *footage_of_program(const Case *item, Focus focus, size_t budget, GError **error) {
    g_autoptr(rube_machine) machine = builtin_load(item, builtin_quirks(item), error);
    if (!machine)
        return NULL;
    focus.frame = MIN(focus.frame, item->frames);
    Camera camera = camera_for(item, focus, budget);
    uint64_t lead = MAX(budget / (LEAST_FRAME_COST + g_bytes_get_size(item->program)) / 2, 2);
    witness_hurry(machine, focus.frame - MIN(focus.frame, lead), camera.footage->earlier,
                  FOOTAGE_PRINTED_BYTES);
    uint64_t reached = rube_frame(machine);
    bool halts_sooner = rube_is_halted(machine) && reached + lead <= focus.frame;
    if (!halts_sooner)
        shoot_machine(&camera, machine);
    g_autoptr(Footage) footage = camera_finish(&camera);
    if (halts_sooner)
        return footage_of_program(item, (Focus){reached, focus.row, focus.column}, budget, error);
    return measured(g_steal_pointer(&footage));
}

/* Up to the divergence, what was not kept of the actual run is known from the expected one. */
static void copy_agreed_frames(Footage *footage, uint64_t until, const Frame *model) {
    for (uint64_t number = footage->first; number < until && number <= footage->last; number++) {
        Frame *frame = frame_copy(footage_frame(footage, SIDE_EXPECTED, number));
        frame->visible_rows = model->visible_rows;
        if (footage->is_output_only)
            g_string_truncate(frame->rows, 0);
        g_ptr_array_add(footage->frames[SIDE_ACTUAL], frame);
    }
}

static void add_actual_output(Footage *footage, const Divergence *divergence) {
    footage->is_output_only = true;
    copy_agreed_frames(footage, divergence->frame, divergence->actual);
    g_ptr_array_add(footage->frames[SIDE_ACTUAL], frame_copy(divergence->actual));
}

static void add_actual_frames(Footage *footage, const FrameLog *log) {
    const Frame *oldest = log->frames.head->data, *newest = log->frames.tail->data;
    copy_agreed_frames(footage, oldest->number, oldest);
    bool was_refused = log->budget == 0;
    if (was_refused && (newest->number < footage->last || !footage->has_more)) {
        footage->last = MAX(newest->number, footage->first);
        footage->has_more = true;
    } else if (!footage->has_more) {
        footage->last = MAX(footage->last, newest->number);
    }
    for (const GList *link = log->frames.head; link; link = link->next) {
        const Frame *frame = link->data;
        if (frame->number >= footage->first && frame->number <= footage->last)
            g_ptr_array_add(footage->frames[SIDE_ACTUAL], frame_copy(frame));
    }
}

Footage *footage_of_failure(const Case *item, FrameStream *expected, const Verdict *verdict,
                            size_t budget) {
    const Divergence *divergence = &verdict->divergence;
    Focus focus = {divergence->frame, divergence->row, divergence->column};
    if (divergence->kind == DIVERGENCE_NONE)
        focus.frame = item->frames;
    Camera camera = camera_for(item, focus, budget);
    camera.footage->verdict = verdict;

    /* Nobody is held to what is undefined, so it is not shown as a difference. */
    uint64_t undefined_frame;
    const char *reason = builtin_undefined(item, item->frames, &undefined_frame);
    if (reason) {
        camera.footage->undefined = describe_undefined("from", undefined_frame, reason);
        if (undefined_frame > divergence->frame)
            expected->limit = undefined_frame;
    }
    g_autoptr(Frame) frame = frame_new();
    while (stream_next(expected, frame) && camera_take(&camera, frame))
        continue;

    Footage *footage = camera_finish(&camera);
    const Frame *last = footage_frame(footage, SIDE_EXPECTED, footage->last);
    footage->has_more |= !reason && last && !last->halted && last->number < item->frames;
    if (verdict->frames && verdict->frames->frames.length > 0)
        add_actual_frames(footage, verdict->frames);
    else if (divergence->kind == DIVERGENCE_OUTPUT && divergence->actual)
        add_actual_output(footage, divergence);
    return measured(footage);
}

void footage_free(Footage *footage) {
    if (!footage)
        return;
    for (Side side = 0; side < SIDE_COUNT; side++)
        g_ptr_array_unref(footage->frames[side]);
    g_string_free(footage->earlier, true);
    g_free(footage->undefined);
    g_free(footage);
}

const Frame *footage_frame(const Footage *footage, Side side, uint64_t number) {
    const GPtrArray *frames = footage->frames[side];
    bool is_kept = number >= footage->first && number <= footage->last &&
                   number - footage->first < frames->len;
    return is_kept ? frames->pdata[number - footage->first] : NULL;
}

GString *footage_printed_before(const Footage *footage, Side side, uint64_t number) {
    GString *printed = g_string_new(NULL);
    bool held_back = false;
    for (; number > footage->first && printed->len < FOOTAGE_PRINTED_BYTES; number--) {
        const Frame *frame = footage_frame(footage, side, number - 1);
        if (frame)
            g_string_prepend_len(printed, frame->output->str, (gssize)frame->output->len);
    }
    for (guint i = 0; i < footage->frames[side]->len && !held_back; i++)
        held_back = ((const Frame *)footage->frames[side]->pdata[i])->output_is_held;
    if (!held_back)
        g_string_prepend_len(printed, footage->earlier->str, (gssize)footage->earlier->len);
    keep_end(printed, FOOTAGE_PRINTED_BYTES);
    return printed;
}

bool footage_misprints(const Footage *footage, uint64_t number) {
    const Frame *expected = footage_frame(footage, SIDE_EXPECTED, number);
    const Frame *actual = footage_frame(footage, SIDE_ACTUAL, number);
    const Frame *before = footage_frame(footage, SIDE_ACTUAL, number - 1);
    if (!footage->verdict || !expected || !actual || actual->output_is_held)
        return false;
    /* Output that was held back covers many frames, so only the comparison can judge it. */
    const Divergence *divergence = &footage->verdict->divergence;
    if (before && before->output_is_held)
        return divergence->kind == DIVERGENCE_OUTPUT && divergence->frame == number;
    return !g_string_equal(expected->output, actual->output);
}

bool footage_differs(const Footage *footage, uint64_t number) {
    if (!footage->verdict || footage->is_output_only)
        return footage_misprints(footage, number);
    const Frame *expected = footage_frame(footage, SIDE_EXPECTED, number);
    const Frame *actual = footage_frame(footage, SIDE_ACTUAL, number);
    uint32_t row, column;
    return !expected || !actual || compare_find_cell(expected, actual, &row, &column) ||
           expected->halted != actual->halted || footage_misprints(footage, number);
}
