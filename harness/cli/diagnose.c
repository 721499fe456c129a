/* rubecheck diagnose */
#include "base/error.h"
#include "base/interrupt.h"
#include "cli/workload.h"
#include "report/diagnosis.h"
#include "report/scores.h"

static char *rerun_command(const void *options, const Case *test_case) {
    return options_command_for(options, "run", test_case);
}

static void show(const Options *options, const Results *results, const Diagnosis *diagnosis) {
    g_autofree char *totals = scores_describe_run(results);
    g_autoptr(GString) out = g_string_new(NULL);
    g_string_printf(out, "%s\n", totals);
    presentation_write(out, diagnosis,
                       &(Presentation){.lists_all = options->typed.verbose,
                                       .coloured = console_has_colour(),
                                       .rerun_command = rerun_command,
                                       .context = options});
    console_write(out->str);
}

static ExitStatus diagnose(const Options *options, GError **error) {
    g_auto(Workload) workload = {0};
    if (!workload_load(&workload, options, error) ||
        !workload_require_goldens(&workload, options, error))
        return EXIT_TROUBLE;
    workload_warn_of_programs(&workload, options);
    Runner runner = workload_runner(options);
    g_autoptr(Results) results = runner_run(&runner, workload.cases, error);
    if (!results)
        return EXIT_TROUBLE;
    workload_set_scope(&workload, options, results);
    g_autoptr(Diagnosis) diagnosis = diagnosis_of_run(&runner, results, EFFORT_FULL);
    if (interrupt_requested()) {
        error_set(error, "interrupted");
        return EXIT_TROUBLE;
    }
    show(options, results, diagnosis);
    return workload_conclude(
        options, &(Report){.results = results, .check = &runner.check, .diagnosis = diagnosis},
        error);
}

const Command COMMAND_DIAGNOSE = {
    .name = "diagnose",
    .operands = "[ID-OR-GLOB...]",
    .summary = "say which causes account for an implementation's failures, and what to mend next",
    .details =
        "It runs the cases as 'run' does. Then it finds the rules, symbols, quirks and ways\n"
        "of loading to change for the built-in interpreter to do as the implementation did.\n"
        "What that leaves over is shrunk, and put down to the fewest rules that are wrong.\n"
        "The causes come in the order of how many cases mending each one turns green, each\n"
        "with a small example. Last comes the reference that fits best, as options to paste.\n",
    .example = "rubecheck diagnose --impl ./my-rube",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS |
              OPTIONS_REPORTS | OPTIONS_LOOP,
    .run = diagnose,
};
