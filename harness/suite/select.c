#include "suite/select.h"

#include "base/error.h"
#include "base/files.h"

#include <fnmatch.h>
#include <string.h>

enum { MAX_LISTED = 5 };

static const Case *case_at(const Suite *suite, guint index) {
    return suite->cases->pdata[index];
}

static bool starts_with_folder(const char *path, const char *folder) {
    size_t size = strlen(folder);
    return size > 0 && strncmp(path, folder, size) == 0 &&
           (path[size] == '\0' || path[size] == '/' || folder[size - 1] == '/');
}

bool select_matches(const char *pattern, const char *id) {
    return starts_with_folder(id, pattern) ||
           (strpbrk(pattern, "*?[") && fnmatch(pattern, id, FNM_LEADING_DIR) == 0);
}

static bool is_in(unsigned set, unsigned value) {
    return set == 0 || (set >> value & 1);
}

static bool has_any_tag(const Case *test_case, char **tags) {
    for (; tags && *tags; tags++)
        if (case_has_tag(test_case, *tags))
            return true;
    return false;
}

static bool allows_language(const Selection *selection, const Case *test_case) {
    return is_in(selection->languages, test_case->language) &&
           is_in(selection->dialects, test_case->dialect);
}

bool select_allows(const Selection *selection, const Case *test_case) {
    return allows_language(selection, test_case) &&
           (!selection->tags || has_any_tag(test_case, selection->tags)) &&
           !has_any_tag(test_case, selection->excluded_tags);
}

static void add_by_id(const Suite *suite, const char *pattern, GPtrArray *found) {
    for (guint i = 0; i < suite->cases->len; i++)
        if (select_matches(pattern, case_at(suite, i)->id))
            g_ptr_array_add(found, suite->cases->pdata[i]);
}

/* Links are followed in the folders alone, since a case file may be a link to anywhere. */
static char *locate(const char *path) {
    if (files_test(path, G_FILE_TEST_IS_DIR))
        return files_real_path(path);
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path);
    g_autofree char *real = files_real_path(folder);
    return real ? g_build_filename(real, name, NULL) : NULL;
}

static void add_by_path(const Suite *suite, const char *path, GPtrArray *found) {
    g_autofree char *wanted = *path ? locate(path) : NULL, *file = NULL;
    const char *last_path = NULL;
    for (guint i = 0; wanted && i < suite->cases->len; i++) {
        const char *case_path = case_at(suite, i)->path;
        if (g_strcmp0(case_path, last_path) != 0) {
            g_free(file);
            file = locate(last_path = case_path);
        }
        if (file && starts_with_folder(file, wanted))
            g_ptr_array_add(found, suite->cases->pdata[i]);
    }
}

/* The start of an id, up to and with a name that stands between its slashes; or NULL. */
static char *path_to_name(const char *id, const char *name) {
    for (const char *slash = strchr(id, '/'); slash; slash = strchr(slash + 1, '/'))
        if (starts_with_folder(slash + 1, name))
            return g_strndup(id, (size_t)(slash + 1 - id) + strlen(name));
    return NULL;
}

/* A name need be unique only among the languages and dialects that are asked for. */
static bool add_by_name(const Suite *suite, const Selection *selection, const char *name,
                        GPtrArray *found, GError **error) {
    g_autoptr(GPtrArray) meanings = g_ptr_array_new_with_free_func(g_free);
    for (int any_language = false; any_language <= true && meanings->len == 0; any_language++)
        for (guint i = 0; i < suite->cases->len; i++) {
            g_autofree char *path = path_to_name(case_at(suite, i)->id, name);
            if (path && (any_language || allows_language(selection, case_at(suite, i))) &&
                !g_ptr_array_find_with_equal_func(meanings, path, g_str_equal, NULL))
                g_ptr_array_add(meanings, g_steal_pointer(&path));
        }
    if (meanings->len == 1)
        add_by_id(suite, meanings->pdata[0], found);
    if (meanings->len <= 1)
        return true;
    error_set(error, "'%s' could mean any of these %u; give the one in full:", name, meanings->len);
    for (guint i = 0; i < MIN(meanings->len, MAX_LISTED); i++)
        error_add_line(error, "  %s", (const char *)meanings->pdata[i]);
    return false;
}

/* Every way to name a case or a topic is a run of the parts of an id. */
static void suggest_pattern(const Suite *suite, const char *pattern, GError **error) {
    unsigned parts = 1;
    for (const char *next = pattern; (next = strchr(next, '/')) && *++next;)
        parts++;
    g_autofree char *best = NULL;
    size_t least = SIZE_MAX;
    for (guint i = 0; i < suite->cases->len; i++) {
        const char *id = case_at(suite, i)->id;
        g_autofree char *path = g_strdup(id);
        for (char *end = strchr(path, '\0'); end; end = strrchr(path, '/')) {
            *end = '\0';
            const char *start = end;
            for (unsigned slashes = 0; start > path && (start[-1] != '/' || ++slashes < parts);)
                start--;
            size_t distance = 2 * text_distance(pattern, start) + (start > path);
            if (distance < least) {
                least = distance;
                g_free(best);
                best = g_strdup(path);
            }
        }
    }
    if (best)
        error_add_line(error, "hint: the nearest is %s", best);
}

/* The cases that one pattern means. `option` starts the error if there are none. */
static GPtrArray *find_cases(const Suite *suite, const Selection *selection, const char *option,
                             const char *pattern, GError **error) {
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    add_by_id(suite, pattern, found);
    if (found->len == 0)
        add_by_path(suite, pattern, found);
    g_autofree char *in_suite = g_build_filename(suite->folder ? suite->folder : "", pattern, NULL);
    if (found->len == 0 && *pattern && !g_path_is_absolute(pattern))
        add_by_path(suite, in_suite, found);
    if (found->len == 0 && !add_by_name(suite, selection, pattern, found, error))
        return NULL;
    if (found->len > 0)
        return g_steal_pointer(&found);
    error_set(error, "%s: nothing in %s matches '%s'", option, suite->folder, pattern);
    if (*pattern && g_file_test(pattern, G_FILE_TEST_EXISTS))
        error_add_line(error, "hint: for case files of your own, give --cases and --golden");
    else if (strlen(pattern) <= UINT8_MAX)
        suggest_pattern(suite, pattern, error);
    return NULL;
}

static bool check_tags(const Suite *suite, const char *option, char **tags, GError **error) {
    for (; tags && *tags; tags++) {
        g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
        Nearest nearest = {.typed = *tags};
        for (guint i = 0; i < suite->cases->len && !g_hash_table_contains(seen, *tags); i++)
            for (guint tag = 0; tag < case_at(suite, i)->tags->len; tag++)
                if (g_hash_table_add(seen, case_at(suite, i)->tags->pdata[tag]))
                    text_consider(&nearest, case_at(suite, i)->tags->pdata[tag]);
        if (g_hash_table_contains(seen, *tags))
            continue;
        error_set(error, "%s: no case in %s has the tag '%s'", option, suite->folder, *tags);
        if (nearest.name)
            error_add_line(error, "hint: the nearest is %s", nearest.name);
        return false;
    }
    return true;
}

/* With only one asked for, the error for an empty selection says more. */
static bool check_languages(const Suite *suite, const Selection *selection, GError **error) {
    unsigned languages = 0, dialects = 0;
    for (guint i = 0; i < suite->cases->len; i++) {
        languages |= 1U << case_at(suite, i)->language;
        dialects |= 1U << case_at(suite, i)->dialect;
    }
    int language = g_bit_nth_lsf(selection->languages & ~languages, -1);
    int dialect = g_bit_nth_lsf(selection->dialects & ~dialects, -1);
    if (language >= 0 && (selection->languages & languages))
        return error_set(error, "--language: no case in %s is in %s", suite->folder,
                         rube_language_describe((rube_language)language)->name);
    return dialect < 0 || !(selection->dialects & dialects) ||
           error_set(error, "--dialect: no case in %s is in %s", suite->folder,
                     rube_dialect_name((rube_dialect)dialect));
}

/* The set of the cases that --exclude takes out. */
static GHashTable *find_excluded(const Suite *suite, const Selection *selection, GError **error) {
    if (!check_tags(suite, "--tag", selection->tags, error) ||
        !check_tags(suite, "--exclude-tag", selection->excluded_tags, error) ||
        !check_languages(suite, selection, error))
        return NULL;
    g_autoptr(GHashTable) excluded = g_hash_table_new(NULL, NULL);
    for (char **pattern = selection->excluded_patterns; pattern && *pattern; pattern++) {
        g_autoptr(GPtrArray) found = find_cases(suite, selection, "--exclude", *pattern, error);
        if (!found)
            return NULL;
        for (guint i = 0; i < found->len; i++)
            g_hash_table_add(excluded, found->pdata[i]);
    }
    return g_steal_pointer(&excluded);
}

bool select_check(const Suite *suite, const Selection *selection, GError **error) {
    g_autoptr(GHashTable) excluded = find_excluded(suite, selection, error);
    return excluded != NULL;
}

Case *select_one(const Suite *suite, const Selection *selection, const char *pattern,
                 GError **error) {
    g_autoptr(GPtrArray) found =
        find_cases(suite, selection, "there is no such file or case", pattern, error);
    if (!found)
        return NULL;
    for (guint i = 0; i < found->len; i++)
        if (found->len == 1 || found->pdata[i] == suite_find(suite, pattern))
            return found->pdata[i];
    error_set(error, "'%s' is %u cases; name one, such as %s", pattern, found->len,
              ((const Case *)found->pdata[0])->id);
    return NULL;
}

/* Names what keeps out the case that comes nearest to being selected. */
static bool explain_none(const GPtrArray *found, const Selection *selection, const char *pattern,
                         GError **error) {
    const Case *nearest = found->pdata[0];
    for (guint i = found->len; i-- > 0;) {
        const Case *other = found->pdata[i];
        if (allows_language(selection, other) ||
            (is_in(selection->languages, other->language) && !allows_language(selection, nearest)))
            nearest = other;
    }
    bool lacks_tag = allows_language(selection, nearest);
    g_autofree char *tags = lacks_tag ? g_strjoinv(" or ", selection->tags) : NULL;
    error_set(error, "no case selected%s%s: none has the %s%s", pattern ? " by " : "",
              pattern ? pattern : "", lacks_tag ? "tag " : "language and dialect asked for",
              lacks_tag ? tags : "");
    if (!lacks_tag)
        error_add_line(error, "hint: %s needs --language %s --dialect %s", nearest->id,
                       rube_language_describe(nearest->language)->name,
                       rube_dialect_name(nearest->dialect));
    else if (nearest->tags->len > 0)
        error_add_line(error, "hint: %s needs --tag %s", nearest->id,
                       (const char *)nearest->tags->pdata[0]);
    return false;
}

/* Adds the cases of one pattern, or all if it is NULL, to a set. */
static bool gather(const Suite *suite, const Selection *selection, const char *pattern,
                   GHashTable *excluded, GHashTable *chosen, GError **error) {
    g_autoptr(GPtrArray) found =
        pattern ? find_cases(suite, selection, "no case selected", pattern, error)
                : g_ptr_array_ref(suite->cases);
    if (!found)
        return false;
    bool overrides = pattern && selection->ids_override && suite_find(suite, pattern);
    Selection untagged = {.languages = selection->languages, .dialects = selection->dialects};
    bool has_any = false;
    for (guint i = 0; i < found->len; i++) {
        const Case *test_case = found->pdata[i];
        untagged.tags = overrides ? NULL : selection->tags;
        has_any |= select_allows(&untagged, test_case);
        if (select_allows(overrides ? &untagged : selection, test_case) &&
            (overrides || !g_hash_table_contains(excluded, test_case)))
            g_hash_table_add(chosen, found->pdata[i]);
    }
    return has_any || explain_none(found, selection, pattern, error);
}

/* Shards are dealt like cards, so that each gets its share of a slow topic. */
static GPtrArray *deal(const Suite *suite, const Selection *selection, GHashTable *chosen,
                       GError **error) {
    Shard shard = selection->shard;
    g_autoptr(GPtrArray) cases = g_ptr_array_new();
    guint dealt = 0;
    for (int generated = false; generated <= true; generated++)
        for (guint i = 0; i < suite->cases->len; i++) {
            Case *test_case = suite->cases->pdata[i];
            if (g_hash_table_contains(chosen, test_case) &&
                case_is_generated(test_case) == generated &&
                (!selection->only || g_hash_table_contains(selection->only, test_case->id)) &&
                dealt++ % MAX(shard.count, 1) == MAX(shard.index, 1) - 1)
                g_ptr_array_add(cases, test_case);
        }
    if (cases->len > 0)
        return g_steal_pointer(&cases);
    if (dealt > 0)
        error_set(error, "no case selected: there are too few (%u) to reach shard %u/%u", dealt,
                  shard.index, shard.count);
    else if (g_hash_table_size(chosen) > 0)
        error_set(error, "--failed: no case selected: none of these is on record as failing here; "
                         "an expected failure does not count");
    else
        error_set(error, "no case selected: --exclude and --exclude-tag leave none");
    return NULL;
}

GPtrArray *select_cases(const Suite *suite, const Selection *selection, GError **error) {
    if (suite->cases->len == 0) {
        error_set(error, "no case selected: there is none in %s", suite->folder);
        return NULL;
    }
    g_autoptr(GHashTable) excluded = find_excluded(suite, selection, error);
    g_autoptr(GHashTable) chosen = g_hash_table_new(NULL, NULL);
    bool has_patterns = selection->patterns && selection->patterns[0];
    if (!excluded || (!has_patterns && !gather(suite, selection, NULL, excluded, chosen, error)))
        return NULL;
    for (char **pattern = selection->patterns; has_patterns && *pattern; pattern++)
        if (!gather(suite, selection, *pattern, excluded, chosen, error))
            return NULL;
    return deal(suite, selection, chosen, error);
}

uint32_t select_hash(const Suite *suite, const Selection *selection) {
    Selection whole = *selection;
    whole.shard = (Shard){0};
    g_autoptr(GPtrArray) cases = select_cases(suite, &whole, NULL);
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    for (guint i = 0; cases && i < cases->len; i++) {
        const char *id = ((const Case *)cases->pdata[i])->id;
        g_checksum_update(sum, (const guchar *)id, (gssize)strlen(id) + 1);
    }
    g_autofree char *digits = g_strndup(g_checksum_get_string(sum), 7);
    return (uint32_t)g_ascii_strtoull(digits, NULL, 16) + 1;
}
