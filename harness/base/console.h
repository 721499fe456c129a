/* What the harness says to a person. Use it from the main thread only. */
#ifndef BASE_CONSOLE_H
#define BASE_CONSOLE_H

#include <glib.h>
#include <stdbool.h>

typedef enum { COLOUR_RED, COLOUR_GREEN, COLOUR_YELLOW, COLOUR_DIM, COLOUR_BOLD } Colour;

/* From now on standard output is left to a report, and the console writes to standard error. */
void console_yield_stdout(void);

/* True on a terminal, unless NO_COLOR is set or TERM is dumb. */
bool console_has_colour(void);

/* Appends text, in a colour if `coloured`. This one may be called from any thread. */
void console_paint(GString *out, bool coloured, Colour colour, const char *text);

/* Writes text that is already safe. Under GitHub Actions, none of it can pass for a command. */
void console_write(const char *text);

/* Whether GitHub Actions reads the console, and a line that it is meant to take for a command. */
bool console_is_github(void);
void console_command(const char *line);

/* Each writes one line, with control bytes escaped: to the console, or to standard error. */
void console_say(const char *format, ...) G_GNUC_PRINTF(1, 2);
void console_warn(const char *format, ...) G_GNUC_PRINTF(1, 2);
void console_complain(const GError *error);

/* Replaces the progress line, if standard error is a terminal. Any other output clears it. */
void console_progress(const char *format, ...) G_GNUC_PRINTF(1, 2);
void console_clear_progress(void);

/* False if standard output could not be written. It says so, unless the reader just went away. */
bool console_finish(void);

#endif
