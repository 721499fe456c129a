/*
 * The `rube-c` adapter: the ANSI screen of rube.c, stepped with -i. Each round moves the cursor
 * home, draws a frame, prints what the next step prints, and reads a line.
 */
#include "adapters/adapter.h"
#include "adapters/builtin.h"

#include <inttypes.h>
#include <string.h>

#define HOME "\033[1;1H"

enum { ESCAPE = 033, ORIGINAL_SCREEN_ROWS = 23, MAX_MOVE_BYTES = 16 };

typedef struct {
    FrameStream stream;
    const Case *test_case;
    Reader *reader;
    uint32_t running_rows; /* 0 until it is needed */
} Screen;

static void prepare(const Case *test_case, Launch *launch) {
    if (test_case->language != RUBE_LANGUAGE_RUBE)
        launch->skip = "the rube-c adapter runs only RUBE";
    else if (launch->input->len > 0)
        launch->skip = "rube.c's standard input steps it, so it cannot take the case's input";
    else if (test_case->width > 0)
        launch->skip = "rube.c cannot be given the case's size";
    launch_add(launch, "-i");
    launch_add(launch, "%s", launch->program_path);
    memset(g_string_set_size(launch->input, test_case->frames)->str, '\n', test_case->frames);
    g_string_append(launch->input, "q\n");
}

/* Takes the bytes before the next escape, and appends them to `out` unless that is NULL. */
static void take_until_escape(Reader *reader, GString *out) {
    for (Text text; (text = reader_peek(reader, 1)).size > 0 && text.data[0] != ESCAPE;) {
        const char *escape = memchr(text.data, ESCAPE, text.size);
        text.size = escape ? (size_t)(escape - text.data) : text.size;
        if (out)
            text_append(out, text);
        reader_skip(reader, text.size);
    }
}

/* The size of the "ESC [ row ; column H" that comes next, or 0. */
static size_t measure_move(Reader *reader) {
    for (size_t size = 1; size <= MAX_MOVE_BYTES; size++) {
        Text text = reader_peek(reader, size);
        if (text.size < size)
            break;
        char last = text.data[size - 1];
        if (size > 2 && last == 'H')
            return size;
        if (size <= 2 ? last != "\033["[size - 1] : !g_ascii_isdigit(last) && last != ';')
            break;
    }
    return 0;
}

/* A full output line is wiped by a second move and "ESC [ K". */
static void skip_wipe(Reader *reader) {
    size_t size = measure_move(reader);
    if (size > 0 && text_starts_with(text_after(reader_peek(reader, size + 3), size), "\033[K"))
        reader_skip(reader, size + 3);
}

/* Reads up to and including the move home that starts a frame. False if there is none. */
static bool read_output(Screen *screen, GString *output) {
    Reader *reader = screen->reader;
    while (!reader_accept(reader, HOME)) {
        size_t size = measure_move(reader);
        if (size == 0 && reader_peek(reader, 1).size > 0) {
            g_autofree char *excerpt = text_excerpt(reader_peek(reader, MAX_MOVE_BYTES));
            return stream_fail(&screen->stream, ENDING_GARBAGE,
                               "standard output: this is not rube.c's screen: %s", excerpt);
        }
        reader_skip(reader, size);
        skip_wipe(reader);
        /* The first byte is the program's even if it is an escape. */
        Text first = reader_peek(reader, 1);
        if (first.size == 0)
            return false;
        g_string_append_c(output, first.data[0]);
        reader_skip(reader, 1);
        take_until_escape(reader, output);
    }
    return true;
}

static bool read_banner(Screen *screen) {
    g_autoptr(GString) banner = g_string_new(NULL);
    take_until_escape(screen->reader, banner);
    if (reader_accept(screen->reader, HOME "\033[2J"))
        return true;
    text_append(banner, reader_peek(screen->reader, MAX_MOVE_BYTES));
    g_autofree char *excerpt = text_excerpt(text_of_string(banner));
    return banner->len > 0 &&
           stream_fail(&screen->stream, ENDING_GARBAGE,
                       "standard output: expected rube.c to clear the screen, but got: %s",
                       excerpt);
}

/* A screen of 23 rows or more may be hiding others. Our own loader knows how many rows run. */
static void note_hidden_rows(Screen *screen, Frame *frame, uint32_t drawn) {
    if (drawn < ORIGINAL_SCREEN_ROWS)
        return;
    if (screen->running_rows == 0) {
        g_autoptr(rube_machine) machine =
            builtin_load(screen->test_case, builtin_quirks(screen->test_case), NULL);
        screen->running_rows = machine ? rube_height(machine) : UINT32_MAX;
    }
    if (drawn < screen->running_rows) {
        frame->visible_rows = drawn;
        stream_cannot_see(&screen->stream, "the screen shows only %" PRIu32 " rows", drawn);
    }
}

static bool next_frame(FrameStream *stream, Frame *frame) {
    Screen *screen = (Screen *)stream;
    if ((stream->count == 0 && !read_banner(screen)) || !read_output(screen, frame->output))
        return false;
    g_autoptr(GString) rows = g_string_new(NULL);
    take_until_escape(screen->reader, rows);
    uint32_t drawn = 0;
    for (Text rest = text_of_string(rows), line; text_next_line(&rest, &line); drawn++)
        frame_add_row(frame, line);
    note_hidden_rows(screen, frame, drawn);
    return true;
}

static FrameStream *read_screen(const Case *test_case, Reader *reader) {
    Screen *screen = stream_new(sizeof *screen, next_frame, NULL);
    screen->test_case = test_case;
    screen->reader = reader;
    screen->stream.limit = test_case->frames + 1;
    return &screen->stream;
}

const Adapter ADAPTER_RUBE_C = {
    .name = "rube-c",
    .language = RUBE_LANGUAGE_RUBE,
    .extra_steps = 1,
    .prepare = prepare,
    .read = read_screen,
};
