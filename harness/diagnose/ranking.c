/*
 * The rule that weighs most over all the failures takes those that it fits, and the rest are
 * weighed again. A rule counts for less the more cases it is seen to work in.
 */
#include "diagnose/ranking.h"

#include "base/pool.h"
#include "diagnose/why.h"

#include <math.h>

enum { CELLS_OBSERVED_IN_A_CASE = 50000 };

/* A rule takes a failure if it has this share of the weight of that failure's best suspect. */
static const double PLAUSIBLE = 0.03;

typedef struct {
    const GPtrArray *results;
    rube_quirk_set quirks;
    gint *uses; /* for each rule, the passing cases in which it applies */
} Census;

static bool count_uses(void *context, size_t index) {
    const Census *census = context;
    const Result *result = census->results->pdata[index];
    const Case *item = result->item;
    if (result->verdict.status != STATUS_PASS)
        return true;
    size_t rule_count = rube_language_describe(item->language)->rule_count;
    g_autofree bool *is_used = g_new0(bool, rule_count);
    g_autoptr(rube_machine) machine = builtin_load(item, census->quirks, NULL);
    for (uint64_t cells = 0; machine && rube_frame(machine) < item->frames;) {
        cells += (uint64_t)rube_width(machine) * rube_height(machine);
        g_autoptr(WhyStep) step = cells <= CELLS_OBSERVED_IN_A_CASE ? why_step(machine) : NULL;
        if (!step)
            break;
        WhyEvents events = why_events(step);
        for (size_t i = 0; i < events.count; i++)
            is_used[events.items[i].rule] = true;
    }
    for (size_t rule = 0; rule < rule_count; rule++)
        g_atomic_int_add(&census->uses[rule], is_used[rule]);
    return true;
}

/* Ochiai's measure, with the failures counted by their weights. */
static double suspicion(const GArray *leads, size_t rule, int passes) {
    double weight = 0;
    for (guint i = 0; i < leads->len; i++) {
        const Lead *lead = &g_array_index(leads, Lead, i);
        if (!lead->is_assigned)
            weight += pow(suspects_weight(lead->suspects, rule), 0.5);
    }
    return weight > 0 ? weight / pow(weight + passes, 0.25) : 0;
}

static void assign(GArray *leads, size_t rule) {
    for (guint i = 0; i < leads->len; i++) {
        Lead *lead = &g_array_index(leads, Lead, i);
        double weight = suspects_weight(lead->suspects, rule);
        if (lead->is_assigned || weight == 0 ||
            weight < PLAUSIBLE * g_array_index(lead->suspects, Suspect, 0).weight)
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
    rube_language language = g_array_index(leads, Lead, 0).result->item->language;
    size_t rule_count = rube_language_describe(language)->rule_count;
    g_autofree gint *uses = g_new0(gint, rule_count);
    g_autofree bool *is_spent = g_new0(bool, rule_count);
    Census census = {results, quirks, uses};
    pool_run(&(PoolWork){.work = count_uses, .context = &census}, results->len, jobs);
    for (;;) {
        size_t best = 0;
        double most = 0;
        for (size_t rule = 0; rule < rule_count; rule++) {
            double value = is_spent[rule] ? 0 : suspicion(leads, rule, uses[rule]);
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
