/*
 * The `rube-c` adapter: the ANSI screen of any release of rube.c, or of a fork. Each round moves
 * the cursor home and draws a frame, then moves it elsewhere for each thing that the next step
 * prints. From 1.5, -i makes a round wait for a line; earlier releases run until they are stopped.
 *
 * No picture of the screen is kept, since on a tall one the printing lands on top of the rows.
 */
#include "adapters/adapter.h"
#include "adapters/builtin.h"
#include "base/limits.h"

#include <inttypes.h>
#include <string.h>

enum { ESCAPE = 033, ORIGINAL_SCREEN_ROWS = 23, MAX_CONTROL_BYTES = 48, MAX_COORDINATE = 9999 };

typedef struct {
    FrameStream stream;
    const Case *test_case;
    Reader *reader;
    uint32_t running_rows; /* 0 until it is needed */
} RubeScreen;

typedef enum {
    TOKEN_END,
    TOKEN_TEXT,
    TOKEN_HOME,
    TOKEN_MOVE,    /* to any other place */
    TOKEN_FORWARD, /* along the row */
    TOKEN_IGNORED, /* erasing, colours and modes, none of which changes what is drawn next */
    TOKEN_UNKNOWN,
} TokenKind;

typedef struct {
    TokenKind kind;
    Text bytes;
    uint32_t first, second; /* a control's numbers, which are 1 where left out */
} Token;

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

static TokenKind kind_of_control(const Token *token, char letter) {
    if (letter == 'H' || letter == 'f')
        return token->first == 1 && token->second == 1 ? TOKEN_HOME : TOKEN_MOVE;
    if (letter == 'C')
        return TOKEN_FORWARD;
    return letter && strchr("JKmhl", letter) ? TOKEN_IGNORED : TOKEN_UNKNOWN;
}

/* "ESC [", numbers with ";" between them, and a letter. */
static Token peek_control(Reader *reader) {
    uint32_t numbers[3] = {0}; /* the last is for any that follow the second */
    for (size_t size = 3, index = 0;; size++) {
        Text text = reader_peek(reader, size);
        if (text.size < size)
            return (Token){.kind = TOKEN_END};
        char last = text.data[size - 1];
        if (size == MAX_CONTROL_BYTES || !(g_ascii_isdigit(last) || last == ';' || last == '?')) {
            Token token = {TOKEN_END, {text.data, size}, MAX(numbers[0], 1), MAX(numbers[1], 1)};
            token.kind = kind_of_control(&token, last);
            return token;
        }
        if (last == ';')
            index = MIN(index + 1, G_N_ELEMENTS(numbers) - 1);
        else if (last != '?')
            numbers[index] = MIN(10 * numbers[index] + (uint32_t)(last - '0'), MAX_COORDINATE);
    }
}

/* A control follows each byte that the program prints, so a printed escape never starts one. */
static Token peek_token(Reader *reader) {
    Text text = reader_peek(reader, 1);
    if (text.size == 0)
        return (Token){.kind = TOKEN_END};
    if (text.data[0] == ESCAPE && text_starts_with(reader_peek(reader, 2), "\033["))
        return peek_control(reader);
    if ((text = reader_peek(reader, 1)).size == 0)
        return (Token){.kind = TOKEN_END};
    const char *escape = memchr(text.data + 1, ESCAPE, text.size - 1);
    text.size = escape ? (size_t)(escape - text.data) : text.size;
    return (Token){.kind = TOKEN_TEXT, .bytes = text};
}

static bool refuse(RubeScreen *screen, const char *what, Text bytes) {
    g_autofree char *excerpt = text_excerpt(bytes);
    return stream_fail(&screen->stream, ENDING_GARBAGE, "standard output: %s: %s", what, excerpt);
}

/*
 * Reads up to the next frame, which starts when something is drawn after a move home. Returns
 * TOKEN_HOME if there is one, or else what stopped it. Text that comes first is added to `text`.
 */
static TokenKind read_until_frame(RubeScreen *screen, GString *text) {
    for (bool is_home = false;;) {
        Token token = peek_token(screen->reader);
        if (token.kind == TOKEN_END || (token.kind == TOKEN_UNKNOWN && screen->stream.count > 0))
            return token.kind;
        bool starts_second_row = token.kind == TOKEN_MOVE && token.first == 2 && token.second == 1;
        if (is_home &&
            (token.kind == TOKEN_TEXT || token.kind == TOKEN_FORWARD || starts_second_row))
            return TOKEN_HOME;
        if (token.kind == TOKEN_TEXT)
            text_append(text, token.bytes);
        else if (token.kind == TOKEN_HOME || token.kind == TOKEN_MOVE)
            is_home = token.kind == TOKEN_HOME;
        reader_skip(screen->reader, token.bytes.size);
    }
}

/* A fork that draws no newlines may move to the start of each row instead. */
static void read_rows(Reader *reader, GString *rows) {
    bool has_newlines = false;
    for (uint32_t row = 1;;) {
        Token token = peek_token(reader);
        if (token.kind == TOKEN_TEXT) {
            text_append(rows, token.bytes);
            has_newlines |= memchr(token.bytes.data, '\n', token.bytes.size) != NULL;
        } else if (token.kind == TOKEN_FORWARD && rows->len < MAX_LINE_BYTES) {
            g_string_append_printf(rows, "%*s", (int)token.first, "");
        } else if (token.kind == TOKEN_MOVE && !has_newlines && token.first == row + 1 &&
                   token.second == 1) {
            g_string_append_c(rows, '\n');
            row++;
        } else if (token.kind != TOKEN_IGNORED) {
            return;
        }
        reader_skip(reader, token.bytes.size);
    }
}

/* A screen of 23 rows or more may be hiding others. Our own loader knows how many rows run. */
static void note_hidden_rows(RubeScreen *screen, Frame *frame, uint32_t drawn) {
    if (drawn < ORIGINAL_SCREEN_ROWS)
        return;
    if (screen->running_rows == 0) {
        g_autoptr(rube_machine) machine = builtin_load(screen->test_case, NULL);
        screen->running_rows = machine ? rube_height(machine) : UINT32_MAX;
    }
    if (drawn < screen->running_rows) {
        frame->visible_rows = drawn;
        stream_cannot_see(&screen->stream, "the screen shows only %" PRIu32 " rows", drawn);
    }
}

static bool next_frame(FrameStream *stream, Frame *frame) {
    RubeScreen *screen = (RubeScreen *)stream;
    TokenKind found = read_until_frame(screen, frame->output);
    if (stream->count > screen->test_case->frames) {
        /* A program that took the "q" is waited for, so that a crash on its way out is seen. */
        stream->runs_on = found == TOKEN_HOME;
        return false;
    }
    if (found == TOKEN_UNKNOWN)
        return refuse(screen, "this is not rube.c's screen", peek_token(screen->reader).bytes);
    if (found == TOKEN_END)
        return stream->count == 0 && frame->output->len > 0 &&
               refuse(screen, "expected rube.c's screen, but got", text_of_string(frame->output));
    if (stream->count == 0)
        g_string_truncate(frame->output, 0); /* it is the title */

    g_autoptr(GString) rows = g_string_new(NULL);
    read_rows(screen->reader, rows);
    uint32_t drawn = 0;
    for (Text rest = text_of_string(rows), line; text_next_line(&rest, &line); drawn++)
        frame_add_row(frame, line);
    note_hidden_rows(screen, frame, drawn);
    return true;
}

static FrameStream *read_screen(const Case *test_case, Reader *reader) {
    RubeScreen *screen = stream_new(sizeof *screen, next_frame, NULL);
    screen->test_case = test_case;
    screen->reader = reader;
    return &screen->stream;
}

const Adapter ADAPTER_RUBE_C = {
    .name = "rube-c",
    .language = RUBE_LANGUAGE_RUBE,
    .extra_steps = 1,
    .prepare = prepare,
    .read = read_screen,
};
