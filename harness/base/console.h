/* What the harness says to a person. Use it from the main thread only. */
#ifndef BASE_CONSOLE_H
#define BASE_CONSOLE_H

#include "base/text.h"

/* How an empty cell is shown: a middle dot, which becomes _ where only ASCII may be. */
#define CONSOLE_BLANK "\xc2\xb7"

typedef enum { COLOUR_RED, COLOUR_GREEN, COLOUR_YELLOW, COLOUR_DIM, COLOUR_BOLD } Colour;

/* From now on standard output is left to a report, and the console writes to standard error. */
void console_yield_stdout(void);

/* True on a terminal, unless NO_COLOR is set or TERM is dumb. */
bool console_has_colour(void);

/* Appends text, in a colour if `coloured`. This one may be called from any thread. */
void console_paint(GString *out, bool coloured, Colour colour, const char *text);

/* The terminal's width, or else $COLUMNS; 0 if lines may be of any length. Any thread may ask. */
size_t console_columns(void);

/* Appends a shell command, broken for a narrow terminal so that it can still be pasted. */
void console_append_command(GString *out, const char *indent, const char *command);

/* Safe text as the locale can show it: as it is, or in ASCII. Free it with g_free. */
char *console_encode(const char *text);

/*
 * Writes text that is already safe, encoded and wrapped to fit. Under GitHub Actions, none of it
 * can pass for a command.
 */
void console_write(const char *text);

/* Writes to standard output what is meant for a program, as it is. */
void console_write_data(Text data);

/* Whether GitHub Actions reads the console, and a line that it is meant to take for a command. */
bool console_is_github(void);
void console_command(const char *line);

/* Each writes one line, with control bytes escaped: to the console, or to standard error. */
void console_say(const char *format, ...) G_GNUC_PRINTF(1, 2);
void console_warn(const char *format, ...) G_GNUC_PRINTF(1, 2);
void console_complain(const GError *error);

/* Replaces a terminal's progress line, which other output clears. A log gets one at times. */
void console_progress(const char *format, ...) G_GNUC_PRINTF(1, 2);
void console_clear_progress(void);

/* False once standard output has failed, as when its reader has gone away. */
bool console_is_open(void);

/* False if standard output could not be written. It says so, unless the reader just went away. */
bool console_finish(void);

#endif
