/* The wording of errors and warnings. */
#include "core/machine.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

const char *rube_status_message(rube_status status) {
    static const char *const MESSAGES[] = {
        [RUBE_OK] = "no error",
        [RUBE_NO_MEMORY] = "out of memory",
        [RUBE_BAD_OPTION] = "an option cannot be used",
        [RUBE_BAD_SOURCE] = "the program cannot be run",
        [RUBE_TOO_LARGE] = "the program grew past a limit",
        [RUBE_NEEDS_INPUT] = "the program is waiting for input",
    };
    return (unsigned)status < COUNT_OF(MESSAGES) ? MESSAGES[status] : "unknown status";
}

__attribute__((format(printf, 4, 0))) static void
describe(rube_error *error, uint32_t line, uint32_t column, const char *format, va_list arguments) {
    error->line = line;
    error->column = column;
    vsnprintf(error->message, sizeof error->message, format, arguments);
}

rube_status error_set(rube_error *error, rube_status status, uint32_t line, uint32_t column,
                      const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    describe(error, line, column, format, arguments);
    va_end(arguments);
    return status;
}

rube_status error_check_cells(rube_error *error, uint64_t width, uint64_t height) {
    if (width <= RUBE_MAX_CELLS && height <= RUBE_MAX_CELLS && width * height <= RUBE_MAX_CELLS)
        return RUBE_OK;
    return error_set(error, RUBE_TOO_LARGE, 0, 0,
                     "a playfield of %" PRIu64 "x%" PRIu64 " is over the limit of %u cells", width,
                     height, RUBE_MAX_CELLS);
}

void machine_warn(rube_machine *machine, uint32_t line, uint32_t column, const char *format, ...) {
    if (machine->warning_count == MAX_WARNINGS) {
        error_set(&machine->warnings[MAX_WARNINGS - 1], RUBE_OK, 0, 0,
                  "more warnings are left out");
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    describe(&machine->warnings[machine->warning_count++], line, column, format, arguments);
    va_end(arguments);
}

const rube_error *rube_warning(const rube_machine *machine, size_t index) {
    return index < machine->warning_count ? &machine->warnings[index] : NULL;
}
