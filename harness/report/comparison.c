#include "report/comparison.h"

#include "report/scores.h"

#include <string.h>

static char *describe_results(const Results *results) {
    const char *reference = results->scope.reference;
    Tally tally = results_tally(results);
    g_autofree char *selection = results_describe_selection(results);
    g_autofree char *others = scores_describe_others(&tally);
    return g_strdup_printf("%s%s%s. Cases: %s. %zu passed%s%s.", results->subject,
                           reference ? " against " : "", reference ? reference : "", selection,
                           tally.of[STATUS_PASS], *others ? ", " : "", others);
}

Outcomes *outcomes_of(const Results *results, const char *file) {
    Outcomes *outcomes = g_new0(Outcomes, 1);
    outcomes->file = text_safe(file ? file : "");
    outcomes->subject = g_strdup(results->subject);
    outcomes->about = describe_results(results);
    scope_copy(&outcomes->scope, &results->scope);
    outcomes->statuses = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        g_hash_table_insert(outcomes->statuses, g_strdup(result->test_case->id),
                            g_memdup2(&result->verdict.status, sizeof(Status)));
    }
    return outcomes;
}

void outcomes_free(Outcomes *outcomes) {
    if (!outcomes)
        return;
    g_free(outcomes->file);
    g_free(outcomes->subject);
    g_free(outcomes->about);
    scope_copy(&outcomes->scope, &(Scope){0});
    g_hash_table_unref(outcomes->statuses);
    g_free(outcomes);
}

static int compare_ids(const void *a, const void *b) {
    return strcmp((*(ComparedCase *const *)a)->id, (*(ComparedCase *const *)b)->id);
}

static void gather_cases(Comparison *comparison) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint run = 0; run < comparison->count; run++) {
        GHashTableIter entries;
        g_hash_table_iter_init(&entries, comparison->runs[run]->statuses);
        for (void *id, *status; g_hash_table_iter_next(&entries, &id, &status);) {
            ComparedCase *compared = g_hash_table_lookup(seen, id);
            if (!compared) {
                compared = g_malloc(sizeof *compared + comparison->count * sizeof(Status));
                compared->id = id;
                for (guint other = 0; other < comparison->count; other++)
                    compared->in[other] = STATUS_ABSENT;
                g_hash_table_insert(seen, id, compared);
                g_ptr_array_add(comparison->cases, compared);
            }
            compared->in[run] = *(Status *)status;
        }
    }
    g_ptr_array_sort(comparison->cases, compare_ids);
}

static int compare_topics(const void *a, const void *b) {
    return strcmp((*(ComparedTopic *const *)a)->name, (*(ComparedTopic *const *)b)->name);
}

static void free_topic(void *topic) {
    g_free(((ComparedTopic *)topic)->name);
    g_ptr_array_unref(((ComparedTopic *)topic)->cases);
    g_free(topic);
}

static void gather_topics(Comparison *comparison) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < comparison->cases->len; i++) {
        ComparedCase *compared = comparison->cases->pdata[i];
        g_autofree char *name = NULL, *rest = NULL;
        scores_split_id(compared->id, &name, &rest);
        ComparedTopic *topic = g_hash_table_lookup(seen, name);
        if (!topic) {
            topic = g_new(ComparedTopic, 1);
            *topic = (ComparedTopic){g_steal_pointer(&name), g_ptr_array_new()};
            g_hash_table_insert(seen, topic->name, topic);
            g_ptr_array_add(comparison->topics, topic);
        }
        g_ptr_array_add(topic->cases, compared);
    }
    g_ptr_array_sort(comparison->topics, compare_topics);
}

/* A name that two runs share would not tell them apart. */
static const char *label_of(const Comparison *comparison, guint run) {
    const Outcomes *own = comparison->runs[run];
    for (guint other = 0; other < comparison->count; other++)
        if (other != run && g_strcmp0(own->scope.name, comparison->runs[other]->scope.name) == 0)
            return own->file;
    return own->scope.name ? own->scope.name : own->file;
}

/* Each run is held to the first one that says what it was. */
static void find_warnings(Comparison *comparison) {
    GPtrArray *warnings = comparison->warnings;
    const Scope *first = NULL;
    const char *first_label = NULL;
    for (guint run = 0; run < comparison->count; run++) {
        const Scope *scope = &comparison->runs[run]->scope;
        const char *label = comparison->labels->pdata[run];
        if (!scope->suite || !scope->reference) {
            g_ptr_array_add(warnings, g_strdup_printf("%s does not name its suite and reference, "
                                                      "so they may differ.",
                                                      label));
            continue;
        }
        if (!first) {
            first = scope;
            first_label = label;
        }
        if (strcmp(first->suite, scope->suite) != 0)
            g_ptr_array_add(warnings,
                            g_strdup_printf("The suites differ: %s ran %s, but %s ran %s.",
                                            first_label, first->suite, label, scope->suite));
        if (strcmp(first->reference, scope->reference) != 0)
            g_ptr_array_add(
                warnings, g_strdup_printf("The references differ: %s was held to %s, but %s to %s.",
                                          first_label, first->reference, label, scope->reference));
    }
}

Comparison *comparison_new(Outcomes *const *runs, guint count) {
    g_assert(count >= 2);
    Comparison *comparison = g_new(Comparison, 1);
    *comparison = (Comparison){
        .runs = runs,
        .count = count,
        .labels = g_ptr_array_new_with_free_func(g_free),
        .cases = g_ptr_array_new_with_free_func(g_free),
        .topics = g_ptr_array_new_with_free_func(free_topic),
        .warnings = g_ptr_array_new_with_free_func(g_free),
    };
    for (guint run = 0; run < count; run++)
        g_ptr_array_add(comparison->labels, g_strdup(label_of(comparison, run)));
    gather_cases(comparison);
    gather_topics(comparison);
    find_warnings(comparison);
    return comparison;
}

void comparison_free(Comparison *comparison) {
    if (!comparison)
        return;
    g_ptr_array_unref(comparison->labels);
    g_ptr_array_unref(comparison->cases);
    g_ptr_array_unref(comparison->topics);
    g_ptr_array_unref(comparison->warnings);
    g_free(comparison);
}

bool comparison_passes(Status status) {
    return status == STATUS_PASS || status == STATUS_XPASS;
}

bool comparison_fails(Status status) {
    return status != STATUS_ABSENT && status != STATUS_XPASS &&
           (status == STATUS_XFAIL || status_is_failure(status));
}

Share comparison_share(const GPtrArray *cases, guint run) {
    Share share = {0};
    for (guint i = 0; i < cases->len; i++) {
        Status status = ((const ComparedCase *)cases->pdata[i])->in[run];
        share.passed += comparison_passes(status);
        share.total += status != STATUS_ABSENT;
    }
    return share;
}

static Change change_between(Status first, Status second) {
    if (first == STATUS_ABSENT || second == STATUS_ABSENT)
        return first == STATUS_ABSENT ? CHANGE_ONLY_SECOND : CHANGE_ONLY_FIRST;
    if (first == STATUS_PARTIAL && comparison_fails(second))
        return CHANGE_PARTIAL_LOST;
    if (comparison_passes(first) == comparison_passes(second))
        return CHANGE_NONE;
    return comparison_passes(first) ? CHANGE_LOST : CHANGE_GAINED;
}

static Change change_of(const ComparedCase *compared) {
    return change_between(compared->in[0], compared->in[1]);
}

GPtrArray *comparison_changed(const GPtrArray *cases, Change change) {
    GPtrArray *changed = g_ptr_array_new();
    for (guint i = 0; i < cases->len; i++)
        if (change_of(cases->pdata[i]) == change)
            g_ptr_array_add(changed, cases->pdata[i]);
    return changed;
}

bool comparison_disagrees(const Comparison *comparison, const ComparedCase *compared) {
    bool agrees = false, fails = false;
    for (guint run = 0; run < comparison->count; run++) {
        agrees |= comparison_passes(compared->in[run]) || compared->in[run] == STATUS_PARTIAL;
        fails |= comparison_fails(compared->in[run]);
    }
    return agrees && fails;
}

guint comparison_count_worse(const Comparison *comparison) {
    guint count = 0;
    for (guint i = 0; i < comparison->cases->len; i++) {
        const Status *in = ((const ComparedCase *)comparison->cases->pdata[i])->in;
        bool is_worse = false;
        for (guint run = 1; run < comparison->count; run++)
            is_worse |= (comparison_passes(in[0]) && !comparison_passes(in[run])) ||
                        change_between(in[0], in[run]) == CHANGE_PARTIAL_LOST;
        count += is_worse;
    }
    return count;
}

char *comparison_describe(const Comparison *comparison) {
    guint disagreed = 0, of[CHANGE_NONE + 1] = {0};
    for (guint i = 0; i < comparison->cases->len; i++) {
        disagreed += comparison_disagrees(comparison, comparison->cases->pdata[i]);
        of[change_of(comparison->cases->pdata[i])]++;
    }
    if (comparison->count > 2)
        return g_strdup_printf("%u reports disagree on %u of %u case%s", comparison->count,
                               disagreed, comparison->cases->len,
                               text_plural(comparison->cases->len));
    GString *out = g_string_new(NULL);
    g_string_printf(out, "%u lost, %u gained", of[CHANGE_LOST], of[CHANGE_GAINED]);
    if (of[CHANGE_PARTIAL_LOST] > 0)
        g_string_append_printf(out, ", %u partial and now failing", of[CHANGE_PARTIAL_LOST]);
    guint apart = of[CHANGE_ONLY_FIRST] + of[CHANGE_ONLY_SECOND];
    if (apart > 0)
        g_string_append_printf(out, ", %u that only one ran", apart);
    return g_string_free(out, false);
}

static json_t *describe_share(const GPtrArray *cases, guint run) {
    Share share = comparison_share(cases, run);
    return json_pack("{sI sI}", "passed", (json_int_t)share.passed, "total",
                     (json_int_t)share.total);
}

static json_t *describe_run(const Comparison *comparison, guint run) {
    const Outcomes *outcomes = comparison->runs[run];
    json_t *topics = json_object();
    for (guint i = 0; i < comparison->topics->len; i++) {
        const ComparedTopic *topic = comparison->topics->pdata[i];
        json_object_set_new(topics, topic->name, describe_share(topic->cases, run));
    }
    return json_pack("{ss ss ss ss* ss* ss so so}", "file", outcomes->file, "name",
                     comparison->labels->pdata[run], "implementation", outcomes->subject,
                     "reference", outcomes->scope.reference, "suite", outcomes->scope.suite,
                     "about", outcomes->about, "summary", describe_share(comparison->cases, run),
                     "topics", topics);
}

static json_t *describe_case(const Comparison *comparison, const ComparedCase *compared) {
    json_t *statuses = json_array();
    for (const Status *status = compared->in; status < compared->in + comparison->count; status++)
        json_array_append_new(
            statuses, *status == STATUS_ABSENT ? json_null() : json_string(status_name(*status)));
    return json_pack("{so so}", "id", json_of_text(compared->id), "statuses", statuses);
}

json_t *comparison_as_json(const Comparison *comparison) {
    static const char *const CHANGES[CHANGE_NONE] = {"lost", "gained", "partial_lost", "only_first",
                                                     "only_second"};
    json_t *runs = json_array(), *cases = json_array(), *disagreements = json_array();
    json_t *object = json_pack("{si ss so so so}", "format", 1, "version", RUBE_VERSION, "warnings",
                               json_of_strings(comparison->warnings), "reports", runs,
                               "disagreements", disagreements);
    for (guint run = 0; run < comparison->count; run++)
        json_array_append_new(runs, describe_run(comparison, run));
    for (Change change = 0; comparison->count == 2 && change < CHANGE_NONE; change++)
        json_object_set_new(object, CHANGES[change], json_array());
    for (guint i = 0; i < comparison->cases->len; i++) {
        const ComparedCase *compared = comparison->cases->pdata[i];
        json_array_append_new(cases, describe_case(comparison, compared));
        if (comparison_disagrees(comparison, compared))
            json_array_append_new(disagreements, json_of_text(compared->id));
        if (comparison->count == 2 && change_of(compared) != CHANGE_NONE)
            json_array_append_new(json_object_get(object, CHANGES[change_of(compared)]),
                                  json_of_text(compared->id));
    }
    json_object_set_new(object, "cases", cases);
    return object;
}
