/* Shows where a mistake in a YAML file is, and guesses at the usual causes. */
#include "base/error.h"
#include "suite/yaml.h"

#include <inttypes.h>
#include <string.h>

enum { SHOWN_BEFORE = 60, SHOWN_AFTER = 40 };

static Text line_at(const YamlFile *file, uint32_t number) {
    Text rest = text_of_string(file->text), line;
    for (uint32_t passed = 1; text_next_line(&rest, &line); passed++)
        if (passed == number)
            return line;
    return text_of("");
}

static size_t offset_of_column(Text line, uint32_t column) {
    size_t offset = 0;
    for (; column > 1 && offset < line.size; column--)
        do
            offset++;
        while (offset < line.size && (line.data[offset] & 0xc0) == 0x80);
    return offset;
}

static void show_line(Text line, YamlPlace place, GError **error) {
    uint32_t first = place.column > SHOWN_BEFORE ? place.column - SHOWN_BEFORE : 1;
    size_t start = offset_of_column(line, first), caret = offset_of_column(line, place.column);
    size_t end = offset_of_column(line, place.column + SHOWN_AFTER);
    g_autoptr(GString) shown = g_string_new(start > 0 ? "..." : "");
    text_append_safe(shown, (Text){line.data + start, caret - start});
    int indent = 0;
    for (const char *next = shown->str; *next; next = g_utf8_offset_to_pointer(next, 1))
        indent += g_unichar_iswide(g_utf8_get_char(next)) ? 2 : 1;
    text_append_safe(shown, (Text){line.data + caret, end - caret});
    error_add_line(error, "%5" PRIu32 " | %s%s", place.line, shown->str,
                   end < line.size ? "..." : "");
    error_add_line(error, "%5s | %*s^", "", indent, "");
}

static size_t indent_of(Text line) {
    size_t size = 0;
    while (size < line.size && line.data[size] == ' ')
        size++;
    return size;
}

/* The column of the key, if this line opens a program block that has no indentation digit. */
static size_t bare_program_column(Text line) {
    size_t offset = 0;
    while (offset < line.size && (line.data[offset] == ' ' || line.data[offset] == '-'))
        offset++;
    if (!text_starts_with(text_after(line, offset), "program:"))
        return 0;
    Text value = text_trim(text_after(line, offset + strlen("program:")));
    const char *bar = memchr(value.data, '|', value.size);
    if (!bar || !(bar == value.data || value.data[0] == '&' || value.data[0] == '!'))
        return 0;
    for (value = text_after(value, (size_t)(bar - value.data));
         value.size > 0 && value.data[0] != ' '; value = text_after(value, 1))
        if (g_ascii_isdigit(value.data[0]))
            return 0;
    return offset + 1;
}

/*
 * YAML takes a block's indentation from its first row, so a later row that starts further left
 * ends the block. Returns the line of the `program` key that this happened to, or 0, and sets
 * *row to the place of that row.
 */
static uint32_t find_cut_program(const YamlFile *file, uint32_t last_line, YamlPlace *row) {
    uint32_t key_line = 0;
    size_t key_column = 0, first_indent = 0;
    Text rest = text_of_string(file->text), line;
    for (uint32_t number = 1; number <= last_line && text_next_line(&rest, &line); number++) {
        size_t indent = indent_of(line);
        if (line.size == 0)
            continue;
        if (key_column == 0 || indent < key_column) {
            key_column = bare_program_column(line);
            key_line = number;
            first_indent = 0;
        } else if (first_indent == 0) {
            first_indent = indent;
        } else if (indent < first_indent) {
            *row = (YamlPlace){number, (uint32_t)indent + 1};
            return key_line;
        }
    }
    return 0;
}

static bool has_hard_blank(Text line) {
    return g_strstr_len(line.data, (gssize)line.size, "\xc2\xa0") != NULL;
}

bool yaml_fail(const YamlFile *file, YamlPlace place, GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    error_set(error, "%s:%" PRIu32 ":%" PRIu32 ": %s", file->path, place.line, place.column,
              message);
    Text line = line_at(file, place.line);
    show_line(line, place, error);

    uint32_t cut = find_cut_program(file, place.line, &(YamlPlace){0});
    if (text_starts_with(text_after(line, indent_of(line)), "\t"))
        error_add_line(error, "hint: this line is indented with a tab; YAML takes only spaces");
    else if (text_starts_with(line, "```"))
        error_add_line(error, "hint: remove the ``` lines, which are Markdown");
    else if (has_hard_blank(line) || has_hard_blank(line_at(file, place.line - 1)))
        error_add_line(error, "hint: this line or the one above has a no-break space (U+00A0), as "
                              "text from a web page may; type a plain one");
    else if (cut)
        error_add_line(error,
                       "hint: the program's first row starts with blanks, so write 'program: |2' "
                       "on line %" PRIu32 " and indent its rows by two more than that key",
                       cut);
    return false;
}

void yaml_warn(const YamlFile *file, YamlPlace place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(file->warnings, g_strdup_printf("%s:%" PRIu32 ":%" PRIu32 ": %s", file->path,
                                                    place.line, place.column, message));
}

bool yaml_check_programs(const YamlFile *file, GError **error) {
    YamlPlace row;
    return !find_cut_program(file, UINT32_MAX, &row) ||
           yaml_fail(file, row, error, "this row would be taken for a comment");
}
