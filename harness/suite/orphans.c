#include "suite/orphans.h"

#include "base/reader.h"

#include <string.h>

static void add_by_hash(GHashTable *found, const char *path) {
    g_autofree char *hash = golden_hash(path);
    if (!hash)
        return;
    /* Of two recordings of one case, the built-in interpreter's is the one to do without. */
    const char *other = g_hash_table_lookup(found, hash);
    g_autofree char *recorder = other ? golden_recorder(other) : NULL;
    if (!other || g_strcmp0(recorder, GOLDEN_BUILT_IN_RECORDER) == 0)
        g_hash_table_insert(found, g_steal_pointer(&hash), g_strdup(path));
}

GHashTable *orphans_by_hash(const char *folder, const Suite *suite) {
    GHashTable *found = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GPtrArray) orphans = golden_orphans(folder, suite);
    for (guint i = 0; i < orphans->len; i++)
        if (g_str_has_suffix(orphans->pdata[i], GOLDEN_SUFFIX))
            add_by_hash(found, orphans->pdata[i]);
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        g_autofree char *path = golden_path(folder, test_case->id, GOLDEN_SUFFIX);
        if (golden_state(path, test_case) == GOLDEN_STALE)
            add_by_hash(found, path);
    }
    return found;
}

static bool have_same_bytes(const char *one_path, const char *other_path) {
    g_autoptr(Reader) one = reader_open(one_path, NULL), other = reader_open(other_path, NULL);
    while (one && other) {
        Text a = reader_peek(one, 1), b = reader_peek(other, 1);
        size_t size = MIN(a.size, b.size);
        if (size == 0 || memcmp(a.data, b.data, size) != 0)
            return a.size + b.size == 0 && !reader_problem(one) && !reader_problem(other);
        reader_skip(one, size);
        reader_skip(other, size);
    }
    return false;
}

/* `owners` has the cases with the orphan's hash, or is NULL. */
static OrphanKind classify(const char *path, const GPtrArray *owners, const char *folder,
                           const char *const *recorders) {
    bool is_wanted = false;
    for (guint i = 0; owners && i < owners->len; i++) {
        const Case *test_case = owners->pdata[i];
        g_autofree char *own = golden_path(folder, test_case->id, GOLDEN_SUFFIX);
        if (have_same_bytes(path, own))
            return ORPHAN_COPIED;
        is_wanted |= golden_state(own, test_case) != GOLDEN_FRESH;
    }
    g_autofree char *recorder = golden_recorder(path);
    if (is_wanted)
        return ORPHAN_WANTED;
    return recorder && g_strv_contains(recorders, recorder) ? ORPHAN_REPEATABLE : ORPHAN_UNIQUE;
}

GArray *orphans_classify(const GPtrArray *paths, const char *folder, const Suite *suite,
                         const char *const *recorders) {
    g_autoptr(GHashTable) by_hash =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; paths->len > 0 && i < suite->cases->len; i++) {
        g_autofree char *hash = case_hash(suite->cases->pdata[i]);
        if (!g_hash_table_contains(by_hash, hash))
            g_hash_table_insert(by_hash, g_strdup(hash), g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(by_hash, hash), suite->cases->pdata[i]);
    }
    GArray *kinds = g_array_new(false, false, sizeof(OrphanKind));
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *hash = golden_hash(paths->pdata[i]);
        OrphanKind kind = classify(
            paths->pdata[i], hash ? g_hash_table_lookup(by_hash, hash) : NULL, folder, recorders);
        g_array_append_val(kinds, kind);
    }
    return kinds;
}
