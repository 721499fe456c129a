/* rubecheck record */
#include "run/record.h"
#include "base/console.h"
#include "base/error.h"
#include "cli/workload.h"
#include "report/terminal.h"
#include "run/parallel.h"
#include "suite/golden.h"

#include <errno.h>
#include <unistd.h>

static char *recorder;
static gboolean prunes;

typedef struct {
    const Options *options;
    const GPtrArray *cases;
    GArray *recordings;
    size_t counts[RECORDED_COUNT];
} Session;

static bool record_one(void *context, size_t index, GError **error) {
    const Session *session = context;
    const Options *options = session->options;
    Recording *recording = &g_array_index(session->recordings, Recording, index);
    Source source = {.implementation = options->implementation};
    return record_case(&source, session->cases->pdata[index], options->golden,
                       recorder ? recorder : options->subject, recording, error) &&
           !(options->typed.fail_fast && recording->outcome == RECORDED_REFUSED);
}

static void show_one(void *context, size_t index) {
    Session *session = context;
    const Recording *recording = &g_array_index(session->recordings, Recording, index);
    const char *id = ((const Case *)session->cases->pdata[index])->id;
    session->counts[recording->outcome]++;
    if (recording->outcome == RECORDED_WRITTEN)
        console_say("written  %s", id);
    else if (recording->outcome == RECORDED_CHANGED)
        console_say("changed  %s   see %s/%s" GOLDEN_NEW_SUFFIX, id, session->options->golden, id);
    else if (recording->outcome != RECORDED_UNCHANGED)
        console_say("%s  %s   %s", recording->outcome == RECORDED_SKIPPED ? "skipped" : "REFUSED",
                    id, recording->reason);
    g_autoptr(GString) errors = g_string_new(NULL);
    terminal_append_errors(errors, recording->errors);
    console_write(errors->str);
}

static bool prune(const Workload *workload, const Options *options, GError **error) {
    if (!options->typed.cases != !options->typed.golden)
        return error_set(error, "--prune needs both --cases and --golden, or neither");
    g_autoptr(GPtrArray) orphans = workload_orphans(workload, options);
    for (guint i = 0; i < orphans->len; i++) {
        const char *path = orphans->pdata[i];
        if (unlink(path) != 0 && errno != ENOENT)
            return error_set(error, "%s: cannot remove: %s", path, g_strerror(errno));
        console_say("removed  %s", path);
    }
    return true;
}

static ExitStatus conclude(const size_t *counts, size_t done, GError **error) {
    console_say("%zu case%s: %zu written, %zu unchanged, %zu changed, %zu skipped, %zu refused",
                done, text_plural(done), counts[RECORDED_WRITTEN], counts[RECORDED_UNCHANGED],
                counts[RECORDED_CHANGED], counts[RECORDED_SKIPPED], counts[RECORDED_REFUSED]);
    if (counts[RECORDED_CHANGED] > 0)
        console_say("Run 'rubecheck review' to accept or reject what changed.");
    if (counts[RECORDED_SKIPPED] == done) {
        error_set(error, "nothing was recorded: every selected case was skipped");
        return EXIT_TROUBLE;
    }
    return counts[RECORDED_CHANGED] + counts[RECORDED_REFUSED] > 0 ? EXIT_DIFFERED : EXIT_AGREED;
}

static ExitStatus record(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    if (!workload_load(&workload, options, error) || (prunes && !prune(&workload, options, error)))
        return EXIT_TROUBLE;
    workload_warn_of_orphans(&workload, options);
    workload_warn_of_programs(&workload, options);

    g_autoptr(GArray) recordings = g_array_new(false, true, sizeof(Recording));
    g_array_set_clear_func(recordings, (GDestroyNotify)recording_clear);
    g_array_set_size(recordings, workload.cases->len);
    Session session = {.options = options, .cases = workload.cases, .recordings = recordings};
    /* Stopping at a refusal is exact only if no later case is being written meanwhile. */
    unsigned jobs = options->typed.fail_fast ? 1 : options->jobs;
    size_t done;
    if (!parallel_run(&(ParallelWork){workload.cases, jobs, record_one, show_one, &session}, &done,
                      error))
        return EXIT_TROUBLE;
    return conclude(session.counts, done, error);
}

const Command COMMAND_RECORD = {
    .name = "record",
    .operands = "[ID-OR-GLOB...]",
    .summary = "write missing goldens, and changed ones beside them as .new",
    .details = "A golden is made only from a whole, clean run. A crash, a partial view, output\n"
               "other than the case's own, or a legacy program that is undefined is refused.\n"
               "The exit status is 1 if any case was refused or has changed.\n",
    .example = "rubecheck record --cases my/cases --golden my/golden --impl ./rube \\\n"
               "    --adapter rube-c --recorder 'rube.c 1.6'",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS |
              OPTIONS_FAIL_FAST,
    .options =
        (const GOptionEntry[]){
            {"recorder", 0, 0, G_OPTION_ARG_FILENAME, &recorder,
             "what the goldens say they were recorded from", "TEXT"},
            {"prune", 0, 0, G_OPTION_ARG_NONE, &prunes, "remove goldens whose case is gone", NULL},
            {0},
        },
    .run = record,
};
