#include "suite/case_writer.h"

#include "base/pending_file.h"

#include <inttypes.h>

/* A block keeps printable lines that end in no blank, the last of which is not empty. */
static bool fits_a_block(Text program) {
    Text line = {0};
    while (text_next_line(&program, &line))
        for (size_t i = 0; i < line.size; i++)
            if (!g_ascii_isprint(line.data[i]) || line.data[line.size - 1] == ' ')
                return false;
    return line.size > 0;
}

/* An inline program is UTF-8, so any other bytes need a file of their own. */
static bool needs_a_file(Text program) {
    for (size_t i = 0; i < program.size; i++)
        if ((uint8_t)program.data[i] > 127)
            return true;
    return false;
}

static void add_quoted(GString *yaml, const char *key, Text bytes) {
    g_string_append_printf(yaml, "    %s: ", key);
    text_append_quoted(yaml, bytes);
    g_string_append_c(yaml, '\n');
}

static void add_program(GString *yaml, Text program, const char *file_name) {
    g_assert(file_name || !needs_a_file(program));
    if (file_name) {
        add_quoted(yaml, "program_file", text_of(file_name));
    } else if (fits_a_block(program)) {
        bool ends_line = program.data[program.size - 1] == '\n';
        g_string_append_printf(yaml, "    program: |2%s\n", ends_line ? "" : "-");
        for (Text line; text_next_line(&program, &line);)
            g_string_append_printf(yaml, "%s%.*s\n", line.size > 0 ? "      " : "", (int)line.size,
                                   line.data);
    } else {
        add_quoted(yaml, "program", program);
    }
}

void case_append_yaml(GString *yaml, const Case *test_case, const char *name,
                      const char *program_file) {
    g_string_append_printf(yaml, "  - name: %s\n", name);
    if (test_case->about)
        add_quoted(yaml, "about", text_of(test_case->about));
    add_program(yaml, text_of_bytes(test_case->program), program_file);
    if (test_case->width > 0)
        g_string_append_printf(yaml, "    size: %" PRIu32 "x%" PRIu32 "\n", test_case->width,
                               test_case->height);
    if (test_case->input)
        add_quoted(yaml, "input", text_of_bytes(test_case->input));
    g_string_append_printf(yaml, "    frames: %" PRIu64 "\n", test_case->frames);
}

static bool save_file(const char *folder, const char *name, Text content, GError **error) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return pending_file_replace(path, content, error);
}

bool case_write(const Case *test_case, const char *folder, GError **error) {
    g_auto(GStrv) parts = g_strsplit(test_case->id, "/", 2);
    g_autofree char *yaml_file = g_strconcat(parts[0], ".yaml", NULL);
    g_autofree char *program_file =
        g_strconcat(parts[0], rube_language_describe(test_case->language)->extension, NULL);
    g_autoptr(GString) yaml = g_string_new(NULL);
    g_string_printf(yaml, "language: %s\ndialect: %s\ncases:\n",
                    rube_language_describe(test_case->language)->name,
                    rube_dialect_name(test_case->dialect));
    Text program = text_of_bytes(test_case->program);
    case_append_yaml(yaml, test_case, parts[1], needs_a_file(program) ? program_file : NULL);
    return (!needs_a_file(program) || save_file(folder, program_file, program, error)) &&
           save_file(folder, yaml_file, text_of_string(yaml), error);
}
