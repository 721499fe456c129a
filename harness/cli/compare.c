/* rubecheck compare */
#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/output.h"
#include "base/pool.h"
#include "cli/command.h"
#include "html/report.h"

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
    g_autoptr(Outcomes) there =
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

static bool write_form(Form form, const Comparison *comparison, GError **error) {
    g_autoptr(GString) out = g_string_new(NULL);
    if (form == FORM_JSON) {
        json_append(out, comparison_as_json(comparison), JSON_INDENT(1));
        g_string_append_c(out, '\n');
    } else if (form == FORM_MARKDOWN) {
        comparison_append(out, comparison,
                          (ComparisonStyle){.is_markdown = true, .lists_all = lists_all});
    } else {
        html_of_comparison(out, comparison);
    }
    return output_write(paths[form], text_of_string(out), error);
}

typedef struct {
    char **files;
    GPtrArray *runs;
    GError **errors;
} Reading;

static bool read_run(void *context, size_t index) {
    const Reading *reading = context;
    reading->runs->pdata[index] = read_outcomes(reading->files[index], &reading->errors[index]);
    return true;
}

static bool read_runs(const Options *options, GPtrArray *runs, GError **error) {
    for (Form form = 0; form < FORM_COUNT; form++)
        if (paths[form] && !check_path(form, error))
            return false;
    if (options->operand_count < 2)
        return error_set(error, "compare needs two or more reports from 'rubecheck run --json'");
    g_autofree GError **errors = g_new0(GError *, options->operand_count);
    g_ptr_array_set_size(runs, (gint)options->operand_count);
    Reading reading = {options->operands, runs, errors};
    bool ok = pool_run(&(PoolWork){.work = read_run, .context = &reading}, runs->len,
                       options->jobs) == runs->len ||
              error_set(error, "interrupted");
    for (guint i = 0; i < runs->len; i++)
        if (errors[i]) {
            g_propagate_error(ok ? error : NULL, errors[i]);
            ok = false;
        }
    return ok;
}

static bool is_worse(const Comparison *comparison) {
    const char *first = comparison->labels->pdata[0];
    guint worse = comparison_count_worse(comparison);
    if (worse > 0)
        console_say("Worse than %s: %u case%s lost, or not run.", first, worse,
                    worse == 1 ? " was" : "s were");
    return worse > 0;
}

static ExitStatus compare(const Options *options, GError **error) {
    g_autoptr(GPtrArray) runs = g_ptr_array_new_with_free_func((GDestroyNotify)outcomes_free);
    if (!read_runs(options, runs, error))
        return EXIT_TROUBLE;
    g_autoptr(Comparison) comparison = comparison_new((Outcomes **)runs->pdata, runs->len);
    g_autoptr(GString) out = g_string_new(NULL);
    comparison_append(out, comparison,
                      (ComparisonStyle){.coloured = console_has_colour(), .lists_all = lists_all});
    console_write(out->str);
    for (guint i = 0; i < comparison->warnings->len; i++)
        console_warn("warning: %s", (const char *)comparison->warnings->pdata[i]);
    bool ok = true;
    for (Form form = 0; form < FORM_COUNT; form++)
        ok &= !paths[form] || write_form(form, comparison, ok ? error : NULL);
    if (!ok)
        return EXIT_TROUBLE;
    return refuses_worse && is_worse(comparison) ? EXIT_DIFFERED : EXIT_AGREED;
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
