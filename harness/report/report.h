/* The reports that are written to files. A format is one function and one line in reports.c. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "run/results.h"

typedef struct {
    const char *option; /* --option FILE asks for it */
    const char *help;
    /* `check` is what gave the results, or NULL if they were read back from other reports. */
    void (*write)(GString *out, const Results *results, const Check *check);
    size_t frame_budget; /* what it needs the check to keep of each failure; 0 if nothing */
} ReportFormat;

enum { MAX_REPORT_FORMATS = 8 };

/* It ends with an entry whose option is NULL. */
extern const ReportFormat REPORT_FORMATS[];

void report_json(GString *out, const Results *results, const Check *check);
void report_junit(GString *out, const Results *results, const Check *check);
void report_html(GString *out, const Results *results, const Check *check);
void report_tap(GString *out, const Results *results, const Check *check);

/* Reads a JSON report back. `path` is only for messages. */
Results *report_read_json(const char *path, Text content, GError **error);

#endif
