/*
 * The rule that weighs most over all the cells takes those that it fits, and the rest are weighed
 * again. A rule counts for less the more often it is seen to do right in the same position.
 */
#include "diagnose/ranking.h"

#include <math.h>

/* A later rule takes a cell back if it weighs this many times as much. */
static const double FAR_BETTER = 3;

/* Ochiai's measure, with the cells counted by their weights, and each against its own passes. */
static double suspicion(const GPtrArray *cells, size_t rule, PassCounts counts) {
    double weight = 0, passes = 0;
    for (guint i = 0; i < cells->len; i++) {
        const WrongCell *cell = cells->pdata[i];
        const Suspect *suspect = cell->is_assigned ? NULL : suspects_lookup(cell->suspects, rule);
        if (!suspect)
            continue;
        double share = cell->vote * sqrt(suspect->weight);
        weight += share;
        passes += share * (suspect->role == ROLE_NEARLY_APPLIES ? counts.near_misses : counts.uses);
    }
    return weight > 0 ? weight / pow(weight + passes / weight, 0.25) : 0;
}

static void assign(GPtrArray *cells, size_t rule) {
    for (guint i = 0; i < cells->len; i++) {
        WrongCell *cell = cells->pdata[i];
        double share = suspects_share(cell->suspects, rule);
        if (share < RANKING_PLAUSIBLE ||
            (cell->is_assigned && share < FAR_BETTER * suspects_share(cell->suspects, cell->rule)))
            continue;
        cell->is_assigned = true;
        cell->rule = rule;
    }
}

GArray *ranking_assign(GPtrArray *cells, const PassCounts *counts, size_t rule_count) {
    GArray *rules = g_array_new(false, false, sizeof(size_t));
    g_autofree bool *is_ranked = g_new0(bool, rule_count);
    for (;;) {
        size_t best = 0;
        double most = 0;
        for (size_t rule = 0; rule < rule_count; rule++) {
            double value = is_ranked[rule] ? 0 : suspicion(cells, rule, counts[rule]);
            if (value > most) {
                best = rule;
                most = value;
            }
        }
        if (most == 0)
            return rules;
        assign(cells, best);
        g_array_append_val(rules, best);
        is_ranked[best] = true;
    }
}
