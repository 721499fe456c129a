/* From a file to frame 0, and to the size of the area that runs. */
#include "core/source.h"
#include "rube/area.h"

#include <string.h>

/* Cuts the text into rows, which are its lines unless they wrap. */
typedef struct {
    const uint8_t *next, *end;
    size_t wrap;
    size_t rows_left;
    bool at_end; /* the row that holds the end of the file has been taken */
} RowReader;

static RowReader rows_of(const RubeState *state, const Buffer *text) {
    return (RowReader){
        .next = text->data,
        .end = text->data + text->size,
        .wrap = state_has(state, QUIRK_WRAP_AT_80) ? ORIGINAL_WIDTH : SIZE_MAX,
        .rows_left = state_has(state, QUIRK_FIFTY_ROWS) ? ORIGINAL_HEIGHT : SIZE_MAX,
    };
}

static bool take_row(RowReader *rows, rube_bytes *row) {
    if (rows->at_end || rows->rows_left == 0)
        return false;
    rows->rows_left--;
    size_t left = (size_t)(rows->end - rows->next), most = left < rows->wrap ? left : rows->wrap;
    const uint8_t *newline = memchr(rows->next, '\n', most);
    *row = (rube_bytes){rows->next, newline ? (size_t)(newline - rows->next) : most};
    rows->next += row->size + (newline != NULL);
    rows->at_end = !newline && row->size < rows->wrap;
    return true;
}

static size_t larger(size_t one, size_t other) {
    return one > other ? one : other;
}

static void measure(RubeState *state, const Buffer *text, size_t *width, size_t *height) {
    RowReader rows = rows_of(state, text);
    rube_bytes row = {0};
    size_t longest = 0, count = 0;
    for (; take_row(&rows, &row); count++)
        longest = larger(longest, row.size);
    bool overran = !rows.at_end;
    if (rows.at_end && state_has(state, QUIRK_END_OF_FILE_IS_A_CELL)) {
        longest = larger(longest, ++row.size);
        if (row.size == rows.wrap) {
            overran = rows.rows_left == 0;
            count += !overran;
            row.size = 1;
        }
        row.size--;
    }
    if (overran)
        machine_leave_defined(state->machine, "rube.c overruns its memory on a file that goes "
                                              "past the 50th row; the rest is left out");
    else if (row.size == 0 && count > 1 && !state_has(state, QUIRK_SPARE_ROW))
        count--;
    *width = larger(longest + state_has(state, QUIRK_SPARE_COLUMN), 1);
    *height = count;
}

static void fill(RubeState *state, const Buffer *text) {
    Cell codes[UINT8_MAX + 1];
    for (int byte = 0; byte <= UINT8_MAX; byte++)
        codes[byte] = cell_of(byte);
    const Grid *grid = &state->grid;
    RowReader rows = rows_of(state, text);
    rube_bytes row;
    for (Cell *cells = grid->now + grid_index(grid, 0, 0); take_row(&rows, &row);
         cells += grid->shape.stride)
        for (size_t column = 0; column < row.size; column++)
            cells[column] = codes[row.data[column]];
}

static rube_status lay_out(RubeState *state, const Buffer *text, rube_error *error) {
    rube_machine *machine = state->machine;
    size_t width, height;
    measure(state, text, &width, &height);
    width = larger(width, machine->options.width);
    height = larger(height, machine->options.height);
    rube_status status = error_check_cells(error, width, height);
    if (status != RUBE_OK)
        return status;

    bool overhangs = width == ORIGINAL_WIDTH + 1 && state_has(state, QUIRK_FLAT_ADDRESSES);
    machine->width = (uint32_t)(width - overhangs);
    machine->height = (uint32_t)height;
    bool runs_twice =
        overhangs && state_has(state, QUIRK_FIRST_COLUMN_RUNS_TWICE) && !machine->options.unbounded;
    if (runs_twice && height == ORIGINAL_HEIGHT && state_has(state, QUIRK_FIFTY_ROWS))
        machine_leave_defined(machine, "rube.c overruns its memory when a file with an 80-wide "
                                       "line reaches the 50th row");

    Shape shape = area_shape(machine, (ptrdiff_t)machine->width + runs_twice, (ptrdiff_t)height);
    if (machine->options.unbounded)
        status = error_check_cells(error, (uint64_t)shape.width, (uint64_t)shape.height);
    if (status == RUBE_OK)
        status = grid_new(&machine->options, shape, &state->grid);
    if (status == RUBE_OK)
        fill(state, text);
    return status;
}

rube_status load_playfield(RubeState *state, rube_bytes source, rube_error *error) {
    SourceStyle style = {
        .keep_encoding = state_has(state, QUIRK_RAW_ENCODING),
        .keep_line_ends = state_has(state, QUIRK_RAW_LINE_ENDS),
        .keep_blanks = state_has(state, QUIRK_RAW_TRAILING_BLANKS),
        .keep_file_end = state_has(state, QUIRK_RAW_FILE_END),
        .bom_effect = "three empty cells, which shift the first row to the right",
        .utf16_effect = "read byte by byte, which puts empty cells between the symbols",
        .cr_effect = "an empty cell, not a line end, and widens the area that runs",
        .tab_effect = "one empty cell, however wide it looks",
        .non_ascii_effect = "an empty cell for each of its bytes, which shifts the rest of its row",
    };
    Buffer text = {0};
    rube_status status = source_clean(state->machine, source, &style, &text);
    if (status == RUBE_OK)
        status = lay_out(state, &text, error);
    buffer_free(&text, &state->machine->options.allocator);
    /* Only now, so that the text and the blocks do not take memory together. */
    if (status == RUBE_OK)
        grid_prepare(&state->grid);
    return status;
}
