#include "cli/project.h"

#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "suite/yaml.h"

#include <inttypes.h>
#include <string.h>

static bool is_word(const Node *node) {
    return node->kind == NODE_SCALAR && node->text.size > 0 &&
           strlen(node->text.data) == node->text.size;
}

static bool read_value(const YamlFile *file, const GOptionEntry *entry, const Node *value,
                       GError **error) {
    if (entry->arg == G_OPTION_ARG_NONE) {
        const char *word = is_word(value) ? value->text.data : "";
        bool is_on = g_ascii_strcasecmp(word, "true") == 0 || g_ascii_strcasecmp(word, "yes") == 0;
        *(gboolean *)entry->arg_data = is_on;
        return is_on || g_ascii_strcasecmp(word, "false") == 0 ||
               g_ascii_strcasecmp(word, "no") == 0 ||
               yaml_fail(file, value->place, error, "'%s' needs true or false", entry->long_name);
    }
    bool takes_list = entry->arg == G_OPTION_ARG_FILENAME_ARRAY;
    bool is_list = takes_list && value->kind == NODE_LIST;
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    guint count = is_list ? value->children->len : 1;
    for (guint i = 0; i < count; i++) {
        const Node *word = is_list ? value->children->pdata[i] : value;
        if (!is_word(word))
            return yaml_fail(file, word->place, error, "'%s' needs %s, as --%s does",
                             entry->long_name, takes_list ? "a word or a list of them" : "text",
                             entry->long_name);
        g_strv_builder_add(words, word->text.data);
    }
    if (!takes_list)
        *(char **)entry->arg_data = g_strdup(value->text.data);
    else if (count > 0)
        *(char ***)entry->arg_data = g_strv_builder_end(words);
    return true;
}

static bool read_settings(const YamlFile *file, TypedOptions *project, GError **error) {
    g_autoptr(GArray) entries = options_entries(~0U, project);
    const Node *top = file->documents->len > 0 ? file->documents->pdata[0] : NULL;
    if (!top || (top->kind == NODE_SCALAR && top->text.size == 0))
        return true;
    if (top->kind != NODE_MAP || file->documents->len > 1)
        return yaml_fail(file, top->place, error,
                         "a project file is one mapping of options, as in 'impl: ./my-rube'");
    for (guint i = 0; i < top->children->len; i += 2) {
        const Node *key = top->children->pdata[i];
        const GOptionEntry *entry = options_find_entry(entries, key->text);
        const char *nearest = options_nearest_key(key->text.data);
        g_autofree char *excerpt = text_excerpt(key->text);
        if (!entry)
            return yaml_fail(file, key->place, error, "unknown key '%s'; the nearest is '%s'",
                             excerpt, nearest);
        if (!text_is(key->text, nearest))
            return yaml_fail(file, key->place, error, "--%s is for one run, so give it as a flag",
                             entry->long_name);
        if (!read_value(file, entry, top->children->pdata[i + 1], error))
            return false;
    }
    return true;
}

static YamlFile *read_file(GError **error) {
    g_autoptr(GBytes) content = files_read(PROJECT_FILE, MAX_TEXT_FILE_BYTES, error);
    return content ? yaml_file_parse(PROJECT_FILE, text_of_bytes(content), error) : NULL;
}

/* A link that leads nowhere is a file that cannot be read, not one that is absent. */
static bool is_there(const char *path) {
    return g_file_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK);
}

static bool fill_in(Options *options, GError **error) {
    g_autoptr(YamlFile) file = read_file(error);
    if (!file || !read_settings(file, &options->project, error))
        return false;
    TypedOptions flags = options->typed, *typed = &options->typed;
    g_autoptr(GArray) from = options_entries(options->groups, &options->project);
    g_autoptr(GArray) to = options_entries(options->groups, &options->typed);
    for (guint i = 0; i < to->len; i++) {
        const GOptionEntry *source = &g_array_index(from, GOptionEntry, i);
        void **value = g_array_index(to, GOptionEntry, i).arg_data;
        if (source->arg == G_OPTION_ARG_NONE)
            *(gboolean *)value |= *(gboolean *)source->arg_data;
        else if (!*value && (*value = *(void **)source->arg_data))
            options->uses_project = true;
    }
    /* Switches and --reference cannot go together, so a flag of one kind replaces the other's keys.
     */
    if (flags.reference) {
        typed->quirks_on = flags.quirks_on;
        typed->quirks_off = flags.quirks_off;
        typed->rules_off = flags.rules_off;
        typed->unbounded = flags.unbounded;
    } else if (flags.quirks_on || flags.quirks_off || flags.rules_off || flags.unbounded) {
        typed->reference = NULL;
        typed->reference_adapter = flags.reference_adapter;
    }
    return true;
}

/* One that is here, or in a folder above, or is misspelt; or NULL. */
static char *find_nearby(void) {
    static const char *const NAMES[] = {PROJECT_FILE,
                                        "rubecheck.yml",
                                        "." PROJECT_FILE,
                                        ".rubecheck.yml",
                                        "Rubecheck.yaml",
                                        PROJECT_FILE ".txt",
                                        NULL};
    g_autofree char *folder = g_canonicalize_filename(".", NULL);
    for (char *end = strchr(folder, '\0'); end; end = strrchr(folder, '/')) {
        *end = '\0';
        for (const char *const *name = NAMES; *name; name++) {
            g_autofree char *path = g_strconcat(folder, "/", *name, NULL);
            if (is_there(path))
                return g_steal_pointer(&path);
        }
    }
    return NULL;
}

/* In an author's project, a green run of the built-in interpreters would be taken for theirs. */
static bool check_names_implementation(const Options *options, GError **error) {
    bool gives_verdict = options->groups & OPTIONS_LOOP;
    g_autofree char *nearby =
        gives_verdict && !options->typed.impl && !options->typed.cases ? find_nearby() : NULL;
    if (!nearby)
        return true;
    if (is_there(PROJECT_FILE))
        error_set(error,
                  PROJECT_FILE " names no implementation: add a line such as 'impl: ./mine'");
    else
        error_set(error, "%s is not read: only " PROJECT_FILE " in the current folder is", nearby);
    error_add_line(error, "hint: to check the built-in interpreters, add --no-project");
    return false;
}

bool project_load(Options *options, GError **error) {
    if (!(options->groups & (OPTIONS_SUITE | OPTIONS_IMPLEMENTATION)) || options->typed.no_project)
        return true;
    return (!is_there(PROJECT_FILE) || fill_in(options, error)) &&
           check_names_implementation(options, error);
}

void project_locate(Options *options, GError **error) {
    if (!*error || !options->uses_project || !g_str_has_prefix((*error)->message, "--"))
        return;
    const char *name = (*error)->message + 2;
    g_autofree char *key = g_strndup(name, strspn(name, G_CSET_a_2_z "-"));
    g_autoptr(GArray) typed = options_entries(~0U, &options->typed);
    g_autoptr(GArray) project = options_entries(~0U, &options->project);
    const GOptionEntry *used = options_find_entry(typed, text_of(key));
    const GOptionEntry *stored = options_find_entry(project, text_of(key));
    if (!used ||
        (used->arg != G_OPTION_ARG_NONE && *(void **)used->arg_data != *(void **)stored->arg_data))
        return;
    g_autoptr(YamlFile) file = read_file(NULL);
    const Node *top = file && file->documents->len > 0 ? file->documents->pdata[0] : NULL;
    const Node *value = top && top->kind == NODE_MAP ? yaml_find(top, key) : NULL;
    if (!value)
        return;
    YamlPlace place = value->place;
    for (guint i = 0; value->kind == NODE_LIST && i < value->children->len; i++) {
        const Node *item = value->children->pdata[i];
        g_autofree char *quoted = is_word(item) ? g_strdup_printf("'%s'", item->text.data) : NULL;
        const char *found = quoted ? strstr(name, quoted) : NULL;
        if (found && found == strchr(name, '\''))
            place = item->place;
    }
    g_prefix_error(error, PROJECT_FILE ":%" PRIu32 ":%" PRIu32 ": ", place.line, place.column);
}
