#include "cli/klik/keyboard.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

enum { LONGEST_WAIT_MS = 1000, READ_SIZE = 1 << 16 };

/* A signal handler has to find it. */
static struct termios usual_terminal;

static void restore_terminal(void) {
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_terminal);
}

static void restore_and_die(int number) {
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_terminal);
    raise(number);
}

/* Keys then arrive as they are pressed, and are not echoed. A background job gets none. */
static bool take_terminal(void) {
    if (tcgetpgrp(STDIN_FILENO) != getpgrp() || tcgetattr(STDIN_FILENO, &usual_terminal) != 0 ||
        atexit(restore_terminal) != 0)
        return false;
    static const int FATAL[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};
    struct sigaction action = {.sa_handler = restore_and_die, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < sizeof FATAL / sizeof *FATAL; i++)
        sigaction(FATAL[i], &action, NULL);
    struct termios keys = usual_terminal;
    keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    keys.c_cc[VMIN] = 1;
    keys.c_cc[VTIME] = 0;
    return tcsetattr(STDIN_FILENO, TCSANOW, &keys) == 0;
}

static bool is_ready(int wait_ms) {
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, wait_ms) > 0;
}

/* Input that cannot be read has ended. */
static rube_status read_input(Session *session, uint64_t most) {
    uint8_t bytes[READ_SIZE];
    ssize_t size = read(STDIN_FILENO, bytes, most < sizeof bytes ? (size_t)most : sizeof bytes);
    if (size > 0)
        return rube_give_input(session->machine, bytes, (size_t)size);
    if (size == 0 || (errno != EINTR && errno != EAGAIN)) {
        session->input = INPUT_ENDED;
        rube_end_input(session->machine);
    }
    return RUBE_OK;
}

static rube_status await_input(Session *session) {
    fflush(stdout);
    bool is_terminal = isatty(STDIN_FILENO);
    if (!is_terminal && is_ready(LONGEST_WAIT_MS))
        return read_input(session, READ_SIZE);
    /* The machine waits no more, but still reads whatever it is given. */
    session->input = !is_terminal || take_terminal() ? INPUT_POLLED : INPUT_ENDED;
    rube_end_input(session->machine);
    return RUBE_OK;
}

rube_status keyboard_run(Session *session, uint64_t steps) {
    uint64_t start = rube_frame(session->machine);
    rube_status status = RUBE_OK;
    if (session->input == INPUT_POLLED && is_ready(0))
        status = read_input(session, steps);
    while (status == RUBE_OK) {
        status = rube_run(session->machine, steps);
        /* What has been printed is shown before the wait. */
        if (status != RUBE_NEEDS_INPUT || rube_frame(session->machine) > start)
            return status;
        status = await_input(session);
    }
    return status;
}
