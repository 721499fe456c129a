/*
 * The `cube-py` adapter: what the original CUBE writes with -dl 2 -dc True. That is a banner that
 * quotes the program; for each step a message, a dump and an empty line; and at the end an empty
 * line, the program's output and a newline. Its messages say which steps were a P. So a frame that
 * printed waits here, with those after it, until the end gives each P its character.
 */
#include "adapters/adapter.h"
#include "adapters/builtin.h"
#include "base/limits.h"

#include <string.h>

#define LENGTH_LABEL "Script Loaded with Length "
#define PROMPT " >> "
/* How the message about a newline in the program goes on, after that newline. */
#define NEWLINE_MESSAGE ": Unrecognized Character\n"

enum {
    LONGEST_CHARACTER = 4,
    LINES_AFTER_THE_PROGRAM = 4,
    MOST_STEPS_PAST_THE_CASE = 2000,
    MOST_WAITING_FRAMES = 50000,
    MESSAGE_BYTES = 32, /* for each character of the program that is no command */
};

typedef struct {
    FrameStream stream;
    const Case *test_case;
    Reader *reader;
    uint64_t steps, prints; /* read so far */
    bool has_ended;         /* nothing is left to read */
    bool has_halted;        /* it ended as a finished program does, and `output` is set */
    Text output;            /* in the reader's buffer */
    GQueue waiting;         /* of Frame; output_is_held marks those that printed */
    bool is_blind;          /* output can no longer be placed in its frame */
} Dumps;

typedef struct {
    bool has_message, has_dump, prints;
} Step;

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

/* Takes a UTF-8 character, or one byte, off the front of some text. */
static Text take_character(Text *text, bool is_bytes) {
    Text character = {text->data, MIN(text->size, 1)};
    while (!is_bytes && character.size < text->size && (text->data[character.size] & 0xc0) == 0x80)
        character.size++;
    *text = text_after(*text, character.size);
    return character;
}

static void skip_characters(Reader *reader, uint64_t count) {
    for (Text text; count > 0 && (text = reader_peek(reader, LONGEST_CHARACTER)).size > 0; count--)
        reader_skip(reader, take_character(&text, false).size);
}

/* The program is skipped by its stated length, since it may hold lines that look like any. */
static bool read_banner(Dumps *dumps) {
    Text line;
    if (!reader_line(dumps->reader, &line))
        return false;
    g_autofree char *excerpt = text_excerpt(line);
    uint64_t length;
    if (!reader_line(dumps->reader, &line) || !text_starts_with(line, LENGTH_LABEL) ||
        !text_to_number(text_after(line, strlen(LENGTH_LABEL)), UINT32_MAX, &length))
        return stream_fail(&dumps->stream, ENDING_GARBAGE,
                           "standard output: expected the original CUBE's banner, but got: %s",
                           excerpt);
    skip_characters(dumps->reader, length);
    for (int i = 0; i < LINES_AFTER_THE_PROGRAM; i++)
        reader_line(dumps->reader, &line);
    return true;
}

/* After an empty line. A program could print that very message: then it is all that is left. */
static bool output_follows(const Dumps *dumps) {
    if (!text_starts_with(reader_peek(dumps->reader, strlen(NEWLINE_MESSAGE)), NEWLINE_MESSAGE))
        return true;
    size_t most = (size_t)dumps->prints * LONGEST_CHARACTER + 1;
    Text rest = reader_peek(dumps->reader, most + 1);
    for (uint64_t i = 0; i < dumps->prints; i++)
        take_character(&rest, false);
    return text_is(rest, "\n");
}

static void read_output(Dumps *dumps) {
    Text rest = reader_peek(dumps->reader, SIZE_MAX);
    dumps->has_halted = rest.size > 0 && rest.data[rest.size - 1] == '\n';
    dumps->output = (Text){rest.data, rest.size - dumps->has_halted};
}

/* False if it is cut short. */
static bool read_dump(Reader *reader, Text line, Frame *frame) {
    while (line.size > 0) {
        frame_add_row(frame, line);
        if (!reader_line(reader, &line))
            return false;
    }
    return true;
}

/* Reads the next dump into an empty frame, or else reads to the end. */
static Step parse_step(Dumps *dumps, Frame *frame) {
    Step step = {0};
    for (Text line; reader_line(dumps->reader, &line);) {
        if (line.size == 0 && output_follows(dumps)) {
            read_output(dumps);
            break;
        }
        if (text_starts_with(line, PROMPT)) {
            line = text_after(line, strlen(PROMPT));
            step.has_message = true;
        }
        if (text_starts_with(line, "Core Cell")) {
            step.has_dump = read_dump(dumps->reader, line, frame);
            break;
        }
        step.has_message = true;
        step.prints |= text_starts_with(line, "P:");
    }
    dumps->steps += step.has_dump;
    dumps->prints += step.has_dump && step.prints;
    dumps->has_ended = !step.has_dump;
    return step;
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
    bool is_bytes = output->size == dumps->prints;
    for (GList *link = dumps->waiting.head; link; link = link->next) {
        Frame *frame = link->data;
        if (frame->output_is_held)
            text_append(frame->output, take_character(output, is_bytes));
        frame->output_is_held = false;
    }
}

static void take_ending(Dumps *dumps) {
    Text output = dumps->output;
    if (!dumps->is_blind)
        deal_output(dumps, &output);
    else if (output.size > 0)
        stream_cannot_see(&dumps->stream, "it does not show which step printed what");
    if (dumps->steps > dumps->test_case->frames)
        return;
    Frame *last = g_queue_peek_tail(&dumps->waiting);
    last->halted = true;
    text_append(last->output, output);
}

static void read_step(Dumps *dumps) {
    size_t messages = g_bytes_get_size(dumps->test_case->program) * MESSAGE_BYTES;
    reader_allow(dumps->reader, MIN(BASE_FRAME_ALLOWANCE + messages, MAX_FRAME_BYTES));
    g_autoptr(Frame) frame = frame_new();
    Step step = parse_step(dumps, frame);
    /* Once it has begun a step past the case's last, how it ends is no part of the verdict. */
    if (dumps->steps + (!step.has_dump && step.has_message && !dumps->has_halted) >
        dumps->test_case->frames)
        dumps->stream.runs_on = true;
    if (dumps->has_halted)
        take_ending(dumps);
    if (!step.has_dump || dumps->steps > dumps->test_case->frames)
        return;
    frame->number = dumps->steps;
    frame->output_is_held = step.prints || !step.has_message;
    dumps->is_blind |= !step.has_message;
    g_queue_push_tail(&dumps->waiting, g_steal_pointer(&frame));
}

/* A frame needs to know whether another follows it, and what it printed. */
static bool must_read_on(Dumps *dumps) {
    const Frame *first = g_queue_peek_head(&dumps->waiting);
    if (dumps->has_ended || !first)
        return false;
    return dumps->steps == first->number ||
           (first->output_is_held && !dumps->is_blind &&
            dumps->steps < dumps->test_case->frames + MOST_STEPS_PAST_THE_CASE &&
            dumps->waiting.length < MOST_WAITING_FRAMES);
}

static bool next_frame(FrameStream *stream, Frame *frame) {
    Dumps *dumps = (Dumps *)stream;
    if (stream->count == 0 && !read_banner(dumps))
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
    g_queue_clear_full(&((Dumps *)stream)->waiting, (GDestroyNotify)frame_free);
}

static FrameStream *read_dumps(const Case *test_case, Reader *reader) {
    Dumps *dumps = stream_new(sizeof *dumps, next_frame, close_dumps);
    dumps->test_case = test_case;
    dumps->reader = reader;
    g_queue_push_tail(&dumps->waiting, fresh_cube());
    return &dumps->stream;
}

const Adapter ADAPTER_CUBE_PY = {
    .name = "cube-py",
    .language = RUBE_LANGUAGE_CUBE,
    .prepare = prepare,
    .read = read_dumps,
};
