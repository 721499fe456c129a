#include "cli/workload.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/output.h"
#include "cli/failed.h"
#include "cli/goldens.h"
#include "cli/watch.h"
#include "report/github.h"
#include "report/terminal.h"
#include "suite/golden.h"
#include "suite/load.h"

#include <inttypes.h>

enum { MAX_WARNINGS = 10 };

static int compare_failed_first(const void *a, const void *b, void *failed) {
    return g_hash_table_contains(failed, (*(Case *const *)b)->id) -
           g_hash_table_contains(failed, (*(Case *const *)a)->id);
}

static bool apply_reference(Workload *workload, const Options *options, GError **error) {
    guint kept = 0;
    for (guint i = 0; i < workload->cases->len; i++) {
        Case *test_case = workload->cases->pdata[i];
        if (!reference_apply(&options->reference, test_case, error))
            return false;
        if (reference_fits(&options->reference, test_case))
            workload->cases->pdata[kept++] = test_case;
    }
    workload->too_large = workload->cases->len - kept;
    g_ptr_array_set_size(workload->cases, (gint)kept);
    return kept > 0 ||
           error_set(error, "no case selected: none fits --max-size %s", options->typed.max_size);
}

bool workload_load(Workload *workload, const Options *options, GError **error) {
    /* A pattern among the expected failures is judged by all of its cases. */
    if (!options->typed.expect_fail)
        workload->suite =
            suite_load_selected(options->cases, &options->selection, &workload->cases, error);
    else if ((workload->suite = suite_load(options->cases, error)))
        workload->cases = select_cases(workload->suite, &options->selection, error);
    if (!workload->cases && options->typed.tags && options->typed.tags == options->project.tags)
        error_add_line(error, "hint: " PROJECT_FILE " selects by tag, unless you give --tag");
    if (!workload->cases && options->typed.failed)
        failed_add_hint(options, error);
    if (workload->cases && !apply_reference(workload, options, error))
        return false;
    if (workload->cases && options->typed.watched) {
        g_autoptr(GHashTable) failed = failed_load(options);
        g_ptr_array_sort_with_data(workload->cases, compare_failed_first, failed); /* is stable */
    }
    return workload->cases != NULL;
}

void workload_clear(Workload *workload) {
    g_clear_pointer(&workload->cases, g_ptr_array_unref);
    g_clear_pointer(&workload->suite, suite_free);
}

bool workload_require_goldens(const Workload *workload, const Options *options, GError **error) {
    if (options->groups & OPTIONS_LOOP && !options->implementation &&
        reference_has_switches(&options->reference))
        return error_set(error, "the built-in interpreter would be held to itself: switches need "
                                "an implementation to check, so add --impl");
    return goldens_require(workload->cases, options, error);
}

static bool writes_reports(const Options *options) {
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++)
        if (options->typed.reports[i])
            return true;
    return false;
}

void workload_set_scope(const Workload *workload, const Options *options, Results *results) {
    Scope *scope = &results->scope;
    const Selection *selection = &options->selection;
    /* The cases in hand are as the reference has them. One case alone is not worth the reading. */
    bool needs_suite = writes_reports(options) ||
                       (g_hash_table_size(workload->suite->unread) > 0 && workload->cases->len > 1);
    g_autoptr(Suite) stored = needs_suite ? suite_load_quietly(options->cases) : NULL;
    const Suite *suite = stored ? stored : workload->suite;
    scope->name = options->typed.name ? text_safe(options->typed.name) : NULL;
    scope->too_large = workload->too_large;
    scope_describe(scope, suite, selection, &options->reference);
    if (stored && writes_reports(options))
        scope_identify_suite(scope, stored, options->golden);
    if (scope->selection && scope->whole > 0 && results_tally(results).failed == 0)
        scope_find_untried(scope, suite, selection, &options->reference);
    results->shard = selection->shard;
    if (results->shard.count > 0)
        results->shard.selection = select_hash(workload->suite, selection);
}

GPtrArray *workload_orphans(const Workload *workload, const Options *options) {
    if (!options->typed.cases != !options->typed.golden)
        return g_ptr_array_new();
    return golden_orphans(options->golden, workload->suite);
}

void workload_warn_of_orphans(const Workload *workload, const Options *options) {
    g_autoptr(GPtrArray) orphans = workload_orphans(workload, options);
    for (guint i = 0; i < MIN(orphans->len, MAX_WARNINGS); i++)
        console_warn("warning: orphaned golden: %s (its case is gone)",
                     (const char *)orphans->pdata[i]);
    if (orphans->len > 0)
        console_warn("warning: %u orphaned golden%s in all; 'rubecheck record' follows a rename, "
                     "and --prune removes the rest",
                     orphans->len, text_plural(orphans->len));
}

static bool is_plain_text(Text program) {
    for (size_t i = 0; i < program.size; i++)
        if (!g_ascii_isprint(program.data[i]) && program.data[i] != '\n')
            return false;
    return true;
}

void workload_warn_of_programs(const Workload *workload, const Options *options) {
    unsigned count = 0;
    for (guint i = 0; options->typed.cases && i < workload->cases->len; i++) {
        const Case *test_case = workload->cases->pdata[i];
        if (is_plain_text(text_of_bytes(test_case->program)))
            continue;
        g_autoptr(rube_machine) machine = builtin_load(test_case, NULL);
        const rube_error *warning;
        for (size_t index = 0; machine && (warning = rube_warning(machine, index)); index++)
            if (count++ < MAX_WARNINGS)
                console_warn("warning: %s: line %" PRIu32 ", column %" PRIu32 " of its program: %s",
                             test_case->id, warning->line, warning->column, warning->message);
    }
    if (count > MAX_WARNINGS)
        console_warn("warning: %u more warnings about programs", count - MAX_WARNINGS);
}

size_t workload_frame_budget(const Options *options) {
    size_t budget = 0;
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++)
        if (options->typed.reports[i])
            budget = MAX(budget, REPORT_FORMATS[i].frame_budget);
    return budget;
}

static char *rerun_command(const void *options, const Case *test_case) {
    return options_command_for(options, "run", test_case);
}

static char *command_for(const void *options, const char *verb, const Case *test_case) {
    return options_command_for(options, verb, test_case);
}

Runner workload_runner(const Options *options) {
    return (Runner){
        .check.expected = reference_source(&options->reference),
        .check.actual.implementation = options->implementation,
        .check.frame_budget = MAX(workload_frame_budget(options), EVIDENCE_BUDGET),
        .subject = options->subject,
        .jobs = options->jobs,
        .repeat = options->repeat,
        .fail_fast = options->typed.fail_fast,
        .rerun_command = rerun_command,
        .describe_failure = terminal_describe_failure,
        .wants_colour = console_has_colour(),
        .context = options,
    };
}

ExitStatus workload_conclude(const Options *options, const Report *report, GError **error) {
    if (interrupt_requested()) {
        error_set(error, "interrupted");
        return EXIT_TROUBLE;
    }
    if (options->groups & OPTIONS_LOOP)
        failed_update(options, report->results);
    if (options->typed.watched)
        watch_show_change(report->results);
    Report whole = *report;
    whole.command_for = command_for;
    whole.options = options;
    /* One report that cannot be written does not cost the others. */
    bool ok = true;
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++) {
        if (!options->typed.reports[i])
            continue;
        g_autoptr(GString) text = g_string_new(NULL);
        REPORT_FORMATS[i].write(text, &whole);
        ok &= output_write(options->typed.reports[i], text_of_string(text), ok ? error : NULL);
    }
    ok &= github_report(report->results, ok ? error : NULL);
    Tally tally = results_tally(report->results);
    if (ok && tally.of[STATUS_SKIP] == tally.total)
        ok = error_set(error, "nothing was checked: every selected case was skipped");
    if (ok && report->results->not_run > 0 && tally.failed == 0)
        ok = error_set(error, "the run is unfinished: %zu more not run", report->results->not_run);
    if (!ok)
        return EXIT_TROUBLE;
    return tally.failed > 0 ? EXIT_DIFFERED : EXIT_AGREED;
}
