/*
 * The terminal's modes, keys and size. It needs only termios and the ECMA-48 sequences that every
 * terminal in use knows, so the commands stay free of libraries and a static one needs no terminfo.
 *
 * A terminal that is taken is put back at exit, at a signal that ends the program, and while the
 * program is suspended. Each signal then goes on to the handler that it had before.
 */
#ifndef SCREEN_TERMINAL_H
#define SCREEN_TERMINAL_H

#include <stdbool.h>
#include <stddef.h>

/* Any other key is its byte. */
enum {
    KEY_CONTROL_D = 4,
    KEY_ENTER = '\n',
    KEY_ESCAPE = 27,
    KEY_BACKSPACE = 127,
    KEY_NONE = 256, /* the wait ran out */
    KEY_GONE,       /* the terminal has hung up, or a signal has put it back */
    KEY_REDRAW,     /* it has a new size, or the program was suspended */
    KEY_UNKNOWN,
    KEY_UP,
    KEY_DOWN,
    KEY_RIGHT,
    KEY_LEFT,
    KEY_SHIFT_UP,
    KEY_SHIFT_DOWN,
    KEY_SHIFT_RIGHT,
    KEY_SHIFT_LEFT,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
};

typedef enum {
    TERMINAL_KEYS,  /* keys come as they are pressed, and are not echoed */
    TERMINAL_WHOLE, /* also, standard output shows a screen of its own, with no cursor */
} TerminalUse;

/* The file is a terminal, and TERM does not say that it is too simple to draw on. */
bool terminal_can_draw(int file);

/* Standard output is a terminal that cannot be drawn on. */
bool terminal_is_dumb(void);

/* By NO_COLOR, and by the locale's name. With none, as in most containers, UTF-8 is taken. */
bool terminal_may_colour(void);
bool terminal_takes_utf8(void);

/* A clock that never goes back. */
double terminal_seconds(void);

/* Waits, for ever if `wait_ms` is negative, until a read would not. A signal ends the wait. */
bool terminal_can_read(int file, int wait_ms);

/* False for a background job, which taking the terminal would stop. */
bool terminal_is_foreground(int file);

/* `file` is where keys are read. There is one terminal to a process. */
bool terminal_take(int file, TerminalUse use);

/* Puts the terminal back, if it is taken. */
void terminal_release(void);

/* Whether it is taken and in use: not put back by a signal. */
bool terminal_is_taken(void);

int terminal_read_key(int wait_ms);
void terminal_write(const char *bytes, size_t size);
void terminal_measure(int *rows, int *columns);

#endif
