#include "terminal.h"

#include <assert.h>
#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { USUAL_ROWS = 24, USUAL_COLUMNS = 80, LAST_WRITE_WAIT_MS = 500 };

/* Over a slow line, the bytes of one key may come this far apart. */
static const double SEQUENCE_GAP_SECONDS = 0.5;

static const char ENTER_SCREEN[] = "\033[?1049h\033[?25l";
static const char LEAVE_SCREEN[] = "\033[m\033[2J\033[H\033[?25h\033[?1049l";

static const int SIGNALS[] = {SIGTSTP, SIGCONT, SIGWINCH, SIGINT,  SIGTERM, SIGHUP,
                              SIGQUIT, SIGPIPE, SIGALRM,  SIGUSR1, SIGUSR2, SIGXCPU,
                              SIGABRT, SIGSEGV, SIGBUS,   SIGFPE,  SIGILL};
enum { SIGNAL_COUNT = sizeof SIGNALS / sizeof *SIGNALS };

/* Signal handlers have to find it. */
static struct {
    int file;
    TerminalUse use;
    struct termios usual_modes, own_modes;
    struct sigaction usual_actions[SIGNAL_COUNT];
    bool has_handlers;
    atomic_bool is_taken;
    atomic_bool is_changed; /* it is in our modes: taken, and not suspended */
    atomic_bool needs_redraw;
} terminal;

/* The escape sequence that has begun, cut short if it is longer than any that is known. */
static struct {
    char text[8];
    size_t size;
    double time; /* of its last byte */
} begun;

bool terminal_can_draw(int file) {
    const char *name = getenv("TERM");
    return isatty(file) && !(name && strcmp(name, "dumb") == 0);
}

bool terminal_is_dumb(void) {
    return isatty(STDOUT_FILENO) && !terminal_can_draw(STDOUT_FILENO);
}

bool terminal_may_colour(void) {
    const char *no_colour = getenv("NO_COLOR");
    return !no_colour || !*no_colour;
}

bool terminal_takes_utf8(void) {
    static const char *const VARIABLES[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < sizeof VARIABLES / sizeof *VARIABLES; i++) {
        const char *name = getenv(VARIABLES[i]);
        if (name && *name)
            return strcasestr(name, "UTF-8") || strcasestr(name, "UTF8");
    }
    return true;
}

double terminal_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

bool terminal_is_foreground(int file) {
    pid_t group = tcgetpgrp(file);
    return group < 0 || group == getpgrp();
}

/* On macOS, poll does not work on a terminal. */
static bool is_ready(int file, bool to_write, int wait_ms) {
    assert(file < FD_SETSIZE);
    fd_set files;
    FD_ZERO(&files);
    FD_SET(file, &files);
    struct timeval wait = {.tv_sec = wait_ms / 1000,
                           .tv_usec = (suseconds_t)(wait_ms % 1000) * 1000};
    int count = select(file + 1, to_write ? NULL : &files, to_write ? &files : NULL, NULL,
                       wait_ms < 0 ? NULL : &wait);
    return count > 0 || (count < 0 && errno != EINTR);
}

static bool can_write(void) {
    return is_ready(STDOUT_FILENO, true, LAST_WRITE_WAIT_MS);
}

bool terminal_can_read(int file, int wait_ms) {
    return is_ready(file, false, wait_ms);
}

void terminal_write(const char *bytes, size_t size) {
    while (size > 0 && terminal.is_changed) {
        ssize_t written = write(STDOUT_FILENO, bytes, size);
        if (written < 0 && errno != EINTR && errno != EAGAIN)
            return;
        if (written < 0) {
            can_write();
            continue;
        }
        bytes += written;
        size -= (size_t)written;
    }
}

/* No signal comes between the modes, the screen and the note of them. */
static bool set_modes(bool are_own) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    bool is_set = (are_own ? terminal.is_taken : terminal.is_changed) &&
                  terminal_is_foreground(terminal.file) &&
                  tcsetattr(terminal.file, TCSANOW,
                            are_own ? &terminal.own_modes : &terminal.usual_modes) == 0;
    const char *sequence = are_own ? ENTER_SCREEN : LEAVE_SCREEN;
    /* A terminal that nobody reads must not keep the program from ending. */
    if ((is_set || !are_own) && atomic_exchange(&terminal.is_changed, are_own) != are_own &&
        terminal.use == TERMINAL_WHOLE && can_write())
        (void)!write(STDOUT_FILENO, sequence, strlen(sequence));
    terminal.needs_redraw = true;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return is_set;
}

/* This stops a background job, as it would an editor, until it is brought to the foreground. */
static void await_foreground(int file) {
    if (!terminal_is_foreground(file))
        tcdrain(file);
}

static void resume(void) {
    if (terminal.is_taken && terminal.use == TERMINAL_WHOLE)
        await_foreground(terminal.file);
    set_modes(true);
}

/* It returns unless the signal ends the program, and so after a suspension. */
static void pass_on(int number) {
    size_t index = 0;
    while (SIGNALS[index] != number)
        index++;
    struct sigaction own;
    sigaction(number, &terminal.usual_actions[index], &own);
    raise(number);
    sigaction(number, &own, NULL);
}

static void handle(int number) {
    int saved_errno = errno;
    if (number == SIGWINCH) {
        terminal.needs_redraw = true;
    } else if (number == SIGCONT) {
        resume();
    } else {
        if (number != SIGTSTP)
            terminal.is_taken = false;
        set_modes(false);
        pass_on(number);
        resume(); /* a process with no shell is not stopped, and so gets no SIGCONT */
    }
    errno = saved_errno;
}

/* A signal that was being ignored, as under nohup, still is. */
static void install_handlers(void) {
    for (size_t i = 0; i < SIGNAL_COUNT; i++) {
        bool ends = SIGNALS[i] != SIGTSTP && SIGNALS[i] != SIGCONT && SIGNALS[i] != SIGWINCH;
        struct sigaction own = {.sa_handler = handle,
                                .sa_flags = ends ? SA_NODEFER : SA_NODEFER | SA_RESTART};
        /* A shell ends a stopped job with two signals, and SIGCONT must not be heard first. */
        sigemptyset(&own.sa_mask);
        if (ends)
            sigaddset(&own.sa_mask, SIGCONT);
        sigaction(SIGNALS[i], NULL, &terminal.usual_actions[i]);
        if (terminal.usual_actions[i].sa_handler != SIG_IGN)
            sigaction(SIGNALS[i], &own, NULL);
    }
    terminal.has_handlers = true;
}

bool terminal_take(int file, TerminalUse use) {
    assert(!terminal.has_handlers);
    await_foreground(file); /* or the modes would be the shell's own */
    if (file >= FD_SETSIZE || tcgetattr(file, &terminal.usual_modes) != 0 ||
        atexit(terminal_release) != 0)
        return false;
    terminal.file = file;
    terminal.use = use;
    terminal.own_modes = terminal.usual_modes;
    terminal.own_modes.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    terminal.own_modes.c_cc[VMIN] = 1;
    terminal.own_modes.c_cc[VTIME] = 0;
    terminal.is_taken = true;
    install_handlers();
    if (set_modes(true))
        return true;
    terminal_release();
    return false;
}

void terminal_release(void) {
    terminal.is_taken = false;
    set_modes(false);
    for (size_t i = 0; terminal.has_handlers && i < SIGNAL_COUNT; i++)
        sigaction(SIGNALS[i], &terminal.usual_actions[i], NULL);
    terminal.has_handlers = false;
}

bool terminal_is_taken(void) {
    return terminal.is_taken;
}

void terminal_measure(int *rows, int *columns) {
    struct winsize size = {0};
    ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    *rows = size.ws_row ? size.ws_row : USUAL_ROWS;
    *columns = size.ws_col ? size.ws_col : USUAL_COLUMNS;
}

static int read_byte(int wait_ms) {
    unsigned char byte;
    if (!terminal_can_read(terminal.file, wait_ms))
        return KEY_NONE;
    ssize_t size = read(terminal.file, &byte, 1);
    if (size < 0 && (errno == EINTR || errno == EAGAIN))
        return KEY_NONE;
    return size == 1 ? byte : KEY_GONE;
}

/* What follows "ESC [" or "ESC O", as xterm, the Linux console and rxvt spell it. */
static int key_spelt(const char *text) {
    static const struct {
        const char *text;
        int key;
    } KNOWN[] = {
        {"A", KEY_UP},
        {"B", KEY_DOWN},
        {"C", KEY_RIGHT},
        {"D", KEY_LEFT},
        {"1;2A", KEY_SHIFT_UP},
        {"1;2B", KEY_SHIFT_DOWN},
        {"1;2C", KEY_SHIFT_RIGHT},
        {"1;2D", KEY_SHIFT_LEFT},
        {"a", KEY_SHIFT_UP},
        {"b", KEY_SHIFT_DOWN},
        {"c", KEY_SHIFT_RIGHT},
        {"d", KEY_SHIFT_LEFT},
        {"H", KEY_HOME},
        {"1~", KEY_HOME},
        {"7~", KEY_HOME},
        {"F", KEY_END},
        {"4~", KEY_END},
        {"8~", KEY_END},
        {"5~", KEY_PAGE_UP},
        {"6~", KEY_PAGE_DOWN},
        {"M", KEY_ENTER},
    };
    for (size_t i = 0; i < sizeof KNOWN / sizeof *KNOWN; i++)
        if (strcmp(text, KNOWN[i].text) == 0)
            return KNOWN[i].key;
    return KEY_UNKNOWN;
}

/* Ends the sequence that has begun, and gives its key. */
static int end_sequence(bool is_whole) {
    int key = begun.size == 1 ? KEY_ESCAPE : is_whole ? key_spelt(begun.text + 2) : KEY_UNKNOWN;
    memset(&begun, 0, sizeof begun);
    return key;
}

static bool belongs_to_sequence(int byte) {
    if (begun.size < 2)
        return begun.size == 0 ? byte == KEY_ESCAPE : byte == '[' || byte == 'O';
    return byte >= ' ' && byte <= '~';
}

/* rxvt ends some keys with $, and the Linux console's F1 is "ESC [ [ A". */
static bool ends_sequence(int byte) {
    return begun.size > 2 && (byte >= '@' || byte == '$') && strcmp(begun.text, "\033[[") != 0;
}

int terminal_read_key(int wait_ms) {
    static int put_back = KEY_NONE;
    if (!terminal.is_taken)
        return KEY_GONE;
    if (atomic_exchange(&terminal.needs_redraw, false))
        return KEY_REDRAW;
    int byte = put_back != KEY_NONE ? put_back : read_byte(wait_ms);
    for (put_back = KEY_NONE; belongs_to_sequence(byte); byte = read_byte(0)) {
        if (begun.size < sizeof begun.text - 1)
            begun.text[begun.size++] = (char)byte;
        begun.time = terminal_seconds();
        if (ends_sequence(byte))
            return end_sequence(true);
    }
    if (begun.size == 0)
        return byte == '\r' ? KEY_ENTER : byte == '\b' ? KEY_BACKSPACE : byte;
    if (byte == KEY_NONE && terminal_seconds() - begun.time < SEQUENCE_GAP_SECONDS)
        return KEY_NONE;
    put_back = byte;
    return end_sequence(false);
}
