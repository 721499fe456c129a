/* From a file to frame 0, and to the size of the area that runs. */
#include "core/source.h"
#include "rube/warehouse.h"

#include <string.h>

/* Cuts the text into rows, which are its lines unless they wrap. */
typedef struct {
    const uint8_t *next, *end;
    size_t wrap;
    size_t rows_left;
    bool at_end; /* the row that holds the end of the file has been taken */
} Rows;

static Rows rows_of(const Warehouse *warehouse, const Buffer *text) {
    return (Rows){
        .next = text->data,
        .end = text->data + text->size,
        .wrap = warehouse_has(warehouse, QUIRK_WRAP_AT_80) ? ORIGINAL_WIDTH : SIZE_MAX,
        .rows_left = warehouse_has(warehouse, QUIRK_FIFTY_ROWS) ? ORIGINAL_HEIGHT : SIZE_MAX,
    };
}

static bool take_row(Rows *rows, rube_bytes *row) {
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

static void measure(Warehouse *warehouse, const Buffer *text, size_t *width, size_t *height) {
    Rows rows = rows_of(warehouse, text);
    rube_bytes row = {0};
    size_t longest = 0, count = 0;
    for (; take_row(&rows, &row); count++)
        longest = larger(longest, row.size);
    bool overran = !rows.at_end;
    if (rows.at_end && warehouse_has(warehouse, QUIRK_END_OF_FILE_IS_A_CELL)) {
        longest = larger(longest, ++row.size);
        if (row.size == rows.wrap) {
            overran = rows.rows_left == 0;
            count += !overran;
            row.size = 1;
        }
        row.size--;
    }
    if (overran)
        machine_leave_defined(warehouse->machine, "rube.c overruns its memory on a file that goes "
                                                  "past the 50th row; the rest is left out");
    else if (row.size == 0 && count > 1 && !warehouse_has(warehouse, QUIRK_SPARE_ROW))
        count--;
    *width = larger(longest + warehouse_has(warehouse, QUIRK_SPARE_COLUMN), 1);
    *height = count;
}

static void fill(Warehouse *warehouse, const Buffer *text) {
    Cell codes[UINT8_MAX + 1];
    for (int byte = 0; byte <= UINT8_MAX; byte++)
        codes[byte] = cell_of(byte);
    const Floor *floor = &warehouse->floor;
    Rows rows = rows_of(warehouse, text);
    rube_bytes row;
    for (Cell *cells = floor->now + floor->margin; take_row(&rows, &row); cells += floor->stride)
        for (size_t column = 0; column < row.size; column++)
            cells[column] = codes[row.data[column]];
}

static rube_status lay_out(Warehouse *warehouse, const Buffer *text, rube_error *error) {
    rube_machine *machine = warehouse->machine;
    size_t width, height;
    measure(warehouse, text, &width, &height);
    width = larger(width, machine->options.width);
    height = larger(height, machine->options.height);
    rube_status status = error_check_cells(error, width, height);
    if (status != RUBE_OK)
        return status;

    bool overhangs = width == ORIGINAL_WIDTH + 1 && warehouse_has(warehouse, QUIRK_FLAT_ADDRESSES);
    machine->width = (uint32_t)(width - overhangs);
    machine->height = (uint32_t)height;
    bool runs_twice = overhangs && warehouse_has(warehouse, QUIRK_FIRST_COLUMN_RUNS_TWICE);
    warehouse->width = (ptrdiff_t)machine->width + runs_twice;
    warehouse->height = (ptrdiff_t)height;
    if (runs_twice && height == ORIGINAL_HEIGHT && warehouse_has(warehouse, QUIRK_FIFTY_ROWS))
        machine_leave_defined(machine, "rube.c overruns its memory when a file with an 80-wide "
                                       "line reaches the 50th row");

    status = floor_build(warehouse, 1, &warehouse->floor);
    if (status != RUBE_OK)
        return status;
    fill(warehouse, text);
    warehouse_note_all_symbols(warehouse);
    return RUBE_OK;
}

rube_status warehouse_load(Warehouse *warehouse, rube_bytes source, rube_error *error) {
    SourceStyle style = {
        .keep_encoding = warehouse_has(warehouse, QUIRK_RAW_ENCODING),
        .keep_line_ends = warehouse_has(warehouse, QUIRK_RAW_LINE_ENDS),
        .keep_blanks = warehouse_has(warehouse, QUIRK_RAW_TRAILING_BLANKS),
        .keep_file_end = warehouse_has(warehouse, QUIRK_RAW_FILE_END),
        .bom_effect = "three empty cells, which shift the first row to the right",
        .utf16_effect = "read byte by byte, which puts empty cells between the symbols",
        .cr_effect = "an empty cell, not a line end, and widens the area that runs",
        .tab_effect = "one empty cell, however wide it looks",
        .non_ascii_effect = "an empty cell for each of its bytes, which shifts the rest of its row",
    };
    Buffer text = {0};
    rube_status status = source_clean(warehouse->machine, source, &style, &text);
    if (status == RUBE_OK)
        status = lay_out(warehouse, &text, error);
    buffer_free(&text, &warehouse->machine->options.allocator);
    return status;
}
