/* Each language and dialect is taken apart: a blunder first, then quirks, then rules. */
#include "diagnose/diagnosis.h"

#include "adapters/builtin.h"
#include "base/pool.h"
#include "diagnose/evidence.h"
#include "diagnose/ranking.h"
#include "diagnose/switches.h"
#include "diagnose/wording.h"
#include "shrink/shrink.h"

enum { FAILURES_SEARCHED_FOR_BLUNDERS = 40 };

typedef struct {
    Diagnosis *diagnosis;
    const Check *check;
    unsigned jobs;
    GPtrArray *results; /* of one language and dialect, the smallest first */
    GPtrArray *open;    /* the failures among them that have no cause yet */
    const Case *like;   /* one of their cases */
    rube_quirk_set quirks;
    GArray *leads;
} Inquiry;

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

static Cause *add_cause(const Inquiry *inquiry, Blame blame) {
    Cause *cause = g_new(Cause, 1);
    *cause = (Cause){.blame = blame,
                     .language = inquiry->like->language,
                     .dialect = inquiry->like->dialect,
                     .quirks = inquiry->quirks,
                     .failures = g_ptr_array_new()};
    g_ptr_array_add(inquiry->diagnosis->causes, cause);
    return cause;
}

/* Words a cause that has all its failures. The smallest is shown beside the engine's frames. */
static void close_cause(const Inquiry *inquiry, Cause *cause, rube_quirk_set quirks,
                        const size_t *charges) {
    if (cause->failures->len == 0) {
        g_ptr_array_remove(inquiry->diagnosis->causes, cause);
        return;
    }
    const Result *smallest = cause->failures->pdata[0];
    cause->divergence =
        evidence_compare(smallest->test_case, quirks, &smallest->verdict).divergence;
    wording_describe(cause, charges);
    for (guint i = 0; i < cause->failures->len; i++)
        if (g_ptr_array_remove(inquiry->open, cause->failures->pdata[i]))
            inquiry->diagnosis->accounted_for += cause->blame.kind <= BLAME_RULE;
}

static Blunder blunder_of(const Inquiry *inquiry, guint index, const Blunder *only) {
    const Result *result = inquiry->open->pdata[index];
    return evidence_blunder(&inquiry->check->expected, result->test_case, &result->verdict, only);
}

/* A blunder is in every trace, so it must fit most failures. */
static bool find_blunder(const Inquiry *inquiry) {
    bool is_tried[BLUNDER_COUNT] = {[BLUNDER_NONE] = true};
    for (guint i = 0; i < MIN(inquiry->open->len, FAILURES_SEARCHED_FOR_BLUNDERS); i++) {
        Blunder blunder = blunder_of(inquiry, inquiry->open->len - 1 - i, NULL);
        if (is_tried[blunder.kind])
            continue;
        is_tried[blunder.kind] = true;
        Cause *cause = add_cause(inquiry, (Blame){.kind = BLAME_BLUNDER, .blunder = blunder});
        for (guint other = 0; other < inquiry->open->len; other++)
            if (blunder_of(inquiry, other, &blunder).kind != BLUNDER_NONE)
                g_ptr_array_add(cause->failures, inquiry->open->pdata[other]);
        bool is_found = 2 * cause->failures->len > inquiry->open->len;
        if (!is_found)
            g_ptr_array_set_size(cause->failures, 0);
        close_cause(inquiry, cause, inquiry->quirks, NULL);
        if (is_found)
            return true;
    }
    return false;
}

static bool is_reproduced(const Result *result, rube_quirk_set quirks) {
    return evidence_is_reproduced(result->test_case, quirks, &result->verdict);
}

static bool find_suspects(void *context, size_t index) {
    const Inquiry *inquiry = context;
    Result *result = inquiry->open->pdata[index];
    g_auto(Divergence) divergence =
        evidence_compare(result->test_case, inquiry->quirks, &result->verdict).divergence;
    g_array_index(inquiry->leads, Lead, index) =
        (Lead){.result = result,
               .suspects = suspects_find(result->test_case, inquiry->quirks, &divergence)};
    return true;
}

static void lead_clear(void *lead) {
    g_clear_pointer(&((Lead *)lead)->suspects, g_array_unref);
}

/* Makes a lead of each open failure, for the caller to take, and returns the rules in order. */
static GArray *rank_rules(Inquiry *inquiry) {
    GArray *leads = inquiry->leads = g_array_new(false, true, sizeof(Lead));
    g_array_set_clear_func(leads, lead_clear);
    g_array_set_size(leads, inquiry->open->len);
    g_array_set_size(leads, (guint)pool_run(&(PoolWork){.work = find_suspects, .context = inquiry},
                                            leads->len, inquiry->jobs));
    return ranking_assign(leads, inquiry->results, inquiry->quirks, inquiry->jobs);
}

/* A broken rule can look like a quirk in a few cases. Then it takes those, and many more. */
static bool one_rule_does_better(Inquiry *inquiry, rube_quirk_set switched) {
    size_t mended = 0, taken = 0;
    for (guint i = 0; i < inquiry->open->len; i++)
        mended += is_reproduced(inquiry->open->pdata[i], switched);
    if (2 * mended >= inquiry->open->len)
        return false;
    g_autoptr(GArray) rules = rank_rules(inquiry);
    g_autoptr(GArray) leads = g_steal_pointer(&inquiry->leads);
    for (guint i = 0; i < leads->len; i++) {
        const Lead *lead = &g_array_index(leads, Lead, i);
        if (lead->is_assigned && lead->rule == g_array_index(rules, size_t, 0))
            taken++;
        else if (is_reproduced(lead->result, switched))
            return false;
    }
    return taken > 2 * mended;
}

static void find_quirks(Inquiry *inquiry) {
    g_autoptr(Switches) switches =
        switches_new(inquiry->results, &inquiry->check->expected, inquiry->jobs);
    rube_quirk_set found = switches_find(switches);
    if (found == 0 || one_rule_does_better(inquiry, inquiry->quirks ^ found))
        return;
    inquiry->quirks ^= found;
    g_autoptr(GPtrArray) failures = g_ptr_array_copy(inquiry->open, NULL, NULL);
    for (rube_quirk_set rest = found; rest != 0; rest &= rest - 1) {
        size_t quirk = (size_t)__builtin_ctzll(rest);
        rube_quirk_set but_this = inquiry->quirks ^ (rube_quirk_set)1 << quirk;
        Cause *cause = add_cause(inquiry, (Blame){.kind = BLAME_QUIRK, .index = quirk});
        cause->rivals = switches_rivals(switches, found, quirk);
        for (guint i = 0; i < failures->len; i++)
            if (is_reproduced(failures->pdata[i], inquiry->quirks) &&
                !is_reproduced(failures->pdata[i], but_this))
                g_ptr_array_add(cause->failures, failures->pdata[i]);
        close_cause(inquiry, cause, but_this, NULL);
    }
    /* Where either of two switches is enough, neither has taken the failure. */
    for (guint i = inquiry->open->len; i-- > 0;)
        if (is_reproduced(inquiry->open->pdata[i], inquiry->quirks)) {
            g_ptr_array_remove_index(inquiry->open, i);
            inquiry->diagnosis->accounted_for++;
        }
    g_ptr_array_add(inquiry->diagnosis->summary,
                    wording_of_switches(inquiry->like, found, failures->len - inquiry->open->len,
                                        failures->len));
}

static void add_rule(const Inquiry *inquiry, const GArray *leads, size_t rule) {
    Cause *cause = add_cause(inquiry, (Blame){.kind = BLAME_RULE, .index = rule});
    size_t charges[CHARGE_COUNT] = {0};
    for (guint i = 0; i < leads->len; i++) {
        const Lead *lead = &g_array_index(leads, Lead, i);
        if (!lead->is_assigned || lead->rule != rule)
            continue;
        g_ptr_array_add(cause->failures, lead->result);
        charges[suspects_lookup(lead->suspects, rule)->charge]++;
    }
    close_cause(inquiry, cause, inquiry->quirks, charges);
}

static void find_rules(Inquiry *inquiry) {
    g_autoptr(GArray) rules = rank_rules(inquiry);
    g_autoptr(GArray) leads = g_steal_pointer(&inquiry->leads);
    for (guint i = 0; i < rules->len; i++)
        add_rule(inquiry, leads, g_array_index(rules, size_t, i));
}

static void own_up(const Inquiry *inquiry) {
    for (BlameKind kind = BLAME_LOADING; kind <= BLAME_UNKNOWN; kind++) {
        Cause *cause = add_cause(inquiry, (Blame){.kind = kind});
        for (guint i = 0; i < inquiry->open->len; i++) {
            const Verdict *verdict = &((const Result *)inquiry->open->pdata[i])->verdict;
            if (blame_symptom(verdict->status, &verdict->divergence).kind == kind)
                g_ptr_array_add(cause->failures, inquiry->open->pdata[i]);
        }
        close_cause(inquiry, cause, inquiry->quirks, NULL);
    }
}

static void inquire(Inquiry inquiry, const Results *all, rube_language language,
                    rube_dialect dialect) {
    g_autoptr(GPtrArray) results = inquiry.results = g_ptr_array_new();
    g_autoptr(GPtrArray) open = inquiry.open = g_ptr_array_new();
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
    inquiry.diagnosis->failures += open->len;
    inquiry.like = ((const Result *)open->pdata[0])->test_case;
    inquiry.quirks = builtin_quirks(inquiry.like);
    const Implementation *implementation = inquiry.check->actual.implementation;
    if (implementation && implementation->adapter->is_output_only) {
        g_ptr_array_add(inquiry.diagnosis->summary,
                        g_strdup("This adapter sees no frames, which a diagnosis needs."));
    } else if (find_blunder(&inquiry)) {
        g_ptr_array_add(inquiry.diagnosis->summary,
                        g_strdup("Mend the trace first: its blunder hides what the rules do."));
    } else {
        find_quirks(&inquiry);
        find_rules(&inquiry);
    }
    own_up(&inquiry);
}

Diagnosis *diagnosis_make(const Results *results, const Check *check, unsigned jobs) {
    Diagnosis *diagnosis = g_new0(Diagnosis, 1);
    diagnosis->causes = g_ptr_array_new_with_free_func(cause_free);
    diagnosis->summary = g_ptr_array_new_with_free_func(g_free);
    for (rube_language language = 0; language < RUBE_LANGUAGE_COUNT; language++)
        for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++)
            inquire((Inquiry){.diagnosis = diagnosis, .check = check, .jobs = jobs}, results,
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
