#include "report/scores.h"

#include <string.h>

static int compare_names(const void *a, const void *b, void *unused) {
    (void)unused;
    return strcmp(a, b);
}

static GTree *new_groups(void) {
    return g_tree_new_full(compare_names, NULL, g_free, g_free);
}

static void count_in(GTree *groups, const char *name, const Result *result) {
    Tally *tally = g_tree_lookup(groups, name);
    if (!tally)
        g_tree_insert(groups, g_strdup(name), tally = g_new0(Tally, 1));
    tally_add(tally, result);
}

static gboolean append_score(void *name, void *tally, void *scores) {
    Score score = {text_safe(name), *(Tally *)tally};
    g_array_append_val(scores, score);
    return false;
}

static void clear_score(void *score) {
    g_free(((Score *)score)->name);
}

static GArray *to_scores(GTree *groups) {
    GArray *scores = g_array_new(false, false, sizeof(Score));
    g_array_set_clear_func(scores, clear_score);
    g_tree_foreach(groups, append_score, scores);
    g_tree_unref(groups);
    return scores;
}

char *scores_topic_of(const char *id) {
    char *topic = text_safe(id), *slash = strrchr(topic, '/');
    *(slash ? slash : topic) = '\0';
    return topic;
}

GArray *scores_by_topic(const Results *results) {
    GTree *groups = new_groups();
    for (guint i = 0; i < results->all->len; i++) {
        g_autofree char *topic = scores_topic_of(results_at(results, i)->test_case->id);
        count_in(groups, topic, results_at(results, i));
    }
    return to_scores(groups);
}

GArray *scores_by_tag(const Results *results) {
    GTree *groups = new_groups();
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        for (guint tag = 0; tag < result->test_case->tags->len; tag++)
            count_in(groups, result->test_case->tags->pdata[tag], result);
    }
    return to_scores(groups);
}

GArray *scores_by_reason(const Results *results) {
    GTree *groups = new_groups();
    for (guint i = 0; i < results->all->len; i++) {
        const Verdict *verdict = &results_at(results, i)->verdict;
        if ((verdict->status == STATUS_PARTIAL || verdict->status == STATUS_SKIP) &&
            verdict->message)
            count_in(groups, verdict->message, results_at(results, i));
    }
    return to_scores(groups);
}

json_t *scores_as_json(GArray *scores, json_t *(*describe)(const Tally *tally)) {
    json_t *object = json_object();
    for (guint i = 0; i < scores->len; i++) {
        const Score *score = &g_array_index(scores, Score, i);
        json_object_set_new(object, score->name, describe(&score->tally));
    }
    g_array_unref(scores);
    return object;
}

Tally scores_of_kind(const Results *results, bool generated) {
    Tally tally = {0};
    for (guint i = 0; i < results->all->len; i++)
        if (case_is_generated(results_at(results, i)->test_case) == generated)
            tally_add(&tally, results_at(results, i));
    return tally;
}

static void append_count(GString *out, size_t count, const char *what) {
    if (count > 0)
        g_string_append_printf(out, "%s%zu %s", out->len > 0 ? ", " : "", count, what);
}

char *scores_describe_others(const Tally *tally) {
    g_autoptr(GString) kinds = g_string_new(NULL);
    for (Status status = STATUS_CRASH; status < STATUS_COUNT; status++)
        append_count(kinds, tally->of[status], status_name(status));
    GString *out = g_string_new(NULL);
    append_count(out, tally->failed, "failed");
    if (kinds->len > 0)
        g_string_append_printf(out, " (%s)", kinds->str);
    append_count(out, tally->of[STATUS_XFAIL], "xfail");
    append_count(out, tally->of[STATUS_PARTIAL], "partial");
    append_count(out, tally->of[STATUS_SKIP], "skipped");
    return g_string_free(out, false);
}

char *scores_describe_tally(const Tally *tally, const char *kind) {
    g_autofree char *others = scores_describe_others(tally);
    return g_strdup_printf("%zu %scase%s: %zu passed%s%s", tally->total, kind,
                           text_plural(tally->total), tally->of[STATUS_PASS], *others ? ", " : "",
                           others);
}

char *scores_describe_run(const Results *results) {
    Tally tally = results_tally(results);
    g_autofree char *counts = scores_describe_tally(&tally, "");
    GString *out = g_string_new(counts);
    if (results->not_run > 0)
        g_string_append_printf(out, "; %zu more not run", results->not_run);
    return g_string_free(out, false);
}

char *scores_describe_scope(const Results *results) {
    return g_strchomp(g_strdelimit(results_describe_scope(results), "\n", ' '));
}
