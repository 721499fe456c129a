/*
 * Failures whose first wrong cell has the same rule are taken to share a cause, and the first of
 * each such group is shrunk. Groups that shrink to the same rule are then joined.
 */
#include "shrink/failures.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/pool.h"
#include "explain/suspects.h"
#include "shrink/trial.h"

/* The first failure has a budget of its own. The rest share half of what the run took. */
static const double FIRST_SECONDS = 30, LEAST_SECONDS = 2, MOST_SECONDS = 10;

typedef struct {
    Results *results;
    const Check *check;
    GArray *firsts; /* of size_t: the first failure of each group */
    gint64 start;
} Groups;

static Result *first_of(const Groups *groups, size_t group) {
    return results_at(groups->results, g_array_index(groups->firsts, size_t, group));
}

static bool is_generated_failure(const Result *result) {
    const Verdict *verdict = &result->verdict;
    return status_is_failure(verdict->status) && verdict->status != STATUS_XPASS &&
           !verdict->is_flaky && case_has_tag(result->test_case, GENERATED_TAG);
}

static bool looks_alike(const Result *one, const Result *other) {
    return one->test_case->language == other->test_case->language &&
           one->verdict.status == other->verdict.status && g_strcmp0(one->rule, other->rule) == 0;
}

static void form_groups(const Groups *groups) {
    for (size_t index = 0; index < groups->results->all->len; index++) {
        Result *result = results_at(groups->results, index);
        if (!is_generated_failure(result))
            continue;
        guint group = 0;
        while (group < groups->firsts->len && !looks_alike(first_of(groups, group), result))
            group++;
        if (group == groups->firsts->len)
            g_array_append_val(groups->firsts, index);
        else
            result->same_cause_as = g_array_index(groups->firsts, size_t, group) + 1;
    }
}

static bool shrink_group(void *context, size_t group) {
    const Groups *groups = context;
    double seconds = group == 0 ? FIRST_SECONDS
                                : CLAMP(groups->results->seconds / 2, LEAST_SECONDS, MOST_SECONDS);
    Trial trial = {.check = groups->check,
                   .deadline = groups->start + (gint64)(seconds * G_USEC_PER_SEC)};
    Result *result = first_of(groups, group);
    /* Against a golden that the built-in interpreter does not give, nothing can be shrunk. */
    g_auto(Verdict) own = {0};
    if ((group > 0 && g_get_monotonic_time() > trial.deadline) ||
        !verdict_check(&(Check){.expected = groups->check->expected}, result->test_case, &own,
                       NULL) ||
        own.status != STATUS_PASS)
        return true;
    result->reduced = trial_shrink(&trial, result->test_case, &result->verdict);
    result->verdict.is_flaky = !result->reduced;
    return true;
}

static void show_progress(void *context, size_t group) {
    console_progress("shrinking failure %zu of %u", group + 1,
                     ((const Groups *)context)->firsts->len);
}

/* SIZE_MAX if no rule has a part in it. */
static size_t likeliest_rule(const Reduced *reduced) {
    g_autoptr(GArray) suspects =
        suspects_find(reduced->test_case, builtin_quirks(reduced->test_case),
                      &reduced->verdict.divergence, SUSPECTS_WEIGHED);
    return suspects->len > 0 ? g_array_index(suspects, Suspect, 0).rule : SIZE_MAX;
}

static bool shrank_alike(const Reduced *one, const Reduced *other) {
    if (!one || !other || one->test_case->language != other->test_case->language ||
        one->verdict.status != other->verdict.status)
        return false;
    size_t rule = likeliest_rule(one);
    return g_bytes_equal(one->test_case->program, other->test_case->program) ||
           (rule != SIZE_MAX && rule == likeliest_rule(other));
}

static void join_groups(const Groups *groups) {
    for (guint group = 0; group < groups->firsts->len; group++) {
        Result *result = first_of(groups, group);
        groups->results->not_shrunk += !result->reduced && !result->verdict.is_flaky;
        for (guint other = 0; other < group && result->same_cause_as == 0; other++)
            if (first_of(groups, other)->same_cause_as == 0 &&
                shrank_alike(first_of(groups, other)->reduced, result->reduced))
                result->same_cause_as = g_array_index(groups->firsts, size_t, other) + 1;
    }
    for (size_t index = 0; index < groups->results->all->len; index++) {
        Result *result = results_at(groups->results, index);
        if (result->same_cause_as == 0)
            continue;
        g_assert(result->same_cause_as <= index);
        size_t joined = results_at(groups->results, result->same_cause_as - 1)->same_cause_as;
        result->same_cause_as = joined ? joined : result->same_cause_as;
        Result *first = results_at(groups->results, result->same_cause_as - 1);
        first->same_cause_count++;
        result->same_cause_id = g_strdup(first->test_case->id);
    }
}

void shrink_failures(Results *results, const Check *check, unsigned jobs) {
    if (!check->actual.implementation)
        return;
    g_autoptr(GArray) firsts = g_array_new(false, false, sizeof(size_t));
    Groups groups = {results, check, firsts, g_get_monotonic_time()};
    form_groups(&groups);
    pool_run(&(PoolWork){shrink_group, NULL, show_progress, &groups}, firsts->len, jobs);
    console_clear_progress();
    join_groups(&groups);
}
