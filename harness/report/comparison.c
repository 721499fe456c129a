#include "report/comparison.h"

#include "report/scores.h"

#include <string.h>

/* The status of a case that a run does not have. */
#define STATUS_ABSENT STATUS_COUNT

/* What became of a case between two runs, losses first. */
typedef enum { LOST, PARTIAL_LOST, GAINED, ONLY_FIRST, ONLY_SECOND, UNCHANGED } Change;
static const struct {
    const char *field, *title;
} CHANGES[UNCHANGED] = {
    {"lost", "Lost"},
    {"partial_lost", "Partial, and now failing"},
    {"gained", "Gained"},
    {"only_first", "Only in "},
    {"only_second", "Only in "},
};

/* Expected failures play no part in a comparison: a case passes or fails as it would without. */
static bool passes(Status status) {
    return status == STATUS_PASS || status == STATUS_XPASS;
}

static bool fails(Status status) {
    return status == STATUS_XFAIL ||
           (status != STATUS_ABSENT && status_is_failure(status) && !passes(status));
}

static Change change_between(Status first, Status second) {
    if (first == STATUS_ABSENT || second == STATUS_ABSENT)
        return first == STATUS_ABSENT ? ONLY_SECOND : ONLY_FIRST;
    if (first == STATUS_PARTIAL && fails(second))
        return PARTIAL_LOST;
    if (passes(first) == passes(second))
        return UNCHANGED;
    return passes(first) ? LOST : GAINED;
}

static json_t *describe_share(const Tally *tally) {
    size_t passed = tally->of[STATUS_PASS] + tally->of[STATUS_XPASS];
    return json_pack("{sI sI}", "passed", (json_int_t)passed, "total", (json_int_t)tally->total);
}

Outcomes *outcomes_of(const Results *results, const char *file) {
    json_t *statuses = json_object();
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        g_autofree char *id = text_safe(result->test_case->id);
        json_object_set_new(statuses, id, json_integer(result->verdict.status));
    }
    const Scope *scope = &results->scope;
    Tally tally = results_tally(results);
    g_autofree char *path = text_safe(file ? file : "one run");
    g_autofree char *cases = results_describe_selection(results);
    g_autofree char *others = scores_describe_others(&tally);
    json_t *about = json_sprintf(
        "%s%s%s. Cases: %s%s%s.", results->subject, scope->reference ? " against " : "",
        scope->reference ? scope->reference : "", cases, *others ? "; " : "", others);
    return json_pack(
        "{ss ss ss ss* ss* so so so so}", "file", path, "name", scope->name ? scope->name : path,
        "implementation", results->subject, "reference", scope->reference, "suite", scope->suite,
        "about", about, "summary", describe_share(&tally), "topics",
        scores_as_json(scores_by_topic(results), describe_share), "statuses", statuses);
}

void outcomes_free(Outcomes *outcomes) {
    json_decref(outcomes);
}

/* A name that two runs share would not tell them apart, so each then goes by its file. */
static json_t *describe_run(const json_t *runs, size_t index) {
    json_t *report = json_copy(json_array_get(runs, index));
    json_object_del(report, "statuses");
    size_t namesakes = 0;
    for (size_t i = 0; i < json_array_size(runs); i++)
        namesakes += !strcmp(json_text(report, "name"), json_text(json_array_get(runs, i), "name"));
    if (namesakes > 1)
        json_object_set(report, "name", json_object_get(report, "file"));
    return report;
}

/* Each report is held to the first one that has the field. */
static void warn_of_differences(json_t *warnings, const json_t *reports, const char *field) {
    const json_t *first = NULL;
    for (size_t i = 0; i < json_array_size(reports); i++) {
        const json_t *report = json_array_get(reports, i);
        const char *name = json_text(report, "name"), *value = json_text(report, field);
        if (value && !first)
            first = report;
        else if (value && strcmp(json_text(first, field), value) != 0)
            json_array_append_new(warnings,
                                  json_sprintf("The %ss differ: %s has %s, but %s has %s.", field,
                                               json_text(first, "name"), json_text(first, field),
                                               name, value));
    }
}

static const char *name_at(const json_t *comparison, size_t run) {
    return json_text(json_array_get(json_object_get(comparison, "reports"), run), "name");
}

/* Among more than two runs, the cases are grouped by the runs that fail them. */
static void add_disagreement(json_t *comparison, const char *id, const Status *in, size_t count) {
    g_autoptr(GString) title = g_string_new(NULL);
    bool agrees = false;
    for (size_t run = 0; run < count; run++) {
        agrees |= passes(in[run]) || in[run] == STATUS_PARTIAL;
        if (fails(in[run]))
            g_string_append_printf(title, "%s%s", title->len > 0 ? ", " : "Failed by ",
                                   name_at(comparison, run));
    }
    if (!agrees || title->len == 0)
        return;
    json_t *groups = json_object_get(comparison, "groups");
    if (!json_object_get(groups, title->str))
        json_object_set_new(groups, title->str, json_array());
    json_array_append_new(json_object_get(groups, title->str), json_string(id));
    json_array_append_new(json_object_get(comparison, "disagreements"), json_string(id));
}

static void add_case(json_t *comparison, const json_t *runs, const char *id) {
    size_t count = json_array_size(runs);
    g_autofree Status *in = g_new0(Status, count);
    json_t *names = json_array();
    bool is_worse = false;
    for (size_t run = 0; run < count; run++) {
        json_t *status =
            json_object_get(json_object_get(json_array_get(runs, run), "statuses"), id);
        in[run] = status ? (Status)json_integer_value(status) : STATUS_ABSENT;
        json_array_append_new(names, status ? json_string(status_name(in[run])) : json_null());
        is_worse |=
            (passes(in[0]) && !passes(in[run])) || change_between(in[0], in[run]) == PARTIAL_LOST;
    }
    json_object_set_new(json_object_get(comparison, "cases"), id, names);
    if (is_worse)
        json_array_append_new(json_object_get(comparison, "worse"), json_string(id));
    Change change = change_between(in[0], in[1]);
    if (count > 2)
        add_disagreement(comparison, id, in, count);
    else if (change != UNCHANGED)
        json_array_append_new(json_object_get(comparison, CHANGES[change].field), json_string(id));
}

static json_t *summarize(const json_t *comparison) {
    size_t cases = json_object_size(json_object_get(comparison, "cases")), of[UNCHANGED];
    size_t runs = json_array_size(json_object_get(comparison, "reports"));
    if (runs > 2)
        return json_sprintf("%zu reports disagree on %zu of %zu case%s", runs,
                            json_array_size(json_object_get(comparison, "disagreements")), cases,
                            text_plural(cases));
    for (Change change = 0; change < UNCHANGED; change++)
        of[change] = json_array_size(json_object_get(comparison, CHANGES[change].field));
    g_autoptr(GString) out = g_string_new(NULL);
    g_string_printf(out, "%zu lost, %zu gained", of[LOST], of[GAINED]);
    if (of[PARTIAL_LOST] > 0)
        g_string_append_printf(out, ", %zu partial and now failing", of[PARTIAL_LOST]);
    if (of[ONLY_FIRST] + of[ONLY_SECOND] > 0)
        g_string_append_printf(out, ", %zu that only one ran", of[ONLY_FIRST] + of[ONLY_SECOND]);
    return json_string(out->str);
}

json_t *comparison_of(const json_t *runs) {
    size_t count = json_array_size(runs);
    g_assert(count >= 2);
    json_t *reports = json_array(), *warnings = json_array();
    json_t *comparison =
        json_pack("{si ss so so s{} s[] s{} so*}", "format", 1, "version", RUBE_VERSION, "warnings",
                  warnings, "reports", reports, "groups", "worse", "cases", "disagreements",
                  count > 2 ? json_array() : NULL);
    g_autoptr(json_t) ids = json_object();
    for (size_t run = 0; run < count; run++) {
        json_array_append_new(reports, describe_run(runs, run));
        if (!json_text(json_array_get(runs, run), "suite"))
            json_array_append_new(warnings,
                                  json_sprintf("%s does not name its suite, which may differ.",
                                               name_at(comparison, run)));
        json_object_update(ids, json_object_get(json_array_get(runs, run), "statuses"));
    }
    warn_of_differences(warnings, reports, "suite");
    warn_of_differences(warnings, reports, "reference");
    for (Change change = 0; count == 2 && change < UNCHANGED; change++) {
        const char *whose = change < ONLY_FIRST ? "" : name_at(comparison, change - ONLY_FIRST);
        g_autofree char *title = g_strconcat(CHANGES[change].title, whose, NULL);
        json_t *group = json_array();
        json_object_set(json_object_get(comparison, "groups"), title, group);
        json_object_set_new(comparison, CHANGES[change].field, group);
    }
    for (void *next = json_object_iter(ids); next; next = json_object_iter_next(ids, next))
        add_case(comparison, runs, json_object_iter_key(next));
    json_object_set_new(comparison, "summary", summarize(comparison));
    return comparison;
}
