/* rubecheck diff */
#include "adapters/builtin.h"
#include "base/error.h"
#include "cli/program.h"
#include "cli/workload.h"
#include "compare/trace_diff.h"
#include "compare/view.h"
#include "report/terminal.h"
#include "run/runner.h"

#include <inttypes.h>

static ProgramOptions program_options = {.default_frames = 100};

static void show(Result *result, const char *agreement) {
    const Verdict *verdict = &result->verdict;
    if (!status_is_failure(verdict->status)) {
        if (verdict->status != STATUS_SKIP)
            console_say("No difference: %s.", agreement);
        if (verdict->message)
            console_say("%s: %s", status_name(verdict->status), verdict->message);
        return;
    }
    result->details = terminal_describe_failure(result, NULL, false);
    if (console_has_colour())
        result->coloured_details = terminal_describe_failure(result, NULL, true);
    terminal_show(&(Terminal){0}, result);
}

static ExitStatus diff_program(const Options *options, GError **error) {
    g_auto(Program) program = {0};
    if (!program_load(&program, options->operands[0], options, &program_options, error))
        return EXIT_TROUBLE;
    g_autoptr(GPtrArray) cases = g_ptr_array_new();
    g_ptr_array_add(cases, program.test_case);
    Runner runner = {
        .check.expected.implementation = options->reference.implementation,
        .check.actual.implementation = options->implementation,
        .check.frame_budget = MAX(workload_frame_budget(options), EVIDENCE_BUDGET),
        .subject = options->subject,
        .jobs = 1,
    };
    g_autoptr(Results) results = runner_run(&runner, cases, error);
    if (!results)
        return EXIT_TROUBLE;
    const Case *test_case = program.test_case;
    g_autofree char *reference = reference_describe(&options->reference, 1U << test_case->dialect);
    g_autofree char *agreement =
        g_strdup_printf("%s agrees with %s, run for up to %" PRIu64 " frame%s", options->subject,
                        reference, test_case->frames, text_plural(test_case->frames));
    diagnosis_free(diagnosis_make(results, &runner.check, EFFORT_QUICK, options->jobs));
    Result *result = results_at(results, 0);
    show(result, agreement);
    uint64_t first;
    const char *undefined = builtin_undefined(test_case, test_case->frames, &first);
    if (undefined && result->verdict.status == STATUS_PASS)
        console_say("But frame %" PRIu64 " is undefined, and so is all after it: %s.", first,
                    undefined);
    return workload_conclude(options, &(Report){.results = results, .check = &runner.check}, error);
}

static ExitStatus diff_traces(const Options *options, GError **error) {
    TraceDiff diff;
    if (!trace_diff(options->operands[0], options->operands[1], &diff, error))
        return EXIT_TROUBLE;
    g_autoptr(Case) test_case = case_new(options->operands[1], text_of(""));
    test_case->frames = diff.frames - 1;
    g_autofree char *subject = text_safe(test_case->id);
    g_autoptr(Results) results = results_new(subject);
    Result result = {
        .test_case = test_case,
        .verdict = {.status = diff.divergence.kind == DIVERGENCE_NONE ? STATUS_PASS : STATUS_FAIL,
                    .message = view_describe(&diff.divergence),
                    .divergence = diff.divergence,
                    .frames = diff.actual_log},
        .rule = diff.blunder.kind != BLUNDER_NONE ? blunder_describe(diff.blunder) : NULL,
        .expected_frames = diff.expected_log,
    };
    g_array_append_val(results->all, result);
    g_autofree char *agreement =
        g_strdup_printf("both hold the same frames, 0 to %" PRIu64, diff.frames - 1);
    show(results_at(results, 0), agreement);
    return workload_conclude(options, &(Report){.results = results}, error);
}

static ExitStatus diff(const Options *options, GError **error) {
    bool runs = program_options.frames || program_options.size || program_options.input;
    if (options->implementation && options->operand_count == 1)
        return diff_program(options, error);
    if (options->typed.impl == options->project.impl && options->operand_count == 2 && !runs)
        return program_check_selectors(options, error) ? diff_traces(options, error) : EXIT_TROUBLE;
    error_set(error, "diff needs two traces, or else --impl CMD and one program");
    error_add_line(error, "hint: see 'rubecheck diff --help'");
    return EXIT_TROUBLE;
}

const Command COMMAND_DIFF = {
    .name = "diff",
    .operands = "EXPECTED.trace ACTUAL.trace | --impl CMD PROGRAM-OR-ID",
    .summary = "show where two traces, or an implementation and its reference, first differ",
    .details = "With --impl, the program also runs on the reference, which is the legacy dialect\n"
               "unless an option says otherwise, and the cause of a difference is named.\n"
               "Frames off by one, a shifted grid and output a frame early or late are noticed.\n"
               "One file may be -, for standard input.\n",
    .example = "rubecheck diff golden.trace mine.trace\n"
               "rubecheck diff --impl ./my-rube --frames 20 belt.rub",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_REPORTS,
    .unlisted = "tag exclude exclude-tag failed shard golden max-size",
    .options =
        (const GOptionEntry[]){
            PROGRAM_OPTION(program_options, frames, "how many steps to take (default: 100)", "N"),
            PROGRAM_SIZE_OPTION(program_options),
            PROGRAM_INPUT_OPTION(program_options),
            {0},
        },
    .run = diff,
};
