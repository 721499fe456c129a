#include "suite/load.h"

#include "base/files.h"
#include "base/limits.h"
#include "suite/fields.h"

#include <inttypes.h>
#include <string.h>

enum { CLASSIC_WIDTH = 80, CLASSIC_HEIGHT = 25 };
static const char BEYOND_TAG[] = "beyond-80x25";

typedef struct {
    Suite *suite;
    const char *topic;
    FieldSource source;
} CaseFile;

static bool refuse(const CaseFile *file, const Node *node, const char *message) {
    return yaml_fail(file->source.file, node->place, file->source.error, "%s", message);
}

static bool has_program(const Node *map) {
    return yaml_find(map, "program") || yaml_find(map, "program_file");
}

static bool read_fields(const CaseFile *file, const Node *map, bool is_top, Case *test_case) {
    for (guint i = 0; i < map->children->len; i += 2) {
        const Node *key = map->children->pdata[i], *value = map->children->pdata[i + 1];
        if (is_top && text_is(key->text, "name"))
            return refuse(file, key, "'name' belongs to a case: put it in a list under 'cases:'");
        if (!(is_top && text_is(key->text, "cases")) &&
            !field_read(&file->source, key, value, test_case))
            return false;
    }
    if (yaml_find(map, "program") && yaml_find(map, "program_file"))
        return refuse(file, yaml_find(map, "program_file"),
                      "give 'program' or 'program_file', not both");
    return true;
}

/* The bytes and the tags are shared, so that large defaults cost nothing for each case. */
static Case *inherit(const Case *defaults) {
    Case *test_case = g_memdup2(defaults, sizeof *defaults);
    test_case->id = test_case->path = NULL;
    test_case->about = g_strdup(defaults->about);
    g_ptr_array_ref(test_case->tags);
    g_bytes_ref(test_case->program);
    if (test_case->input)
        g_bytes_ref(test_case->input);
    if (test_case->output)
        g_bytes_ref(test_case->output);
    return test_case;
}

static void *copy_tag(const void *tag, void *unused) {
    (void)unused;
    return g_strdup(tag);
}

static void tag_if_large(Case *test_case) {
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    if ((width <= CLASSIC_WIDTH && height <= CLASSIC_HEIGHT) || case_has_tag(test_case, BEYOND_TAG))
        return;
    g_autoptr(GPtrArray) shared = test_case->tags;
    test_case->tags = g_ptr_array_copy(shared, copy_tag, NULL);
    g_ptr_array_add(test_case->tags, g_strdup(BEYOND_TAG));
}

static bool add_case(const CaseFile *file, const Node *top, const Case *defaults, const Node *map) {
    if (map->kind != NODE_MAP)
        return refuse(file, map, "a case must be a mapping, with a name, a program and frames");
    g_autoptr(Case) test_case = inherit(defaults);
    if (!read_fields(file, map, false, test_case))
        return false;
    if (!test_case->id)
        return refuse(file, map, "this case has no 'name'");
    if (!has_program(map) && !has_program(top))
        return refuse(file, map, "this case has no 'program' or 'program_file'");
    if (!yaml_find(map, "frames") && !yaml_find(top, "frames"))
        return refuse(file, map, "this case has no 'frames'");

    YamlPlace place = yaml_find(map, "name")->place;
    g_autofree char *name = test_case->id;
    test_case->id = g_strconcat(file->topic, "/", name, NULL);
    test_case->path = g_strdup(file->source.file->path);
    test_case->line = place.line;
    tag_if_large(test_case);
    const Case *other = suite_add(file->suite, test_case);
    if (!other)
        return g_steal_pointer(&test_case) != NULL;
    return yaml_fail(file->source.file, place, file->source.error,
                     strcmp(other->id, test_case->id) == 0
                         ? "duplicate name: '%s' is already at %s:%" PRIu32
                         : "this id differs only in case from '%s' at %s:%" PRIu32
                           ", so on some systems they would share a golden",
                     other->id, other->path, other->line);
}

static bool add_document(const CaseFile *file, const Node *top) {
    if (top->kind == NODE_SCALAR && top->text.size == 0)
        return true;
    if (top->kind != NODE_MAP)
        return refuse(file, top, "a case file must be a mapping with a 'cases:' list");
    g_autoptr(Case) defaults = case_new(NULL, text_of(""));
    if (!read_fields(file, top, true, defaults))
        return false;
    const Node *cases = yaml_find(top, "cases");
    if (!cases || cases->kind != NODE_LIST)
        return refuse(file, cases ? cases : top, "expected 'cases:' and a list of cases under it");
    for (guint i = 0; i < cases->children->len; i++)
        if (!add_case(file, top, defaults, cases->children->pdata[i]))
            return false;
    return true;
}

bool suite_parse(Suite *suite, const char *path, Text content, GError **error) {
    g_autofree char *full_path = g_build_filename(suite->folder ? suite->folder : "", path, NULL);
    g_autoptr(YamlFile) yaml = yaml_file_parse(full_path, content, error);
    if (!yaml || !yaml_check_programs(yaml, error))
        return false;
    const char *extension = strrchr(path, '.');
    g_autofree char *topic = g_strndup(path, extension ? (size_t)(extension - path) : strlen(path));
    CaseFile file = {suite, topic, {yaml, suite->folder, suite->programs, error}};
    for (guint i = 0; i < yaml->documents->len; i++)
        if (!add_document(&file, yaml->documents->pdata[i]))
            return false;
    return true;
}

static bool is_case_file(const char *path) {
    const char *extension = strrchr(path, '.');
    return extension && (g_ascii_strcasecmp(extension, ".yaml") == 0 ||
                         g_ascii_strcasecmp(extension, ".yml") == 0);
}

Suite *suite_load(const char *folder, GError **error) {
    g_autoptr(GPtrArray) paths = files_list(folder, error);
    if (!paths)
        return NULL;
    g_autoptr(Suite) suite = suite_new(folder);
    for (guint i = 0; i < paths->len; i++) {
        if (!is_case_file(paths->pdata[i]))
            continue;
        g_autofree char *path = g_build_filename(folder, paths->pdata[i], NULL);
        g_autoptr(GBytes) content = files_read(path, MAX_TEXT_FILE_BYTES, error);
        if (!content || !suite_parse(suite, paths->pdata[i], text_of_bytes(content), error))
            return NULL;
    }
    return g_steal_pointer(&suite);
}
