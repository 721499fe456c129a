#include "report/report.h"

#include "html/report.h"

const ReportFormat REPORT_FORMATS[] = {
    {"json", "write a JSON report (- is standard output)", report_json, 0},
    {"junit", "write a JUnit XML report", report_junit, 0},
    {"tap", "write a TAP report", report_tap, 0},
    {"html", "write a page with a player for each failure", report_html, HTML_FRAME_BUDGET},
    {NULL, NULL, NULL, 0},
};

G_STATIC_ASSERT(G_N_ELEMENTS(REPORT_FORMATS) <= MAX_REPORT_FORMATS + 1);
