#include "suite/select.h"

#include "base/error.h"

#include <fnmatch.h>
#include <string.h>

bool select_matches(const char *pattern, const char *id) {
    size_t size = strlen(pattern);
    if (size > 0 && strncmp(id, pattern, size) == 0 &&
        (id[size] == '\0' || id[size] == '/' || pattern[size - 1] == '/'))
        return true;
    return strpbrk(pattern, "*?[") && fnmatch(pattern, id, FNM_LEADING_DIR) == 0;
}

static bool is_in(unsigned set, unsigned value) {
    return set == 0 || (set >> value & 1);
}

static bool passes_filters(const Selection *selection, const Case *test_case) {
    bool is_tagged = !selection->tags;
    for (char **tag = selection->tags; tag && *tag; tag++)
        is_tagged |= case_has_tag(test_case, *tag);
    return is_tagged && is_in(selection->languages, test_case->language) &&
           is_in(selection->dialects, test_case->dialect);
}

static bool explain_none(const Suite *suite, const Case *left_out, const char *pattern,
                         GError **error) {
    if (pattern && !left_out)
        return error_set(error, "no case selected: nothing in %s matches '%s'", suite->folder,
                         pattern);
    if (!left_out)
        return error_set(error, "no case selected: there is none in %s", suite->folder);
    error_set(error, "no case selected: none%s%s has the language, dialect and tag asked for",
              pattern ? " of " : "", pattern ? pattern : "");
    error_add_line(error, "hint: %s needs --language %s --dialect %s%s", left_out->id,
                   rube_language_describe(left_out->language)->name,
                   rube_dialect_name(left_out->dialect),
                   left_out->tags->len > 0 ? ", and any --tag to be one of its own" : "");
    return false;
}

/* Adds the cases that match one pattern, or all if it is NULL, to a set. */
static bool gather(const Suite *suite, const Selection *selection, const char *pattern,
                   GHashTable *chosen, GError **error) {
    const Case *left_out = NULL;
    bool found = false;
    for (guint i = 0; i < suite->cases->len; i++) {
        Case *test_case = suite->cases->pdata[i];
        if (pattern && !select_matches(pattern, test_case->id))
            continue;
        if (passes_filters(selection, test_case)) {
            g_hash_table_add(chosen, test_case);
            found = true;
        } else if (!left_out) {
            left_out = test_case;
        }
    }
    return found || explain_none(suite, left_out, pattern, error);
}

GPtrArray *select_cases(const Suite *suite, const Selection *selection, GError **error) {
    g_autoptr(GHashTable) chosen = g_hash_table_new(NULL, NULL);
    bool has_patterns = selection->patterns && selection->patterns[0];
    if (!has_patterns && !gather(suite, selection, NULL, chosen, error))
        return NULL;
    for (char **pattern = selection->patterns; has_patterns && *pattern; pattern++)
        if (!gather(suite, selection, *pattern, chosen, error))
            return NULL;

    /* Shards are dealt like cards, so that each gets its share of a slow topic. */
    Shard shard = selection->shard;
    g_autoptr(GPtrArray) cases = g_ptr_array_new();
    for (guint i = 0, dealt = 0; i < suite->cases->len; i++)
        if (g_hash_table_contains(chosen, suite->cases->pdata[i]) &&
            (shard.count == 0 || dealt++ % shard.count == shard.index - 1))
            g_ptr_array_add(cases, suite->cases->pdata[i]);
    if (cases->len > 0)
        return g_steal_pointer(&cases);
    error_set(error, "no case selected: there are too few (%u) to reach shard %u/%u",
              g_hash_table_size(chosen), shard.index, shard.count);
    return NULL;
}
