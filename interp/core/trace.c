/* Writes frames in the trace format. */
#include "core/machine.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static bool is_plain(uint8_t byte) {
    return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
}

static void write_escape(uint8_t byte, rube_sink *sink, void *context) {
    static const char NAMED[] = "\n\t\r\"\\", LETTERS[] = "ntr\"\\", DIGITS[] = "0123456789abcdef";
    const char *named = byte ? strchr(NAMED, byte) : NULL;
    if (named)
        sink(context, (const char[]){'\\', LETTERS[named - NAMED]}, 2);
    else
        sink(context, (const char[]){'\\', 'x', DIGITS[byte >> 4], DIGITS[byte & 15]}, 4);
}

void rube_write_escaped(rube_bytes bytes, rube_sink *sink, void *context) {
    for (size_t start = 0; start < bytes.size;) {
        size_t end = start;
        while (end < bytes.size && is_plain(bytes.data[end]))
            end++;
        if (end > start)
            sink(context, (const char *)bytes.data + start, end - start);
        if (end < bytes.size)
            write_escape(bytes.data[end], sink, context);
        start = end + 1;
    }
}

void rube_write_frame_parts(const rube_frame_parts *frame, rube_sink *sink, void *context) {
    char title[32];
    sink(context, title,
         (size_t)snprintf(title, sizeof title, "frame %" PRIu64 "\n", frame->number));
    /* Empty rows at the frame's end are left out. */
    size_t unwritten = 1;
    for (rube_bytes row; frame->next_row(frame->rows, &row); unwritten++) {
        if (row.size == 0)
            continue;
        for (; unwritten > 0; unwritten--)
            sink(context, "|\n", unwritten > 1 ? 2 : 1);
        sink(context, (const char *)row.data, row.size);
        sink(context, "\n", 1);
    }
    if (frame->output.size > 0) {
        sink(context, "out \"", 5);
        rube_write_escaped(frame->output, sink, context);
        sink(context, "\"\n", 2);
    }
    if (frame->halted)
        sink(context, "halt\n", 5);
}

typedef struct {
    const rube_machine *machine;
    uint32_t row;
    char *cells;
} MachineRows;

static bool next_row(void *context, rube_bytes *row) {
    MachineRows *rows = context;
    *row = (rube_bytes){(uint8_t *)rows->cells,
                        rube_read_row(rows->machine, ++rows->row, rows->cells)};
    return rows->row <= rows->machine->height;
}

rube_status rube_write_frame(rube_machine *machine, rube_sink *sink, void *context) {
    MachineRows rows = {machine, 0, memory_new(&machine->options.allocator, machine->width, 1)};
    if (!rows.cells)
        return RUBE_NO_MEMORY;
    rube_frame_parts frame = {machine->frame, next_row, &rows, rube_take_output(machine),
                              machine->halted};
    rube_write_frame_parts(&frame, sink, context);
    memory_free(&machine->options.allocator, rows.cells);
    return RUBE_OK;
}
