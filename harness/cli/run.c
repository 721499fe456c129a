/* rubecheck run */
#include "base/console.h"
#include "base/error.h"
#include "base/output.h"
#include "cli/saving.h"
#include "cli/workload.h"
#include "report/advice.h"
#include "report/terminal.h"
#include "suite/golden.h"

#include <string.h>

static gboolean updates_expectations;
static char *shrunk_folder, *programs_folder;

static bool check_outputs(const Options *options, GError **error) {
    const char *path = options->typed.expect_fail;
    if (updates_expectations && !path)
        return error_set(error, "--update-expect-fail needs the file: add --expect-fail FILE");
    if (updates_expectations && options->typed.watched)
        return error_set(error,
                         "--update-expect-fail under --watch would accept every new failure");
    if (programs_folder && !options->implementation)
        return error_set(error, "--save-programs needs an implementation: add --impl");
    return (!updates_expectations || output_check("--expect-fail", path, error)) &&
           saving_check("--save-reduced", shrunk_folder, error) &&
           saving_check("--save-programs", programs_folder, error);
}

static bool load_expectations(const Options *options, const Suite *suite,
                              Expectations **expectations, GError **error) {
    const char *path = options->typed.expect_fail;
    bool is_missing = !path || !g_file_test(path, G_FILE_TEST_EXISTS);
    if (!path || (is_missing && updates_expectations))
        return true;
    if (!(*expectations = expectations_load(path, error))) {
        g_prefix_error(error, "--expect-fail ");
        if (is_missing)
            error_add_line(error, "hint: add --update-expect-fail to write it");
        return false;
    }
    g_autoptr(GPtrArray) unknown = expectations_resolve(*expectations, suite, &options->selection);
    for (guint i = 0; i < unknown->len; i++)
        console_warn("warning: %s", (const char *)unknown->pdata[i]);
    return true;
}

static bool update_expectations(const Options *options, const Suite *suite, Results *results,
                                GError **error) {
    const char *path = options->typed.expect_fail;
    if (results->has_stopped)
        return error_set(error, "%s is not updated, since every case fails alike: %s", path,
                         results_at(results, 0)->verdict.message);
    g_autoptr(Expectations) updated =
        expectations_update(path, suite, &options->selection, results, error);
    if (!updated)
        return false;
    size_t failed = results_tally(results).failed;
    for (guint i = 0; i < results->all->len; i++) {
        Result *result = results_at(results, i);
        expectations_apply(updated, result->test_case->id, &result->verdict);
    }
    console_say("%s now expects %zu of these cases to fail.", path, failed);
    return true;
}

static void summarize(const Options *options, Terminal *terminal, const Results *results) {
    g_autoptr(GString) advice = g_string_new(NULL);
    const Implementation *implementation = options->implementation;
    if (implementation && strcmp(implementation->adapter->name, "trace") == 0)
        advice_on_starting(advice, results);
    if (implementation && results->all->len > 1 && results->not_run == 0 && !options->typed.failed)
        advice_on_topic(advice, results);
    terminal->advice = advice->str;
    terminal_summarize(terminal, results);
    terminal->advice = NULL;
}

static ExitStatus run(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    g_autoptr(Expectations) expectations = NULL;
    if (!check_outputs(options, error) || !workload_load(&workload, options, error) ||
        !load_expectations(options, workload.suite, &expectations, error))
        return EXIT_TROUBLE;
    workload_warn_of_orphans(&workload, options);
    workload_warn_of_programs(&workload, options);
    if (!workload_require_goldens(&workload, options, error)) {
        if (options->typed.cases && !options->typed.golden)
            error_add_line(error,
                           "hint: give --golden too; without it, these are the bundled goldens");
        return EXIT_TROUBLE;
    }

    Terminal terminal = {.is_verbose = options->typed.verbose, .holds_generated = true};
    Runner runner = workload_runner(options);
    if (!updates_expectations) {
        runner.expectations = expectations;
        runner.show = terminal_show;
        runner.show_context = &terminal;
    }
    g_autoptr(Results) results = runner_run(&runner, workload.cases, error);
    if (!results ||
        (updates_expectations && !update_expectations(options, workload.suite, results, error)))
        return EXIT_TROUBLE;
    bool has_page = workload_frame_budget(options) > 0;
    g_autoptr(Diagnosis) diagnosis =
        diagnosis_of_run(&runner, results, has_page ? EFFORT_FULL : EFFORT_QUICK);
    terminal_show_generated(&terminal, results);
    if (diagnosis->has_given_up)
        console_say("There are too many causes for a run to name them: use 'rubecheck diagnose'.");
    if (!saving_shrunk_cases(results, &runner.check, shrunk_folder, error) ||
        !saving_programs(results, options->implementation, programs_folder, error))
        return EXIT_TROUBLE;
    workload_set_scope(&workload, options, results);
    summarize(options, &terminal, results);
    return workload_conclude(options,
                             &(Report){.results = results,
                                       .check = &runner.check,
                                       .diagnosis = has_page ? diagnosis : NULL},
                             error);
}

const Command COMMAND_RUN = {
    .name = "run",
    .operands = "[ID-OR-GLOB...]",
    .summary = "check an implementation against the goldens, or another reference",
    .details = "Without --impl, the built-in interpreters are checked on every case. With it,\n"
               "the legacy cases of the adapter's language are held to their goldens. --dialect,\n"
               "a switch or --reference chooses another reference, and every program of the\n"
               "language is then run.\n\n"
               "CMD is split into words, with quotes, and is not given to a shell. {program},\n"
               "{frames}, {language}, {dialect} and {size} are filled in. If it has no\n"
               "{program}, the adapter adds its own arguments: by default\n"
               "--frames N --trace FILE.\n\n"
               "Each line of the --expect-fail file is an id or a glob, then perhaps how it\n"
               "fails, as in 'fail at frame 3', 'crash' or 'timeout'. A # starts a comment.\n\n"
               "Options that are not given are read from rubecheck.yaml, if it is here.\n",
    .example = "rubecheck run --impl './my-rube --steps {frames} {program}' --tag core\n"
               "rubecheck run --impl ./rube --adapter rube-c --junit report.xml",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS |
              OPTIONS_FAIL_FAST | OPTIONS_EXPECT_FAIL | OPTIONS_REPORTS | OPTIONS_LOOP,
    .options =
        (const GOptionEntry[]){
            {"update-expect-fail", 0, 0, G_OPTION_ARG_NONE, &updates_expectations,
             "make the --expect-fail file agree with this run", NULL},
            {"save-reduced", 0, 0, G_OPTION_ARG_FILENAME, &shrunk_folder,
             "save the shrunken programs as cases/ and golden/ here", "DIR"},
            {"save-programs", 0, 0, G_OPTION_ARG_FILENAME, &programs_folder,
             "save each failing program here, and show its bare command", "DIR"},
            {0},
        },
    .run = run,
};
