/* Each language and dialect is taken apart: a slip first, then quirks, then rules. */
#include "diagnose/diagnosis.h"

#include "adapters/builtin.h"
#include "base/pool.h"
#include "diagnose/evidence.h"
#include "diagnose/quirk_search.h"
#include "diagnose/ranking.h"
#include "diagnose/wording.h"
#include "shrink/shrink.h"

enum { FAILURES_SEARCHED_FOR_SLIPS = 40 };

typedef struct {
    Diagnosis *diagnosis;
    const Check *check;
    unsigned jobs;
    GPtrArray *results; /* of one language and dialect, the smallest first */
    GPtrArray *open;    /* the failures among them that have no cause yet */
    const Case *like;   /* one of their cases */
    rube_quirk_set quirks;
    GArray *leads;
} Group;

static bool is_failure(const Result *result) {
    return status_is_failure(result->verdict.status) && result->verdict.status != STATUS_XPASS;
}

static int compare_sizes(const void *left, const void *right) {
    const Case *one = (*(const Result *const *)left)->test_case;
    const Case *other = (*(const Result *const *)right)->test_case;
    size_t cells = shrink_count_symbols(one->program);
    size_t other_cells = shrink_count_symbols(other->program);
    if (cells != other_cells)
        return cells < other_cells ? -1 : 1;
    return (one->frames > other->frames) - (one->frames < other->frames);
}

static void cause_free(void *pointer) {
    Cause *cause = pointer;
    g_free(cause->title);
    g_free(cause->text);
    g_ptr_array_unref(cause->failures);
    divergence_drop_frames(&cause->divergence);
    g_free(cause);
}

static Cause *add_cause(const Group *group, Fault fault) {
    Cause *cause = g_new(Cause, 1);
    *cause = (Cause){.fault = fault,
                     .language = group->like->language,
                     .dialect = group->like->dialect,
                     .quirks = group->quirks,
                     .failures = g_ptr_array_new()};
    g_ptr_array_add(group->diagnosis->causes, cause);
    return cause;
}

/* Words a cause that has all its failures. The smallest is shown beside the engine's frames. */
static void close_cause(const Group *group, Cause *cause, rube_quirk_set quirks,
                        const size_t *roles) {
    if (cause->failures->len == 0) {
        g_ptr_array_remove(group->diagnosis->causes, cause);
        return;
    }
    const Result *smallest = cause->failures->pdata[0];
    cause->divergence =
        evidence_compare(smallest->test_case, quirks, &smallest->verdict).divergence;
    wording_describe(cause, roles);
    for (guint i = 0; i < cause->failures->len; i++)
        if (g_ptr_array_remove(group->open, cause->failures->pdata[i]))
            group->diagnosis->accounted_for += cause->fault.kind <= FAULT_RULE;
}

static Slip slip_of(const Group *group, guint index, const Slip *only) {
    const Result *result = group->open->pdata[index];
    return evidence_slip(&group->check->expected, result->test_case, &result->verdict, only);
}

/* A slip is in every trace, so it must fit most failures. */
static bool find_slip(const Group *group) {
    bool is_tried[SLIP_COUNT] = {[SLIP_NONE] = true};
    for (guint i = 0; i < MIN(group->open->len, FAILURES_SEARCHED_FOR_SLIPS); i++) {
        Slip slip = slip_of(group, group->open->len - 1 - i, NULL);
        if (is_tried[slip.kind])
            continue;
        is_tried[slip.kind] = true;
        Cause *cause = add_cause(group, (Fault){.kind = FAULT_SLIP, .slip = slip});
        for (guint other = 0; other < group->open->len; other++)
            if (slip_of(group, other, &slip).kind != SLIP_NONE)
                g_ptr_array_add(cause->failures, group->open->pdata[other]);
        bool is_found = 2 * cause->failures->len > group->open->len;
        if (!is_found)
            g_ptr_array_set_size(cause->failures, 0);
        close_cause(group, cause, group->quirks, NULL);
        if (is_found)
            return true;
    }
    return false;
}

static bool is_reproduced(const Result *result, rube_quirk_set quirks) {
    return evidence_is_reproduced(result->test_case, quirks, &result->verdict);
}

static bool find_suspects(void *context, size_t index) {
    const Group *group = context;
    Result *result = group->open->pdata[index];
    g_auto(Divergence) divergence =
        evidence_compare(result->test_case, group->quirks, &result->verdict).divergence;
    g_array_index(group->leads, Lead, index) = (Lead){
        .result = result, .suspects = suspects_find(result->test_case, group->quirks, &divergence)};
    return true;
}

static void lead_clear(void *lead) {
    g_clear_pointer(&((Lead *)lead)->suspects, g_array_unref);
}

/* Makes a lead of each open failure, for the caller to take, and returns the rules in order. */
static GArray *rank_rules(Group *group) {
    GArray *leads = group->leads = g_array_new(false, true, sizeof(Lead));
    g_array_set_clear_func(leads, lead_clear);
    g_array_set_size(leads, group->open->len);
    g_array_set_size(leads, (guint)pool_run(&(PoolWork){.work = find_suspects, .context = group},
                                            leads->len, group->jobs));
    return ranking_assign(leads, group->results, group->quirks, group->jobs);
}

/* A broken rule can look like a quirk in a few cases. Then it takes those, and many more. */
static bool one_rule_does_better(Group *group, rube_quirk_set switched) {
    size_t mended = 0, taken = 0;
    for (guint i = 0; i < group->open->len; i++)
        mended += is_reproduced(group->open->pdata[i], switched);
    if (2 * mended >= group->open->len)
        return false;
    g_autoptr(GArray) rules = rank_rules(group);
    g_autoptr(GArray) leads = g_steal_pointer(&group->leads);
    for (guint i = 0; i < leads->len; i++) {
        const Lead *lead = &g_array_index(leads, Lead, i);
        if (lead->is_assigned && lead->rule == g_array_index(rules, size_t, 0))
            taken++;
        else if (is_reproduced(lead->result, switched))
            return false;
    }
    return taken > 2 * mended;
}

static void find_quirks(Group *group) {
    g_autoptr(QuirkSearch) search =
        quirk_search_new(group->results, &group->check->expected, group->jobs);
    rube_quirk_set found = quirk_search_find(search);
    if (found == 0 || one_rule_does_better(group, group->quirks ^ found))
        return;
    group->quirks ^= found;
    g_autoptr(GPtrArray) failures = g_ptr_array_copy(group->open, NULL, NULL);
    for (rube_quirk_set rest = found; rest != 0; rest &= rest - 1) {
        size_t quirk = (size_t)__builtin_ctzll(rest);
        rube_quirk_set but_this = group->quirks ^ (rube_quirk_set)1 << quirk;
        Cause *cause = add_cause(group, (Fault){.kind = FAULT_QUIRK, .index = quirk});
        cause->rivals = quirk_search_rivals(search, found, quirk);
        for (guint i = 0; i < failures->len; i++)
            if (is_reproduced(failures->pdata[i], group->quirks) &&
                !is_reproduced(failures->pdata[i], but_this))
                g_ptr_array_add(cause->failures, failures->pdata[i]);
        close_cause(group, cause, but_this, NULL);
    }
    /* Where either of two switches is enough, neither has taken the failure. */
    for (guint i = group->open->len; i-- > 0;)
        if (is_reproduced(group->open->pdata[i], group->quirks)) {
            g_ptr_array_remove_index(group->open, i);
            group->diagnosis->accounted_for++;
        }
    g_ptr_array_add(
        group->diagnosis->summary,
        wording_of_switches(group->like, found, failures->len - group->open->len, failures->len));
}

static void add_rule(const Group *group, const GArray *leads, size_t rule) {
    Cause *cause = add_cause(group, (Fault){.kind = FAULT_RULE, .index = rule});
    size_t roles[ROLE_COUNT] = {0};
    for (guint i = 0; i < leads->len; i++) {
        const Lead *lead = &g_array_index(leads, Lead, i);
        if (!lead->is_assigned || lead->rule != rule)
            continue;
        g_ptr_array_add(cause->failures, lead->result);
        roles[suspects_lookup(lead->suspects, rule)->role]++;
    }
    close_cause(group, cause, group->quirks, roles);
}

static void find_rules(Group *group) {
    g_autoptr(GArray) rules = rank_rules(group);
    g_autoptr(GArray) leads = g_steal_pointer(&group->leads);
    for (guint i = 0; i < rules->len; i++)
        add_rule(group, leads, g_array_index(rules, size_t, i));
}

static void add_symptoms(const Group *group) {
    for (FaultKind kind = FAULT_LOADING; kind <= FAULT_UNKNOWN; kind++) {
        Cause *cause = add_cause(group, (Fault){.kind = kind});
        for (guint i = 0; i < group->open->len; i++) {
            const Verdict *verdict = &((const Result *)group->open->pdata[i])->verdict;
            if (fault_symptom(verdict->status, &verdict->divergence).kind == kind)
                g_ptr_array_add(cause->failures, group->open->pdata[i]);
        }
        close_cause(group, cause, group->quirks, NULL);
    }
}

static void diagnose_group(Group group, const Results *all, rube_language language,
                           rube_dialect dialect) {
    g_autoptr(GPtrArray) results = group.results = g_ptr_array_new();
    g_autoptr(GPtrArray) open = group.open = g_ptr_array_new();
    for (guint i = 0; i < all->all->len; i++) {
        Result *result = results_at(all, i);
        if (result->test_case->language == language && result->test_case->dialect == dialect)
            g_ptr_array_add(results, result);
    }
    g_ptr_array_sort(results, compare_sizes);
    for (guint i = 0; i < results->len; i++)
        if (is_failure(results->pdata[i]))
            g_ptr_array_add(open, results->pdata[i]);
    if (open->len == 0)
        return;
    group.diagnosis->failures += open->len;
    group.like = ((const Result *)open->pdata[0])->test_case;
    group.quirks = builtin_quirks(group.like);
    const Implementation *implementation = group.check->actual.implementation;
    if (implementation && implementation->adapter->is_output_only) {
        g_ptr_array_add(group.diagnosis->summary,
                        g_strdup("This adapter sees no frames, which a diagnosis needs."));
    } else if (find_slip(&group)) {
        g_ptr_array_add(group.diagnosis->summary,
                        g_strdup("Mend the trace first: its blunder hides what the rules do."));
    } else {
        find_quirks(&group);
        find_rules(&group);
    }
    add_symptoms(&group);
}

Diagnosis *diagnosis_make(const Results *results, const Check *check, unsigned jobs) {
    Diagnosis *diagnosis = g_new0(Diagnosis, 1);
    diagnosis->causes = g_ptr_array_new_with_free_func(cause_free);
    diagnosis->summary = g_ptr_array_new_with_free_func(g_free);
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
            diagnose_group((Group){.diagnosis = diagnosis, .check = check, .jobs = jobs}, results,
                           language, dialect);
    g_ptr_array_add(diagnosis->summary, wording_of_totals(diagnosis));
    return diagnosis;
}

void diagnosis_free(Diagnosis *diagnosis) {
    if (!diagnosis)
        return;
    g_ptr_array_unref(diagnosis->causes);
    g_ptr_array_unref(diagnosis->summary);
    g_free(diagnosis);
}
