/* The report files that a command was asked for. */
#ifndef CLI_REPORTS_H
#define CLI_REPORTS_H

#include "report/report.h"

typedef struct {
    const char *option; /* --option FILE asks for it */
    const char *help;
    void (*write)(GString *out, const Report *report);
    size_t frame_budget; /* what it needs the check to keep of each failure; 0 if nothing */
} ReportFormat;

enum { REPORT_FORMAT_COUNT = 5 };
extern const ReportFormat REPORT_FORMATS[REPORT_FORMAT_COUNT];

/* The path is that of a case file, a golden or a program: most likely it was meant to select. */
bool reports_would_destroy(const char *path);

/* The path is a file that the command, which may be NULL, names: its program, or its script. */
bool reports_is_word_of(const char *path, const char *command);

#endif
