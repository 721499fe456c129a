#include "trace/parse.h"

#include "base/decode.h"
#include "base/limits.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_HEADERS = 64 };

typedef struct {
    FrameStream stream;
    char *name;
    Reader *raw, *text;
    bool is_file;        /* it owns `raw`, and a stray line ends it */
    char *stray;         /* the problem with the first line that was passed over, or NULL */
    bool is_screen;      /* some such line homes the cursor, as rube.c does */
    char *first_header;  /* which may be a message, such as "usage: ..."; or NULL */
    GHashTable *headers; /* NULL until they have been read */
    uint64_t line_number;
    bool is_in_frame; /* the `frame` line of the next frame has been read */
} Trace;

static bool refuse(Trace *trace, const char *reason, Text line) {
    g_autofree char *excerpt = text_excerpt(line);
    return stream_fail(&trace->stream, ENDING_GARBAGE, "%s:%" PRIu64 ": %s: %s", trace->name,
                       trace->line_number, reason, excerpt);
}

/* An implementation's banner or debugging text is read past, so that it alone gets the blame. */
static bool pass_over(Trace *trace, const char *reason, Text line) {
    if (trace->is_file)
        return refuse(trace, reason, line);
    g_autofree char *excerpt = trace->stray ? NULL : text_excerpt(line);
    if (excerpt)
        trace->stray = g_strdup_printf("%s:%" PRIu64 ": %s: %s", trace->name, trace->line_number,
                                       reason, excerpt);
    trace->is_screen |= text_starts_with(line, "\033[1;1H");
    return true;
}

/* The next line that is neither blank nor a comment, trimmed. */
static bool next_line(Trace *trace, Text *line) {
    while (reader_line(trace->text, line)) {
        trace->line_number++;
        *line = text_trim(*line);
        if (reader_problem(trace->raw))
            break;
        if (line->size > 0 && line->data[0] != '#')
            return true;
    }
    const char *problem = reader_problem(reader_problem(trace->raw) ? trace->raw : trace->text);
    if (problem)
        stream_fail(&trace->stream, ENDING_GARBAGE, "%s: %s", trace->name, problem);
    return false;
}

static bool has_keyword(Text line, const char *keyword, Text *rest) {
    *rest = text_after(line, strlen(keyword));
    if (!text_starts_with(line, keyword) || rest->size == 0 || !g_ascii_isspace(rest->data[0]))
        return false;
    *rest = text_trim(*rest);
    return true;
}

static bool start_frame(Trace *trace, Text line, Text number, uint64_t due) {
    uint64_t found;
    trace->is_in_frame = text_to_number(number, UINT64_MAX, &found) && found == due;
    if (trace->is_in_frame)
        return true;
    g_autofree char *reason = g_strdup_printf("expected 'frame %" PRIu64 "', not", due);
    bool is_number = text_to_number(number, UINT64_MAX, &found);
    return is_number ? refuse(trace, reason, line) : pass_over(trace, reason, line);
}

static bool add_header(Trace *trace, Text line) {
    size_t size = 0;
    while (size < line.size && (g_ascii_isalnum(line.data[size]) || line.data[size] == '-' ||
                                line.data[size] == '_' || line.data[size] == '.'))
        size++;
    if (size == 0 || !text_starts_with(text_after(line, size), ":"))
        return pass_over(trace, "expected 'frame 0' or a 'key: value' header, not", line);
    if (!trace->is_file && !trace->first_header)
        trace->first_header = text_excerpt(line);
    Text value = text_trim(text_after(line, size + 1));
    if (text_is((Text){line.data, size}, "format") && !text_is(value, "1"))
        return refuse(trace, "only format 1 can be read, not", value);
    if (g_hash_table_size(trace->headers) < MAX_HEADERS)
        g_hash_table_insert(trace->headers, g_strndup(line.data, size),
                            g_strndup(value.data, value.size));
    return true;
}

static void allow_a_frame(Trace *trace) {
    reader_allow(trace->text, MAX_FRAME_BYTES);
}

static void read_headers(Trace *trace) {
    if (trace->headers)
        return;
    trace->headers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    if (trace->stream.has_ended)
        return;
    allow_a_frame(trace);
    for (Text line, number; !trace->is_in_frame && next_line(trace, &line);)
        if (has_keyword(line, "frame", &number) ? !start_frame(trace, line, number, 0)
                                                : !add_header(trace, line))
            return;
}

static bool add_output(Trace *trace, Frame *frame, Text quoted) {
    if (quoted.size < 2 || quoted.data[0] != '"' || quoted.data[quoted.size - 1] != '"')
        return pass_over(trace, "what follows 'out' must be in double quotes", quoted);
    return text_append_unescaped(frame->output, (Text){quoted.data + 1, quoted.size - 2}) ||
           refuse(trace, "the only escapes are \\n \\t \\r \\\" \\\\ and \\xNN", quoted);
}

static bool add_line(Trace *trace, Frame *frame, Text line) {
    Text rest;
    if (frame->halted)
        return pass_over(trace, "nothing may follow 'halt'", line);
    if (line.data[0] == '|')
        frame_add_row(frame, text_after(line, 1));
    else if (has_keyword(line, "frame", &rest))
        return start_frame(trace, line, rest, frame->number + 1);
    else if (has_keyword(line, "out", &rest))
        return add_output(trace, frame, rest);
    else if (text_is(line, "halt"))
        frame->halted = true;
    else
        return pass_over(trace, "expected a '|' row, 'out', 'halt' or 'frame', not", line);
    return true;
}

static bool read_frame(Trace *trace, Frame *frame) {
    read_headers(trace);
    if (!trace->is_in_frame)
        return false;
    trace->is_in_frame = false;
    allow_a_frame(trace);
    for (Text line; !trace->is_in_frame && next_line(trace, &line);)
        if (!add_line(trace, frame, line))
            return false;
    return trace->stream.ending == ENDING_CLEAN;
}

static bool next_frame(FrameStream *stream, Frame *frame) {
    Trace *trace = (Trace *)stream;
    if (read_frame(trace, frame))
        return true;
    if (trace->stray)
        stream_fail(stream, ENDING_GARBAGE, "%s; %s", trace->stray,
                    trace->is_screen && stream->count == 0
                        ? "for rube.c's screen, add --adapter rube-c"
                        : TRACE_STRAY_ADVICE);
    else if (trace->first_header && stream->count == 0 && stream->ending == ENDING_CLEAN)
        stream_fail(stream, ENDING_GARBAGE, "%s: frame 0 is missing; there is only: %s",
                    trace->name, trace->first_header);
    else
        return false;
    stream->is_setup_mistake = true;
    return false;
}

static void close_trace(FrameStream *stream) {
    Trace *trace = (Trace *)stream;
    reader_free(trace->text);
    if (trace->is_file)
        reader_free(trace->raw);
    g_clear_pointer(&trace->headers, g_hash_table_unref);
    g_free(trace->name);
    g_free(trace->stray);
    g_free(trace->first_header);
}

FrameStream *trace_read(const char *name, Reader *reader) {
    Trace *trace = stream_new(sizeof *trace, next_frame, close_trace);
    trace->name = g_strdup(name);
    trace->raw = reader;
    trace->text = decode_reader(reader);
    return &trace->stream;
}

static FrameStream *trace_owning(const char *name, Reader *reader) {
    FrameStream *stream = trace_read(name, reader);
    ((Trace *)stream)->is_file = true;
    return stream;
}

FrameStream *trace_from_memory(const char *name, Text bytes) {
    return trace_owning(name, reader_from_memory(bytes));
}

FrameStream *trace_open(const char *path) {
    g_autoptr(GError) error = NULL;
    FrameStream *stream = trace_owning(path, reader_gunzip(reader_open(path, &error)));
    if (error)
        stream_fail(stream, ENDING_TROUBLE, "%s", error->message);
    return stream;
}

const char *trace_header(FrameStream *stream, const char *key) {
    Trace *trace = (Trace *)stream;
    read_headers(trace);
    return g_hash_table_lookup(trace->headers, key);
}
