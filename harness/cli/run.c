/* rubecheck run */
#include "base/console.h"
#include "base/error.h"
#include "cli/workload.h"
#include "explain/rule_line.h"
#include "report/terminal.h"
#include "run/runner.h"
#include "suite/golden.h"

static gboolean updates_expectations;

static char *rerun_command(const void *options, const Case *test_case) {
    return options_command_for(options, "run", test_case);
}

static bool load_expectations(const Options *options, const Suite *suite,
                              Expectations **expectations, GError **error) {
    const char *path = options->typed.expect_fail;
    if (!path)
        return !updates_expectations ||
               error_set(error, "--update-expect-fail needs the file: add --expect-fail FILE");
    bool is_missing = !g_file_test(path, G_FILE_TEST_EXISTS);
    if (is_missing && updates_expectations)
        return true;
    if (!(*expectations = expectations_load(path, error))) {
        if (is_missing)
            error_add_line(error, "hint: add --update-expect-fail to write it");
        return false;
    }
    g_autoptr(GPtrArray) unknown = expectations_unknown_ids(*expectations, suite);
    for (guint i = 0; i < unknown->len; i++)
        console_warn("warning: %s", (const char *)unknown->pdata[i]);
    return true;
}

static bool update_expectations(const char *path, Results *results, GError **error) {
    g_autoptr(Expectations) updated = expectations_update(path, results, error);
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

static ExitStatus run(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    g_autoptr(Expectations) expectations = NULL;
    if (!workload_load(&workload, options, error) ||
        !load_expectations(options, workload.suite, &expectations, error))
        return EXIT_TROUBLE;
    workload_warn_of_orphans(&workload, options);
    workload_warn_of_programs(&workload, options);
    if (!golden_require(options->golden, workload.cases, error))
        return EXIT_TROUBLE;

    Terminal terminal = {.is_verbose = options->typed.verbose};
    Runner runner = {
        .check.expected.golden = options->golden,
        .check.actual.implementation = options->implementation,
        .check.frame_budget = workload_frame_budget(options),
        .subject = options->subject,
        .jobs = options->jobs,
        .fail_fast = options->typed.fail_fast,
        .expectations = updates_expectations ? NULL : expectations,
        .describe_rule = rule_line,
        .rerun_command = rerun_command,
        .describe_failure = terminal_describe_failure,
        .wants_colour = console_has_colour(),
        .context = options,
        .show = updates_expectations ? NULL : terminal_show,
        .show_context = &terminal,
    };
    g_autoptr(Results) results = runner_run(&runner, workload.cases, error);
    if (!results ||
        (updates_expectations && !update_expectations(options->typed.expect_fail, results, error)))
        return EXIT_TROUBLE;
    results->shard = options->selection.shard;
    terminal_summarize(&terminal, results);
    g_autoptr(Diagnosis) diagnosis = runner.check.frame_budget > 0
                                         ? diagnosis_make(results, &runner.check, options->jobs)
                                         : NULL;
    return workload_conclude(options, &(Report){results, &runner.check, diagnosis}, error);
}

const Command COMMAND_RUN = {
    .name = "run",
    .operands = "[ID-OR-GLOB...]",
    .summary = "check an implementation against the goldens",
    .details = "Without --impl, the built-in interpreters are checked on every case. With it,\n"
               "the legacy cases of the adapter's language are run, unless --language or\n"
               "--dialect asks for others.\n\n"
               "CMD is split into words, with quotes, and is not given to a shell. {program},\n"
               "{frames}, {language}, {dialect} and {size} are filled in. If it has no\n"
               "{program}, the adapter adds its own arguments: by default\n"
               "--frames N --trace FILE.\n\n"
               "Each line of the --expect-fail file is an id, then perhaps how it fails, as in\n"
               "'fail at frame 3', 'crash' or 'timeout'. A # starts a comment.\n",
    .example = "rubecheck run --impl './my-rube --steps {frames} {program}' --tag core\n"
               "rubecheck run --impl ./rube --adapter rube-c --junit report.xml",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS |
              OPTIONS_FAIL_FAST | OPTIONS_EXPECT_FAIL | OPTIONS_REPORTS,
    .options =
        (const GOptionEntry[]){
            {"update-expect-fail", 0, 0, G_OPTION_ARG_NONE, &updates_expectations,
             "make the --expect-fail file agree with this run", NULL},
            {0},
        },
    .run = run,
};
