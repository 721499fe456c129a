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
    g_free(results);
}

Result *results_at(const Results *results, size_t index) {
    g_assert(index < results->all->len);
    return &g_array_index(results->all, Result, index);
}

void result_clear(Result *result) {
    if (result->reduced) {
        case_free(result->reduced->test_case);
        verdict_clear(&result->reduced->verdict);
        g_free(result->reduced->rule);
        g_clear_pointer(&result->reduced, g_free);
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
