#include "tests/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

rube_machine *load_bytes(rube_options options, const void *source, size_t size) {
    rube_machine *machine;
    rube_error error;
    if (rube_load(&options, source, size, &machine, &error) != RUBE_OK)
        fail_msg("cannot load: %s", error.message);
    rube_end_input(machine);
    return machine;
}

rube_machine *load_text(rube_language language, rube_dialect dialect, const char *source) {
    return load_bytes(rube_options_for(language, dialect), source, strlen(source));
}

static void write_to_stream(void *stream, const char *text, size_t size) {
    fwrite(text, 1, size, stream);
}

char *trace_of(rube_machine *machine, uint64_t steps) {
    char *trace;
    size_t size;
    FILE *stream = open_memstream(&trace, &size);
    assert_int_equal(rube_write_frame(machine, write_to_stream, stream), RUBE_OK);
    for (; steps > 0 && !rube_is_halted(machine); steps--) {
        assert_int_equal(rube_step(machine), RUBE_OK);
        assert_int_equal(rube_write_frame(machine, write_to_stream, stream), RUBE_OK);
    }
    fclose(stream);
    return trace;
}

void assert_rows(const rube_machine *machine, const char *expected) {
    char *rows = calloc((size_t)rube_height(machine) + 1, (size_t)rube_width(machine) + 1);
    size_t size = 0;
    for (uint32_t row = 1; row <= rube_height(machine); row++) {
        size += rube_read_row(machine, row, rows + size);
        rows[size++] = '\n';
    }
    while (size > 0 && rows[size - 1] == '\n')
        size--;
    rows[size] = '\0';
    assert_string_equal(rows, expected);
    free(rows);
}

void assert_output(rube_machine *machine, const char *expected) {
    rube_bytes output = rube_take_output(machine);
    assert_int_equal(output.size, strlen(expected));
    assert_memory_equal(output.data, expected, output.size);
}
