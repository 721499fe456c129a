/* One run of an implementation on one case: the adapter's frames, and how the process ended. */
#include "adapters/implementation.h"
#include "adapters/process.h"
#include "base/files.h"
#include "base/limits.h"

#include <inttypes.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

enum { BYTES_FOR_A_CELL = 4 };

typedef struct {
    FrameStream stream;
    const Case *test_case;
    char *program_path;
    Launch launch;
    Process *process;
    Reader *reader;
    FrameStream *frames;
    size_t allowance;
} Invocation;

/* Far more than a right frame of this case needs, and little enough to stop a flood at once. */
static size_t allowance_for(const Case *test_case) {
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    uint64_t cells =
        ((uint64_t)MAX(width, test_case->width) + 2) * (MAX(height, test_case->height) + 2ULL);
    uint64_t bytes = MIN(cells, MAX_FRAME_BYTES) * BYTES_FOR_A_CELL;
    return MIN(BASE_FRAME_ALLOWANCE + bytes + g_bytes_get_size(test_case->program),
               MAX_FRAME_BYTES);
}

/* The name of the program's copy is taken out, so that two runs give the same report. */
static char *describe_errors(const Invocation *invocation) {
    g_autoptr(GString) safe = g_string_new(NULL);
    text_append_safe_lines(safe, "", process_errors(invocation->process));
    g_string_replace(safe, invocation->program_path, "PROGRAM", 0);
    return safe->len > 0 ? g_strdup(safe->str) : NULL;
}

/* A crash explains garbage, so it comes first. Garbage explains more than a deadline does. */
static bool finish(Invocation *invocation) {
    FrameStream *stream = &invocation->stream;
    stream_adopt(stream, invocation->frames);
    bool waits = !invocation->frames->runs_on;
    if (waits && !reader_problem(invocation->reader)) {
        reader_allow(invocation->reader, invocation->allowance);
        reader_drain(invocation->reader);
    }
    const char *flood = reader_problem(invocation->reader);
    if (flood && stream->ending == ENDING_CLEAN)
        stream_fail(stream, ENDING_GARBAGE, "standard output: %s", flood);

    g_autofree char *problem = NULL;
    Ending ending = process_finish(invocation->process, waits && !flood, &problem);
    if (ending != ENDING_CLEAN && (ending != ENDING_TIMEOUT || stream->ending == ENDING_CLEAN))
        stream_fail(stream, ending, "%s", problem);
    stream->errors = describe_errors(invocation);
    return false;
}

static bool next_frame(FrameStream *stream, Frame *frame) {
    Invocation *invocation = (Invocation *)stream;
    reader_allow(invocation->reader, invocation->allowance);
    if (!stream_next(invocation->frames, frame) || reader_problem(invocation->reader))
        return finish(invocation);
    if (!stream->is_output_only && frame->number > invocation->test_case->frames) {
        stream_fail(stream, ENDING_GARBAGE,
                    "it went on to frame %" PRIu64 ", past the last that was asked for",
                    frame->number);
        return finish(invocation);
    }
    stream_adopt(stream, invocation->frames);
    return true;
}

static void close_invocation(FrameStream *stream) {
    Invocation *invocation = (Invocation *)stream;
    stream_free(invocation->frames);
    reader_free(invocation->reader);
    process_free(invocation->process);
    unlink(invocation->program_path);
    g_free(invocation->program_path);
    g_ptr_array_unref(invocation->launch.arguments);
    g_ptr_array_unref(invocation->launch.environment);
    g_string_free(invocation->launch.input, true);
}

static char **extend_environment(const GPtrArray *settings) {
    char **environment = g_get_environ();
    for (guint i = 0; i < settings->len; i++) {
        g_auto(GStrv) parts = g_strsplit(settings->pdata[i], "=", 2);
        environment = g_environ_setenv(environment, parts[0], parts[1], true);
    }
    return environment;
}

static bool start(Invocation *invocation, const Implementation *implementation, GError **error) {
    const Case *test_case = invocation->test_case;
    const Launch *launch = &invocation->launch;
    if (!files_write(invocation->program_path, text_of_bytes(test_case->program), error))
        return false;
    g_auto(GStrv) arguments = implementation_command(implementation, test_case, launch);
    g_auto(GStrv) environment =
        launch->environment->len > 0 ? extend_environment(launch->environment) : NULL;
    ProcessPlan plan = {
        .arguments = arguments,
        .environment = environment ? environment : environ,
        .input = text_of_string(launch->input),
        .keeps_input_open = launch->keeps_input_open,
        .timeout = implementation->timeout,
    };
    if (!(invocation->process = process_start(&plan, error)))
        return false;
    invocation->allowance = allowance_for(test_case);
    invocation->reader = reader_new(process_read, invocation->process, NULL);
    reader_allow(invocation->reader, invocation->allowance);
    invocation->frames = implementation->adapter->read(test_case, invocation->reader);
    return true;
}

FrameStream *implementation_open(const Implementation *implementation, const Case *test_case) {
    static atomic_ulong serial;
    Invocation *invocation = stream_new(sizeof *invocation, next_frame, close_invocation);
    invocation->test_case = test_case;
    invocation->stream.is_output_only = implementation->adapter->is_output_only;
    invocation->program_path =
        g_strdup_printf("%s/%lu%s", implementation->folder, ++serial,
                        rube_language_describe(test_case->language)->extension);
    invocation->launch = (Launch){
        .program_path = invocation->program_path,
        .arguments = g_ptr_array_new_with_free_func(g_free),
        .environment = g_ptr_array_new_with_free_func(g_free),
        .input = g_string_new(NULL),
    };
    text_append(invocation->launch.input, text_of_bytes(test_case->input));
    implementation->adapter->prepare(test_case, &invocation->launch);

    g_autoptr(GError) error = NULL;
    if (invocation->launch.skip)
        stream_fail(&invocation->stream, ENDING_SKIPPED, "%s", invocation->launch.skip);
    else if (!start(invocation, implementation, &error))
        stream_fail(&invocation->stream, ENDING_TROUBLE, "%s", error->message);
    return &invocation->stream;
}
