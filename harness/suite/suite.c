#include "suite/suite.h"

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

/* Two ids with one key would share a golden on macOS or Windows. */
static char *key_of(const char *id) {
    if (g_str_is_ascii(id) || !g_utf8_validate(id, -1, NULL))
        return g_ascii_strdown(id, -1);
    g_autofree char *folded = g_utf8_casefold(id, -1);
    return g_utf8_normalize(folded, -1, G_NORMALIZE_NFD);
}

const Case *suite_find(const Suite *suite, const char *id) {
    g_autofree char *key = key_of(id);
    const Case *test_case = g_hash_table_lookup(suite->by_id, key);
    return test_case && strcmp(test_case->id, id) == 0 ? test_case : NULL;
}

const Case *suite_add(Suite *suite, Case *test_case) {
    g_autofree char *key = key_of(test_case->id);
    const Case *other = g_hash_table_lookup(suite->by_id, key);
    if (!other) {
        g_hash_table_insert(suite->by_id, g_steal_pointer(&key), test_case);
        g_ptr_array_add(suite->cases, test_case);
    }
    return other;
}
