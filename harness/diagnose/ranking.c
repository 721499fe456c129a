/*
 * The rule that weighs most over all the failures takes those that it fits, and the rest are
 * weighed again. A rule counts for less the more often it is seen to do right in the same position.
 */
#include "diagnose/ranking.h"

#include "base/pool.h"
#include "diagnose/evidence.h"
#include "replay/why.h"

#include <math.h>

enum { CELLS_OBSERVED_IN_A_CASE = 50000 };

/* A rule takes a failure if it has this share of the weight of that failure's best suspect. */
static const double PLAUSIBLE = 0.03;

/* A later rule takes it back if it weighs this many times as much. */
static const double FAR_BETTER = 3;

static const double SHARE_WATCHED_ABOVE = 0.3;

/* What the passing cases say for a rule. */
typedef struct {
    gint uses;        /* the cases in which it applies */
    gint near_misses; /* the sampled cells in which it nearly does, and rightly does not */
} PassCounts;

typedef struct {
    const GPtrArray *results;
    rube_quirk_set quirks;
    PassCounts *passes; /* one for each rule */
} Counting;

/* One cell a step can be watched for near misses: the place of a symbol, or the one above it. */
static Cell choose_cell(rube_machine *machine, GRand *random) {
    g_autofree char *cells = g_malloc(rube_width(machine));
    Cell spot = {1, 1};
    for (uint32_t row = 1, seen = 0; row <= rube_height(machine); row++)
        for (size_t at = 0, length = rube_read_row(machine, row, cells); at < length; at++)
            if (cells[at] != ' ' && g_rand_int_range(random, 0, (gint32)++seen) == 0)
                spot = (Cell){row, (uint32_t)at + 1};
    spot.row -= spot.row > 1 && g_rand_double(random) < SHARE_WATCHED_ABOVE;
    return spot;
}

static void count_near_misses(const Counting *counting, WhyCell cell) {
    for (size_t i = 0; i < cell.near_misses.count; i++) {
        const rube_event *miss = &cell.near_misses.items[i];
        if (miss->symbol != (cell.decided ? cell.decided->symbol : ' '))
            g_atomic_int_inc(&counting->passes[miss->rule].near_misses);
    }
}

static bool count_passes(void *context, size_t index) {
    const Counting *counting = context;
    const Result *result = counting->results->pdata[index];
    const Case *test_case = result->test_case;
    if (result->verdict.status != STATUS_PASS)
        return true;
    size_t rule_count = rube_language_describe(test_case->language)->rule_count;
    g_autofree bool *is_used = g_new0(bool, rule_count);
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)index);
    g_autoptr(rube_machine) machine = builtin_load(test_case, counting->quirks, NULL);
    for (uint64_t cells = 0; machine && rube_frame(machine) < test_case->frames;) {
        cells += (uint64_t)rube_width(machine) * rube_height(machine);
        if (cells > CELLS_OBSERVED_IN_A_CASE)
            break;
        Cell spot = choose_cell(machine, random);
        int32_t row = (int32_t)spot.row, column = (int32_t)spot.column;
        g_autoptr(WhyStep) step = why_step_watching(machine, row, column);
        if (!step)
            break;
        count_near_misses(counting, why_cell(step, row, column));
        WhyEvents events = why_events(step);
        for (size_t i = 0; i < events.count; i++)
            is_used[events.items[i].rule] |= events.items[i].kind != RUBE_EVENT_NEAR_MISS;
    }
    for (size_t rule = 0; rule < rule_count; rule++)
        g_atomic_int_add(&counting->passes[rule].uses, is_used[rule]);
    return true;
}

/* Ochiai's measure, with the failures counted by their weights, and each against the passes. */
static double suspicion(const GArray *leads, size_t rule, PassCounts counts) {
    double weight = 0, passes = 0;
    for (guint i = 0; i < leads->len; i++) {
        const Lead *lead = &g_array_index(leads, Lead, i);
        const Suspect *suspect = lead->is_assigned ? NULL : suspects_lookup(lead->suspects, rule);
        if (!suspect)
            continue;
        double share = sqrt(suspect->weight);
        weight += share;
        passes += share * (suspect->role == ROLE_NEARLY_APPLIES ? counts.near_misses : counts.uses);
    }
    return weight > 0 ? weight / pow(weight + passes / weight, 0.25) : 0;
}

static void assign(GArray *leads, size_t rule) {
    for (guint i = 0; i < leads->len; i++) {
        Lead *lead = &g_array_index(leads, Lead, i);
        double weight = suspects_weight(lead->suspects, rule);
        if (weight == 0 || weight < PLAUSIBLE * g_array_index(lead->suspects, Suspect, 0).weight ||
            (lead->is_assigned &&
             weight < FAR_BETTER * suspects_weight(lead->suspects, lead->rule)))
            continue;
        lead->is_assigned = true;
        lead->rule = rule;
    }
}

GArray *ranking_assign(GArray *leads, const GPtrArray *results, rube_quirk_set quirks,
                       unsigned jobs) {
    GArray *rules = g_array_new(false, false, sizeof(size_t));
    if (leads->len == 0)
        return rules;
    rube_language language = g_array_index(leads, Lead, 0).result->test_case->language;
    size_t rule_count = rube_language_describe(language)->rule_count;
    g_autofree PassCounts *passes = g_new0(PassCounts, rule_count);
    g_autofree bool *is_spent = g_new0(bool, rule_count);
    Counting counting = {results, quirks, passes};
    pool_run(&(PoolWork){.work = count_passes, .context = &counting}, results->len, jobs);
    for (;;) {
        size_t best = 0;
        double most = 0;
        for (size_t rule = 0; rule < rule_count; rule++) {
            double value = is_spent[rule] ? 0 : suspicion(leads, rule, passes[rule]);
            if (value > most) {
                best = rule;
                most = value;
            }
        }
        if (most == 0)
            return rules;
        assign(leads, best);
        g_array_append_val(rules, best);
        is_spent[best] = true;
    }
}
