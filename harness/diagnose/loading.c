#include "diagnose/loading.h"

enum { TAB_STOP = 8, SCREEN_COLUMNS = 80 };

static bool has_newline(Text line) {
    return line.size > 0 && line.data[line.size - 1] == '\n';
}

static void add_before_newline(Text line, GString *out, const char *cells) {
    text_append(out, (Text){line.data, line.size - has_newline(line)});
    if (has_newline(line))
        g_string_append_printf(out, "%s\n", cells);
}

static void keep_line_end(Text line, GString *out) {
    add_before_newline(line, out, (const char[]){LOADING_SOLID, '\0'});
}

static void pad_by_one(Text line, GString *out) {
    add_before_newline(line, out, " ");
}

static void pad_by_two(Text line, GString *out) {
    add_before_newline(line, out, "  ");
}

static void replace_odd_bytes(Text line, GString *out, char control, const char *first,
                              const char *following) {
    for (size_t i = 0; i < line.size; i++) {
        uint8_t byte = (uint8_t)line.data[i];
        if (byte >= 0x80)
            g_string_append(out, byte >= 0xc0 ? first : following);
        else
            g_string_append_c(out, (char)(byte < ' ' && byte != '\n' ? control : line.data[i]));
    }
}

static void decode_as_empty(Text line, GString *out) {
    replace_odd_bytes(line, out, ' ', " ", "");
}

static void decode_as_solid(Text line, GString *out) {
    replace_odd_bytes(line, out, ' ', "\x7f", "");
}

static void make_controls_solid(Text line, GString *out) {
    replace_odd_bytes(line, out, LOADING_SOLID, "\x80", "\x80");
}

static void make_high_bytes_solid(Text line, GString *out) {
    replace_odd_bytes(line, out, ' ', "\x7f", "\x7f");
}

static void replace_mark(Text line, GString *out, const char *cells) {
    static const char MARK[] = "\xef\xbb\xbf";
    bool has_mark = out->len == 0 && text_starts_with(line, MARK);
    g_string_append(out, has_mark ? cells : "");
    text_append(out, text_after(line, has_mark ? sizeof MARK - 1 : 0));
}

static void make_mark_empty(Text line, GString *out) {
    replace_mark(line, out, " ");
}

static void make_mark_solid(Text line, GString *out) {
    replace_mark(line, out, "\x7f");
}

static void drop_mark(Text line, GString *out) {
    replace_mark(line, out, "");
}

static void expand_tabs(Text line, GString *out) {
    for (size_t i = 0, start = out->len; i < line.size; i++)
        if (line.data[i] == '\t')
            g_string_append_printf(out, "%*s", (int)(TAB_STOP - (out->len - start) % TAB_STOP), "");
        else
            g_string_append_c(out, line.data[i]);
}

static void drop_leading_blanks(Text line, GString *out) {
    while (text_starts_with(line, " "))
        line = text_after(line, 1);
    text_append(out, line);
}

static void drop_blanks_at_start(Text line, GString *out) {
    if (out->len > 0)
        text_append(out, line);
    else if (text_trim((Text){line.data, line.size - has_newline(line)}).size > 0)
        drop_leading_blanks(line, out);
}

static void drop_empty_line(Text line, GString *out) {
    if (!text_is(line, "\n"))
        text_append(out, line);
}

static void drop_unended_line(Text line, GString *out) {
    if (has_newline(line))
        text_append(out, line);
}

static void cut_long_line(Text line, GString *out) {
    text_append(out, (Text){line.data, MIN(line.size - has_newline(line), SCREEN_COLUMNS)});
    g_string_append(out, has_newline(line) ? "\n" : "");
}

#define LINE_END \
    "line-end-is-a-cell", "The end of each line is kept as a cell, which is shown as a blank but " \
                          "is in the way. A newline stores nothing."
#define FILE_END \
    "end-of-file-is-solid", "The end of the file is kept as a cell, which is shown as a blank, " \
                            "but into which nothing can move. It is an empty cell."
#define DECODED \
    "character-takes-one-cell", \
        "A byte-order mark, or another character outside ASCII, takes one cell. Read the file as " \
        "bytes: each is an empty cell of its own."
#define PADDED \
    "rows-padded", \
        "The rows are padded, or there are more of them, so things go on past the edge of the " \
        "area. The area is one column wider than the longest line, and ends with the file."
#define CUT \
    "rows-cut", "A row is cut at the end of its own line, so nothing can move past that. Every " \
                "row is as wide as the area: one column more than the longest line."

/* Where the evidence fits two alike, the earlier is named. */
const Loading LOADINGS[] = {
    [LOADING_FRAME_0] = {"loading",
                         .meaning = "Frame 0 differs, so the program is loaded or shown wrongly."},
    [LOADING_EDGES] = {"edges", .meaning =
                                    "These go wrong only at the end of a line or the edge of the "
                                    "area: with blanks all round, the same program is right."},
    [LOADING_ODD_BYTES] = {"odd-bytes", .meaning = "These go wrong only beside a control byte or "
                                                   "one from 128 up. Each is an empty cell."},
    {FILE_END, .past_end = PAST_END_OF_FILE},
    {FILE_END, .past_end = PAST_END_OF_FILE, .swallows = true},
    {LINE_END, .past_end = PAST_END_FIRST},
    {LINE_END, .rewrite = keep_line_end},
    {CUT, .past_end = PAST_END_ALL},
    {CUT, .past_end = PAST_END_ALL, .swallows = true},
    {PADDED, .rewrite = pad_by_one},
    {PADDED, .rewrite = pad_by_two},
    {PADDED, .width = 80},
    {PADDED, .height = 25},
    {PADDED, .width = 80, .height = 25},
    {PADDED, .width = 80, .height = 50},
    {DECODED, .rewrite = decode_as_empty},
    {DECODED, .rewrite = decode_as_solid},
    {DECODED, .rewrite = make_mark_empty},
    {DECODED, .rewrite = make_mark_solid},
    {"byte-order-mark-dropped", "A byte-order mark is dropped. It is three empty cells.",
     .rewrite = drop_mark},
    {"control-bytes-are-solid",
     "A tab, a carriage return or another control byte is shown as a blank, but is in the way. "
     "Each byte up to 32 is an empty cell.",
     .rewrite = make_controls_solid},
    {"high-bytes-are-solid",
     "The bytes of a byte-order mark, and others from 128 up, are shown as blanks, but are in the "
     "way. Each is an empty cell.",
     .rewrite = make_high_bytes_solid},
    {"tabs-expanded", "A tab is expanded. It is one empty cell.", .rewrite = expand_tabs},
    {"leading-blanks-dropped",
     "The blanks at the start of each line are dropped. They are empty cells.",
     .rewrite = drop_leading_blanks},
    {"start-of-file-dropped",
     "The blanks and empty lines at the start of the file are dropped. They are empty cells and "
     "rows.",
     .rewrite = drop_blanks_at_start},
    {"empty-lines-dropped", "Empty lines are dropped. Each is a row.", .rewrite = drop_empty_line},
    {"last-line-dropped",
     "A last line with no newline after it is dropped. It is a row like any other.",
     .rewrite = drop_unended_line},
    {"long-lines-cut", "A line is cut after 80 characters. The rest of it goes on the next row.",
     .rewrite = cut_long_line},
};

const size_t LOADING_COUNT = G_N_ELEMENTS(LOADINGS);
