#include "run/last_failures.h"

#include "base/files.h"
#include "base/limits.h"
#include "base/pending_file.h"

#include <string.h>
#include <unistd.h>

/* GLib would look in the user database, which a static build cannot read. */
static char *cache_folder(void) {
    const char *cache = g_getenv("XDG_CACHE_HOME"), *home = g_getenv("HOME");
    if (cache && g_path_is_absolute(cache))
        return g_build_filename(cache, "rubecheck", NULL);
    return home && *home ? g_build_filename(home, ".cache", "rubecheck", NULL) : NULL;
}

static char *path_for(const char *cases_folder) {
    g_autofree char *folder = cache_folder(), *here = g_canonicalize_filename(".", NULL);
    g_autofree char *cases = g_canonicalize_filename(cases_folder, NULL);
    g_autofree char *key = g_strconcat(here, "\n", cases, NULL);
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA256, key, -1);
    return folder ? g_strdup_printf("%s/failed-%.16s", folder, hash) : NULL;
}

/* Each id ends in a NUL, the one byte that none can hold. */
GHashTable *last_failures_load(const char *cases_folder) {
    GHashTable *ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *path = path_for(cases_folder);
    g_autoptr(GBytes) content = path ? files_read(path, MAX_REPORT_BYTES, NULL) : NULL;
    for (Text rest = text_of_bytes(content); rest.size > 0;) {
        char *id = g_strndup(rest.data, strnlen(rest.data, rest.size));
        rest = text_after(rest, strlen(id) + 1);
        g_hash_table_add(ids, id);
    }
    return ids;
}

static void append_id(void *id, void *unused, void *content) {
    (void)unused;
    text_append(content, (Text){id, strlen(id) + 1});
}

void last_failures_update(const char *cases_folder, const Results *results) {
    g_autofree char *path = path_for(cases_folder);
    g_autoptr(GHashTable) ids = last_failures_load(cases_folder);
    bool has_changed = false;
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        has_changed |= status_is_failure(result->verdict.status)
                           ? g_hash_table_add(ids, g_strdup(result->test_case->id))
                           : g_hash_table_remove(ids, result->test_case->id);
    }
    if (!path || !has_changed)
        return;
    g_autoptr(GString) content = g_string_new(NULL);
    g_hash_table_foreach(ids, append_id, content);
    if (content->len == 0)
        unlink(path);
    else
        pending_file_replace(path, text_of_string(content), NULL);
}
