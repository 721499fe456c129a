#include "base/console.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <terminal.h>
#include <unistd.h>

enum { DEFAULT_COLUMNS = 80, FEWEST_COLUMNS = 20, PROGRESS_LINE_SECONDS = 5 };

static bool has_yielded, shows_progress;
static int write_failure;
static gint64 last_progress;

static FILE *console(void) {
    return has_yielded ? stderr : stdout;
}

/* 0 if lines may be of any length. */
static size_t columns_of(FILE *file) {
    const char *asked = g_getenv("COLUMNS");
    uint64_t columns = 0;
    struct winsize window;
    if (ioctl(fileno(file), TIOCGWINSZ, &window) == 0)
        columns = window.ws_col;
    if (asked && (columns == 0 || !isatty(fileno(file))))
        text_to_number(text_of(asked), UINT16_MAX, &columns);
    return columns == 0 ? 0 : (size_t)MAX(columns, FEWEST_COLUMNS);
}

size_t console_columns(void) {
    return columns_of(console());
}

char *console_encode(const char *text) {
    if (terminal_takes_utf8())
        return g_strdup(text);
    GString *ascii = g_string_new(NULL);
    for (; *text; text++) {
        bool is_blank = g_str_has_prefix(text, CONSOLE_BLANK);
        if (is_blank || (uint8_t)*text < 0x80)
            g_string_append_c(ascii, is_blank ? '_' : *text);
        else
            g_string_append_printf(ascii, "\\x%02x", (uint8_t)*text);
        text += is_blank ? strlen(CONSOLE_BLANK) - 1 : 0;
    }
    return g_string_free(ascii, false);
}

/* What does not fit goes on below, a little further in. */
static char *fit(const char *text, size_t columns) {
    g_autofree char *encoded = console_encode(text);
    if (columns == 0)
        return g_steal_pointer(&encoded);
    GString *fitted = g_string_new(NULL);
    for (Text rest = text_of(encoded), line, part; text_next_line(&rest, &line);) {
        size_t indent = MIN(strspn(line.data, " ") + 2, columns / 4);
        for (size_t used = 0; text_next_wrapped(&line, columns - used, &part); used = indent) {
            if (used > 0)
                g_string_append_printf(fitted, "\n%*s", (int)used, "");
            text_append(fitted, part);
        }
        if (rest.data[-1] == '\n')
            g_string_append_c(fitted, '\n');
    }
    return g_string_free(fitted, false);
}

void console_append_command(GString *out, const char *indent, const char *command) {
    size_t columns = console_columns();
    g_string_append(out, indent);
    bool is_quoted = false, is_escaped = false;
    size_t used = strlen(indent);
    for (const char *next = command; *next; next++, used++) {
        size_t wanted = next > command && next[-1] == ' ' ? strcspn(next, " ") + 1 : 1;
        if (wanted + strlen("''\\") > columns)
            wanted = 1;
        /* A shell drops a backslash and a newline anywhere but inside quotes. */
        if (columns > 0 && columns < DEFAULT_COLUMNS && !is_escaped && (*next & 0xc0) != 0x80 &&
            used + wanted + strlen("'\\") > columns) {
            g_string_append(out, is_quoted ? "'\\\n'" : "\\\n");
            used = is_quoted;
        }
        is_quoted ^= *next == '\'' && !is_escaped;
        is_escaped = !is_escaped && !is_quoted && *next == '\\';
        g_string_append_c(out, *next);
    }
}

void console_yield_stdout(void) {
    has_yielded = true;
}

bool console_has_colour(void) {
    return terminal_can_draw(fileno(console())) && terminal_may_colour();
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

static void put(FILE *file, Text text) {
    console_clear_progress();
    if ((fwrite(text.data, 1, text.size, file) != text.size || fflush(file) != 0) && file == stdout)
        write_failure = errno;
}

/* GitHub obeys a line that starts with "::", even after blanks, and "##[" anywhere. */
static void put_inertly(FILE *file, const char *raw) {
    g_autofree char *text = fit(raw, columns_of(file));
    if (!console_is_github()) {
        put(file, text_of(text));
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
    put(file, text_of_string(inert));
}

void console_write(const char *text) {
    put_inertly(console(), text);
}

void console_write_data(Text data) {
    put(stdout, data);
}

void console_command(const char *line) {
    g_autofree char *encoded = console_encode(line);
    put(console(), text_of(encoded));
    put(console(), text_of("\n"));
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

/* A log gets a line now and then, so that a long run is not taken for a hung one. */
static bool is_log_line_due(void) {
    gint64 now = g_get_monotonic_time();
    bool is_due =
        last_progress > 0 && now - last_progress > PROGRESS_LINE_SECONDS * G_TIME_SPAN_SECOND;
    if (is_due || last_progress == 0)
        last_progress = now;
    return is_due;
}

void console_progress(const char *format, ...) {
    bool is_terminal = terminal_can_draw(STDERR_FILENO);
    if (!is_terminal && !is_log_line_due())
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = format_safely(format, arguments);
    va_end(arguments);
    if (!is_terminal) {
        console_warn("progress: %s", line);
        return;
    }
    g_autofree char *encoded = console_encode(line);
    size_t columns = columns_of(stderr);
    Text rest = text_of(encoded), shown;
    text_next_wrapped(&rest, (columns > 0 ? columns : DEFAULT_COLUMNS) - 1, &shown);
    fprintf(stderr, "\r%.*s\033[K", (int)shown.size, shown.data);
    shows_progress = true;
}

void console_clear_progress(void) {
    if (shows_progress)
        fputs("\r\033[K", stderr);
    shows_progress = false;
}

bool console_is_open(void) {
    return !write_failure;
}

bool console_finish(void) {
    put(stdout, text_of(""));
    if (write_failure && write_failure != EPIPE)
        console_warn("cannot write to standard output: %s", g_strerror(write_failure));
    return !ferror(stdout);
}
