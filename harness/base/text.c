#include "base/text.h"

#include <rube.h>
#include <string.h>

enum { EXCERPT_BYTES = 60 };

Text text_of(const char *string) {
    return (Text){string, strlen(string)};
}

Text text_of_string(const GString *string) {
    return (Text){string->str, string->len};
}

Text text_of_bytes(GBytes *bytes) {
    size_t size = 0;
    const char *data = bytes ? g_bytes_get_data(bytes, &size) : NULL;
    return data ? (Text){data, size} : text_of("");
}

Text text_after(Text text, size_t count) {
    count = MIN(count, text.size);
    return (Text){text.data + count, text.size - count};
}

static bool is_blank(char character) {
    return character == ' ' || character == '\t';
}

Text text_trim_end(Text text) {
    while (text.size > 0 && is_blank(text.data[text.size - 1]))
        text.size--;
    return text;
}

Text text_trim(Text text) {
    while (text.size > 0 && is_blank(text.data[0]))
        text = text_after(text, 1);
    return text_trim_end(text);
}

bool text_is(Text text, const char *string) {
    return text.size == strlen(string) && text_starts_with(text, string);
}

bool text_starts_with(Text text, const char *prefix) {
    size_t size = strlen(prefix);
    return text.size >= size && memcmp(text.data, prefix, size) == 0;
}

size_t text_common_prefix(Text a, Text b) {
    size_t size = 0;
    while (size < a.size && size < b.size && a.data[size] == b.data[size])
        size++;
    return size;
}

void text_append(GString *out, Text text) {
    g_string_append_len(out, text.data, (gssize)text.size);
}

bool text_next_line(Text *rest, Text *line) {
    if (rest->size == 0)
        return false;
    const char *end = memchr(rest->data, '\n', rest->size);
    *line = (Text){rest->data, end ? (size_t)(end - rest->data) : rest->size};
    *rest = text_after(*rest, line->size + 1);
    return true;
}

bool text_to_number(Text text, uint64_t maximum, uint64_t *number) {
    g_autofree char *digits = g_strndup(text.data, text.size);
    guint64 value; /* on macOS it is another type than uint64_t */
    if (!digits || strlen(digits) != text.size ||
        !g_ascii_string_to_unsigned(digits, 10, 0, maximum, &value, NULL))
        return false;
    *number = value;
    return true;
}

void text_append_safe(GString *out, Text text) {
    while (text.size > 0) {
        size_t plain = 0;
        while (plain < text.size && g_ascii_isprint(text.data[plain]))
            plain++;
        text_append(out, (Text){text.data, plain});
        if ((text = text_after(text, plain)).size == 0)
            break;
        gunichar character = g_utf8_get_char_validated(text.data, (gssize)text.size);
        size_t size = 1;
        if (g_unichar_validate(character) && g_unichar_isprint(character)) {
            size = (size_t)g_unichar_to_utf8(character, NULL);
            text_append(out, (Text){text.data, size});
        } else {
            g_string_append_printf(out, "\\x%02x", (unsigned char)text.data[0]);
        }
        text = text_after(text, size);
    }
}

char *text_safe(const char *string) {
    GString *safe = g_string_new(NULL);
    text_append_safe(safe, text_of(string));
    return g_string_free(safe, false);
}

void text_append_safe_lines(GString *out, const char *prefix, Text lines) {
    for (Text line; text_next_line(&lines, &line);) {
        if (line.size > 0 && line.data[line.size - 1] == '\r')
            line.size--;
        g_string_append(out, prefix);
        for (const char *tab; (tab = memchr(line.data, '\t', line.size));) {
            size_t size = (size_t)(tab - line.data);
            text_append_safe(out, (Text){line.data, size});
            g_string_append(out, "    ");
            line = text_after(line, size + 1);
        }
        text_append_safe(out, line);
        g_string_append_c(out, '\n');
    }
}

/* Takes a character, or a change of colour, off the front. Returns the columns that it fills. */
static size_t take_character(const char **text) {
    const char *start = *text;
    bool is_colour = start[0] == '\033' && strchr(start, 'm');
    *text = is_colour ? strchr(start, 'm') + 1 : g_utf8_offset_to_pointer(start, 1);
    return is_colour ? 0 : g_unichar_iswide(g_utf8_get_char(start)) ? 2 : 1;
}

bool text_next_wrapped(Text *rest, size_t columns, Text *line) {
    const char *end = rest->data + rest->size, *cut = rest->data, *blank = NULL;
    size_t used = 0;
    for (const char *next = cut; next < end; cut = next) {
        if (*cut == ' ' && cut > rest->data && cut[-1] != ' ')
            blank = cut;
        if ((used += take_character(&next)) > columns && cut > rest->data)
            break;
    }
    bool breaks_at_blank = cut < end && blank;
    *line = (Text){rest->data, (size_t)((breaks_at_blank ? blank : cut) - rest->data)};
    *rest = text_after(*rest, line->size + (breaks_at_blank ? strspn(blank, " ") : 0));
    return line->size > 0;
}

char *text_excerpt(Text text) {
    GString *excerpt = g_string_new(NULL);
    text_append_safe(excerpt, (Text){text.data, MIN(text.size, EXCERPT_BYTES)});
    if (text.size > EXCERPT_BYTES)
        g_string_append(excerpt, "...");
    return g_string_free(excerpt, false);
}

void text_sink(void *string, const char *data, size_t size) {
    text_append(string, (Text){data, size});
}

void text_append_quoted(GString *out, Text bytes) {
    g_string_append_c(out, '"');
    rube_write_escaped((rube_bytes){(const uint8_t *)bytes.data, bytes.size}, text_sink, out);
    g_string_append_c(out, '"');
}

/* Reads what follows a backslash. Returns its size, or 0 if it is no escape. */
static size_t read_escape(Text text, char *byte) {
    static const char LETTERS[] = "ntr\"\\", BYTES[] = "\n\t\r\"\\";
    const char *letter = text.size > 0 && text.data[0] ? strchr(LETTERS, text.data[0]) : NULL;
    if (letter) {
        *byte = BYTES[letter - LETTERS];
        return 1;
    }
    if (text.size < 3 || text.data[0] != 'x' || !g_ascii_isxdigit(text.data[1]) ||
        !g_ascii_isxdigit(text.data[2]))
        return 0;
    *byte = (char)(g_ascii_xdigit_value(text.data[1]) * 16 + g_ascii_xdigit_value(text.data[2]));
    return 3;
}

bool text_append_unescaped(GString *out, Text escaped) {
    while (escaped.size > 0) {
        char byte = escaped.data[0];
        escaped = text_after(escaped, 1);
        if (byte == '\\') {
            size_t size = read_escape(escaped, &byte);
            if (size == 0)
                return false;
            escaped = text_after(escaped, size);
        }
        g_string_append_c(out, byte);
    }
    return true;
}

void text_append_shell_word(GString *out, const char *word) {
    static const char PLAIN[] = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-+./:,@%=";
    g_autofree char *safe = text_safe(word);
    if (*word && word[strspn(word, PLAIN)] == '\0') {
        g_string_append(out, word);
    } else if (strcmp(safe, word) == 0) {
        g_autofree char *quoted = g_shell_quote(word);
        g_string_append(out, quoted);
    } else {
        g_string_append(out, "$'");
        for (const char *next = word; *next; next++)
            g_string_append_printf(out, strchr(PLAIN, *next) ? "%c" : "\\x%02x", (uint8_t)*next);
        g_string_append_c(out, '\'');
    }
}

size_t text_distance(const char *a, const char *b) {
    size_t width = strlen(b) + 1;
    g_autofree size_t *rows = g_new(size_t, 3 * width);
    size_t *row = rows;
    for (size_t i = 0; i == 0 || a[i - 1]; i++) {
        row = rows + i % 3 * width;
        const size_t *above = rows + (i + 2) % 3 * width, *two_above = rows + (i + 1) % 3 * width;
        for (size_t j = 0; j < width; j++) {
            if (i == 0 || j == 0) {
                row[j] = i + j;
                continue;
            }
            size_t gap = MIN(above[j], row[j - 1]) + 1;
            row[j] = MIN(gap, above[j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = MIN(row[j], two_above[j - 2] + 1);
        }
    }
    return row[width - 1];
}

void text_consider(Nearest *nearest, const char *name) {
    size_t distance = text_distance(nearest->typed, name);
    if (!nearest->name || distance < nearest->distance)
        *nearest = (Nearest){nearest->typed, name, distance};
}

const char *text_plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

void text_append_item(GString *out, size_t index, size_t count, const char *last_joint,
                      const char *item) {
    if (index > 0)
        g_string_append(out, index + 1 < count ? ", " : last_joint);
    g_string_append(out, item);
}

void text_append_count(GString *out, uint64_t count) {
    if (count >= 1000)
        text_append_count(out, count / 1000);
    g_string_append_printf(out, count >= 1000 ? ",%03u" : "%u", (unsigned)(count % 1000));
}
