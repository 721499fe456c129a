/*
 * A hill climb over sets of switched quirks, from the dialect itself or from another that fits
 * better. It ends by dropping every switch that does not clearly pay for itself.
 */
#include "diagnose/quirk_search.h"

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
} Sample;

typedef struct {
    rube_quirk_set set;
    unsigned mended, harmed;
    double progress; /* through the failures that still differ */
} Fit;

struct QuirkSearch {
    GArray *samples; /* the failures first, and those from the smallest */
    rube_language language;
    rube_quirk_set dialect;
    size_t quirk_count;
    unsigned jobs;
    GHashTable *fits; /* of Fit, by its set */
};

static rube_quirk_set only(size_t quirk) {
    return (rube_quirk_set)1 << quirk;
}

static Sample *sample_at(const QuirkSearch *search, size_t index) {
    return &g_array_index(search->samples, Sample, index);
}

static double reach(const QuirkSearch *search, const Sample *sample, rube_quirk_set set) {
    return evidence_reach(sample->test_case, search->dialect ^ set, &sample->verdict);
}

static void add_samples(QuirkSearch *search, const GPtrArray *results, const Source *expected,
                        bool are_passes) {
    for (guint i = 0; i < results->len; i++) {
        const Result *result = results->pdata[i];
        Sample sample = {result->test_case, result->verdict, 0};
        if (are_passes ? result->verdict.status != STATUS_PASS : !result->verdict.frames)
            continue;
        if (are_passes)
            sample.verdict.frames = evidence_record(expected, result->test_case, 0);
        sample.baseline = reach(search, &sample, 0);
        g_array_append_val(search->samples, sample);
    }
}

QuirkSearch *quirk_search_new(const GPtrArray *results, const Source *expected, unsigned jobs) {
    const Case *first = ((const Result *)results->pdata[0])->test_case;
    QuirkSearch *search = g_new(QuirkSearch, 1);
    *search = (QuirkSearch){
        .samples = g_array_new(false, false, sizeof(Sample)),
        .language = first->language,
        .dialect = builtin_quirks(first),
        .quirk_count = rube_language_describe(first->language)->quirk_count,
        .jobs = jobs,
        .fits = g_hash_table_new_full(g_int64_hash, g_int64_equal, NULL, g_free),
    };
    add_samples(search, results, expected, false);
    add_samples(search, results, expected, true);
    return search;
}

void quirk_search_free(QuirkSearch *search) {
    for (guint i = 0; i < search->samples->len; i++)
        if (sample_at(search, i)->verdict.status == STATUS_PASS)
            frame_log_free(sample_at(search, i)->verdict.frames);
    g_array_unref(search->samples);
    g_hash_table_unref(search->fits);
    g_free(search);
}

static Fit measure(const QuirkSearch *search, rube_quirk_set set) {
    Fit fit = {.set = set};
    for (guint i = 0; i < search->samples->len && !interrupt_requested(); i++) {
        const Sample *sample = sample_at(search, i);
        /* A set that helps no failure is of no use, whatever it does to the rest. */
        if (sample->verdict.status == STATUS_PASS && fit.mended == 0 && fit.progress == 0)
            break;
        double far = reach(search, sample, set);
        if (far < sample->baseline)
            fit.harmed++;
        else if (far > sample->baseline && far == EVIDENCE_EXACT)
            fit.mended++;
        else if (far > sample->baseline)
            fit.progress += (far - sample->baseline) / (double)(sample->test_case->frames + 1);
    }
    return fit;
}

typedef struct {
    const QuirkSearch *search;
    Fit fits[MOST_QUIRKS];
    size_t count;
} Survey;

static bool measure_one(void *context, size_t index) {
    Survey *survey = context;
    survey->fits[index] = measure(survey->search, survey->fits[index].set);
    return true;
}

static void remember(QuirkSearch *search, Fit fit) {
    Fit *kept = g_memdup2(&fit, sizeof fit);
    g_hash_table_replace(search->fits, &kept->set, kept);
}

/* Measures, in parallel, each set that differs from this one by one of some quirks. */
static void survey_around(QuirkSearch *search, rube_quirk_set set, rube_quirk_set quirks) {
    Survey survey = {.search = search};
    for (size_t i = 0; i < search->quirk_count; i++) {
        rube_quirk_set next = set ^ only(i);
        if ((quirks & only(i)) && !g_hash_table_contains(search->fits, &next))
            survey.fits[survey.count++].set = next;
    }
    size_t done =
        pool_run(&(PoolWork){.work = measure_one, .context = &survey}, survey.count, search->jobs);
    for (size_t i = 0; i < done; i++)
        remember(search, survey.fits[i]);
    console_progress("%u sets of quirks tried", g_hash_table_size(search->fits));
}

static double score(QuirkSearch *search, rube_quirk_set set, double penalty) {
    if (!g_hash_table_contains(search->fits, &set))
        remember(search, measure(search, set));
    const Fit *fit = g_hash_table_lookup(search->fits, &set);
    return fit->mended + WORTH_OF_PROGRESS * fit->progress - penalty * fit->harmed;
}

/* Tries the switches that help by themselves, best first, and keeps each that still helps. */
static rube_quirk_set sweep(QuirkSearch *search, rube_quirk_set start) {
    survey_around(search, start, ~(rube_quirk_set)0);
    rube_quirk_set set = start, tried = 0;
    for (;;) {
        rube_quirk_set best = 0;
        for (size_t i = 0; i < search->quirk_count; i++)
            if (!(tried & only(i)) &&
                score(search, start ^ only(i), LENIENT) > score(search, start ^ best, LENIENT))
                best = only(i);
        if (!best)
            return set;
        tried |= best;
        if (score(search, set ^ best, LENIENT) > score(search, set, LENIENT))
            set ^= best;
    }
}

static bool mends_any(const QuirkSearch *search, const GPtrArray *failures, rube_quirk_set set) {
    for (guint i = 0; i < failures->len; i++)
        if (reach(search, failures->pdata[i], set) == EVIDENCE_EXACT)
            return true;
    return false;
}

/* Two quirks may only ever show together, so that neither helps alone. */
static rube_quirk_set add_a_pair(QuirkSearch *search, rube_quirk_set set) {
    g_autoptr(GPtrArray) failures = g_ptr_array_new();
    for (guint i = 0; i < search->samples->len && failures->len < FAILURES_FOR_PAIRS; i++)
        if (reach(search, sample_at(search, i), set) != EVIDENCE_EXACT)
            g_ptr_array_add(failures, sample_at(search, i));
    rube_quirk_set best = set, useful_alone = 0;
    for (size_t one = 0; one < search->quirk_count; one++) {
        if (mends_any(search, failures, set ^ only(one))) {
            useful_alone |= only(one);
            continue;
        }
        for (size_t other = 0; other < one && !interrupt_requested(); other++) {
            rube_quirk_set next = set ^ only(one) ^ only(other);
            if (!(useful_alone & only(other)) && mends_any(search, failures, next) &&
                score(search, next, LENIENT) > score(search, best, LENIENT))
                best = next;
        }
    }
    return best;
}

static rube_quirk_set climb(QuirkSearch *search, rube_quirk_set set) {
    for (;;) {
        rube_quirk_set next = sweep(search, set);
        if (next == set)
            next = add_a_pair(search, set);
        if (next == set)
            return set;
        set = next;
    }
}

static rube_quirk_set prune(QuirkSearch *search, rube_quirk_set set) {
    for (;;) {
        survey_around(search, set, set);
        rube_quirk_set best = set;
        for (size_t i = 0; i < search->quirk_count; i++)
            if ((set & only(i)) &&
                score(search, set ^ only(i), STRICT) >= score(search, best, STRICT))
                best = set ^ only(i);
        if (best == set)
            return set;
        set = best;
    }
}

rube_quirk_set quirk_search_find(QuirkSearch *search) {
    rube_quirk_set start = 0;
    for (rube_dialect dialect = 0; dialect < RUBE_DIALECT_COUNT; dialect++) {
        rube_quirk_set set = search->dialect ^ rube_dialect_quirks(search->language, dialect);
        if (score(search, set, STRICT) > score(search, start, STRICT))
            start = set;
    }
    rube_quirk_set found = prune(search, climb(search, start));
    console_clear_progress();
    return score(search, found, STRICT) >= 1 ? found : 0;
}

rube_quirk_set quirk_search_rivals(QuirkSearch *search, rube_quirk_set found, size_t quirk) {
    rube_quirk_set rest = found ^ only(quirk), rivals = 0;
    g_autoptr(GPtrArray) mended = g_ptr_array_new();
    for (guint i = 0; i < search->samples->len && mended->len == 0; i++)
        if (reach(search, sample_at(search, i), rest) != EVIDENCE_EXACT &&
            reach(search, sample_at(search, i), found) == EVIDENCE_EXACT)
            g_ptr_array_add(mended, sample_at(search, i));
    for (size_t i = 0; i < search->quirk_count; i++)
        if (!(found & only(i)) && mends_any(search, mended, rest ^ only(i)) &&
            score(search, rest ^ only(i), STRICT) >= score(search, found, STRICT))
            rivals |= only(i);
    return rivals;
}
