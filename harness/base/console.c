#include "base/console.h"

#include "base/text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DEFAULT_COLUMNS = 80 };

static bool has_yielded, shows_progress;
static int write_failure;

static FILE *console(void) {
    return has_yielded ? stderr : stdout;
}

static bool is_capable_terminal(FILE *file) {
    return isatty(fileno(file)) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

void console_yield_stdout(void) {
    has_yielded = true;
}

bool console_has_colour(void) {
    const char *no_colour = g_getenv("NO_COLOR");
    return is_capable_terminal(console()) && !(no_colour && *no_colour);
}

void console_paint(GString *out, bool coloured, Colour colour, const char *text) {
    static const char *const CODES[] = {
        [COLOUR_RED] = "1;31", [COLOUR_GREEN] = "1;32", [COLOUR_YELLOW] = "33",
        [COLOUR_DIM] = "2",    [COLOUR_BOLD] = "1",
    };
    if (coloured)
        g_string_append_printf(out, "\033[%sm%s\033[0m", CODES[colour], text);
    else
        g_string_append(out, text);
}

bool console_is_github(void) {
    return g_strcmp0(g_getenv("GITHUB_ACTIONS"), "true") == 0;
}

static void put(FILE *file, const char *text) {
    console_clear_progress();
    if ((fputs(text, file) == EOF || fflush(file) != 0) && file == stdout)
        write_failure = errno;
}

/* GitHub obeys a line that starts with "::", even after blanks, and "##[" anywhere. */
static void put_inertly(FILE *file, const char *text) {
    if (!console_is_github()) {
        put(file, text);
        return;
    }
    g_autoptr(GString) inert = g_string_new(NULL);
    bool starts_line = true;
    for (const char *next = text; *next; next = g_utf8_find_next_char(next, NULL)) {
        if (strncmp(next, "##[", 3) == 0 || (starts_line && strncmp(next, "::", 2) == 0))
            g_string_append_printf(inert, "\\x%02x", *next);
        else
            g_string_append_len(inert, next, g_utf8_find_next_char(next, NULL) - next);
        starts_line = *next == '\n' || (starts_line && g_unichar_isspace(g_utf8_get_char(next)));
    }
    put(file, inert->str);
}

void console_write(const char *text) {
    put_inertly(console(), text);
}

void console_command(const char *line) {
    put(console(), line);
    put(console(), "\n");
}

static G_GNUC_PRINTF(1, 0) char *format_safely(const char *format, va_list arguments) {
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    return text_safe(raw);
}

void console_say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = format_safely(format, arguments);
    va_end(arguments);
    g_autofree char *text = g_strconcat(line, "\n", NULL);
    console_write(text);
}

void console_warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = format_safely(format, arguments);
    va_end(arguments);
    g_autofree char *text = g_strconcat("rubecheck: ", line, "\n", NULL);
    put_inertly(stderr, text);
}

void console_complain(const GError *error) {
    g_autoptr(GString) text = g_string_new("rubecheck: ");
    text_append_safe_lines(text, "", text_of(error->message));
    put_inertly(stderr, text->str);
}

void console_progress(const char *format, ...) {
    if (!is_capable_terminal(stderr))
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = format_safely(format, arguments);
    va_end(arguments);
    struct winsize window;
    bool knows_width = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    int room = (knows_width ? window.ws_col : DEFAULT_COLUMNS) - 1;
    char *end = line;
    while (*end && (room -= g_unichar_iswide(g_utf8_get_char(end)) ? 2 : 1) >= 0)
        end = g_utf8_find_next_char(end, NULL);
    fprintf(stderr, "\r%.*s\033[K", (int)(end - line), line);
    shows_progress = true;
}

void console_clear_progress(void) {
    if (shows_progress)
        fputs("\r\033[K", stderr);
    shows_progress = false;
}

bool console_finish(void) {
    console_clear_progress();
    if (fflush(stdout) != 0)
        write_failure = errno;
    if (write_failure && write_failure != EPIPE)
        console_warn("cannot write to standard output: %s", g_strerror(write_failure));
    return !ferror(stdout);
}
