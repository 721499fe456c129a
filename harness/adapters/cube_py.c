/*
 * The `cube-py` adapter: the dumps of the original CUBE. It prints the program's output only when
 * it ends, but its messages say which steps were a P. So a frame that printed waits here, with
 * those after it, until the end gives each P its character, or the wait is given up.
 */
#include "adapters/adapter.h"
#include "adapters/builtin.h"
#include "adapters/cube_log.h"
#include "base/limits.h"

enum {
    MOST_STEPS_PAST_THE_CASE = 2000,
    MOST_WAITING_FRAMES = 50000,
    MESSAGE_BYTES = 32, /* for each character of the program that is no command */
};

typedef struct {
    FrameStream stream;
    const Case *test_case;
    CubeLog log;
    GQueue waiting; /* of Frame; output_is_held marks those that printed */
    bool is_blind;  /* output can no longer be placed in its frame */
} Dumps;

static void prepare(const Case *test_case, Launch *launch) {
    if (test_case->language != RUBE_LANGUAGE_CUBE)
        launch->skip = "the cube-py adapter runs only CUBE";
    static const char *const FLAGS[] = {"-dl", "2", "-dc", "True", "-s"};
    for (size_t i = 0; i < G_N_ELEMENTS(FLAGS); i++)
        launch_add(launch, "%s", FLAGS[i]);
    launch_add(launch, "%s", launch->program_path);
    /* What the C.UTF-8 locale gives, whatever the user's is. */
    g_ptr_array_add(launch->environment, g_strdup("PYTHONUTF8=1"));
    g_ptr_array_add(launch->environment, g_strdup("PYTHONIOENCODING=utf-8:surrogateescape"));
}

/* The original shows no frame 0, which is the same for every program. */
static Frame *fresh_cube(void) {
    rube_options options = rube_options_for(RUBE_LANGUAGE_CUBE, RUBE_DIALECT_LEGACY);
    g_autoptr(rube_machine) machine = NULL;
    Frame *frame = frame_new();
    if (rube_load(&options, "", 0, &machine, NULL) == RUBE_OK)
        builtin_capture(machine, frame);
    frame->halted = false;
    return frame;
}

/* An implementation that prints a byte for each P is told so at that P, not at a later one. */
static void deal_output(Dumps *dumps, Text *output) {
    bool is_bytes = output->size == dumps->log.prints;
    for (GList *link = dumps->waiting.head; link; link = link->next) {
        Frame *frame = link->data;
        if (frame->output_is_held)
            text_append(frame->output, cube_log_take_character(output, is_bytes));
        frame->output_is_held = false;
    }
}

static void take_ending(Dumps *dumps) {
    Text output = text_of_string(dumps->log.output);
    if (!dumps->is_blind)
        deal_output(dumps, &output);
    else if (output.size > 0)
        stream_cannot_see(&dumps->stream, "it does not show which step printed what");
    if (dumps->log.steps > dumps->test_case->frames)
        return;
    Frame *last = g_queue_peek_tail(&dumps->waiting);
    last->halted = true;
    text_append(last->output, output);
}

static void read_step(Dumps *dumps) {
    CubeLog *log = &dumps->log;
    size_t messages = g_bytes_get_size(dumps->test_case->program) * MESSAGE_BYTES;
    reader_allow(log->reader, MIN(BASE_FRAME_ALLOWANCE + messages, MAX_FRAME_BYTES));
    g_autoptr(Frame) frame = frame_new();
    CubeStep step = cube_log_read_step(log, frame);
    /* Once it has begun a step past the case's last, how it ends is no part of the verdict. */
    if (log->steps + (!step.has_dump && step.has_message && !log->has_halted) >
        dumps->test_case->frames)
        dumps->stream.runs_on = true;
    if (log->has_halted)
        take_ending(dumps);
    if (!step.has_dump || log->steps > dumps->test_case->frames)
        return;
    frame->number = log->steps;
    frame->output_is_held = step.prints || !step.has_message;
    dumps->is_blind |= !step.has_message;
    g_queue_push_tail(&dumps->waiting, g_steal_pointer(&frame));
}

/* A frame needs to know whether another follows it, and what it printed. */
static bool must_read_on(Dumps *dumps) {
    const Frame *first = g_queue_peek_head(&dumps->waiting);
    if (dumps->log.has_ended || !first)
        return false;
    return dumps->log.steps == first->number ||
           (first->output_is_held && !dumps->is_blind &&
            dumps->log.steps < dumps->test_case->frames + MOST_STEPS_PAST_THE_CASE &&
            dumps->waiting.length < MOST_WAITING_FRAMES);
}

static bool next_frame(FrameStream *stream, Frame *frame) {
    Dumps *dumps = (Dumps *)stream;
    if (stream->count == 0 && !cube_log_read_banner(&dumps->log, stream))
        return false;
    while (must_read_on(dumps))
        read_step(dumps);
    g_autoptr(Frame) first = g_queue_pop_head(&dumps->waiting);
    if (!first)
        return false;
    dumps->is_blind |= first->output_is_held;
    frame_assign(frame, first);
    frame->output_is_held = dumps->is_blind && !frame->halted && frame->number > 0;
    return true;
}

static void close_dumps(FrameStream *stream) {
    Dumps *dumps = (Dumps *)stream;
    g_queue_clear_full(&dumps->waiting, (GDestroyNotify)frame_free);
    g_string_free(dumps->log.output, true);
}

static FrameStream *read_dumps(const Case *test_case, Reader *reader) {
    Dumps *dumps = stream_new(sizeof *dumps, next_frame, close_dumps);
    dumps->test_case = test_case;
    dumps->log = (CubeLog){.reader = reader, .output = g_string_new(NULL)};
    g_queue_push_tail(&dumps->waiting, fresh_cube());
    return &dumps->stream;
}

const Adapter ADAPTER_CUBE_PY = {
    .name = "cube-py",
    .language = RUBE_LANGUAGE_CUBE,
    .prepare = prepare,
    .read = read_dumps,
};
