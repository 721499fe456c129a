/*
 * A hill climb over sets of switched quirks, from the dialect itself or from another that fits
 * better. It ends by dropping every switch that does not clearly pay for itself.
 */
#include "diagnose/switches.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/interrupt.h"
#include "base/pool.h"
#include "diagnose/evidence.h"

enum { MOST_QUIRKS = 64, FAILURES_FOR_PAIRS = 6 };

/*
 * A reproduced failure is worth 1. A case that a set makes worse costs 1 on the way up, since a
 * second switch may mend it, and far more at the end, since a wrong rule may resemble a quirk.
 */
static const double LENIENT = 1, STRICT = 10, WORTH_OF_PROGRESS = 0.01;

typedef struct {
    const Case *test_case;
    Verdict verdict; /* borrowed for a failure; for a pass, it owns the expected frames */
    double baseline; /* how far the dialect itself reaches */
} Exhibit;

typedef struct {
    rube_quirk_set set;
    unsigned mended, harmed;
    double progress; /* through the failures that still differ */
} Fit;

struct Switches {
    GArray *exhibits; /* the failures first, and those from the smallest */
    rube_language language;
    rube_quirk_set dialect;
    size_t quirk_count;
    unsigned jobs;
    GHashTable *fits; /* of Fit, by its set */
};

static rube_quirk_set only(size_t quirk) {
    return (rube_quirk_set)1 << quirk;
}

static Exhibit *exhibit_at(const Switches *switches, size_t index) {
    return &g_array_index(switches->exhibits, Exhibit, index);
}

static double reach(const Switches *switches, const Exhibit *exhibit, rube_quirk_set set) {
    return evidence_reach(exhibit->test_case, switches->dialect ^ set, &exhibit->verdict);
}

static void add_exhibits(Switches *switches, const GPtrArray *results, const Source *expected,
                         bool are_passes) {
    for (guint i = 0; i < results->len; i++) {
        const Result *result = results->pdata[i];
        Exhibit exhibit = {result->test_case, result->verdict, 0};
        if (are_passes ? result->verdict.status != STATUS_PASS : !result->verdict.frames)
            continue;
        if (are_passes)
            exhibit.verdict.frames = evidence_record(expected, result->test_case, 0);
        exhibit.baseline = reach(switches, &exhibit, 0);
        g_array_append_val(switches->exhibits, exhibit);
    }
}

Switches *switches_new(const GPtrArray *results, const Source *expected, unsigned jobs) {
    const Case *first = ((const Result *)results->pdata[0])->test_case;
    Switches *switches = g_new(Switches, 1);
    *switches = (Switches){
        .exhibits = g_array_new(false, false, sizeof(Exhibit)),
        .language = first->language,
        .dialect = builtin_quirks(first),
        .quirk_count = rube_language_describe(first->language)->quirk_count,
        .jobs = jobs,
        .fits = g_hash_table_new_full(g_int64_hash, g_int64_equal, NULL, g_free),
    };
    add_exhibits(switches, results, expected, false);
    add_exhibits(switches, results, expected, true);
    return switches;
}

void switches_free(Switches *switches) {
    for (guint i = 0; i < switches->exhibits->len; i++)
        if (exhibit_at(switches, i)->verdict.status == STATUS_PASS)
            frame_log_free(exhibit_at(switches, i)->verdict.frames);
    g_array_unref(switches->exhibits);
    g_hash_table_unref(switches->fits);
    g_free(switches);
}

static Fit measure(const Switches *switches, rube_quirk_set set) {
    Fit fit = {.set = set};
    for (guint i = 0; i < switches->exhibits->len && !interrupt_requested(); i++) {
        const Exhibit *exhibit = exhibit_at(switches, i);
        /* A set that helps no failure is of no use, whatever it does to the rest. */
        if (exhibit->verdict.status == STATUS_PASS && fit.mended == 0 && fit.progress == 0)
            break;
        double far = reach(switches, exhibit, set);
        if (far < exhibit->baseline)
            fit.harmed++;
        else if (far > exhibit->baseline && far == EVIDENCE_EXACT)
            fit.mended++;
        else if (far > exhibit->baseline)
            fit.progress += (far - exhibit->baseline) / (double)(exhibit->test_case->frames + 1);
    }
    return fit;
}

typedef struct {
    const Switches *switches;
    Fit fits[MOST_QUIRKS];
    size_t count;
} Survey;

static bool measure_one(void *context, size_t index) {
    Survey *survey = context;
    survey->fits[index] = measure(survey->switches, survey->fits[index].set);
    return true;
}

static void remember(Switches *switches, Fit fit) {
    Fit *kept = g_memdup2(&fit, sizeof fit);
    g_hash_table_replace(switches->fits, &kept->set, kept);
}

/* Measures, in parallel, each set that differs from this one by one of some quirks. */
static void survey_around(Switches *switches, rube_quirk_set set, rube_quirk_set quirks) {
    Survey survey = {.switches = switches};
    for (size_t i = 0; i < switches->quirk_count; i++) {
        rube_quirk_set next = set ^ only(i);
        if ((quirks & only(i)) && !g_hash_table_contains(switches->fits, &next))
            survey.fits[survey.count++].set = next;
    }
    size_t done = pool_run(&(PoolWork){.work = measure_one, .context = &survey}, survey.count,
                           switches->jobs);
    for (size_t i = 0; i < done; i++)
        remember(switches, survey.fits[i]);
    console_progress("%u sets of quirks tried", g_hash_table_size(switches->fits));
}

static double score(Switches *switches, rube_quirk_set set, double penalty) {
    if (!g_hash_table_contains(switches->fits, &set))
        remember(switches, measure(switches, set));
    const Fit *fit = g_hash_table_lookup(switches->fits, &set);
    return fit->mended + WORTH_OF_PROGRESS * fit->progress - penalty * fit->harmed;
}

/* Tries the switches that help by themselves, best first, and keeps each that still helps. */
static rube_quirk_set sweep(Switches *switches, rube_quirk_set start) {
    survey_around(switches, start, ~(rube_quirk_set)0);
    rube_quirk_set set = start, tried = 0;
    for (;;) {
        rube_quirk_set best = 0;
        for (size_t i = 0; i < switches->quirk_count; i++)
            if (!(tried & only(i)) &&
                score(switches, start ^ only(i), LENIENT) > score(switches, start ^ best, LENIENT))
                best = only(i);
        if (!best)
            return set;
        tried |= best;
        if (score(switches, set ^ best, LENIENT) > score(switches, set, LENIENT))
            set ^= best;
    }
}

static bool mends_any(const Switches *switches, const GPtrArray *failures, rube_quirk_set set) {
    for (guint i = 0; i < failures->len; i++)
        if (reach(switches, failures->pdata[i], set) == EVIDENCE_EXACT)
            return true;
    return false;
}

/* Two quirks may only ever show together, so that neither helps alone. */
static rube_quirk_set add_a_pair(Switches *switches, rube_quirk_set set) {
    g_autoptr(GPtrArray) failures = g_ptr_array_new();
    for (guint i = 0; i < switches->exhibits->len && failures->len < FAILURES_FOR_PAIRS; i++)
        if (reach(switches, exhibit_at(switches, i), set) != EVIDENCE_EXACT)
            g_ptr_array_add(failures, exhibit_at(switches, i));
    rube_quirk_set best = set, useful_alone = 0;
    for (size_t one = 0; one < switches->quirk_count; one++) {
        if (mends_any(switches, failures, set ^ only(one))) {
            useful_alone |= only(one);
            continue;
        }
        for (size_t other = 0; other < one && !interrupt_requested(); other++) {
            rube_quirk_set next = set ^ only(one) ^ only(other);
            if (!(useful_alone & only(other)) && mends_any(switches, failures, next) &&
                score(switches, next, LENIENT) > score(switches, best, LENIENT))
                best = next;
        }
    }
    return best;
}

static rube_quirk_set climb(Switches *switches, rube_quirk_set set) {
    for (;;) {
        rube_quirk_set next = sweep(switches, set);
        if (next == set)
            next = add_a_pair(switches, set);
        if (next == set)
            return set;
        set = next;
    }
}

static rube_quirk_set prune(Switches *switches, rube_quirk_set set) {
    for (;;) {
        survey_around(switches, set, set);
        rube_quirk_set best = set;
        for (size_t i = 0; i < switches->quirk_count; i++)
            if ((set & only(i)) &&
                score(switches, set ^ only(i), STRICT) >= score(switches, best, STRICT))
                best = set ^ only(i);
        if (best == set)
            return set;
        set = best;
    }
}

rube_quirk_set switches_find(Switches *switches) {
    rube_quirk_set start = 0;
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        rube_quirk_set set = switches->dialect ^ rube_dialect_quirks(switches->language, dialect);
        if (score(switches, set, STRICT) > score(switches, start, STRICT))
            start = set;
    }
    rube_quirk_set found = prune(switches, climb(switches, start));
    console_clear_progress();
    return score(switches, found, STRICT) >= 1 ? found : 0;
}

rube_quirk_set switches_rivals(Switches *switches, rube_quirk_set found, size_t quirk) {
    rube_quirk_set rest = found ^ only(quirk), rivals = 0;
    g_autoptr(GPtrArray) mended = g_ptr_array_new();
    for (guint i = 0; i < switches->exhibits->len && mended->len == 0; i++)
        if (reach(switches, exhibit_at(switches, i), rest) != EVIDENCE_EXACT &&
            reach(switches, exhibit_at(switches, i), found) == EVIDENCE_EXACT)
            g_ptr_array_add(mended, exhibit_at(switches, i));
    for (size_t i = 0; i < switches->quirk_count; i++)
        if (!(found & only(i)) && mends_any(switches, mended, rest ^ only(i)) &&
            score(switches, rest ^ only(i), STRICT) >= score(switches, found, STRICT))
            rivals |= only(i);
    return rivals;
}
