#include "suite/keeper.h"

#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/reader.h"
#include "suite/load.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* A golden that waits for a case whose own is stale is an orphan, so that `record` finds it. */
#define WAITING_SUFFIX ".waiting" GOLDEN_SUFFIX
#define OLD_SUFFIX GOLDEN_SUFFIX ".old"

struct Keeper {
    const char *folder;
    const Suite *suite;
    GHashTable *by_hash; /* an array of the cases with each */
    GPtrArray *nearby;   /* the folders above and beside the suite's, which may share its goldens */
    GHashTable *others;  /* by path: each case file that was looked for in those, as a Suite */
};

static GPtrArray *list_nearby(const char *cases_folder) {
    GPtrArray *folders = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *own = g_canonicalize_filename(cases_folder, NULL);
    g_autofree char *parent = g_path_get_dirname(own);
    g_autoptr(GDir) listing = g_dir_open(parent, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(parent, name, NULL);
        if (g_file_test(path, G_FILE_TEST_IS_DIR) && !golden_is_same_file(path, own))
            g_ptr_array_add(folders, g_steal_pointer(&path));
    }
    for (char *end; (end = strrchr(own, '/')) > own; *end = '\0')
        g_ptr_array_add(folders, g_strndup(own, (size_t)(end - own)));
    return folders;
}

Keeper *keeper_new(const char *folder, const Suite *suite) {
    Keeper *keeper = g_new(Keeper, 1);
    *keeper = (Keeper){
        .folder = folder,
        .suite = suite,
        .by_hash = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                         (GDestroyNotify)g_ptr_array_unref),
        .nearby = list_nearby(suite->folder),
        .others =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)suite_free),
    };
    for (guint i = 0; i < suite->cases->len; i++) {
        g_autofree char *hash = case_hash(suite->cases->pdata[i]);
        if (!g_hash_table_contains(keeper->by_hash, hash))
            g_hash_table_insert(keeper->by_hash, g_strdup(hash), g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(keeper->by_hash, hash), suite->cases->pdata[i]);
    }
    return keeper;
}

void keeper_free(Keeper *keeper) {
    g_hash_table_unref(keeper->by_hash);
    g_ptr_array_unref(keeper->nearby);
    g_hash_table_unref(keeper->others);
    g_free(keeper);
}

/* By the built-in interpreter, or by `recorder`, which may be NULL. */
static bool can_be_made_again(const char *path, const char *recorder) {
    g_autofree char *made_by = golden_recorder(path);
    const char *const at_hand[] = {GOLDEN_BUILT_IN_RECORDER, "librube " RUBE_VERSION, recorder,
                                   NULL};
    return made_by && g_strv_contains(at_hand, made_by);
}

static void add_by_hash(GHashTable *found, const char *path) {
    g_autofree char *hash = golden_hash(path);
    if (!hash)
        return;
    /* Of two recordings of one case, the built-in interpreter's is the one to do without. */
    const char *other = g_hash_table_lookup(found, hash);
    if (!other || can_be_made_again(other, NULL))
        g_hash_table_insert(found, g_steal_pointer(&hash), g_strdup(path));
}

GHashTable *keeper_find_formers(const Keeper *keeper) {
    const Suite *suite = keeper->suite;
    GHashTable *found = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GPtrArray) orphans = golden_orphans(keeper->folder, suite);
    for (guint i = 0; i < orphans->len; i++)
        if (g_str_has_suffix(orphans->pdata[i], GOLDEN_SUFFIX))
            add_by_hash(found, orphans->pdata[i]);
    for (guint i = 0; i < suite->cases->len; i++) {
        const Case *test_case = suite->cases->pdata[i];
        g_autofree char *path = golden_path(keeper->folder, test_case->id, GOLDEN_SUFFIX);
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

/* Where a recording stands with the cases that it was made for, whatever they are now called. */
typedef struct {
    const Case *owner; /* one of them, or NULL */
    bool is_needed;    /* that one has no golden of its own */
    bool is_copy;      /* one has these very bytes as its golden */
} Claim;

static Claim find_claim(const Keeper *keeper, const char *path) {
    g_autofree char *hash = golden_hash(path);
    const GPtrArray *owners = hash ? g_hash_table_lookup(keeper->by_hash, hash) : NULL;
    Claim claim = {0};
    for (guint i = 0; owners && i < owners->len; i++) {
        const Case *test_case = owners->pdata[i];
        g_autofree char *own = golden_path(keeper->folder, test_case->id, GOLDEN_SUFFIX);
        if (strcmp(own, path) == 0)
            continue;
        claim.is_copy |= have_same_bytes(path, own) && !golden_is_same_file(path, own);
        if (!claim.is_needed) {
            claim.owner = test_case;
            claim.is_needed = golden_state(own, test_case) != GOLDEN_FRESH;
        }
    }
    return claim;
}

static const Suite *read_other(const Keeper *keeper, const char *folder, const char *file) {
    g_autofree char *path = g_build_filename(folder, file, NULL);
    Suite *other = g_hash_table_lookup(keeper->others, path);
    if (other || !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return other;
    g_autoptr(GBytes) content = files_read(path, MAX_TEXT_FILE_BYTES, NULL);
    other = suite_new(folder);
    suite_parse(other, file, text_of_bytes(content), NULL);
    g_hash_table_insert(keeper->others, g_steal_pointer(&path), other);
    return other;
}

/* --cases may name only a part of the cases that have their goldens in this folder. */
static const Case *find_nearby(const Keeper *keeper, const char *id) {
    g_autofree char *topic = g_path_get_dirname(id);
    for (guint i = 0; i < 2 * keeper->nearby->len; i++) {
        g_autofree char *file = g_strconcat(topic, i % 2 ? ".yml" : ".yaml", NULL);
        const Suite *other = read_other(keeper, keeper->nearby->pdata[i / 2], file);
        if (other && suite_find(other, id))
            return suite_find(other, id);
    }
    return NULL;
}

static char *find_reason_to_keep(const Keeper *keeper, const char *orphan, const char *recorder) {
    g_autofree char *id = golden_id(keeper->folder, orphan);
    const Case *outside = find_nearby(keeper, id);
    if (outside)
        return g_strdup_printf("its case is in %s, outside --cases", outside->path);
    Claim claim = find_claim(keeper, orphan);
    if (claim.is_needed && !claim.is_copy)
        return g_strdup("its case has a new name: record that one");
    if (claim.is_copy || can_be_made_again(orphan, recorder))
        return NULL;
    g_autofree char *made_by = golden_recorder(orphan);
    GString *why = g_string_new(NULL);
    g_string_printf(why, "it is from %s; to delete it, add --remove ",
                    made_by ? made_by : "an unknown recorder");
    text_append_shell_word(why, id);
    return g_string_free(why, false);
}

bool keeper_remove(const Keeper *keeper, const char *orphan, const char *recorder, bool is_named,
                   char **why_kept, GError **error) {
    *why_kept = is_named ? NULL : find_reason_to_keep(keeper, orphan, recorder);
    return *why_kept || unlink(orphan) == 0 || errno == ENOENT ||
           error_set(error, "%s: cannot remove: %s", orphan, g_strerror(errno));
}

/* ID.SUFFIX, or ID.2.SUFFIX and so on: the first that holds nothing but the file at `path`. */
static char *find_place(const Keeper *keeper, const char *id, const char *suffix,
                        const char *path) {
    char *place = golden_path(keeper->folder, id, suffix);
    for (unsigned number = 2;
         files_test(place, G_FILE_TEST_EXISTS) && !have_same_bytes(path, place); number++) {
        g_autofree char *numbered = g_strdup_printf(".%u%s", number, suffix);
        g_free(place);
        place = golden_path(keeper->folder, id, numbered);
    }
    return place;
}

/* Where the golden at `path` must go before one from `recorder` replaces it; or NULL. */
static char *find_refuge(const Keeper *keeper, const Case *test_case, const char *path,
                         const char *recorder, bool is_named) {
    GoldenState state = golden_state(path, test_case);
    Claim claim = find_claim(keeper, path);
    if (state == GOLDEN_MISSING || claim.is_copy)
        return NULL;
    /* A name asks for that case's own golden, never for another's that lies under it. */
    bool is_anothers = state == GOLDEN_STALE && claim.owner;
    if (is_anothers && claim.is_needed) {
        g_autofree char *own = golden_path(keeper->folder, claim.owner->id, GOLDEN_SUFFIX);
        return files_test(own, G_FILE_TEST_EXISTS)
                   ? find_place(keeper, claim.owner->id, WAITING_SUFFIX, path)
                   : g_steal_pointer(&own);
    }
    bool may_go =
        can_be_made_again(path, is_anothers ? NULL : recorder) || (is_named && !is_anothers);
    return may_go ? NULL : find_place(keeper, test_case->id, OLD_SUFFIX, path);
}

bool keeper_accept(const Keeper *keeper, const Case *test_case, bool is_named, char **kept_as,
                   GError **error) {
    g_autofree char *path = golden_path(keeper->folder, test_case->id, GOLDEN_SUFFIX);
    g_autofree char *new_path = golden_path(keeper->folder, test_case->id, GOLDEN_NEW_SUFFIX);
    g_autofree char *recorder = golden_recorder(new_path);
    *kept_as = find_refuge(keeper, test_case, path, recorder, is_named);
    if (*kept_as && !golden_copy(path, *kept_as, error))
        return false;
    if (rename(new_path, path) != 0)
        return error_set(error, "%s: cannot write: %s", path, g_strerror(errno));
    g_autofree char *waiting = golden_path(keeper->folder, test_case->id, WAITING_SUFFIX);
    if (have_same_bytes(waiting, path) && !golden_is_same_file(waiting, path))
        unlink(waiting);
    return true;
}
