#include "explain/window.h"

Window window_around(uint32_t row, uint32_t column, uint32_t rows, uint32_t columns) {
    uint32_t top = row - MIN(row - 1, rows), left = column - MIN(column - 1, columns);
    return (Window){top, left, column + columns + 1 - left, row + rows + 1 - top};
}

GBytes *window_cut(Window window, const Frame *frame) {
    g_assert(window.top > 0 && window.left > 0);
    GString *text = g_string_new(NULL);
    Text rest = text_of_string(frame->rows);
    for (uint32_t row = 1; row < window.top + window.height; row++) {
        Text cells = {0};
        text_next_line(&rest, &cells);
        if (row < window.top)
            continue;
        for (uint32_t column = window.left; column < window.left + window.width; column++)
            g_string_append_c(text, frame_cell_in(cells, column));
        g_string_append_c(text, '\n');
    }
    return g_string_free_to_bytes(text);
}
