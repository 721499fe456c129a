/* rubecheck record */
#include "run/record.h"
#include "base/bundle.h"
#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "cli/bundled.h"
#include "cli/goldens.h"
#include "cli/workload.h"
#include "report/terminal.h"
#include "run/parallel.h"
#include "suite/keeper.h"
#include "suite/load.h"

#include <string.h>

static struct {
    char *recorder, **removals;
    gboolean prunes;
} typed;

typedef struct {
    const Options *options;
    const Workload *workload;
    RecordPlan plan;
    const char *source_name;
    bool is_cut_short; /* to its first case, by a mistake in the set-up */
    const Keeper *keeper;
    GHashTable *renamed; /* from keeper_find_formers */
    GHashTable *copied;  /* those of its paths that some case now has a copy of */
    GArray *recordings;
    size_t counts[RECORDED_COUNT];
} RecordRun;

/* On a system that ignores case, one golden would be recorded over the other. */
static char *find_shared_golden(const RecordRun *run, const Case *test_case) {
    const Case *twin = suite_find_twin(run->workload->suite, test_case->id);
    if (!twin)
        return NULL;
    g_autofree char *own = golden_path(run->options->golden, test_case->id, GOLDEN_SUFFIX);
    g_autofree char *other = golden_path(run->options->golden, twin->id, GOLDEN_SUFFIX);
    return golden_is_same_file(own, other)
               ? g_strdup_printf("its golden is the same file as that of %s", twin->id)
               : NULL;
}

static char *former_golden(const RecordRun *run, size_t index) {
    g_autofree char *hash = case_hash(run->workload->cases->pdata[index]);
    return g_hash_table_lookup(run->renamed, hash);
}

static bool record_one(void *context, size_t index, GError **error) {
    const RecordRun *run = context;
    const Case *test_case = run->workload->cases->pdata[index];
    Recording *recording = &g_array_index(run->recordings, Recording, index);
    *recording = (Recording){RECORDED_REFUSED, .reason = find_shared_golden(run, test_case)};
    return (recording->reason ||
            record_by_plan(&run->plan, test_case, former_golden(run, index), recording, error)) &&
           !(run->options->typed.fail_fast && recording->outcome == RECORDED_REFUSED);
}

static void show_one(void *context, size_t index) {
    RecordRun *run = context;
    const Recording *recording = &g_array_index(run->recordings, Recording, index);
    const char *id = ((const Case *)run->workload->cases->pdata[index])->id;
    run->counts[recording->outcome]++;
    if (recording->has_copied) {
        console_say("renamed  %s   from %s", id, former_golden(run, index));
        g_hash_table_add(run->copied, former_golden(run, index));
    }
    if (recording->outcome == RECORDED_WRITTEN)
        console_say("written  %s", id);
    else if (recording->outcome == RECORDED_CHANGED)
        console_say("changed  %s   see %s/%s" GOLDEN_NEW_SUFFIX, id, run->options->golden, id);
    else if (recording->reason)
        console_say("%s  %s   %s", recording->outcome == RECORDED_SKIPPED ? "skipped" : "REFUSED",
                    id, recording->reason);
    g_autoptr(GString) errors = g_string_new(NULL);
    terminal_append_errors(errors, recording->errors);
    console_write(errors->str);
}

static bool is_named(const char *orphan, const char *name, const Options *options) {
    g_autofree char *id = golden_id(options->golden, orphan);
    return strcmp(name, id) == 0 || strcmp(name, orphan) == 0;
}

static bool check_removals(const Workload *workload, const Options *options, GError **error) {
    if ((typed.prunes || typed.removals) && !options->typed.cases != !options->typed.golden)
        return error_set(error, "%s needs both --cases and --golden, or neither",
                         typed.prunes ? "--prune" : "--remove");
    g_autoptr(GPtrArray) orphans = typed.removals ? workload_orphans(workload, options) : NULL;
    for (char **name = typed.removals; name && *name; name++) {
        bool is_found = false;
        for (guint i = 0; !is_found && i < orphans->len; i++)
            is_found = is_named(orphans->pdata[i], *name, options);
        if (!is_found)
            return error_set(error, "--remove: %s '%s'",
                             suite_find(workload->suite, *name) ? "there is still a case"
                                                                : "no orphaned golden is named",
                             *name);
    }
    return true;
}

/* A golden that was copied to its new name loses the old one even if nothing else may go. */
static bool remove_orphans(const RecordRun *run, bool may_prune, GError **error) {
    const Options *options = run->options;
    g_autofree char *own =
        run->plan.source.implementation ? g_strstrip(text_safe(run->plan.recorder)) : NULL;
    g_autoptr(GPtrArray) orphans = workload_orphans(run->workload, options);
    for (guint i = 0; i < orphans->len && !interrupt_requested(); i++) {
        const char *path = orphans->pdata[i];
        bool is_asked_for = false, has_moved = g_hash_table_contains(run->copied, path);
        for (char **name = typed.removals; may_prune && name && *name; name++)
            is_asked_for |= is_named(path, *name, options);
        if (!(may_prune && typed.prunes) && !is_asked_for && !has_moved)
            continue;
        g_autofree char *why_kept = NULL;
        if (!keeper_remove(run->keeper, path, own, is_asked_for, &why_kept, error))
            return false;
        if (why_kept)
            console_say("kept     %s   %s", path, why_kept);
        else if (!has_moved)
            console_say("removed  %s", path);
    }
    return true;
}

static ExitStatus conclude(const RecordRun *run, size_t done, GError **error) {
    const size_t *counts = run->counts;
    const Options *options = run->options;
    g_autofree char *renamed = g_strdup_printf(", %zu renamed", counts[RECORDED_RENAMED]);
    console_say("%zu case%s: %zu written, %zu unchanged, %zu changed, %zu skipped, %zu refused%s",
                done, text_plural(done), counts[RECORDED_WRITTEN], counts[RECORDED_UNCHANGED],
                counts[RECORDED_CHANGED], counts[RECORDED_SKIPPED], counts[RECORDED_REFUSED],
                counts[RECORDED_RENAMED] > 0 ? renamed : "");
    bool is_projects = options->implementation &&
                       run->plan.source.implementation == options->implementation &&
                       options->typed.impl == options->project.impl;
    console_say("Recorded from %s%s.", run->source_name,
                is_projects ? ", which is the implementation that " PROJECT_FILE " checks" : "");
    if (counts[RECORDED_CHANGED] > 0)
        console_say("Run 'rubecheck review' to accept or reject what changed.");
    if (counts[RECORDED_SKIPPED] == done) {
        error_set(error, "nothing was recorded: every selected case was skipped");
        return EXIT_TROUBLE;
    }
    return counts[RECORDED_CHANGED] + counts[RECORDED_REFUSED] > 0 || run->is_cut_short
               ? EXIT_DIFFERED
               : EXIT_AGREED;
}

static ExitStatus record_all(RecordRun *run, GError **error) {
    const Options *options = run->options;
    /* Stopping at a refusal is exact only if no later case is being written meanwhile. */
    unsigned jobs = options->typed.fail_fast ? 1 : options->jobs;
    ParallelWork work = {run->workload->cases, jobs, record_one, show_one, run};
    size_t done;
    if (!parallel_run(&work, &done, error))
        return EXIT_TROUBLE;
    ExitStatus status = conclude(run, done, error);
    if ((typed.prunes || typed.removals) && status != EXIT_AGREED)
        console_say("Nothing was removed, since the recording did not succeed.");
    if (!remove_orphans(run, status == EXIT_AGREED, status == EXIT_TROUBLE ? NULL : error))
        return EXIT_TROUBLE;
    if (!typed.prunes)
        workload_warn_of_orphans(run->workload, options);
    return status;
}

static bool has_setup_mistake(const Source *source, const GPtrArray *cases) {
    Check check = {.actual = *source};
    g_auto(Verdict) first = {0};
    return source->implementation && cases->len > FEW_CASES &&
           verdict_check(&check, cases->pdata[0], &first, NULL) &&
           runner_finds_same_mistake(check, cases, &first);
}

/* An --impl that was typed comes first, then the reference, then the project's implementation. */
static bool choose_source(const Options *options, Reference *from, GError **error) {
    const TypedOptions *given = &options->typed, *project = &options->project;
    *from = options->reference;
    if (given->impl == project->impl && reference_is_set(from))
        return true;
    from->implementation = options->implementation;
    from->quirks_on = from->quirks_off = from->rules_off = NULL;
    from->unbounded = false;
    return !goldens_reference_is_typed(options) ||
           error_set(error, "record takes its frames from one place: give --impl, or else "
                            "--reference or switches");
}

/* The bundled goldens are the default, which is seldom what someone with their own files means. */
static bool check_destination(const Options *options, const Reference *from, GError **error) {
    const TypedOptions *given = &options->typed, *project = &options->project;
    g_autofree char *bundled = bundled_folder("golden");
    if (reference_has_switches(from) &&
        (!given->golden || golden_is_same_file(options->golden, bundled)))
        return error_set(error, "what is recorded under switches cannot go among the bundled "
                                "goldens: give --golden a folder of its own");
    if (given->golden)
        return true;
    if (from->implementation &&
        (from->implementation == options->implementation ? given->impl == project->impl
                                                         : given->reference == project->reference))
        return error_set(error, "record would put the answers of " PROJECT_FILE
                                "'s implementation among the bundled goldens; for cases of your "
                                "own, give --cases and --golden");
    if (given->cases)
        console_warn("warning: there is no --golden, so the goldens go to %s", options->golden);
    return true;
}

static ExitStatus record(const Options *options, GError **error) {
    /* Every case is loaded, since a golden may have been renamed from any file. */
    g_auto(Workload) workload = {0};
    Reference from;
    if (!bundle_require_outside(options->golden, error) || !choose_source(options, &from, error) ||
        !check_destination(options, &from, error) ||
        !(workload.suite = suite_load(options->cases, error)) ||
        !(workload.cases = goldens_select(workload.suite, options, from, error)) ||
        !check_removals(&workload, options, error))
        return EXIT_TROUBLE;
    g_autofree char *name = from.implementation ? implementation_name(from.implementation)
                                                : g_strdup(GOLDEN_BUILT_IN_RECORDER);
    g_autofree char *words =
        reference_has_switches(&from) ? reference_describe(&from, 1U << from.dialect) : NULL;
    g_autofree char *source_name = g_strjoin(", as ", name, words, NULL);
    /* A process that has run other cases might carry something over from them. */
    RecordPlan plan = {{.implementation = from.implementation, .is_fresh = true},
                       options->golden,
                       typed.recorder ? typed.recorder : name,
                       from.is_baseline};
    bool is_cut_short = has_setup_mistake(&plan.source, workload.cases);
    if (is_cut_short) {
        console_say(
            "Several cases fail in the same way, so only the first is tried. Mend this first.");
        g_ptr_array_set_size(workload.cases, 1);
        plan.is_baseline = false;
    }
    workload_warn_of_programs(&workload, options);

    g_autoptr(Keeper) keeper = keeper_new(options->golden, workload.suite);
    g_autoptr(GHashTable) renamed = !options->typed.cases == !options->typed.golden
                                        ? keeper_find_formers(keeper)
                                        : g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GArray) recordings = g_array_new(false, true, sizeof(Recording));
    g_array_set_clear_func(recordings, (GDestroyNotify)recording_clear);
    g_array_set_size(recordings, workload.cases->len);
    g_autoptr(GHashTable) copied = g_hash_table_new(g_str_hash, g_str_equal);
    RecordRun run = {options, &workload, plan,   source_name, is_cut_short,
                     keeper,  renamed,   copied, recordings,  {0}};
    return record_all(&run, error);
}

const Command COMMAND_RECORD = {
    .name = "record",
    .operands = "[ID-OR-GLOB...]",
    .summary = "write missing goldens, and changed ones beside them as .new",
    .details = "A golden is made only from a whole, clean run. A crash, a partial view, output\n"
               "other than the case's own, or a legacy program that is undefined is refused.\n"
               "With --golden alone, the bundled cases are recorded as a baseline, which skips\n"
               "those. The frames come from --impl, or else from the reference.\n"
               "A renamed case keeps its golden. Nothing is removed unless all went well.\n"
               "The exit status is 1 if any case was refused or has changed.\n",
    .example = "rubecheck record --cases my/cases --golden my/golden --impl ./rube \\\n"
               "    --adapter rube-c --recorder 'rube.c 1.6'",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS |
              OPTIONS_FAIL_FAST | OPTIONS_FOR_OTHERS,
    .options =
        (const GOptionEntry[]){
            {"recorder", 0, 0, G_OPTION_ARG_FILENAME, &typed.recorder,
             "what the goldens say they were recorded from", "TEXT"},
            {"prune", 0, 0, G_OPTION_ARG_NONE, &typed.prunes,
             "remove goldens whose case is gone, if they can be made again", NULL},
            {"remove", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &typed.removals,
             "remove this golden, whose case is gone (repeatable)", "ID"},
            {0},
        },
    .run = record,
};
