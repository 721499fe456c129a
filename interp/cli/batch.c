#include "cli/batch.h"

#include "cli/session.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIELD_FRAMES,
    FIELD_PROGRAM,
    FIELD_INPUT,
    FIELD_SIZE,
    FIELD_LANGUAGE,
    FIELD_DIALECT,
    FIELDS
};
enum { LONGEST_REQUEST = 1 << 16, ANSWER_BUFFER = 1 << 16 };

typedef struct {
    Session session; /* first, so that `run` can find the rest */
    const char *input_path;
} Answer;

static noreturn void refuse(const Options *options, uint64_t number, const char *rule,
                            const char *field) {
    message_say("%s: request %" PRIu64 ": %s, not '%.200s'", options->command->name, number, rule,
                field);
    exit(EXIT_TROUBLE);
}

/* Fields that are missing are empty, and those that a later release adds are dropped. */
static void split(char *line, const char *fields[FIELDS]) {
    line[strcspn(line, "\r\n")] = '\0';
    for (int i = 0; i < FIELDS; i++) {
        fields[i] = line;
        line += strcspn(line, "\t");
        if (*line)
            *line++ = '\0';
    }
}

/* The command line's options, with the request filling in what they leave open. */
static Options options_for(const Options *given, uint64_t number, const char *fields[FIELDS]) {
    Options options = *given;
    const char *frames = fields[FIELD_FRAMES], *size = fields[FIELD_SIZE];
    const char *language = fields[FIELD_LANGUAGE], *dialect = fields[FIELD_DIALECT];
    options.path = fields[FIELD_PROGRAM];
    if (!options_read_number(frames, INT64_MAX, &options.frames))
        refuse(given, number, "field 1 must be a number of frames, and end at a tab", frames);
    if (!*options.path || strcmp(options.path, "-") == 0)
        refuse(given, number, "field 2 must be the path of a program", options.path);
    if (*size && strcmp(size, "-") != 0 &&
        !rube_parse_size(size, &options.load.width, &options.load.height))
        refuse(given, number, "field 4 must be a size, as in 120x40, or -", size);
    if (*language && strcmp(language, rube_language_describe(given->load.language)->name) != 0)
        refuse(given, number, "field 5 must be this command's language", language);
    if (*dialect && !given->has_dialect && !rube_dialect_find(dialect, &options.dialect))
        refuse(given, number, "field 6 must be legacy, modern or manual", dialect);
    options.load.quirks = options_quirks(&options);
    return options;
}

/* Few programs read, so the input's file is opened only when a step asks. */
static rube_status run_on_input_file(Session *session, uint64_t steps) {
    uint64_t start = rube_frame(session->machine);
    rube_status status = rube_run(session->machine, steps);
    if (status != RUBE_NEEDS_INPUT)
        return status;
    Options file = {.command = session->options->command, .path = ((Answer *)session)->input_path};
    size_t size = 0;
    uint8_t *input =
        *file.path && strcmp(file.path, "-") != 0 ? session_read_source(&file, &size) : NULL;
    status = rube_give_input(session->machine, input, size);
    rube_end_input(session->machine);
    free(input);
    steps -= rube_frame(session->machine) - start;
    return status == RUBE_OK ? rube_run(session->machine, steps) : status;
}

int batch_serve(const Options *options) {
    static char line[LONGEST_REQUEST], buffer[ANSWER_BUFFER];
    if (options->path)
        options_refuse(options, "--batch takes its programs from standard input, not from '%s'",
                       options->path);
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    for (uint64_t number = 1; fgets(line, sizeof line, stdin); number++) {
        if (strlen(line) == sizeof line - 1)
            refuse(options, number, "it must be a line of under 64 KiB", line);
        const char *fields[FIELDS];
        split(line, fields);
        Options request = options_for(options, number, fields);
        Answer answer = {session_open(&request), fields[FIELD_INPUT]};
        answer.session.run = run_on_input_file;
        session_write_trace(&answer.session);
        fputs("end\n", stdout);
        session_close(&answer.session);
    }
    if (ferror(stdin))
        message_fail(options->command->name, "standard input", strerror(errno));
    return EXIT_SUCCESS;
}
