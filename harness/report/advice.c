#include "report/advice.h"

#include "report/scores.h"

static const double SLOW_RUN_SECONDS = 2, SLOW_START_SECONDS = 0.004;
enum { FEWEST_CASES = 10 };

/* Each needs only its own rules and those of the topics before it, as in the starters' lists. */
static const char *const TOPICS[] = {
    "rube/gravity",      "rube/dozers",    "rube/supports",    "rube/winches",  "rube/belts",
    "rube/turning",      "rube/pushing",   "rube/ramps",       "rube/furnaces", "rube/output",
    "rube/arithmetic",   "rube/gates",     "rube/replicators", "rube/swinches", "rube2/gravity",
    "rube2/winches",     "rube2/pushing",  "rube2/dozers",     "rube2/rockets", "rube2/belts",
    "rube2/reflectors",  "rube2/inclines", "rube2/furnaces",   "rube2/output",  "rube2/packers",
    "rube2/replicators", "rube2/gates",    "cube/turns",       "cube/cells",    "cube/core",
    "cube/source",       "cube/io",        "cube/loops",       "cube/programs", "cube/hypercubes",
};

static int compare_seconds(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Most cases are tiny, so a quick one shows what a start alone costs. */
void advice_on_starting(GString *out, const Results *results) {
    g_autoptr(GArray) times = g_array_new(false, false, sizeof(double));
    double total = 0;
    for (guint i = 0; i < results->all->len; i++) {
        const Result *result = results_at(results, i);
        if (result->verdict.status == STATUS_PASS)
            g_array_append_vals(times, &result->seconds, 1);
        total += result->seconds;
    }
    if (times->len < FEWEST_CASES || total < SLOW_RUN_SECONDS)
        return;
    g_array_sort(times, compare_seconds);
    double start = g_array_index(times, double, times->len / 4);
    if (start >= SLOW_START_SECONDS && 2 * start * results->all->len > total)
        g_string_append_printf(out,
                               "Starting the implementation took most of this run, about %.0f ms a "
                               "case. With --adapter batch it starts once.\n",
                               start * 1000);
}

void advice_on_topic(GString *out, const Results *results) {
    size_t left = 0;
    for (size_t topic = 0; topic < G_N_ELEMENTS(TOPICS) && left == 0; topic++) {
        Tally tally = {0};
        for (guint i = 0; i < results->all->len; i++) {
            const Case *test_case = results_at(results, i)->test_case;
            if (case_has_tag(test_case, "core") && select_matches(TOPICS[topic], test_case->id))
                tally_add(&tally, results_at(results, i));
        }
        left = tally.failed - tally.of[STATUS_XPASS] + tally.of[STATUS_XFAIL];
        if (left > 0)
            g_string_append_printf(out, "Next topic: %s, with %zu core case%s to mend.\n",
                                   TOPICS[topic], left, text_plural(left));
    }
}
