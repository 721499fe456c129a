#include "cli/session.h"

#include "cli/input.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_SIZE = 1 << 16, CELLS_BETWEEN_WRITES = 1 << 22, IDLE_MS = 20 };

const char *session_source_name(const Options *options) {
    if (!options->path)
        return options->command->name;
    return strcmp(options->path, "-") == 0 ? "standard input" : options->path;
}

static noreturn void fail(const Options *options, const char *cause) {
    message_fail(options->command->name, session_source_name(options), cause);
}

void *session_require(const Options *options, void *block) {
    if (!block)
        fail(options, rube_status_message(RUBE_NO_MEMORY));
    return block;
}

static void check_size(const Options *options, uint64_t size) {
    static_assert(RUBE_MAX_SOURCE_BYTES == 128 << 20, "the message gives the limit");
    if (size > RUBE_MAX_SOURCE_BYTES)
        fail(options, "the file is over the limit of 128 MiB");
}

static size_t read_some(const Options *options, int file, uint8_t *into, size_t room) {
    ssize_t size;
    do
        size = read(file, into, room);
    while (size < 0 && errno == EINTR);
    if (size < 0)
        fail(options, strerror(errno));
    return (size_t)size;
}

uint8_t *session_read_source(const Options *options, size_t *size) {
    if (!options->path)
        options_refuse(options, "name a program to run, or - for standard input");
    int file = strcmp(options->path, "-") == 0 ? dup(STDIN_FILENO) : open(options->path, O_RDONLY);
    struct stat status;
    if (file < 0 || fstat(file, &status) != 0)
        fail(options, strerror(errno));
    check_size(options, (uint64_t)status.st_size);

    uint8_t *source = NULL;
    size_t capacity = 0, got;
    *size = 0;
    do {
        if (*size == capacity) {
            capacity += capacity / 2 + (size_t)status.st_size + READ_SIZE;
            source = session_require(options, realloc(source, capacity));
        }
        got = read_some(options, file, source + *size, capacity - *size);
        *size += got;
        check_size(options, *size);
    } while (got > 0 && !(S_ISREG(status.st_mode) && *size == (size_t)status.st_size));
    close(file);
    return source;
}

static void report(const Options *options, const char *severity, const rube_error *error) {
    if (error->line)
        message_say("%s:%" PRIu32 ":%" PRIu32 ": %s: %s", session_source_name(options), error->line,
                    error->column, severity, error->message);
    else
        message_say("%s: %s: %s", session_source_name(options), severity, error->message);
}

void session_warn_if_undefined(Session *session) {
    const char *reason = rube_undefined(session->machine);
    if (!reason || session->told_undefined)
        return;
    session->told_undefined = true;
    message_say("%s: warning: undefined behaviour: %s", session_source_name(session->options),
                reason);
}

/* Not one of the library's warnings, which are about how a file was saved. */
static void warn_of_ignored_input(const Session *session) {
    const Options *options = session->options;
    const rube_symbol *input = rube_symbol_find(options->load.language, 'I');
    if (options->batch || !(input->inert & options->load.quirks))
        return;
    char *cells = session_require(options, malloc(rube_width(session->machine)));
    const char *found = NULL;
    uint32_t row = 0;
    while (!found && row++ < rube_height(session->machine))
        found = memchr(cells, 'I', rube_read_row(session->machine, row, cells));
    if (found)
        report(
            options, "warning",
            &(rube_error){
                row, (uint32_t)(found - cells) + 1,
                "I reads nothing in this dialect; use --dialect manual or --no-quirk inert-input"});
    free(cells);
}

Session session_load(const Options *options, const uint8_t *source, size_t size) {
    Session session = {.options = options, .run = input_run_waiting};
    rube_error error;
    if (rube_load(&options->load, source, size, &session.machine, &error) != RUBE_OK) {
        report(options, "error", &error);
        exit(EXIT_TROUBLE);
    }
    for (size_t rule = 0; rule < MAX_RULES; rule++)
        if (options->rules_off[rule])
            rube_disable_rule(session.machine, rule);
    const rube_error *warning;
    for (size_t i = 0; (warning = rube_warning(session.machine, i)); i++)
        report(options, "warning", warning);
    if (memchr(source, 'I', size))
        warn_of_ignored_input(&session);
    session_warn_if_undefined(&session);
    return session;
}

Session session_open(const Options *options) {
    size_t size;
    uint8_t *source = session_read_source(options, &size);
    Session session = session_load(options, source, size);
    free(source);
    return session;
}

bool session_is_over(const Session *session) {
    return rube_is_halted(session->machine) || session->has_quit ||
           rube_frame(session->machine) >= session->options->frames ||
           (session->options->until_still && rube_is_still(session->machine) &&
            session->input != INPUT_POLLED);
}

void session_advance(Session *session, uint64_t steps) {
    uint64_t start = rube_frame(session->machine), left = session->options->frames - start;
    assert(start <= session->options->frames);
    rube_status status = session->run(session, steps < left ? steps : left);
    session_warn_if_undefined(session);
    if (status == RUBE_OK || rube_frame(session->machine) > start)
        return;
    static_assert(RUBE_MAX_CELLS == 134217728, "the message gives the limit");
    if (status == RUBE_TOO_LARGE && session->options->load.unbounded)
        fail(session->options,
             "the unbounded playfield would grow past the limit of 134217728 "
             "cells: something keeps moving away, such as a crate that falls for ever");
    fail(session->options, rube_status_message(status));
}

static void write_to_stream(void *stream, const char *text, size_t size) {
    fwrite(text, 1, size, stream);
}

void session_write_frame(Session *session) {
    rube_status status = rube_write_frame(session->machine, write_to_stream, stdout);
    if (status != RUBE_OK)
        fail(session->options, rube_status_message(status));
}

void session_write_trace(Session *session) {
    for (;;) {
        session_write_frame(session);
        if (session_is_over(session) || ferror(stdout))
            return;
        session_advance(session, 1);
    }
}

void session_write_output(Session *session) {
    uint64_t cells = (uint64_t)rube_width(session->machine) * rube_height(session->machine);
    uint64_t batch = 1 + CELLS_BETWEEN_WRITES / (cells + 1);
    while (!session_is_over(session)) {
        /* Only input can wake a still program, so an endless run need not spin. */
        if (rube_is_still(session->machine) && session->options->frames == UINT64_MAX &&
            !session->options->until_still)
            poll(NULL, 0, IDLE_MS);
        session_advance(session, batch);
        rube_bytes output = rube_take_output(session->machine);
        if (output.size == 0)
            continue;
        fwrite(output.data, 1, output.size, stdout);
        message_flush_output(session->options->command->name);
    }
}

int session_close(Session *session) {
    rube_free(session->machine);
    session->machine = NULL;
    message_flush_output(session->options->command->name);
    return EXIT_SUCCESS;
}
