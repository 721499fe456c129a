#include "adapters/builtin.h"

#include "base/error.h"
#include "base/interrupt.h"

#include <inttypes.h>

rube_quirk_set builtin_quirks(const Case *test_case) {
    return rube_dialect_quirks(test_case->language, test_case->dialect) ^
           test_case->switches.quirks;
}

rube_machine *builtin_load(const Case *test_case, GError **error) {
    rube_options options = rube_options_for(test_case->language, test_case->dialect);
    options.quirks = builtin_quirks(test_case);
    options.unbounded = test_case->switches.unbounded;
    options.width = test_case->width;
    options.height = test_case->height;
    Text program = text_of_bytes(test_case->program), input = text_of_bytes(test_case->input);
    g_autoptr(rube_machine) machine = NULL;
    rube_error cause;
    if (rube_load(&options, program.data, program.size, &machine, &cause) != RUBE_OK) {
        if (cause.line > 0)
            error_set(error, "line %" PRIu32 ", column %" PRIu32 " of the program: %s", cause.line,
                      cause.column, cause.message);
        else
            error_set(error, "%s", cause.message);
        return NULL;
    }
    for (size_t rule = 0; rule < MAX_SWITCHED_RULES; rule++)
        if (switches_lack_rule(&test_case->switches, rule))
            rube_disable_rule(machine, rule);
    rube_status status = rube_give_input(machine, input.data, input.size);
    if (status != RUBE_OK) {
        error_set(error, "%s", rube_status_message(status));
        return NULL;
    }
    rube_end_input(machine);
    return g_steal_pointer(&machine);
}

/* The library's rows are printable already, so they are read straight into their place. */
void builtin_capture(rube_machine *machine, Frame *frame) {
    frame_clear(frame);
    size_t width = rube_width(machine), size = 0, kept = 0;
    for (uint32_t row = 1, height = rube_height(machine); row <= height; row++) {
        char *cells = g_string_set_size(frame->rows, size + width + 1)->str + size;
        size_t length = rube_read_row(machine, row, cells);
        cells[length] = '\n';
        size += length + 1;
        if (length > 0)
            kept = size;
    }
    g_string_truncate(frame->rows, kept);
    rube_bytes output = rube_take_output(machine);
    text_append(frame->output, (Text){(const char *)output.data, output.size});
    frame->number = rube_frame(machine);
    frame->halted = rube_is_halted(machine);
}

typedef struct {
    FrameStream stream;
    rube_machine *machine;
} Builtin;

static bool next_frame(FrameStream *stream, Frame *frame) {
    rube_machine *machine = ((Builtin *)stream)->machine;
    if (stream->count > 0) {
        if (rube_is_halted(machine))
            return false;
        rube_status status = rube_step(machine);
        if (status != RUBE_OK)
            return stream_fail(stream, ENDING_CRASH, "%s", rube_status_message(status));
    }
    builtin_capture(machine, frame);
    return true;
}

static void close_builtin(FrameStream *stream) {
    g_clear_pointer(&((Builtin *)stream)->machine, rube_free);
}

FrameStream *builtin_open(const Case *test_case) {
    g_autoptr(GError) error = NULL;
    Builtin *builtin = stream_new(sizeof *builtin, next_frame, close_builtin);
    builtin->stream.limit = test_case->frames + 1;
    builtin->machine = builtin_load(test_case, &error);
    if (error)
        stream_fail(&builtin->stream, ENDING_CRASH, "%s", error->message);
    return &builtin->stream;
}

const char *builtin_stream_undefined(const FrameStream *stream) {
    g_assert(stream->next == next_frame);
    const rube_machine *machine = ((const Builtin *)stream)->machine;
    return machine ? rube_undefined(machine) : "the program cannot be loaded";
}

const char *builtin_undefined(const Case *test_case, uint64_t last, uint64_t *first) {
    g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
    if (!machine)
        return NULL;
    while (!rube_undefined(machine) && rube_frame(machine) < last && !rube_is_halted(machine) &&
           !interrupt_requested() && rube_step(machine) == RUBE_OK)
        rube_take_output(machine);
    *first = rube_frame(machine);
    return rube_undefined(machine);
}
