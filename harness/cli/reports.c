#include "cli/reports.h"

#include "base/output.h"
#include "html/report.h"

#include <string.h>

const ReportFormat REPORT_FORMATS[] = {
    {"json", "write a JSON report (- is standard output)", report_json, 0},
    {"junit", "write a JUnit XML report", report_junit, 0},
    {"tap", "write a TAP report", report_tap, 0},
    {"html", "write a page with a player for each failure", html_of_report, HTML_FRAME_BUDGET},
    {"badge", "write an SVG badge with the score", report_badge, 0},
};

bool reports_would_destroy(const char *path) {
    static const char *const ENDINGS[] = {".yaml", ".yml", ".trace", ".rub", ".cube", NULL};
    const char *ending = strrchr(path, '.');
    return ending && g_strv_contains(ENDINGS, ending) && g_file_test(path, G_FILE_TEST_EXISTS);
}

bool reports_is_word_of(const char *path, const char *command) {
    g_auto(GStrv) words = NULL;
    if (!command || !g_shell_parse_argv(command, NULL, &words, NULL))
        return false;
    for (char **word = words; *word; word++)
        if (g_file_test(*word, G_FILE_TEST_IS_REGULAR) && output_is_same_file(path, *word))
            return true;
    return false;
}
