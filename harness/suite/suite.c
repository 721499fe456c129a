#include "suite/suite.h"

#include "base/files.h"
#include "base/limits.h"

#include <string.h>

Suite *suite_new(const char *folder) {
    Suite *suite = g_new(Suite, 1);
    *suite = (Suite){
        .folder = g_strdup(folder),
        .cases = g_ptr_array_new_with_free_func((GDestroyNotify)case_free),
        .by_id = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .programs =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref),
    };
    return suite;
}

void suite_free(Suite *suite) {
    if (!suite)
        return;
    g_free(suite->folder);
    g_ptr_array_unref(suite->cases);
    g_hash_table_unref(suite->by_id);
    g_hash_table_unref(suite->programs);
    g_free(suite);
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

/* Two ids with one key would share a golden on macOS or Windows. */
static char *key_of(const char *id) {
    if (g_str_is_ascii(id) || !g_utf8_validate(id, -1, NULL))
        return g_ascii_strdown(id, -1);
    g_autofree char *folded = g_utf8_casefold(id, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_NFD);
}

const Case *suite_find(const Suite *suite, const char *id) {
    g_autofree char *key = key_of(id);
    const Case *item = g_hash_table_lookup(suite->by_id, key);
    return item && strcmp(item->id, id) == 0 ? item : NULL;
}

const Case *suite_add(Suite *suite, Case *item) {
    g_autofree char *key = key_of(item->id);
    const Case *other = g_hash_table_lookup(suite->by_id, key);
    if (!other) {
        g_hash_table_insert(suite->by_id, g_steal_pointer(&key), item);
        g_ptr_array_add(suite->cases, item);
    }
    return other;
}
