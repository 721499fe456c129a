#include "run/results.h"

Results *results_new(const char *subject) {
    Results *results = g_new0(Results, 1);
    results->all = g_array_new(false, true, sizeof(Result));
    g_array_set_clear_func(results->all, (GDestroyNotify)result_clear);
    results->subject = text_safe(subject);
    results->own = g_ptr_array_new_with_free_func((GDestroyNotify)case_free);
    return results;
}

void results_free(Results *results) {
    if (!results)
        return;
    g_array_unref(results->all);
    g_ptr_array_unref(results->own);
    g_free(results->subject);
    scope_clear(&results->scope);
    g_free(results);
}

char *results_describe_selection(const Results *results) {
    const Scope *scope = &results->scope;
    size_t count = results->all->len;
    GString *out = g_string_new(count == scope->whole && count > 1 ? "all " : NULL);
    text_append_count(out, count);
    if (count < scope->whole)
        text_append_count(g_string_append(out, " of "), scope->whole);
    g_autoptr(GString) why = g_string_new(NULL);
    if (scope->selection)
        g_string_append_printf(why, "; %s", scope->selection);
    if (scope->too_large > 0)
        g_string_append_printf(why, "; %zu too large for --max-size", scope->too_large);
    if (results->shard.count > 1)
        g_string_append_printf(why, "; shard %u/%u", results->shard.index, results->shard.count);
    if (results->not_run > 0)
        g_string_append(why, "; stopped early");
    if (why->len > 0)
        g_string_append_printf(out, ":%s", why->str + 1);
    return g_string_free(out, false);
}

char *results_describe_scope(const Results *results) {
    const Scope *scope = &results->scope;
    GString *out = g_string_new("Checked ");
    g_string_append(out, scope->name ? scope->name : results->subject);
    if (scope->reference)
        g_string_append_printf(out, " against %s", scope->reference);
    g_autofree char *selection = results_describe_selection(results);
    g_string_append_printf(out, ".\nCases%s%s: %s.\n", scope->languages ? " of " : "",
                           scope->languages ? scope->languages : "", selection);
    if (scope->untried && results_tally(results).failed == 0)
        g_string_append_printf(out, "This selection tries no %s.\n", scope->untried);
    return g_string_free(out, false);
}

Result *results_at(const Results *results, size_t index) {
    g_assert(index < results->all->len);
    return &g_array_index(results->all, Result, index);
}

void result_clear(Result *result) {
    if (result->shrunk) {
        case_free(result->shrunk->test_case);
        verdict_clear(&result->shrunk->verdict);
        g_free(result->shrunk->rule);
        g_clear_pointer(&result->shrunk, g_free);
    }
    verdict_clear(&result->verdict);
    g_clear_pointer(&result->rule, g_free);
    g_clear_pointer(&result->expected_frames, frame_log_free);
    g_clear_pointer(&result->rerun, g_free);
    g_clear_pointer(&result->same_cause_id, g_free);
    g_clear_pointer(&result->details, g_free);
    g_clear_pointer(&result->coloured_details, g_free);
}

void tally_add(Tally *tally, const Result *result) {
    tally->of[result->verdict.status]++;
    tally->total++;
    tally->failed += status_is_failure(result->verdict.status);
    tally->seconds += result->seconds;
}

Tally results_tally(const Results *results) {
    Tally tally = {0};
    for (guint i = 0; i < results->all->len; i++)
        tally_add(&tally, results_at(results, i));
    return tally;
}
