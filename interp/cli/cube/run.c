/* Runs a program: in batches, or a command at a time when a flag wants to see each. */
#include "cli/cube/console.h"
#include "cli/message.h"
#include "cli/session.h"

#include <stdio.h>
#include <stdlib.h>

enum { BATCH = 1 << 20 };

static Session open_session(const Options *options, const Console *console) {
    size_t size;
    uint8_t *script;
    if (options->path) {
        script = session_read_source(options, &size);
    } else {
        console_ask_for_script(console);
        script = console_read_line(&size);
        if (!script)
            options_refuse(options, "name a program to run, or - for standard input");
        size -= script[size - 1] == '\n';
    }
    Session session = session_load(options, script, size);
    rube_cube_print_numbers(session.machine, console->flags->prints_numbers);
    console_show_banner(console, options->path, script, size);
    free(script);
    return session;
}

static rube_cube_view view_of(const Session *session) {
    rube_cube_view view;
    rube_cube_inspect(session->machine, &view);
    return view;
}

/* The library's status says only that some limit was passed. */
static void refuse_depth(const rube_cube_view *view) {
    char next = view->next[0];
    int way = (next == '[' || next == '{') - (next == ']' || next == '}');
    if (view->depth * way < RUBE_CUBE_MAX_DEPTH)
        return;
    fflush(stdout);
    message_say("cube: this '%c' is over the limit of %d cubes %s", next, RUBE_CUBE_MAX_DEPTH,
                way > 0 ? "inwards" : "outwards");
    exit(EXIT_TROUBLE);
}

/* Pauses read standard input too, so the program gets no more lines than it asks for. */
static void step_sharing_input(Session *session) {
    rube_status status;
    while ((status = rube_step(session->machine)) == RUBE_NEEDS_INPUT) {
        size_t size;
        uint8_t *line = console_read_line(&size);
        if (!line)
            rube_end_input(session->machine);
        status = rube_give_input(session->machine, line, size);
        free(line);
        if (status != RUBE_OK)
            break;
    }
    /* The session reports a failure by meeting it again, and undefined behaviour in any case. */
    session_advance(session, status != RUBE_OK);
}

/* Only a batch's first command can wait for input, so later prompts may come afterwards. */
static void advance(Session *session, Console *console, uint64_t steps) {
    const RunFlags *flags = console->flags;
    rube_cube_view before = view_of(session);
    refuse_depth(&before);
    uint64_t prompted = before.inputs;
    if (before.next[0] == 'I') {
        console_prompt(console);
        prompted++;
    }
    if (flags->pauses)
        step_sharing_input(session);
    else
        session_advance(session, steps);
    for (uint64_t read = view_of(session).inputs; console->is_legacy && prompted < read; prompted++)
        console_prompt(console);

    if (flags->narrates)
        console_narrate(console, &before);
    console_print(console, rube_take_output(session->machine));
    if (flags->dumps)
        console_dump(console, session->machine);
}

int run_program(const Options *options, const RunFlags *flags) {
    Console console = {.flags = flags,
                       .is_legacy = options->dialect == RUBE_DIALECT_LEGACY && !options->trace};
    Session session = open_session(options, &console);
    if (options->trace) {
        session_write_trace(&session);
        return session_close(&session);
    }
    uint64_t steps = flags->narrates || flags->dumps || flags->pauses ? 1 : BATCH;
    while (!session_is_over(&session) && !ferror(stdout)) {
        advance(&session, &console, steps);
        if (flags->pauses && !session_is_over(&session) && !console_pause())
            break;
    }
    console_finish(&console);
    return session_close(&session);
}
