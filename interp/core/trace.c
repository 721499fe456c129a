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

/* `line` has room for a bar, a row and a newline. Empty rows at the frame's end are left out. */
static void write_rows(const rube_machine *machine, char *line, rube_sink *sink, void *context) {
    uint32_t empty_rows = 0;
    line[0] = '|';
    for (uint32_t row = 1; row <= machine->height; row++) {
        size_t length = rube_read_row(machine, row, line + 1);
        if (length == 0) {
            empty_rows++;
            continue;
        }
        for (; empty_rows > 0; empty_rows--)
            sink(context, "|\n", 2);
        line[length + 1] = '\n';
        sink(context, line, length + 2);
    }
}

rube_status rube_write_frame(rube_machine *machine, rube_sink *sink, void *context) {
    char *line = memory_new(&machine->options.allocator, (size_t)machine->width + 2, 1);
    if (!line)
        return RUBE_NO_MEMORY;
    char title[32];
    int length = snprintf(title, sizeof title, "frame %" PRIu64 "\n", machine->frame);
    sink(context, title, (size_t)length);
    write_rows(machine, line, sink, context);
    memory_free(&machine->options.allocator, line);

    rube_bytes output = rube_take_output(machine);
    if (output.size > 0) {
        sink(context, "out \"", 5);
        rube_write_escaped(output, sink, context);
        sink(context, "\"\n", 2);
    }
    if (machine->halted)
        sink(context, "halt\n", 5);
    return RUBE_OK;
}
