/* rubecheck merge */
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "cli/workload.h"
#include "report/terminal.h"

#include <string.h>

static Results *part_at(const GPtrArray *parts, guint index) {
    return parts->pdata[index];
}

static int compare_shards(const void *a, const void *b) {
    unsigned first = (*(Results *const *)a)->shard.index;
    unsigned second = (*(Results *const *)b)->shard.index;
    return (first > second) - (first < second);
}

/* A report of an earlier release does not say, and so agrees with any. */
static bool differ(const char *one, const char *other) {
    return one && other && strcmp(one, other) != 0;
}

/* A shard that is lost must not pass for one with no failures. The parts are in order. */
static bool check_shards(const GPtrArray *parts, GError **error) {
    const Results *first = part_at(parts, 0);
    unsigned count = first->shard.count;
    for (guint i = 0; i < parts->len; i++)
        if (part_at(parts, i)->shard.count != count)
            return error_set(error, "the reports were not all run with one N in --shard I/N");
    for (guint i = 0; count > 0 && i < MAX(parts->len, count); i++) {
        unsigned index = i < parts->len ? part_at(parts, i)->shard.index : count + 1;
        if (index <= i)
            return error_set(error, "shard %u/%u is given twice", index, count);
        if (index > i + 1)
            return error_set(error, "the report of shard %u/%u is missing", i + 1, count);
        if (strcmp(part_at(parts, i)->subject, first->subject) != 0)
            return error_set(error, "shard 1 checked %s, but shard %u checked %s", first->subject,
                             index, part_at(parts, i)->subject);
        const Scope *scope = &part_at(parts, i)->scope;
        if (differ(scope->reference, first->scope.reference))
            return error_set(error, "shard 1 was held to %s, but shard %u to %s",
                             first->scope.reference, index, scope->reference);
        if (differ(scope->suite, first->scope.suite))
            return error_set(
                error, "shards 1 and %u are of different suites: their cases or goldens differ",
                index);
        uint32_t selection = part_at(parts, i)->shard.selection;
        if (selection && first->shard.selection && selection != first->shard.selection)
            return error_set(
                error,
                "shards 1 and %u are parts of different selections, so some cases were never run",
                index);
    }
    return true;
}

/* Takes another run's words into a list of them, once. */
static void join(char **list, const char *words) {
    g_auto(GStrv) known = g_strsplit(*list ? *list : "", "; ", -1);
    g_autofree char *before = *list;
    bool is_new = words && !g_strv_contains((const char *const *)known, words);
    *list =
        before && is_new ? g_strjoin("; ", before, words, NULL) : g_strdup(is_new ? words : before);
}

/* Runs that are not shards may each have checked something else, against something else. */
static void widen_scope(Results *merged, const GPtrArray *parts) {
    Scope *scope = &merged->scope;
    g_clear_pointer(&scope->untried, g_free);
    g_free(scope->selection);
    scope->selection = g_strdup_printf("%u runs, merged", parts->len);
    for (guint i = 1; i < parts->len; i++) {
        const Scope *other = &part_at(parts, i)->scope;
        if (scope->whole != other->whole || merged->all->len > scope->whole)
            scope->whole = 0;
        join(&merged->subject, part_at(parts, i)->subject);
        join(&scope->name, other->name);
        join(&scope->suite, other->suite);
        join(&scope->languages, other->languages);
        join(&scope->reference, other->reference);
    }
}

static void take_result(Results *merged, Results *part, guint index) {
    g_array_append_vals(merged->all, results_at(part, index), 1);
    *results_at(part, index) = (Result){0};
}

/* Shards were dealt in turn, so taking from each in turn gives the order of a single run. */
static Results *combine(const GPtrArray *parts) {
    Results *merged = results_new(part_at(parts, 0)->subject);
    bool is_sharded = part_at(parts, 0)->shard.count > 0;
    scope_copy(&merged->scope, &part_at(parts, 0)->scope);
    guint longest = 0;
    for (guint i = 0; i < parts->len; i++) {
        Results *part = part_at(parts, i);
        merged->not_run += part->not_run;
        merged->scope.too_large += i > 0 ? part->scope.too_large : 0;
        longest = MAX(longest, part->all->len);
        for (guint index = 0; !is_sharded && index < part->all->len; index++)
            take_result(merged, part, index);
    }
    for (guint index = 0; is_sharded && index < longest; index++)
        for (guint i = 0; i < parts->len; i++)
            if (index < part_at(parts, i)->all->len)
                take_result(merged, part_at(parts, i), index);
    if (!is_sharded && parts->len > 1)
        widen_scope(merged, parts);
    return merged;
}

static bool check_ids(const Results *merged, GError **error) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < merged->all->len; i++)
        if (!g_hash_table_add(seen, results_at(merged, i)->test_case->id))
            return error_set(error, "%s is in more than one report",
                             results_at(merged, i)->test_case->id);
    return true;
}

static bool read_parts(char **paths, GPtrArray *parts, GError **error) {
    if (!*paths)
        return error_set(error, "merge needs the JSON reports to merge");
    for (; *paths; paths++) {
        g_autoptr(GBytes) content = files_read(*paths, MAX_REPORT_BYTES, error);
        Results *part = content ? report_read_json(*paths, text_of_bytes(content), error) : NULL;
        if (!part)
            return false;
        g_ptr_array_add(parts, part);
    }
    g_ptr_array_sort(parts, compare_shards);
    return check_shards(parts, error);
}

static ExitStatus merge(const Options *options, GError **error) {
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func((GDestroyNotify)results_free);
    if (!read_parts(options->operands, parts, error))
        return EXIT_TROUBLE;
    g_autoptr(Results) merged = combine(parts);
    if (!check_ids(merged, error))
        return EXIT_TROUBLE;
    if (options->typed.name) {
        g_free(merged->scope.name);
        merged->scope.name = text_safe(options->typed.name);
    }
    Terminal terminal = {.is_verbose = options->typed.verbose, .holds_generated = true};
    for (guint i = 0; i < merged->all->len; i++)
        terminal_show(&terminal, results_at(merged, i));
    g_autoptr(GPtrArray) passed = expectations_judge_patterns(merged);
    for (guint i = 0; i < passed->len; i++)
        terminal_show(&terminal, passed->pdata[i]);
    if (results_tally(merged).failed > 0) /* only a green run says what it left untried */
        g_clear_pointer(&merged->scope.untried, g_free);
    terminal_show_generated(&terminal, merged);
    terminal_summarize(&terminal, merged);
    return workload_conclude(options, &(Report){.results = merged}, error);
}

const Command COMMAND_MERGE = {
    .name = "merge",
    .operands = "REPORT.json...",
    .summary = "join the JSON reports of shards into the report of one run",
    .details = "A missing shard, a shard of another suite or reference, or a case that is in two\n"
               "reports, is an error. Reports that are not shards are joined in the order given.\n",
    .example = "rubecheck merge shard-*.json --junit report.xml",
    .shared = OPTIONS_REPORTS,
    .run = merge,
};
