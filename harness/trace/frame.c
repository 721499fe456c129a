#include "trace/frame.h"

#include <rube.h>

Frame *frame_new(void) {
    Frame *frame = g_new0(Frame, 1);
    frame->rows = g_string_new(NULL);
    frame->output = g_string_new(NULL);
    return frame;
}

Frame *frame_copy(const Frame *frame) {
    Frame *copy = frame_new();
    frame_assign(copy, frame);
    return copy;
}

void frame_assign(Frame *frame, const Frame *from) {
    g_assert(frame != from);
    GString *rows = g_string_truncate(frame->rows, 0);
    GString *output = g_string_truncate(frame->output, 0);
    text_append(rows, text_of_string(from->rows));
    text_append(output, text_of_string(from->output));
    *frame = *from;
    frame->rows = rows;
    frame->output = output;
}

void frame_clear(Frame *frame) {
    *frame = (Frame){
        .rows = g_string_truncate(frame->rows, 0),
        .output = g_string_truncate(frame->output, 0),
    };
}

void frame_free(Frame *frame) {
    if (!frame)
        return;
    g_string_free(frame->rows, true);
    g_string_free(frame->output, true);
    g_free(frame);
}

static bool is_visible(char cell) {
    return cell > ' ' && cell <= '~';
}

void frame_add_row(Frame *frame, Text cells) {
    while (cells.size > 0 && !is_visible(cells.data[cells.size - 1]))
        cells.size--;
    if (cells.size == 0) {
        frame->blank_rows++;
        return;
    }
    for (; frame->blank_rows > 0; frame->blank_rows--)
        g_string_append_c(frame->rows, '\n');
    size_t start = frame->rows->len;
    char *row = g_string_set_size(frame->rows, start + cells.size + 1)->str + start;
    for (size_t i = 0; i < cells.size; i++)
        row[i] = (char)(is_visible(cells.data[i]) ? cells.data[i] : ' ');
    row[cells.size] = '\n';
}

Text frame_row(const Frame *frame, uint32_t row) {
    Text rest = text_of_string(frame->rows), line;
    for (uint32_t number = 1; text_next_line(&rest, &line); number++)
        if (number == row)
            return line;
    return text_of("");
}

char frame_cell_in(Text row, uint32_t column) {
    return (char)(column >= 1 && column <= row.size ? row.data[column - 1] : ' ');
}

char frame_cell(const Frame *frame, uint32_t row, uint32_t column) {
    return frame_cell_in(frame_row(frame, row), column);
}

bool frame_shows_row(const Frame *frame, uint32_t row) {
    return frame && (frame->visible_rows == 0 || row <= frame->visible_rows);
}

void frame_measure(const Frame *frame, uint32_t *width, uint32_t *height) {
    *width = *height = 0;
    for (Text rest = text_of_string(frame->rows), line; text_next_line(&rest, &line); ++*height)
        *width = MAX(*width, (uint32_t)line.size);
}

bool frame_equal(const Frame *a, const Frame *b) {
    return g_string_equal(a->rows, b->rows) && g_string_equal(a->output, b->output) &&
           a->halted == b->halted;
}

static bool next_row(void *rest, rube_bytes *row) {
    Text line = text_of("");
    bool has_row = text_next_line(rest, &line);
    *row = (rube_bytes){(const uint8_t *)line.data, line.size};
    return has_row;
}

void frame_write(const Frame *frame, GString *trace) {
    Text rows = text_of_string(frame->rows);
    rube_bytes output = {(const uint8_t *)frame->output->str, frame->output->len};
    rube_frame_parts parts = {frame->number, next_row, &rows, output, frame->halted};
    rube_write_frame_parts(&parts, text_sink, trace);
}
