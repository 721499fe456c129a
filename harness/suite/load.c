#include "suite/load.h"

#include "base/console.h"
#include "base/files.h"
#include "base/limits.h"
#include "suite/fields.h"
#include "suite/golden.h"
#include "suite/portable.h"

#include <inttypes.h>
#include <string.h>

enum { CLASSIC_WIDTH = 80, CLASSIC_HEIGHT = 25, MOST_WARNINGS_SHOWN = 50 };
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

static void *copy_string(const void *string, void *unused) {
    (void)unused;
    return g_strdup(string);
}

static void tag_if_large(Case *test_case) {
    uint32_t width, height;
    case_measure(test_case, &width, &height);
    if ((width <= CLASSIC_WIDTH && height <= CLASSIC_HEIGHT) || case_has_tag(test_case, BEYOND_TAG))
        return;
    g_autoptr(GPtrArray) shared = test_case->tags;
    test_case->tags = g_ptr_array_copy(shared, copy_string, NULL);
    g_ptr_array_add(test_case->tags, g_strdup(BEYOND_TAG));
}

static void warn_of_name(const CaseFile *file, YamlPlace place, const Case *test_case) {
    g_autofree char *golden = g_strconcat(test_case->id, GOLDEN_SUFFIX, NULL);
    const char *problem = portable_problem(golden);
    if (problem)
        yaml_warn(file->source.file, place,
                  "the golden of '%s' cannot be checked out everywhere: %s", test_case->id,
                  problem);
    const Case *twin = suite_find_twin(file->suite, test_case->id);
    if (twin)
        yaml_warn(file->source.file, place,
                  "'%s' differs only in case from '%s' at %s:%" PRIu32
                  ", so on Windows and macOS they would share a golden",
                  test_case->id, twin->id, twin->path, twin->line);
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
    if (test_case->checks_only_output && !test_case->output)
        return refuse(file, map, "this case has 'check: output', but no 'output'");

    YamlPlace place = yaml_find(map, "name")->place;
    g_autofree char *name = test_case->id;
    test_case->id = g_strconcat(file->topic, "/", name, NULL);
    test_case->path = g_strdup(file->source.file->path);
    test_case->line = place.line;
    tag_if_large(test_case);
    const Case *other = suite_add(file->suite, test_case);
    if (other)
        return yaml_fail(file->source.file, place, file->source.error,
                         "duplicate name: '%s' is already at %s:%" PRIu32, other->id, other->path,
                         other->line);
    warn_of_name(file, place, g_steal_pointer(&test_case));
    return true;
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

static char *topic_of(const char *path) {
    const char *extension = strrchr(path, '.');
    return g_strndup(path, extension ? (size_t)(extension - path) : strlen(path));
}

bool suite_parse(Suite *suite, const char *path, Text content, GError **error) {
    g_autofree char *full_path = g_build_filename(suite->folder ? suite->folder : "", path, NULL);
    g_autoptr(YamlFile) yaml = yaml_file_parse(full_path, content, error);
    if (!yaml || !yaml_check_programs(yaml, error))
        return false;
    const char *slash = strrchr(path, '/');
    g_autofree char *folder = g_strndup(path, slash ? (size_t)(slash - path) : 0);
    g_autofree char *topic = topic_of(path);
    CaseFile file = {suite, topic, {yaml, suite->folder, folder, suite->programs, error}};
    for (guint i = 0; i < yaml->documents->len; i++)
        if (!add_document(&file, yaml->documents->pdata[i]))
            return false;
    g_ptr_array_extend(suite->warnings, yaml->warnings, copy_string, NULL);
    return true;
}

/* A project's file may lie among its cases. */
static bool is_case_file(const char *path) {
    const char *extension = strrchr(path, '.');
    return extension && strcmp(path, "rubecheck.yaml") != 0 &&
           (g_ascii_strcasecmp(extension, ".yaml") == 0 ||
            g_ascii_strcasecmp(extension, ".yml") == 0);
}

/* Whether a pattern can match an id in the topic. A glob is judged by what comes before it. */
static bool can_reach(const char *pattern, const char *topic) {
    Text start = {pattern, strcspn(pattern, "*?[\\")}, whole = text_of(topic);
    size_t common = text_common_prefix(start, whole);
    if (common == start.size)
        return pattern[common] || !topic[common] || topic[common] == '/' ||
               (common > 0 && pattern[common - 1] == '/');
    return common == whole.size && pattern[common] == '/';
}

/* The topics that no pattern reaches; none if some pattern is not the start of an id. */
static void find_unread(GHashTable *unread, const GPtrArray *paths, char **patterns) {
    for (guint i = 0; i < paths->len; i++)
        if (is_case_file(paths->pdata[i]))
            g_hash_table_add(unread, topic_of(paths->pdata[i]));
    g_autoptr(GPtrArray) reached = g_ptr_array_new_with_free_func(g_free);
    for (char **pattern = patterns; *pattern; pattern++) {
        guint before = reached->len;
        GHashTableIter topics;
        g_hash_table_iter_init(&topics, unread);
        for (void *topic; g_hash_table_iter_next(&topics, &topic, NULL);)
            if (can_reach(*pattern, topic))
                g_ptr_array_add(reached, g_strdup(topic));
        if (reached->len == before)
            g_hash_table_remove_all(unread);
    }
    for (guint i = 0; i < reached->len; i++)
        g_hash_table_remove(unread, reached->pdata[i]);
}

/* Folders or case files whose names differ only in case become one, and their ids change. */
static void warn_of_twin_paths(Suite *suite, const GPtrArray *paths) {
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (guint i = 0; i < paths->len; i++) {
        if (!is_case_file(paths->pdata[i]))
            continue;
        g_autofree char *topic = topic_of(paths->pdata[i]);
        for (size_t size = 1; size <= strlen(topic); size++) {
            if (topic[size] && topic[size] != '/')
                continue;
            char *start = g_strndup(topic, size), *key = portable_key(start);
            const char *other = g_hash_table_lookup(seen, key);
            if (other && strcmp(other, start) != 0)
                g_ptr_array_add(suite->warnings,
                                g_strdup_printf("%s: '%s' and '%s' differ only in case, so on "
                                                "Windows and macOS they would be one",
                                                suite->folder, other, start));
            g_hash_table_insert(seen, key, start);
        }
    }
}

static Suite *load(const char *folder, char **patterns, GError **error) {
    g_autoptr(GPtrArray) paths = files_list(folder, error);
    if (!paths)
        return NULL;
    g_autoptr(Suite) suite = suite_new(folder);
    warn_of_twin_paths(suite, paths);
    if (patterns && *patterns)
        find_unread(suite->unread, paths, patterns);
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *topic = topic_of(paths->pdata[i]);
        if (!is_case_file(paths->pdata[i]) || g_hash_table_contains(suite->unread, topic))
            continue;
        g_autofree char *path = g_build_filename(folder, paths->pdata[i], NULL);
        g_autoptr(GBytes) content = files_read(path, MAX_TEXT_FILE_BYTES, error);
        if (!content || !suite_parse(suite, paths->pdata[i], text_of_bytes(content), error))
            return NULL;
    }
    return g_steal_pointer(&suite);
}

static Suite *with_warnings_shown(Suite *suite) {
    guint count = suite ? suite->warnings->len : 0;
    for (guint i = 0; i < MIN(count, MOST_WARNINGS_SHOWN); i++)
        console_warn("warning: %s", (const char *)suite->warnings->pdata[i]);
    if (count > MOST_WARNINGS_SHOWN)
        console_warn("warning: %u more about the cases", count - MOST_WARNINGS_SHOWN);
    return suite;
}

Suite *suite_load(const char *folder, GError **error) {
    return with_warnings_shown(load(folder, NULL, error));
}

Suite *suite_load_quietly(const char *folder) {
    return load(folder, NULL, NULL);
}

Suite *suite_load_for(const char *folder, const char *id, GError **error) {
    g_autofree char *pattern = g_strdup(id);
    return with_warnings_shown(load(folder, (char *[]){pattern, NULL}, error));
}

Suite *suite_load_selected(const char *folder, const Selection *selection, GPtrArray **cases,
                           GError **error) {
    g_autoptr(Suite) suite = load(folder, selection->patterns, error);
    *cases = NULL;
    if (suite && g_hash_table_size(suite->unread) > 0 &&
        !(*cases = select_cases(suite, selection, NULL))) {
        /* What is wrong with a selection, and what was meant, is judged by the whole suite. */
        suite_free(suite);
        suite = load(folder, NULL, error);
    }
    if (with_warnings_shown(suite) && !*cases)
        *cases = select_cases(suite, selection, error);
    return *cases ? g_steal_pointer(&suite) : NULL;
}
