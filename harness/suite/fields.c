#include "suite/fields.h"

#include "base/files.h"
#include "base/limits.h"
#include "suite/portable.h"

#include <errno.h>
#include <string.h>

typedef bool FieldReader(const FieldSource *source, const Node *value, Case *test_case);

static bool refuse(const FieldSource *source, const Node *value, const char *rule) {
    g_autofree char *excerpt = text_excerpt(value->text);
    return yaml_fail(source->file, value->place, source->error, "%s, not '%s'", rule, excerpt);
}

static void replace_string(char **field, Text text) {
    g_free(*field);
    *field = g_strndup(text.data, text.size);
}

static void replace_bytes(GBytes **field, GBytes *bytes) {
    g_bytes_unref(*field);
    *field = bytes;
}

static bool read_name(const FieldSource *source, const Node *value, Case *test_case) {
    Text name = value->text;
    if (name.size == 0 || name.size > MAX_NAME_BYTES)
        return refuse(source, value, "a name must have 1 to 200 bytes");
    if (strcspn(name.data, "/") < name.size || text_is(name, ".") || text_is(name, ".."))
        return refuse(source, value,
                      "a name is its golden's file name, so it must be one with no '/' or NUL");
    replace_string(&test_case->id, name);
    return true;
}

static bool read_about(const FieldSource *source, const Node *value, Case *test_case) {
    (void)source;
    replace_string(&test_case->about, value->text);
    g_strstrip(test_case->about);
    return true;
}

static bool add_tag(const FieldSource *source, const Node *tag, GHashTable *seen, Case *test_case) {
    if (tag->kind != NODE_SCALAR || tag->text.size == 0)
        return yaml_fail(source->file, tag->place, source->error,
                         "'tags' must be a list of words, as in [core, belts]");
    if (g_hash_table_add(seen, g_strdup(tag->text.data)))
        g_ptr_array_add(test_case->tags, g_strdup(tag->text.data));
    return true;
}

static bool read_tags(const FieldSource *source, const Node *value, Case *test_case) {
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_ptr_array_unref(test_case->tags);
    test_case->tags = g_ptr_array_new_with_free_func(g_free);
    if (value->kind == NODE_SCALAR && strchr(value->text.data, ','))
        return refuse(source, value, "several tags need brackets, as in [core, belts]");
    if (value->kind != NODE_LIST)
        return add_tag(source, value, seen, test_case);
    for (guint i = 0; i < value->children->len; i++)
        if (!add_tag(source, value->children->pdata[i], seen, test_case))
            return false;
    return true;
}

static bool read_language(const FieldSource *source, const Node *value, Case *test_case) {
    if (rube_language_find(value->text.data, &test_case->language))
        return true;
    g_autofree char *rule = g_strconcat("'language' must be ", case_language_names(), NULL);
    return refuse(source, value, rule);
}

static bool read_dialect(const FieldSource *source, const Node *value, Case *test_case) {
    return rube_dialect_find(value->text.data, &test_case->dialect) ||
           refuse(source, value, "'dialect' must be legacy, modern or manual");
}

static bool read_size(const FieldSource *source, const Node *value, Case *test_case) {
    if (!rube_parse_size(value->text.data, &test_case->width, &test_case->height))
        return refuse(source, value, "'size' must be columns and rows, as in 80x25");
    if ((uint64_t)test_case->width * test_case->height > RUBE_MAX_CELLS)
        return yaml_fail(source->file, value->place, source->error,
                         "'size' is over the limit of %u cells", RUBE_MAX_CELLS);
    return true;
}

static bool read_frames(const FieldSource *source, const Node *value, Case *test_case) {
    Text digits = value->text;
    if (digits.size == 0 || strspn(digits.data, G_CSET_DIGITS) < digits.size)
        return refuse(source, value, "'frames' must be a whole number in plain digits");
    if (digits.size > 1 && digits.data[0] == '0')
        return refuse(source, value, "'frames' must have no leading 0, which may mean octal");
    return text_to_number(digits, MAX_FRAMES, &test_case->frames) ||
           yaml_fail(source->file, value->place, source->error, "'frames' is over the limit of %d",
                     MAX_FRAMES);
}

/* Each character from U+0000 to U+00FF is one byte. */
static bool read_bytes(const FieldSource *source, const Node *value, GBytes **field) {
    if (value->is_binary) {
        replace_bytes(field, g_bytes_new(value->text.data, value->text.size));
        return true;
    }
    if (value->fold_line)
        yaml_warn(source->file, (YamlPlace){value->fold_line, value->place.column},
                  "YAML joins this line to the next with a blank; for a newline, write \\n in "
                  "double quotes, or use a | block");
    if (value->trimmed_line)
        yaml_warn(source->file, (YamlPlace){value->trimmed_line, 1},
                  "the blanks at the end of this line are dropped; to keep them, use quotes");
    g_autoptr(GString) bytes = g_string_sized_new(value->text.size);
    const char *end = value->text.data + value->text.size;
    for (const char *next = value->text.data; next < end;
         next = g_utf8_offset_to_pointer(next, 1)) {
        gunichar character = g_utf8_get_char(next);
        if (character > UINT8_MAX)
            return yaml_fail(source->file, value->place, source->error,
                             "each character here is one byte, but U+%04X is above U+00FF; "
                             "write its bytes as \\xNN in double quotes",
                             character);
        g_string_append_c(bytes, (char)character);
    }
    replace_bytes(field, g_string_free_to_bytes(g_steal_pointer(&bytes)));
    return true;
}

static bool read_input(const FieldSource *source, const Node *value, Case *test_case) {
    return read_bytes(source, value, &test_case->input);
}

static bool read_output(const FieldSource *source, const Node *value, Case *test_case) {
    return read_bytes(source, value, &test_case->output);
}

static bool read_check(const FieldSource *source, const Node *value, Case *test_case) {
    test_case->has_no_golden = test_case->checks_only_output = text_is(value->text, "output");
    return test_case->checks_only_output || text_is(value->text, "frames") ||
           refuse(source, value, "'check' must be frames or output");
}

static bool check_rows(const FieldSource *source, const Node *value) {
    if (value->style == '>')
        return yaml_fail(source->file, value->place, source->error,
                         "'>' would join the program's rows into one; write 'program: |2'");
    if (value->style == 0 && value->text.size == 0)
        return yaml_fail(source->file, value->place, source->error,
                         "'program' has no value; for an empty program write \"\"");
    if (value->style == 0 && value->last_line > value->place.line)
        return yaml_fail(source->file, value->place, source->error,
                         "YAML would join these rows into one; write 'program: |2' above them");
    if (value->fold_line)
        yaml_warn(source->file, (YamlPlace){value->fold_line, value->place.column},
                  "in quotes, YAML joins this line to the next with a blank, in one row; for "
                  "separate rows write 'program: |2' above them");
    return true;
}

static bool read_program(const FieldSource *source, const Node *value, Case *test_case) {
    if (!value->is_binary && !check_rows(source, value))
        return false;
    replace_bytes(&test_case->program, g_bytes_new(value->text.data, value->text.size));
    return true;
}

static bool is_inside(const char *path, const char *folder) {
    return g_str_has_prefix(path, folder) && (!folder[1] || path[strlen(folder)] == '/');
}

/* Whether a path that starts in the cases folder, read as it is written, goes above it. */
static bool climbs_out(const char *path) {
    g_auto(GStrv) parts = g_strsplit(path, "/", -1);
    int depth = 0;
    for (char **part = parts; *part && depth >= 0; part++)
        depth += strcmp(*part, "..") == 0 ? -1 : **part && strcmp(*part, ".") != 0;
    return depth < 0;
}

/*
 * The real path of a program_file. A link in the suite may lead anywhere, as those of Bazel and Nix
 * do. The case's own `..` may not: so after a link it goes back to where the link is.
 */
static char *locate_program(const FieldSource *source, const Node *value) {
    g_autofree char *root = source->root ? files_real_path(source->root) : NULL;
    if (!root || g_path_is_absolute(value->text.data) ||
        strlen(value->text.data) < value->text.size) {
        refuse(source, value, "'program_file' must be relative, and inside the cases folder");
        return NULL;
    }
    g_autofree char *relative = g_build_filename(source->folder, value->text.data, NULL);
    g_autofree char *path = g_build_filename(source->root, relative, NULL);
    g_autofree char *real = files_real_path(path);
    if (!real || !is_inside(real, root)) {
        if (climbs_out(relative)) {
            refuse(source, value, "'program_file' must be inside the cases folder");
            return NULL;
        }
        g_autofree char *as_written = g_canonicalize_filename(relative, root);
        g_free(real);
        real = files_real_path(as_written);
    }
    if (!real)
        yaml_fail(source->file, value->place, source->error, "cannot read %s: %s", path,
                  g_strerror(errno));
    else if (!files_test(real, G_FILE_TEST_IS_REGULAR))
        refuse(source, value, "'program_file' must be an ordinary file");
    else
        return g_steal_pointer(&real);
    return NULL;
}

static bool read_program_file(const FieldSource *source, const Node *value, Case *test_case) {
    g_autofree char *path = locate_program(source, value);
    if (!path)
        return false;
    const char *problem = portable_problem(value->text.data);
    if (problem)
        yaml_warn(source->file, value->place, "'%s' cannot be checked out everywhere: %s",
                  value->text.data, problem);
    GBytes *program = g_hash_table_lookup(source->programs, path);
    if (!program) {
        g_autoptr(GError) cause = NULL;
        if (!(program = files_read(path, RUBE_MAX_SOURCE_BYTES, &cause)))
            return yaml_fail(source->file, value->place, source->error, "%s", cause->message);
        g_hash_table_insert(source->programs, g_steal_pointer(&path), program);
    }
    replace_bytes(&test_case->program, g_bytes_ref(program));
    return true;
}

static const struct {
    const char *key;
    FieldReader *read;
} FIELDS[] = {
    {"name", read_name},       {"about", read_about},
    {"tags", read_tags},       {"language", read_language},
    {"dialect", read_dialect}, {"size", read_size},
    {"program", read_program}, {"program_file", read_program_file},
    {"frames", read_frames},   {"input", read_input},
    {"output", read_output},   {"check", read_check},
};

static bool holds_bytes(FieldReader *read) {
    return read == read_program || read == read_input || read == read_output;
}

bool field_read(const FieldSource *source, const Node *key, const Node *value, Case *test_case) {
    for (size_t i = 0; i < G_N_ELEMENTS(FIELDS); i++) {
        if (!text_is(key->text, FIELDS[i].key))
            continue;
        if (value->kind != NODE_SCALAR && FIELDS[i].read != read_tags)
            return yaml_fail(source->file, value->place, source->error,
                             "'%s' must be text, not a %s; quote it if it is meant as text",
                             FIELDS[i].key, value->kind == NODE_LIST ? "list" : "mapping");
        if (value->is_binary && !holds_bytes(FIELDS[i].read) &&
            !g_utf8_validate_len(value->text.data, value->text.size, NULL))
            return refuse(source, value, "this must be UTF-8 text");
        return FIELDS[i].read(source, value, test_case);
    }
    g_autoptr(GString) known = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(FIELDS); i++)
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", FIELDS[i].key);
    g_autofree char *excerpt = text_excerpt(key->text);
    return yaml_fail(source->file, key->place, source->error,
                     "unknown key '%s'; a case's keys are %s", excerpt, known->str);
}
