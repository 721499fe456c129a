/* rubecheck compare */
#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/output.h"
#include "base/pool.h"
#include "cli/command.h"
#include "html/report.h"
#include "report/comparison.h"

enum { CASES_LISTED = 20 };

typedef enum { FORM_JSON, FORM_MARKDOWN, FORM_HTML, FORM_COUNT } Form;
static const char *const FORM_OPTIONS[FORM_COUNT] = {"--json", "--markdown", "--html"};

static char *paths[FORM_COUNT];
static gboolean refuses_worse, lists_all;

static Outcomes *read_outcomes(const char *path, GError **error) {
    g_autoptr(GBytes) content = files_read(path, MAX_REPORT_BYTES, error);
    g_autoptr(Results) results =
        content ? report_read_json(path, text_of_bytes(content), error) : NULL;
    return results ? outcomes_of(results, path) : NULL;
}

/* A run's report is there if --json was taken for a switch, as in "--json old.json new.json". */
static bool check_path(Form form, GError **error) {
    const char *path = paths[form], *option = FORM_OPTIONS[form];
    g_autoptr(json_t) there =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? read_outcomes(path, NULL) : NULL;
    if (there)
        return error_set(error,
                         "%s needs a file for the comparison, and would write over the "
                         "report in %s",
                         option, path);
    for (Form other = 0; other < form; other++)
        if (paths[other] && output_is_same_file(path, paths[other]))
            return error_set(error, "%s and %s cannot both write to %s", FORM_OPTIONS[other],
                             option, path);
    return options_check_report(option, path, error);
}

static bool write_form(Form form, json_t *comparison, GError **error) {
    g_autoptr(GString) out = g_string_new(NULL);
    if (form == FORM_JSON) {
        json_append(out, json_incref(comparison), JSON_INDENT(1));
        g_string_append_c(out, '\n');
    } else if (form == FORM_MARKDOWN) {
        comparison_append(out, comparison,
                          (ComparisonStyle){true, false, lists_all ? SIZE_MAX : CASES_LISTED});
    } else {
        html_of_comparison(out, comparison);
    }
    return output_write(paths[form], text_of_string(out), error);
}

typedef struct {
    const char *path;
    Outcomes *outcomes;
    GError *error;
} Reading;

static bool read_one(void *readings, size_t index) {
    Reading *reading = (Reading *)readings + index;
    reading->outcomes = read_outcomes(reading->path, &reading->error);
    return true;
}

static bool read_runs(const Options *options, json_t *runs, GError **error) {
    size_t count = options->operand_count;
    if (count < 2)
        return error_set(error, "compare needs two or more reports from 'rubecheck run --json'");
    g_autofree Reading *readings = g_new0(Reading, count);
    for (size_t i = 0; i < count; i++)
        readings[i].path = options->operands[i];
    pool_run(&(PoolWork){.work = read_one, .context = readings}, count, options->jobs);
    for (size_t i = 0; i < count; i++) {
        json_array_append_new(runs, readings[i].outcomes);
        if (readings[i].error)
            g_propagate_error(*error ? NULL : error, readings[i].error);
    }
    return json_array_size(runs) == count || (!*error && error_set(error, "interrupted"));
}

static ExitStatus compare(const Options *options, GError **error) {
    for (Form form = 0; form < FORM_COUNT; form++)
        if (paths[form] && !check_path(form, error))
            return EXIT_TROUBLE;
    g_autoptr(json_t) runs = json_array();
    if (!read_runs(options, runs, error))
        return EXIT_TROUBLE;
    g_autoptr(json_t) comparison = comparison_of(runs);
    g_autoptr(GString) out = g_string_new(NULL);
    size_t most_listed = lists_all || options->operand_count == 2 ? SIZE_MAX : CASES_LISTED;
    comparison_append(out, comparison, (ComparisonStyle){false, console_has_colour(), most_listed});
    size_t worse = refuses_worse ? json_array_size(json_object_get(comparison, "worse")) : 0;
    g_string_append_printf(out, "%s.\n", json_text(comparison, "summary"));
    if (worse > 0)
        g_string_append_printf(out, "Worse than the first report: %zu lost, or not run.\n", worse);
    console_write(out->str);
    const json_t *warnings = json_object_get(comparison, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++)
        console_warn("warning: %s", json_string_value(json_array_get(warnings, i)));
    bool ok = true;
    for (Form form = 0; form < FORM_COUNT; form++)
        ok &= !paths[form] || write_form(form, comparison, ok ? error : NULL);
    if (!ok)
        return EXIT_TROUBLE;
    return worse > 0 ? EXIT_DIFFERED : EXIT_AGREED;
}

const Command COMMAND_COMPARE = {
    .name = "compare",
    .operands = "REPORT.json...",
    .summary = "say what a change gained and lost, or set implementations side by side",
    .details = "Of two reports, it lists the cases that the second lost and gained. Of more, it\n"
               "gives a table of topics, and the cases on which they disagree.\n",
    .example = "rubecheck compare main.json mine.json --no-worse\n"
               "rubecheck compare reports/*.json --markdown table.md --html table.html",
    .options =
        (const GOptionEntry[]){
            {"no-worse", 0, 0, G_OPTION_ARG_NONE, &refuses_worse,
             "exit 1 unless all that passes in the first passes in each", NULL},
            {"verbose", 'v', 0, G_OPTION_ARG_NONE, &lists_all, "cut no list of cases short", NULL},
            {"json", 0, 0, G_OPTION_ARG_FILENAME, &paths[FORM_JSON],
             "write it as JSON (- is standard output)", "FILE"},
            {"markdown", 0, 0, G_OPTION_ARG_FILENAME, &paths[FORM_MARKDOWN],
             "write it for a README or a pull request", "FILE"},
            {"html", 0, 0, G_OPTION_ARG_FILENAME, &paths[FORM_HTML],
             "write a page on which each cell lists its cases", "FILE"},
            {0},
        },
    .run = compare,
};
