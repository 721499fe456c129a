#include "diagnose/altered.h"

#include "base/interrupt.h"
#include "base/pool.h"
#include "diagnose/example.h"
#include "diagnose/ranking.h"
#include "replay/why.h"
#include "shrink/cuts.h"
#include "shrink/trial.h"

enum {
    MOST_CELLS = 6, /* looked at in a frame; fewer in a large one, where each is dear */
    MOST_CELLS_IF_LARGE = 1,
    LARGE_PROGRAM = 400,
    CELLS_WATCHED_IN_A_PASS = 5000,
    LARGEST_PASS_WATCHED = 6000,
    MOST_TRIES = 3,
    CROWD = 30, /* symbols */
};

/* With these shares of the best suspect's weight, a known rule is behind a cell, or a new one. */
static const double KNOWN_AGAIN = 0.25, CONVINCING = 0.5;
/* A suspect that weighs less is only there for want of a better. */
static const double MORE_THAN_NEARBY = 0.1;
static const double SHARE_WATCHED_ABOVE = 0.3;

typedef struct {
    WrongCell cell; /* first, so that the ranking can take it */
    WrongPlace place;
} Miss;

typedef struct {
    const Model *model;
    const GPtrArray *evidence;
    GArray **misses;    /* of Miss, for each piece of evidence; or NULL */
    PassCounts *counts; /* for each rule */
    GArray *known;      /* of size_t: the rules named so far */
    Trial trial;
    size_t sought;           /* the rule that a failure is being shrunk for */
    bool is_alone, is_plain; /* what its example must stay */
} Finder;

static void miss_clear(void *miss) {
    g_array_unref(((Miss *)miss)->cell.suspects);
}

static void add_miss(GArray *misses, const Model *model, const Evidence *evidence, Mismatch at,
                     double vote) {
    bool is_cell = at.row != MISMATCH_NO_ROW;
    /* The suspects only read the frames. */
    Divergence divergence = {
        .kind = is_cell                        ? DIVERGENCE_CELL
                : at.column == MISMATCH_OUTPUT ? DIVERGENCE_OUTPUT
                                               : DIVERGENCE_HALT,
        .frame = at.frame,
        .row = is_cell ? at.row : 0,
        .column = is_cell ? at.column : 0,
    };
    for (const GList *link = evidence->frames->frames.head; link && !divergence.actual;
         link = link->next) {
        Frame *frame = link->data;
        *(frame->number < at.frame ? &divergence.before : &divergence.actual) = frame;
    }
    const Case *test_case = evidence->test_case;
    Miss miss = {{.suspects = suspects_find(test_case, model_quirks(model, test_case), &divergence,
                                            SUSPECTS_WEIGHED),
                  .vote = vote},
                 wrong_place_of(&divergence)};
    /* A rule that is missing is behind the cells that it should decide, and behind no others. */
    for (guint i = miss.cell.suspects->len; i-- > 0;) {
        Suspect suspect = g_array_index(miss.cell.suspects, Suspect, i);
        bool could_apply =
            model_may_matter((Fault){FAULT_RULE, FORM_OTHER, suspect.rule}, evidence);
        if (could_apply && model_find_lack_of(model, suspect.rule) == model->count)
            continue;
        if (could_apply && suspect.role == ROLE_DECIDES)
            miss.cell = (WrongCell){miss.cell.suspects, 0, true, suspect.rule};
        else
            g_array_remove_index(miss.cell.suspects, i);
    }
    g_array_append_val(misses, miss);
}

/* The first cells of the first frame that the model misses; then, with no vote, the very last. */
static GArray *find_misses(const Model *model, const Evidence *evidence, const GArray *mismatches,
                           bool wants_last) {
    GArray *misses = g_array_new(false, false, sizeof(Miss));
    g_array_set_clear_func(misses, miss_clear);
    const Mismatch *all = (const Mismatch *)(const void *)mismatches->data;
    bool is_large = g_bytes_get_size(evidence->test_case->program) > LARGE_PROGRAM;
    guint most = MIN(mismatches->len, is_large ? MOST_CELLS_IF_LARGE : MOST_CELLS), count = 0;
    while (count < most && all[count].frame == all[0].frame)
        count++;
    for (guint i = 0; i < count; i++)
        add_miss(misses, model, evidence, all[i], 1.0 / count);
    if (wants_last && count < mismatches->len)
        add_miss(misses, model, evidence, all[mismatches->len - 1], 0);
    return misses;
}

/* The index of a known rule that may well be behind it, or else their number. */
static guint known_rule_behind(const GArray *known, const Miss *miss) {
    guint i = 0;
    while (i < known->len &&
           suspects_share(miss->cell.suspects, g_array_index(known, size_t, i)) < KNOWN_AGAIN)
        i++;
    return i;
}

/* Of the misses that nothing known is behind, the one that points most to the rule; or NULL. */
static const Miss *best_new_miss(const GArray *misses, const GArray *known, size_t rule) {
    const Miss *best = NULL;
    for (guint i = 0; i < misses->len; i++) {
        const Miss *miss = &g_array_index(misses, Miss, i);
        if (!miss->cell.is_assigned && known_rule_behind(known, miss) == known->len &&
            (!best || suspects_weight(miss->cell.suspects, rule) >
                          suspects_weight(best->cell.suspects, rule)))
            best = miss;
    }
    return best;
}

bool altered_accounts_for(const Model *model, const GArray *rules, const Evidence *evidence) {
    g_autoptr(GArray) mismatches = model_compare(model, evidence, UINT64_MAX);
    g_autoptr(GArray) misses = find_misses(model, evidence, mismatches, false);
    return !best_new_miss(misses, rules, 0);
}

static GArray *misses_of_trial(const Finder *finder, const Case *test_case,
                               const Verdict *verdict) {
    g_autoptr(Evidence) evidence = evidence_new(test_case, verdict, NULL);
    g_autoptr(GArray) mismatches = model_compare(finder->model, evidence, UINT64_MAX);
    return find_misses(finder->model, evidence, mismatches, false);
}

static bool is_alone_in(const Finder *finder, const Case *test_case, uint64_t frame) {
    g_autoptr(Evidence) right = evidence_of_a_pass(test_case, &(Source){0});
    return model_agrees(finder->model, right, frame, NULL);
}

/* It may not become a failure of a known fault, or a common one would hide every rare one. */
static bool shows_something_new(void *context, const Case *candidate, const Verdict *verdict,
                                WrongPlace *place) {
    const Finder *finder = context;
    g_autoptr(GArray) misses = misses_of_trial(finder, candidate, verdict);
    const Miss *miss = best_new_miss(misses, finder->known, finder->sought);
    if (!miss || miss->place.frame == 0)
        return false;
    *place = miss->place;
    return (!finder->is_alone || is_alone_in(finder, candidate, place->frame)) &&
           (!finder->is_plain || example_is_plain(candidate, *place));
}

static bool look_at_failure(void *context, size_t index) {
    const Finder *finder = context;
    const Evidence *evidence = finder->evidence->pdata[index];
    if (evidence_is_failure(evidence) &&
        fault_symptom(&evidence->result->verdict) == FAULT_UNKNOWN &&
        evidence->mismatches->len > 0 && g_array_index(evidence->mismatches, Mismatch, 0).frame > 0)
        finder->misses[index] = find_misses(finder->model, evidence, evidence->mismatches, true);
    return true;
}

/* One cell a step can be watched for near misses: the place of a symbol, or the one above it. */
static WrongPlace choose_cell(rube_machine *machine, GRand *random) {
    g_autofree char *cells = g_malloc(rube_width(machine));
    WrongPlace chosen = {.row = 1, .column = 1};
    for (uint32_t row = 1, seen = 0; row <= rube_height(machine); row++)
        for (size_t at = 0, length = rube_read_row(machine, row, cells); at < length; at++)
            if (cells[at] != ' ' && g_rand_int_range(random, 0, (gint32)++seen) == 0)
                chosen = (WrongPlace){.row = row, .column = (uint32_t)at + 1};
    chosen.row -= chosen.row > 1 && g_rand_double(random) < SHARE_WATCHED_ABOVE;
    return chosen;
}

static bool look_at_pass(void *context, size_t index) {
    const Finder *finder = context;
    const Evidence *evidence = finder->evidence->pdata[index];
    const Case *test_case = evidence->test_case;
    if (!evidence->result || evidence_is_failure(evidence) || evidence->cost > LARGEST_PASS_WATCHED)
        return true;
    size_t rule_count = rube_language_describe(test_case->language)->rule_count;
    g_autofree bool *is_used = g_new0(bool, rule_count);
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)index);
    g_autoptr(rube_machine) machine =
        builtin_load(test_case, model_quirks(finder->model, test_case), NULL);
    for (uint64_t cells = 0;
         machine && rube_frame(machine) < test_case->frames && cells < CELLS_WATCHED_IN_A_PASS;) {
        cells += (uint64_t)rube_width(machine) * rube_height(machine);
        WrongPlace at = choose_cell(machine, random);
        g_autoptr(WhyStep) step = why_step_watching(machine, (int32_t)at.row, (int32_t)at.column);
        if (!step)
            break;
        WhyCell cell = why_cell(step, (int32_t)at.row, (int32_t)at.column);
        for (size_t i = 0; i < cell.near_misses.count; i++)
            if (cell.near_misses.items[i].symbol != (cell.decided ? cell.decided->symbol : ' '))
                g_atomic_int_inc(&finder->counts[cell.near_misses.items[i].rule].near_misses);
        WhyEvents events = why_events(step);
        for (size_t i = 0; i < events.count; i++)
            is_used[events.items[i].rule] |= events.items[i].kind != RUBE_EVENT_NEAR_MISS;
    }
    for (size_t rule = 0; rule < rule_count; rule++)
        g_atomic_int_add(&finder->counts[rule].uses, is_used[rule]);
    return true;
}

/* The first miss of a failure that votes for the rule, or NULL. */
static const Miss *vote_for(const GArray *misses, size_t rule) {
    for (guint i = 0; misses && i < misses->len; i++) {
        const Miss *miss = &g_array_index(misses, Miss, i);
        if (miss->cell.vote > 0 && miss->cell.is_assigned && miss->cell.rule == rule)
            return miss;
    }
    return NULL;
}

/* Gives a rule's cells to another, or with NULL to none. */
static void reassign(const GPtrArray *cells, size_t rule, const size_t *other) {
    for (guint i = 0; i < cells->len; i++) {
        WrongCell *cell = cells->pdata[i];
        if (cell->is_assigned && cell->rule == rule)
            *cell = (WrongCell){cell->suspects, cell->vote, other != NULL, other ? *other : 0};
    }
}

typedef enum { SHRUNK_TO_NOTHING, SHRUNK_TO_A_NEW_RULE, SHRUNK_TO_A_KNOWN_RULE } Outcome;

/* A fault may spoil two cells, and the second seem to be another rule's. They never come apart. */
static Outcome judge(const Finder *finder, const GArray *misses, size_t *rule) {
    for (guint i = 0; i < misses->len; i++) {
        const Miss *miss = &g_array_index(misses, Miss, i);
        guint known = known_rule_behind(finder->known, miss);
        if (!miss->cell.is_assigned && known == finder->known->len)
            continue;
        *rule =
            miss->cell.is_assigned ? miss->cell.rule : g_array_index(finder->known, size_t, known);
        return SHRUNK_TO_A_KNOWN_RULE;
    }
    const Miss *miss = best_new_miss(misses, finder->known, finder->sought);
    if (!miss || miss->cell.suspects->len == 0)
        return SHRUNK_TO_NOTHING;
    Suspect best = g_array_index(miss->cell.suspects, Suspect, 0);
    double least = finder->known->len == 0 ? RANKING_PLAUSIBLE : CONVINCING;
    bool is_sought = suspects_share(miss->cell.suspects, finder->sought) >= least;
    *rule = is_sought ? finder->sought : best.rule;
    return best.weight >= (is_sought ? MORE_THAN_NEARBY : CONVINCING) ? SHRUNK_TO_A_NEW_RULE
                                                                      : SHRUNK_TO_NOTHING;
}

/* What goes wrong with no symbol there at all is no rule's doing. */
static bool passes_when_emptied(const Check *check, const Case *test_case) {
    Case emptied = *test_case;
    Text text = text_of_bytes(test_case->program);
    GString *blanks = g_string_new(NULL);
    for (size_t i = 0; i < text.size; i++)
        g_string_append_c(blanks, text.data[i] == '\n' ? '\n' : ' ');
    g_autoptr(GBytes) program = g_string_free_to_bytes(blanks);
    emptied.program = program;
    g_auto(Verdict) verdict = {0};
    return !trial_run(check, &emptied, &verdict) || !status_is_failure(verdict.status);
}

/* Beside another fault, or in a crowd that may hide one, any rule can seem to be wrong. */
static bool stands_alone(const Finder *finder, const Reduced *reduced) {
    const Case *small = reduced->test_case;
    bool is_crowded = reduced->is_unfinished && shrink_count_symbols(small->program) > CROWD;
    return is_alone_in(finder, small, small->frames) &&
           passes_when_emptied(finder->trial.check, small) &&
           (!is_crowded || finder->known->len + finder->model->count == 0);
}

static Outcome shrink_failure(Finder *finder, guint index, AlteredRule *altered, size_t *rule) {
    const Evidence *evidence = altered->shown_by = finder->evidence->pdata[index];
    const Verdict *verdict = &evidence->result->verdict;
    g_autoptr(GArray) before = misses_of_trial(finder, evidence->test_case, verdict);
    const Miss *miss = best_new_miss(before, finder->known, finder->sought);
    if (!miss)
        return judge(finder, before, rule);
    finder->is_plain = example_is_plain(evidence->test_case, miss->place);
    finder->is_alone = is_alone_in(finder, evidence->test_case, miss->place.frame);
    Reduced *reduced = trial_shrink(&finder->trial, evidence->test_case, verdict);
    if (!reduced)
        return SHRUNK_TO_NOTHING;
    g_autoptr(GArray) after = misses_of_trial(finder, reduced->test_case, &reduced->verdict);
    Outcome outcome = judge(finder, after, rule);
    if (outcome == SHRUNK_TO_A_NEW_RULE && !stands_alone(finder, reduced))
        outcome = SHRUNK_TO_NOTHING;
    if (outcome == SHRUNK_TO_A_NEW_RULE)
        altered->example = reduced;
    else
        trial_free_reduced(reduced);
    return outcome;
}

/* Failures that have no other fault before it are tried first. */
static void test_rule(Finder *finder, size_t rule, const GPtrArray *cells, GArray *found) {
    for (guint i = 0; i < finder->known->len; i++)
        if (g_array_index(finder->known, size_t, i) == rule)
            return;
    finder->sought = rule;
    AlteredRule altered = {0};
    Outcome outcome = SHRUNK_TO_NOTHING;
    size_t named = rule;
    unsigned tries = 0;
    for (int is_late = 0; is_late < 2; is_late++)
        for (guint i = 0; i < finder->evidence->len && outcome == SHRUNK_TO_NOTHING; i++) {
            const Miss *miss = vote_for(finder->misses[i], rule);
            const Evidence *evidence = finder->evidence->pdata[i];
            if (miss && tries < MOST_TRIES &&
                (miss->place.frame > evidence->result->verdict.divergence.frame) == is_late) {
                tries++;
                outcome = shrink_failure(finder, i, &altered, &named);
            }
        }
    reassign(cells, rule, outcome == SHRUNK_TO_NOTHING ? NULL : &named);
    if (outcome != SHRUNK_TO_A_NEW_RULE)
        return;
    altered.rule = rule = named;
    int small_failures = 0;
    for (guint i = 0; i < finder->evidence->len; i++) {
        const Miss *miss = vote_for(finder->misses[i], rule);
        const Suspect *suspect = miss ? suspects_lookup(miss->cell.suspects, rule) : NULL;
        if (suspect)
            altered.roles[suspect->role]++;
        small_failures +=
            miss && ((const Evidence *)finder->evidence->pdata[i])->cost <= LARGEST_PASS_WATCHED;
    }
    altered.is_common = 3 * small_failures > finder->counts[rule].uses;
    g_array_append_val(finder->known, rule);
    g_array_append_val(found, altered);
}

static Remainder remainder_of(const GArray *misses) {
    const WrongCell *first = &g_array_index(misses, Miss, 0).cell;
    Remainder remainder = {first->is_assigned, first->rule, first->is_assigned};
    for (guint i = 1; i < misses->len; i++) {
        const WrongCell *cell = &g_array_index(misses, Miss, i).cell;
        remainder.is_only_rule &= cell->is_assigned && cell->rule == first->rule;
    }
    return remainder;
}

Altered altered_find(const Model *model, const GPtrArray *evidence, const Check *check,
                     gint64 deadline, unsigned jobs) {
    rube_language language = ((const Evidence *)evidence->pdata[0])->test_case->language;
    size_t rule_count = rube_language_describe(language)->rule_count;
    g_autofree GArray **misses = g_new0(GArray *, evidence->len);
    g_autofree PassCounts *counts = g_new0(PassCounts, rule_count);
    g_autoptr(GArray) known = g_array_new(false, false, sizeof(size_t));
    Finder finder = {model, evidence, misses, counts, known, .sought = 0};
    finder.trial = (Trial){check, deadline, shows_something_new, &finder};
    pool_run(&(PoolWork){.work = look_at_failure, .context = &finder}, evidence->len, jobs);

    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    for (guint i = 0; i < evidence->len; i++)
        for (guint at = 0; misses[i] && at < misses[i]->len; at++)
            g_ptr_array_add(cells, &g_array_index(misses[i], Miss, at).cell);
    if (cells->len > 0)
        pool_run(&(PoolWork){.work = look_at_pass, .context = &finder}, evidence->len, jobs);
    g_autoptr(GArray) ranked = ranking_assign(cells, counts, rule_count);
    Altered altered = {g_array_new(false, false, sizeof(AlteredRule)),
                       g_new0(Remainder, evidence->len)};
    for (guint i = 0; i < ranked->len && !interrupt_requested(); i++)
        test_rule(&finder, g_array_index(ranked, size_t, i), cells, altered.rules);
    for (guint i = 0; i < evidence->len; i++)
        if (misses[i]) {
            altered.remainders[i] = remainder_of(misses[i]);
            g_array_unref(misses[i]);
        }
    return altered;
}

void altered_clear(Altered *altered) {
    for (guint i = 0; altered->rules && i < altered->rules->len; i++)
        trial_free_reduced(g_array_index(altered->rules, AlteredRule, i).example);
    g_clear_pointer(&altered->rules, g_array_unref);
    g_clear_pointer(&altered->remainders, g_free);
}
