#include "cli/workload.h"

#include "adapters/builtin.h"
#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "report/github.h"
#include "suite/golden.h"
#include "suite/load.h"

#include <inttypes.h>

enum { MAX_WARNINGS = 10 };

bool workload_load(Workload *workload, const Options *options, GError **error) {
    workload->suite = suite_load(options->cases, error);
    workload->cases =
        workload->suite ? select_cases(workload->suite, &options->selection, error) : NULL;
    return workload->cases != NULL;
}

void workload_clear(Workload *workload) {
    g_clear_pointer(&workload->cases, g_ptr_array_unref);
    g_clear_pointer(&workload->suite, suite_free);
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
        console_warn("warning: %u orphaned golden%s in all; 'rubecheck record --prune' removes "
                     "them",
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
        g_autoptr(rube_machine) machine = builtin_load(test_case, builtin_quirks(test_case), NULL);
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

ExitStatus workload_conclude(const Options *options, const Report *report, GError **error) {
    /* One report that cannot be written does not cost the others. */
    bool ok = true;
    for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++) {
        if (!options->typed.reports[i])
            continue;
        g_autoptr(GString) text = g_string_new(NULL);
        REPORT_FORMATS[i].write(text, report);
        ok &= files_write(options->typed.reports[i], text_of_string(text), ok ? error : NULL);
    }
    ok &= github_report(report->results, ok ? error : NULL);
    Tally tally = results_tally(report->results);
    if (ok && tally.of[STATUS_SKIP] == tally.total)
        ok = error_set(error, "nothing was checked: every selected case was skipped");
    if (!ok)
        return EXIT_TROUBLE;
    return tally.failed > 0 ? EXIT_DIFFERED : EXIT_AGREED;
}
