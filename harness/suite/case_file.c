/* Turns the documents of one YAML file into cases. */
#include "suite/fields.h"
#include "suite/suite.h"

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

static bool read_fields(const CaseFile *file, const Node *map, bool is_top, Case *item) {
    for (guint i = 0; i < map->children->len; i += 2) {
        const Node *key = map->children->pdata[i], *value = map->children->pdata[i + 1];
        if (is_top && text_is(key->text, "name"))
            return refuse(file, key, "'name' belongs to a case: put it in a list under 'cases:'");
        if (!(is_top && text_is(key->text, "cases")) &&
            !field_read(&file->source, key, value, item))
            return false;
    }
    if (yaml_find(map, "program") && yaml_find(map, "program_file"))
        return refuse(file, yaml_find(map, "program_file"),
                      "give 'program' or 'program_file', not both");
    return true;
}

/* The bytes and the tags are shared, so that large defaults cost nothing for each case. */
static Case *inherit(const Case *defaults) {
    Case *item = g_memdup2(defaults, sizeof *defaults);
    item->id = item->path = NULL;
    item->about = g_strdup(defaults->about);
    g_ptr_array_ref(item->tags);
    g_bytes_ref(item->program);
    if (item->input)
        g_bytes_ref(item->input);
    if (item->output)
        g_bytes_ref(item->output);
    return item;
}

static void *copy_tag(const void *tag, void *unused) {
    (void)unused;
    return g_strdup(tag);
}

static void tag_if_large(Case *item) {
    uint32_t width, height;
    case_measure(item, &width, &height);
    if ((width <= CLASSIC_WIDTH && height <= CLASSIC_HEIGHT) || case_has_tag(item, BEYOND_TAG))
        return;
    g_autoptr(GPtrArray) shared = item->tags;
    item->tags = g_ptr_array_copy(shared, copy_tag, NULL);
    g_ptr_array_add(item->tags, g_strdup(BEYOND_TAG));
}

static bool add_case(const CaseFile *file, const Node *top, const Case *defaults, const Node *map) {
    if (map->kind != NODE_MAP)
        return refuse(file, map, "a case must be a mapping, with a name, a program and frames");
    g_autoptr(Case) item = inherit(defaults);
    if (!read_fields(file, map, false, item))
        return false;
    if (!item->id)
        return refuse(file, map, "this case has no 'name'");
    if (!has_program(map) && !has_program(top))
        return refuse(file, map, "this case has no 'program' or 'program_file'");
    if (!yaml_find(map, "frames") && !yaml_find(top, "frames"))
        return refuse(file, map, "this case has no 'frames'");

    Place place = yaml_find(map, "name")->place;
    g_autofree char *name = item->id;
    item->id = g_strconcat(file->topic, "/", name, NULL);
    item->path = g_strdup(file->source.file->path);
    item->line = place.line;
    tag_if_large(item);
    const Case *other = suite_add(file->suite, item);
    if (!other)
        return g_steal_pointer(&item) != NULL;
    return yaml_fail(file->source.file, place, file->source.error,
                     strcmp(other->id, item->id) == 0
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
