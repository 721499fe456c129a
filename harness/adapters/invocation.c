#include "adapters/invocation.h"

#include "adapters/command.h"
#include "base/limits.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum { BYTES_FOR_A_CELL = 4 };

typedef struct {
    FrameStream stream;
    const Case *test_case;
    char *program_path, *input_path;
    Launch launch;
    Process *process;
    BatchProcess *batch; /* which owns the process, if there is one */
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
    g_autofree char *errors = process_describe_errors(invocation->process);
    if (!errors)
        return NULL;
    GString *general = g_string_new(errors);
    g_string_replace(general, invocation->program_path, "PROGRAM", 0);
    return g_string_free(general, false);
}

/* A crash explains garbage, so it comes first. Garbage explains more than a deadline does. */
static void finish_process(Invocation *invocation, bool waits) {
    FrameStream *stream = &invocation->stream;
    g_autofree char *problem = NULL;
    Ending ending = process_finish(invocation->process, waits, &problem);
    if (ending != ENDING_CLEAN && (ending != ENDING_TIMEOUT || stream->ending == ENDING_CLEAN))
        stream_fail(stream, ending, "%s", problem);
}

/* A missing script, a syntax error or the wrong arguments look like this, whatever the case. */
static void account_for_no_frame(FrameStream *stream) {
    if (stream->ending == ENDING_CLEAN && stream->errors && strstr(stream->errors, "frame 0"))
        stream_fail(stream, ENDING_GARBAGE,
                    "frame 0 is missing: the trace belongs on standard output, not standard error");
    stream->is_setup_mistake |= stream->errors || stream->ending == ENDING_TIMEOUT;
}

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
    if (!invocation->batch)
        finish_process(invocation, waits && !flood);
    else if (!flood)
        batch_finish(invocation->batch, stream);
    stream->errors = describe_errors(invocation);
    if (stream->count == 0 && !stream->is_output_only)
        account_for_no_frame(stream);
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

static void remove_file(char *path) {
    if (path)
        unlink(path);
    g_free(path);
}

static Launch new_launch(const Case *test_case, const char *program_path) {
    Launch launch = {
        .program_path = program_path,
        .arguments = g_ptr_array_new_with_free_func(g_free),
        .environment = g_ptr_array_new_with_free_func(g_free),
        .input = g_string_new(NULL),
    };
    text_append(launch.input, text_of_bytes(test_case->input));
    return launch;
}

static void clear_launch(Launch *launch) {
    g_ptr_array_unref(launch->arguments);
    g_ptr_array_unref(launch->environment);
    g_string_free(launch->input, true);
}

static void close_invocation(FrameStream *stream) {
    Invocation *invocation = (Invocation *)stream;
    stream_free(invocation->frames);
    reader_free(invocation->reader);
    if (invocation->batch)
        batch_release(invocation->batch);
    else
        process_free(invocation->process);
    remove_file(invocation->program_path);
    remove_file(invocation->input_path);
    clear_launch(&invocation->launch);
}

static char **extend_environment(const GPtrArray *settings) {
    char **environment = g_get_environ();
    for (guint i = 0; i < settings->len; i++) {
        g_auto(GStrv) parts = g_strsplit(settings->pdata[i], "=", 2);
        environment = g_environ_setenv(environment, parts[0], parts[1], true);
    }
    return environment;
}

/* A batch process reads requests, so the case's input goes in a file. */
static bool write_request(Invocation *invocation, const Implementation *implementation,
                          GError **error) {
    GString *input = invocation->launch.input;
    if (input->len > 0 && !(invocation->input_path = implementation_add_file(
                                implementation, ".in", text_of_string(input), error)))
        return false;
    g_autofree char *request =
        batch_request(invocation->test_case, invocation->program_path,
                      invocation->input_path ? invocation->input_path : implementation->no_input);
    g_string_assign(input, request);
    return true;
}

static bool start(Invocation *invocation, const Implementation *implementation, bool is_fresh,
                  GError **error) {
    const Case *test_case = invocation->test_case;
    const Launch *launch = &invocation->launch;
    bool is_batch = implementation->adapter->is_batch;
    if (is_batch && !write_request(invocation, implementation, error))
        return false;
    g_auto(GStrv) arguments = command_for_case(implementation->words, test_case, launch);
    g_auto(GStrv) environment =
        launch->environment->len > 0 ? extend_environment(launch->environment) : NULL;
    ProcessPlan plan = {
        .arguments = arguments,
        .environment = environment,
        .input = text_of_string(launch->input),
        .keeps_input_open = launch->keeps_input_open,
        .timeout = implementation->timeout,
    };
    if (!is_batch)
        invocation->process = process_start(&plan, error);
    else if ((invocation->batch =
                  batch_ask(implementation->pool, &plan, test_case->id, is_fresh, error)))
        invocation->process = batch_process(invocation->batch);
    if (!invocation->process)
        return false;
    invocation->allowance = allowance_for(test_case);
    invocation->reader = is_batch ? reader_new(batch_read, invocation->batch, NULL)
                                  : reader_new(process_read, invocation->process, NULL);
    reader_allow(invocation->reader, invocation->allowance);
    invocation->frames = implementation->adapter->read(test_case, invocation->reader);
    return true;
}

FrameStream *invocation_open(const Implementation *implementation, const Case *test_case,
                             bool is_fresh) {
    g_autoptr(GError) error = NULL;
    Invocation *invocation = stream_new(sizeof *invocation, next_frame, close_invocation);
    invocation->test_case = test_case;
    invocation->stream.is_output_only = implementation->adapter->is_output_only;
    invocation->program_path = implementation_add_file(
        implementation, rube_language_describe(test_case->language)->extension,
        text_of_bytes(test_case->program), &error);
    invocation->launch = new_launch(test_case, invocation->program_path);
    if (!error)
        implementation->adapter->prepare(test_case, &invocation->launch);
    if (invocation->launch.skip)
        stream_fail(&invocation->stream, ENDING_SKIPPED, "%s", invocation->launch.skip);
    else if (error || !start(invocation, implementation, is_fresh, &error))
        stream_fail(&invocation->stream, ENDING_TROUBLE, "%s", error->message);
    return &invocation->stream;
}

static void append_word(GString *line, const char *word) {
    text_append_shell_word(line, word);
    g_string_append_c(line, ' ');
}

char *invocation_command(const Implementation *implementation, const Case *test_case,
                         const char *program_path, const char *input_path) {
    Launch launch = new_launch(test_case, program_path);
    implementation->adapter->prepare(test_case, &launch);
    bool is_batch = implementation->adapter->is_batch;
    if (is_batch) {
        g_autofree char *request =
            batch_request(test_case, program_path, input_path ? input_path : "/dev/null");
        g_string_assign(launch.input, request);
    }
    bool reads_file = input_path && !is_batch;
    GString *line = g_string_new(NULL);
    if (launch.input->len > 0 && !reads_file) {
        g_autofree char *escaped = g_strescape(launch.input->str, "\"");
        append_word(g_string_append(line, "printf %b "), escaped);
        g_string_append(line, "| ");
    }
    for (guint i = 0; i < launch.environment->len; i++)
        append_word(g_string_append(line, i == 0 ? "env " : ""), launch.environment->pdata[i]);
    g_auto(GStrv) words = command_for_case(implementation->words, test_case, &launch);
    for (char **word = words; *word; word++)
        append_word(line, *word);
    if (reads_file)
        append_word(g_string_append_c(line, '<'), input_path);
    clear_launch(&launch);
    return g_strchomp(g_string_free(line, false));
}

BatchProcess *invocation_reused_process(FrameStream *stream) {
    BatchProcess *batch = stream->next == next_frame ? ((Invocation *)stream)->batch : NULL;
    return batch && batch_previous_case(batch) ? batch : NULL;
}
