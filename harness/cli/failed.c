#include "cli/failed.h"

#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/pending_file.h"
#include "cli/goldens.h"

#include <string.h>
#include <unistd.h>

enum { FOLDER_MODE = 0777 };

/* What a run was given. An entry is these, added to MARK, and then the command that runs it again.
 */
enum {
    GIVEN_IMPL = 1,
    GIVEN_IMPL_FLAG = 2,
    GIVEN_GOLDEN_FLAG = 4,
    GIVEN_DIALECT_FLAG = 8,
    GIVEN_REFERENCE_FLAG = 16,
    MARK = 64
};

static int find_given(const Options *options) {
    const TypedOptions *typed = &options->typed, *project = &options->project;
    return (typed->impl ? GIVEN_IMPL : 0) | (typed->impl != project->impl ? GIVEN_IMPL_FLAG : 0) |
           (typed->golden != project->golden ? GIVEN_GOLDEN_FLAG : 0) |
           (typed->impl && typed->dialects != project->dialects ? GIVEN_DIALECT_FLAG : 0) |
           (goldens_reference_is_typed(options) ? GIVEN_REFERENCE_FLAG : 0);
}

/* Leaving out an option must not turn a failure into some other check's pass. */
static bool counts(const char *entry, const Options *options) {
    return !(options->groups & OPTIONS_LOOP) || !(entry[0] & ~(MARK | find_given(options)));
}

/* GLib would look in the user database, which a static build cannot read. */
static char *cache_folder(void) {
    const char *cache = g_getenv("XDG_CACHE_HOME"), *home = g_getenv("HOME");
    if (cache && g_path_is_absolute(cache))
        return g_build_filename(cache, "rubecheck", NULL);
    return home && *home ? g_build_filename(home, ".cache", "rubecheck", NULL) : NULL;
}

static char *path_for(const Options *options) {
    g_autofree char *folder = cache_folder(), *here = g_canonicalize_filename(".", NULL);
    g_autofree char *cases = g_canonicalize_filename(options->cases, NULL);
    g_autofree char *key = g_strconcat(here, "\n", cases, NULL);
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA256, key, -1);
    return folder ? g_strdup_printf("%s/failures-%.16s", folder, hash) : NULL;
}

static char *take_string(Text *rest) {
    char *string = g_strndup(rest->data, strnlen(rest->data, rest->size));
    *rest = text_after(*rest, strlen(string) + 1);
    return string;
}

/* Each id and each entry ends in a NUL, the one byte that none can hold. */
static GHashTable *read_entries(const Options *options) {
    GHashTable *entries = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autofree char *path = path_for(options);
    g_autoptr(GBytes) content = path ? files_read(path, MAX_REPORT_BYTES, NULL) : NULL;
    for (Text rest = text_of_bytes(content); rest.size > 0;) {
        g_autofree char *id = take_string(&rest), *entry = take_string(&rest);
        if (entry[0] & MARK)
            g_hash_table_insert(entries, g_steal_pointer(&id), g_steal_pointer(&entry));
    }
    return entries;
}

GHashTable *failed_load(const Options *options) {
    GHashTable *entries = read_entries(options);
    GHashTableIter each;
    g_hash_table_iter_init(&each, entries);
    for (void *entry; g_hash_table_iter_next(&each, NULL, &entry);)
        if (!counts(entry, options))
            g_hash_table_iter_remove(&each);
    return entries;
}

void failed_add_hint(const Options *options, GError **error) {
    g_autoptr(GHashTable) entries = read_entries(options);
    g_autoptr(GList) list = g_hash_table_get_values(entries);
    while (list && counts(list->data, options))
        list = g_list_delete_link(list, list);
    if (list)
        error_add_line(error, "hint: give the options that they failed under, as in: %s",
                       (const char *)list->data + 1);
}

static void append_entry(void *id, void *entry, void *content) {
    text_append(content, (Text){id, strlen(id) + 1});
    text_append(content, (Text){entry, strlen(entry) + 1});
}

/* Returns whether any entry has changed. */
static bool revise(GHashTable *entries, const Options *options, const Results *results) {
    int given = find_given(options); /* less the flags that say no more than would be anyway */
    if (g_strcmp0(options->typed.impl, options->project.impl) == 0)
        given &= ~GIVEN_IMPL_FLAG;
    if (!options->project.dialects && options->dialect == RUBE_DIALECT_LEGACY)
        given &= ~GIVEN_DIALECT_FLAG;
    bool has_changed = false;
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        const char *id = result->test_case->id, *entry = g_hash_table_lookup(entries, id);
        bool is_kept = entry && counts(entry, options);
        if (!is_kept && status_is_failure(result->verdict.status)) {
            g_autofree char *command = options_command_for(options, "run", result->test_case);
            g_hash_table_insert(entries, g_strdup(id),
                                g_strdup_printf("%c%s", MARK | given, command));
            has_changed = true;
        } else if (is_kept && !status_is_failure(result->verdict.status)) {
            has_changed |= g_hash_table_remove(entries, id);
        }
    }
    return has_changed;
}

/* The folder is locked meanwhile, so that shards that finish together keep each other's entries. */
void failed_update(const Options *options, const Results *results) {
    g_autofree char *folder = cache_folder(), *path = path_for(options);
    if (folder && results_tally(results).failed > 0)
        g_mkdir_with_parents(folder, FOLDER_MODE);
    int lock = folder ? files_lock_folder(folder) : -1;
    g_autoptr(GHashTable) entries = read_entries(options);
    g_autoptr(GError) error = NULL;
    if (revise(entries, options, results)) {
        g_autoptr(GString) content = g_string_new(NULL);
        g_hash_table_foreach(entries, append_entry, content);
        if (!path || !pending_file_replace(path, text_of_string(content), &error))
            console_warn("warning: --failed will not know of this run: %s",
                         error ? error->message : "neither XDG_CACHE_HOME nor HOME is set");
    }
    if (lock >= 0)
        close(lock);
}
