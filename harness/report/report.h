/* The reports that are written to files. A format is a function and a line in cli/reports.c. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "diagnose/diagnosis.h"

/* What every format is written from. */
typedef struct {
    const Results *results;
    const Check *check;         /* what gave the results; NULL if they were read back */
    const Diagnosis *diagnosis; /* or NULL */
    /* Gives "rubecheck VERB ID ...", to see a case as this run did, for the caller to g_free. */
    char *(*command_for)(const void *options, const char *verb, const Case *test_case);
    const void *options;
} Report;

void report_json(GString *out, const Report *report);
void report_junit(GString *out, const Report *report);
void report_tap(GString *out, const Report *report);
void report_badge(GString *out, const Report *report);

/* Reads a JSON report back. `path` is only for messages. */
Results *report_read_json(const char *path, Text content, GError **error);

#endif
