#include "suite/suite.h"

#include "suite/portable.h"

#include <string.h>

Suite *suite_new(const char *folder) {
    Suite *suite = g_new(Suite, 1);
    *suite = (Suite){
        .folder = g_strdup(folder),
        .cases = g_ptr_array_new_with_free_func((GDestroyNotify)case_free),
        .by_id = g_hash_table_new(g_str_hash, g_str_equal),
        .by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .unread = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .warnings = g_ptr_array_new_with_free_func(g_free),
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
    g_hash_table_unref(suite->by_key);
    g_hash_table_unref(suite->unread);
    g_ptr_array_unref(suite->warnings);
    g_hash_table_unref(suite->programs);
    g_free(suite);
}

const Case *suite_find(const Suite *suite, const char *id) {
    return g_hash_table_lookup(suite->by_id, id);
}

bool suite_lacks(const Suite *suite, const char *id) {
    if (suite_find(suite, id))
        return false;
    g_autofree char *topic = g_path_get_dirname(id);
    return !g_hash_table_contains(suite->unread, topic);
}

const Case *suite_find_twin(const Suite *suite, const char *id) {
    g_autofree char *key = portable_key(id);
    const Case *first = g_hash_table_lookup(suite->by_key, key);
    return first && strcmp(first->id, id) != 0 ? first : NULL;
}

const Case *suite_add(Suite *suite, Case *test_case) {
    const Case *other = suite_find(suite, test_case->id);
    if (other)
        return other;
    g_hash_table_insert(suite->by_id, test_case->id, test_case);
    g_ptr_array_add(suite->cases, test_case);
    g_autofree char *key = portable_key(test_case->id);
    if (!g_hash_table_contains(suite->by_key, key))
        g_hash_table_insert(suite->by_key, g_steal_pointer(&key), test_case);
    return NULL;
}
