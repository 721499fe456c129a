#include "cli/input.h"

#include "screen/terminal.h"

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_WAIT_MS = 1000, FOR_EVER = -1, READ_SIZE = 1 << 16 };

static bool is_ready(int wait_ms) {
    bool can_read;
    do {
        errno = 0;
        can_read = terminal_can_read(STDIN_FILENO, wait_ms);
    } while (!can_read && errno == EINTR);
    return can_read;
}

static bool wait_for_input(const Session *session) {
    message_flush_output(session->options->command->name);
    return is_ready(session->never_waits ? 0 : FOR_EVER);
}

static void end_input(Session *session) {
    session->input = INPUT_ENDED;
    rube_end_input(session->machine);
}

/* A program that can do without input is not stopped by input that cannot be read. */
static rube_status read_input(Session *session, uint64_t most, bool is_needed) {
    uint8_t bytes[READ_SIZE];
    ssize_t size = read(STDIN_FILENO, bytes, most < sizeof bytes ? (size_t)most : sizeof bytes);
    if (size < 0 && (errno == EINTR || errno == EAGAIN))
        return RUBE_OK;
    if (size < 0 && is_needed)
        message_fail(session->options->command->name, "standard input", strerror(errno));
    /* A terminal that gives keys as they come has no end, which --until-still would wait for. */
    const uint8_t *end =
        size > 0 && terminal_is_taken() && isatty(STDIN_FILENO) && session->options->until_still
            ? memchr(bytes, KEY_CONTROL_D, (size_t)size)
            : NULL;
    if (size <= 0 || end)
        end_input(session);
    return rube_give_input(session->machine, bytes,
                           (size_t)(end        ? end - bytes
                                    : size > 0 ? size
                                               : 0));
}

/* Calls `supply` for as long as the first step needs input. */
static rube_status run_supplied(Session *session, uint64_t steps,
                                rube_status (*supply)(Session *)) {
    uint64_t start = rube_frame(session->machine);
    rube_status status = rube_run(session->machine, steps);
    while (status == RUBE_NEEDS_INPUT && rube_frame(session->machine) == start) {
        if ((status = supply(session)) != RUBE_OK)
            break;
        status = rube_step(session->machine);
    }
    return status == RUBE_NEEDS_INPUT && rube_frame(session->machine) > start ? RUBE_OK : status;
}

static rube_status supply_waiting(Session *session) {
    return wait_for_input(session) ? read_input(session, READ_SIZE, true) : RUBE_NEEDS_INPUT;
}

rube_status input_run_waiting(Session *session, uint64_t steps) {
    return run_supplied(session, steps, supply_waiting);
}

static rube_status supply_or_poll(Session *session) {
    message_flush_output(session->options->command->name);
    bool is_terminal = isatty(STDIN_FILENO);
    if (!is_terminal && is_ready(LONGEST_WAIT_MS))
        return read_input(session, READ_SIZE, false);
    /* The machine waits no more, but still reads whatever it is given. */
    end_input(session);
    if (!is_terminal ||
        (terminal_is_foreground(STDIN_FILENO) && terminal_take(STDIN_FILENO, TERMINAL_KEYS)))
        session->input = INPUT_POLLED;
    return RUBE_OK;
}

/* Only input can move a still program. If that does not, nothing will. */
static rube_status wake(Session *session) {
    if (!wait_for_input(session))
        return RUBE_NEEDS_INPUT;
    rube_status status = read_input(session, 1, false);
    if (status == RUBE_OK)
        status = rube_step(session->machine);
    if (rube_is_still(session->machine))
        session->input = INPUT_ENDED;
    return status;
}

rube_status input_run_polling(Session *session, uint64_t steps) {
    if (session->input != INPUT_POLLED)
        return run_supplied(session, steps, supply_or_poll);
    if (session->options->until_still && rube_is_still(session->machine))
        return wake(session);
    /* Steps go one at a time, so that a wait for input does not use up those of --frames. */
    steps = session->options->until_still ? 1 : steps;
    rube_status status = is_ready(0) ? read_input(session, steps, false) : RUBE_OK;
    return status == RUBE_OK ? rube_run(session->machine, steps) : status;
}

void input_enter_line(Session *session, const char *text, size_t size) {
    assert(size <= sizeof session->line.text);
    session->line = (InputLine){.size = size};
    memcpy(session->line.text, text, size);
    session->has_quit = size == 1 && *text == 'q';
}

/* The line's end is given only to a step that has read digits and wants more: it reads a number. */
static rube_status supply_from_line(Session *session) {
    InputLine *line = &session->line;
    uint64_t step = rube_frame(session->machine) + 1;
    if (session->has_quit || (line->used == line->size && line->step_of_digit != step))
        return RUBE_NEEDS_INPUT;
    char byte = '\n';
    if (line->used < line->size)
        byte = line->text[line->used++];
    line->step_of_digit = isdigit((unsigned char)byte) ? step : 0;
    return rube_give_input(session->machine, &byte, 1);
}

rube_status input_run_on_line(Session *session, uint64_t steps) {
    return run_supplied(session, steps, supply_from_line);
}

/* Through stdio, like the lines that step, so that neither reads ahead of the other. */
static void read_line(Session *session) {
    message_flush_output(session->options->command->name);
    if (isatty(STDIN_FILENO))
        fputs("Input: ", stderr);
    char text[sizeof session->line.text];
    size_t size = 0;
    int byte = 0;
    while (size < sizeof text && (byte = getchar()) != EOF && byte != '\n')
        text[size++] = (char)byte;
    input_enter_line(session, text, size);
    if (byte == EOF && size == 0)
        end_input(session);
}

rube_status input_run_by_line(Session *session, uint64_t steps) {
    rube_status status;
    while ((status = input_run_on_line(session, steps)) == RUBE_NEEDS_INPUT && !session->has_quit)
        read_line(session);
    return session->has_quit ? RUBE_OK : status;
}
