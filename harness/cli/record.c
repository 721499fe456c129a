/* rubecheck record */
#include "run/record.h"
#include "base/bundle.h"
#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "cli/workload.h"
#include "report/terminal.h"
#include "run/parallel.h"
#include "suite/load.h"
#include "suite/orphans.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static struct {
    char *recorder, **removals;
    gboolean prunes;
} typed;

typedef struct {
    const Options *options;
    const Workload *workload;
    const char *recorder;
    GHashTable *renamed; /* from orphans_by_hash */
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
    /* A process that has run other cases might carry something over from them. */
    const Options *options = run->options;
    Source source = {.implementation = options->implementation, .is_fresh = true};
    return (recording->reason ||
            record_renamed_case(&source, test_case, options->golden, run->recorder,
                                former_golden(run, index), recording, error)) &&
           !(options->typed.fail_fast && recording->outcome == RECORDED_REFUSED);
}

static void show_one(void *context, size_t index) {
    RecordRun *run = context;
    const Recording *recording = &g_array_index(run->recordings, Recording, index);
    const char *id = ((const Case *)run->workload->cases->pdata[index])->id;
    run->counts[recording->outcome]++;
    if (recording->has_copied)
        console_say("renamed  %s   from %s", id, former_golden(run, index));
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

static bool remove_file(const char *path, GError **error) {
    return unlink(path) == 0 || errno == ENOENT ||
           error_set(error, "%s: cannot remove: %s", path, g_strerror(errno));
}

/* Each golden has its new name already. The old one may be the stale golden of another case. */
static bool finish_renames(const RecordRun *run, GError **error) {
    g_autoptr(GPtrArray) orphans = workload_orphans(run->workload, run->options);
    g_autoptr(GHashTable) copied = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < run->recordings->len; i++)
        if (g_array_index(run->recordings, Recording, i).has_copied)
            g_hash_table_add(copied, former_golden(run, i));
    for (guint i = 0; i < orphans->len; i++)
        if (g_hash_table_contains(copied, orphans->pdata[i]) &&
            !remove_file(orphans->pdata[i], error))
            return false;
    return true;
}

/* The id of the case that an orphan was for. */
static char *id_of(const char *orphan, const Options *options) {
    g_autofree char *folder = golden_path(options->golden, "", "");
    const char *suffix = g_str_has_suffix(orphan, ".new") ? GOLDEN_NEW_SUFFIX : GOLDEN_SUFFIX;
    return g_strndup(orphan + strlen(folder), strlen(orphan) - strlen(folder) - strlen(suffix));
}

static bool is_named(const char *orphan, const char *name, const Options *options) {
    g_autofree char *id = id_of(orphan, options);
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

static void say_kept(const char *orphan, OrphanKind kind, const Options *options) {
    g_autofree char *id = id_of(orphan, options), *recorder = golden_recorder(orphan);
    g_autoptr(GString) word = g_string_new(NULL);
    text_append_shell_word(word, id);
    if (kind == ORPHAN_WANTED)
        console_say("kept     %s   its case has a new name: record that one", orphan);
    else
        console_say("kept     %s   it is from %s; to delete it, add --remove %s", orphan,
                    recorder ? recorder : "an unknown recorder", word->str);
}

static bool prune(const RecordRun *run, GError **error) {
    const Options *options = run->options;
    g_autofree char *own = options->implementation ? g_strstrip(text_safe(run->recorder)) : NULL;
    const char *const at_hand[] = {GOLDEN_BUILT_IN_RECORDER, "librube " RUBE_VERSION, own, NULL};
    g_autoptr(GPtrArray) orphans = workload_orphans(run->workload, options);
    g_autoptr(GArray) kinds =
        orphans_classify(orphans, options->golden, run->workload->suite, at_hand);
    for (guint i = 0; i < orphans->len && !interrupt_requested(); i++) {
        const char *path = orphans->pdata[i];
        OrphanKind kind = g_array_index(kinds, OrphanKind, i);
        bool goes = typed.prunes && (kind == ORPHAN_COPIED || kind == ORPHAN_REPEATABLE);
        for (char **name = typed.removals; name && *name; name++)
            goes |= is_named(path, *name, options);
        if (goes && !remove_file(path, error))
            return false;
        if (goes)
            console_say("removed  %s", path);
        else if (typed.prunes)
            say_kept(path, kind, options);
    }
    return true;
}

static ExitStatus conclude(const size_t *counts, size_t done, GError **error) {
    g_autofree char *renamed = g_strdup_printf(", %zu renamed", counts[RECORDED_RENAMED]);
    console_say("%zu case%s: %zu written, %zu unchanged, %zu changed, %zu skipped, %zu refused%s",
                done, text_plural(done), counts[RECORDED_WRITTEN], counts[RECORDED_UNCHANGED],
                counts[RECORDED_CHANGED], counts[RECORDED_SKIPPED], counts[RECORDED_REFUSED],
                counts[RECORDED_RENAMED] > 0 ? renamed : "");
    if (counts[RECORDED_CHANGED] > 0)
        console_say("Run 'rubecheck review' to accept or reject what changed.");
    if (counts[RECORDED_SKIPPED] == done) {
        error_set(error, "nothing was recorded: every selected case was skipped");
        return EXIT_TROUBLE;
    }
    return counts[RECORDED_CHANGED] + counts[RECORDED_REFUSED] > 0 ? EXIT_DIFFERED : EXIT_AGREED;
}

static ExitStatus record_all(RecordRun *run, GError **error) {
    const Options *options = run->options;
    /* Stopping at a refusal is exact only if no later case is being written meanwhile. */
    unsigned jobs = options->typed.fail_fast ? 1 : options->jobs;
    ParallelWork work = {run->workload->cases, jobs, record_one, show_one, run};
    size_t done;
    if (!parallel_run(&work, &done, error) || !finish_renames(run, error))
        return EXIT_TROUBLE;
    ExitStatus status = conclude(run->counts, done, error);
    bool deletes = typed.prunes || typed.removals;
    if (deletes && status != EXIT_AGREED)
        console_say("Nothing was removed, since the recording did not succeed.");
    else if (deletes && !prune(run, error))
        return EXIT_TROUBLE;
    if (!typed.prunes)
        workload_warn_of_orphans(run->workload, options);
    return status;
}

static bool has_setup_mistake(const Options *options, const GPtrArray *cases) {
    Runner runner = {.check.actual = {.implementation = options->implementation, .is_fresh = true},
                     .jobs = options->jobs};
    g_auto(Verdict) first = {0};
    return options->implementation && cases->len > FEW_CASES &&
           verdict_check(&runner.check, cases->pdata[0], &first, NULL) &&
           runner_finds_same_mistake(&runner, cases, &first);
}

/* The bundled goldens are the default, which is seldom what someone with their own files means. */
static bool check_destination(const Options *options, GError **error) {
    const TypedOptions *given = &options->typed;
    if (given->golden)
        return true;
    if (given->impl && given->impl == options->project.impl)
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
    if (!bundle_require_outside(options->golden, error) || !check_destination(options, error) ||
        !(workload.suite = suite_load(options->cases, error)) ||
        !(workload.cases = select_cases(workload.suite, &options->selection, error)) ||
        !check_removals(&workload, options, error))
        return EXIT_TROUBLE;
    if (has_setup_mistake(options, workload.cases)) {
        console_say(
            "Several cases fail in the same way, so only the first is tried. Mend this first.");
        g_ptr_array_set_size(workload.cases, 1);
    }
    workload_warn_of_programs(&workload, options);

    g_autoptr(GHashTable) renamed = !options->typed.cases == !options->typed.golden
                                        ? orphans_by_hash(options->golden, workload.suite)
                                        : g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GArray) recordings = g_array_new(false, true, sizeof(Recording));
    g_array_set_clear_func(recordings, (GDestroyNotify)recording_clear);
    g_array_set_size(recordings, workload.cases->len);
    const char *recorder = typed.recorder ? typed.recorder : options->subject;
    return record_all(&(RecordRun){options, &workload, recorder, renamed, recordings, {0}}, error);
}

const Command COMMAND_RECORD = {
    .name = "record",
    .operands = "[ID-OR-GLOB...]",
    .summary = "write missing goldens, and changed ones beside them as .new",
    .details = "A golden is made only from a whole, clean run. A crash, a partial view, output\n"
               "other than the case's own, or a legacy program that is undefined is refused.\n"
               "A renamed case keeps its golden. Nothing is removed unless all went well.\n"
               "The exit status is 1 if any case was refused or has changed.\n",
    .example = "rubecheck record --cases my/cases --golden my/golden --impl ./rube \\\n"
               "    --adapter rube-c --recorder 'rube.c 1.6'",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS |
              OPTIONS_FAIL_FAST,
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
