/* Small operations on text and bytes. A `char *` that is returned is the caller's to g_free. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* Bytes that belong to someone else, with no terminator. */
typedef struct {
    const char *data;
    size_t size;
} Text;

Text text_of(const char *string);
Text text_of_string(const GString *string);
Text text_of_bytes(GBytes *bytes); /* NULL is empty */
Text text_after(Text text, size_t count);
Text text_trim_end(Text text); /* less the spaces and tabs at its end */
Text text_trim(Text text);
bool text_is(Text text, const char *string);
bool text_starts_with(Text text, const char *prefix);
size_t text_common_prefix(Text a, Text b);
void text_append(GString *out, Text text);
void text_sink(void *string, const char *data, size_t size); /* a rube_sink for a GString */

/* Takes the first line, without its LF, off the front of *rest. False if nothing is left. */
bool text_next_line(Text *rest, Text *line);

/* Reads decimal digits and nothing else. False if there are none, or they pass the maximum. */
bool text_to_number(Text text, uint64_t maximum, uint64_t *number);

/* Text fit for a terminal or a report: valid UTF-8, with all that cannot be printed as \xNN. */
void text_append_safe(GString *out, Text text);
char *text_safe(const char *string);

/* The same for lines, which end in LF or CRLF. Each gets the prefix and an LF, and a tab is four
 * blanks. */
void text_append_safe_lines(GString *out, const char *prefix, Text lines);

/* Takes so many columns off a safe line, which may have colours, breaking at a blank if it can. */
bool text_next_wrapped(Text *rest, size_t columns, Text *line);

/* The start of some text, made safe, for quoting in a message. */
char *text_excerpt(Text text);

/* Bytes between double quotes, with the escapes of a trace's `out` line. */
void text_append_quoted(GString *out, Text bytes);

/* Undoes those escapes. False at one that is not known. */
bool text_append_unescaped(GString *out, Text escaped);

/* One word for a POSIX shell, quoted only if it must be. */
void text_append_shell_word(GString *out, const char *word);

/* How many characters must be added, dropped, changed or swapped to turn one into the other. */
size_t text_distance(const char *a, const char *b);

/* Finds the name nearest to one that was mistyped: set `typed`, and consider each that is known. */
typedef struct {
    const char *typed, *name;
    size_t distance;
} Nearest;
void text_consider(Nearest *nearest, const char *name);

/* Appends one item of a list such as "a, b or c", in which `last_joint` is " or ". */
void text_append_item(GString *out, size_t index, size_t count, const char *last_joint,
                      const char *item);

/* Appends a number as in "1,352". */
void text_append_count(GString *out, uint64_t count);

/* "s" unless the count is 1. */
const char *text_plural(uint64_t count);

#endif
