/*
 * The `klik` adapter: the plain screen of Klickenklacker. A frame is a newline and a row, for each
 * row; then a newline and all that has been printed so far. Printing NUL writes that last part
 * once more, which can look just like a printed newline until a later frame tells the two apart.
 * `klik-input` reads the same screen, from a build that takes its keys from standard input.
 */
#include "adapters/adapter.h"
#include "adapters/builtin.h"
#include "base/limits.h"

#include <inttypes.h>
#include <string.h>

/* With -e N it takes N + 2 steps. */
enum { FEWEST_STEPS = 2, MOST_WAITING_BYTES = 64 * MEBIBYTE };

enum { DEFAULT_WIDTH = 80, DEFAULT_HEIGHT = 22 };

typedef struct {
    FrameStream stream;
    Reader *reader;
    uint32_t width, height;
    uint64_t unread; /* frames */
    GQueue waiting;  /* of Frame, each with all the text between its rows and the next */
    size_t waiting_bytes;
    bool is_in_doubt; /* the last of them may hold repeats */
    size_t least;     /* the least that had been printed by then */
    size_t given;     /* how much output the frames given so far had */
} KlikScreen;

/* It has to be told how large a playfield to make, and its screen does not say. Our loader knows.
 */
static void measure(const Case *test_case, uint32_t *width, uint32_t *height) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    *width = machine ? rube_width(machine) : test_case->width;
    *height = machine ? rube_height(machine) : test_case->height;
}

static void prepare_with_input(const Case *test_case, Launch *launch) {
    if (test_case->language != RUBE_LANGUAGE_RUBE2)
        launch->skip = "the klik adapter runs only RUBE II";
    launch_add(launch, "-a");
    launch_add(launch, "-e");
    launch_add(launch, "%" PRIu64, MAX(test_case->frames, FEWEST_STEPS) - FEWEST_STEPS);
    uint32_t width, height;
    measure(test_case, &width, &height);
    if (width > 0 && (test_case->width > 0 || width != DEFAULT_WIDTH || height != DEFAULT_HEIGHT)) {
        launch_add(launch, "-x");
        launch_add(launch, "%" PRIu32, width);
        launch_add(launch, "-y");
        launch_add(launch, "%" PRIu32, height);
    }
    launch_add(launch, "%s", launch->program_path);
}

static void prepare(const Case *test_case, Launch *launch) {
    if (launch->input->len > 0)
        launch->skip = "Klickenklacker's plain screen cannot take the case's input; for a build "
                       "that reads standard input, use --adapter klik-input";
    prepare_with_input(test_case, launch);
    /* It would take the end of its input for a key. */
    launch->keeps_input_open = true;
}

/* The rows, and the newline after them. */
static size_t rows_size(const KlikScreen *screen) {
    return ((size_t)screen->width + 1) * screen->height + 1;
}

static bool has_rows_at(const KlikScreen *screen, size_t start) {
    Text text = text_after(reader_peek(screen->reader, start + rows_size(screen)), start);
    if (text.size < rows_size(screen))
        return false;
    const char *row = text.data;
    for (uint32_t i = 0; i < screen->height; i++, row += screen->width + 1)
        if (row[0] != '\n' || memchr(row + 1, '\n', screen->width))
            return false;
    return row[0] == '\n';
}

/* Whether the output could end after `size` bytes, with only repeats to follow. */
static bool may_end_at(Text text, size_t size) {
    return size == text.size || (text.data[size] == '\n' && size < text.size - size &&
                                 memcmp(text.data, text.data + size + 1, size) == 0);
}

static size_t shortest_output(Text text, size_t least) {
    size_t size = MIN(least, text.size);
    while (!may_end_at(text, size))
        size++;
    return size;
}

/* The next rows are the first to be followed by the same output again. False if none come. */
static bool find_rows(KlikScreen *screen, size_t *start) {
    for (*start = screen->least; reader_peek(screen->reader, *start + 1).size > *start; ++*start) {
        if (!has_rows_at(screen, *start))
            continue;
        Text text = {reader_peek(screen->reader, *start).data, *start};
        size_t size = shortest_output(text, screen->least), again = *start + rows_size(screen);
        text = reader_peek(screen->reader, again + size);
        if (text.size >= again + size && memcmp(text.data, text.data + again, size) == 0)
            return true;
    }
    return false;
}

/* Reads what follows a frame's rows. A screen that breaks off may end in part of another frame. */
static void read_output(KlikScreen *screen, GString *output) {
    size_t size = SIZE_MAX;
    bool is_last = --screen->unread == 0, breaks_off = !is_last && !find_rows(screen, &size);
    Text text = reader_peek(screen->reader, size);
    text.size = MIN(text.size, size);
    if (breaks_off) {
        Text fresh = text_after(text, screen->least);
        const char *newline = memchr(fresh.data, '\n', fresh.size);
        text.size = newline ? (size_t)(newline - text.data) : text.size;
        screen->unread = 0;
    }
    text_append(output, text);
    screen->least = screen->unread > 0 ? shortest_output(text, screen->least) : text.size;
    screen->is_in_doubt = screen->least < text.size;
    reader_skip(screen->reader, text.size);
}

static void read_frame(KlikScreen *screen) {
    reader_allow(screen->reader, BASE_FRAME_ALLOWANCE + 2 * rows_size(screen));
    Frame *frame = frame_new();
    const char *row = reader_peek(screen->reader, rows_size(screen)).data + 1;
    for (uint32_t i = 0; i < screen->height; i++, row += screen->width + 1)
        frame_add_row(frame, (Text){row, screen->width});
    reader_skip(screen->reader, rows_size(screen));
    read_output(screen, frame->output);
    screen->waiting_bytes += sizeof *frame + frame->rows->len + frame->output->len;
    g_queue_push_tail(&screen->waiting, frame);
}

/* From the last frame back: each had printed the most that the one after it allows. */
static void drop_repeats(KlikScreen *screen) {
    for (GList *link = screen->waiting.tail; link && link->prev; link = link->prev) {
        GString *output = ((Frame *)link->prev->data)->output;
        Text text = text_of_string(output);
        size_t size = text_common_prefix(text, text_of_string(((Frame *)link->data)->output));
        while (size > 0 && !may_end_at(text, size))
            size--;
        g_string_truncate(output, size);
    }
}

static bool check_start(KlikScreen *screen) {
    reader_allow(screen->reader, BASE_FRAME_ALLOWANCE + rows_size(screen));
    if (has_rows_at(screen, 0))
        return true;
    Text text = reader_peek(screen->reader, 1);
    g_autofree char *excerpt = text_excerpt(text);
    return text.size > 0 &&
           stream_fail(&screen->stream, ENDING_GARBAGE,
                       "standard output: expected Klickenklacker's plain screen, %" PRIu32
                       " rows of %" PRIu32 " cells, but got: %s",
                       screen->height, screen->width, excerpt);
}

static bool read_until_sure(KlikScreen *screen) {
    screen->waiting_bytes = 0;
    do {
        if (screen->waiting_bytes > MOST_WAITING_BYTES)
            return stream_fail(&screen->stream, ENDING_GARBAGE,
                               "standard output: too many frames in a row repeat their output");
        read_frame(screen);
    } while (screen->is_in_doubt);
    drop_repeats(screen);
    return true;
}

static bool next_frame(FrameStream *stream, Frame *frame) {
    KlikScreen *screen = (KlikScreen *)stream;
    if (stream->count == 0 && !check_start(screen))
        return false;
    if (g_queue_is_empty(&screen->waiting) && (screen->unread == 0 || !read_until_sure(screen)))
        return false;
    g_autoptr(Frame) first = g_queue_pop_head(&screen->waiting);
    size_t printed = first->output->len;
    g_string_erase(first->output, 0, (gssize)MIN(screen->given, printed));
    screen->given = printed;
    first->number = frame->number;
    frame_assign(frame, first);
    return true;
}

static void close_screen(FrameStream *stream) {
    g_queue_clear_full(&((KlikScreen *)stream)->waiting, (GDestroyNotify)frame_free);
}

static FrameStream *read_screen(const Case *test_case, Reader *reader) {
    KlikScreen *screen = stream_new(sizeof *screen, next_frame, close_screen);
    screen->reader = reader;
    measure(test_case, &screen->width, &screen->height);
    screen->unread = MAX(test_case->frames, FEWEST_STEPS) + 1;
    screen->stream.limit = test_case->frames + 1;
    screen->stream.runs_on = test_case->frames < FEWEST_STEPS;
    return &screen->stream;
}

const Adapter ADAPTER_KLIK = {
    .name = "klik",
    .language = RUBE_LANGUAGE_RUBE2,
    .extra_steps = FEWEST_STEPS, /* at most, and only for the shortest cases */
    .prepare = prepare,
    .read = read_screen,
};

const Adapter ADAPTER_KLIK_INPUT = {
    .name = "klik-input",
    .language = RUBE_LANGUAGE_RUBE2,
    .extra_steps = FEWEST_STEPS,
    .prepare = prepare_with_input,
    .read = read_screen,
};
