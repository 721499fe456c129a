/* A diagnosis for a person, and as JSON. */
#ifndef REPORT_DIAGNOSIS_H
#define REPORT_DIAGNOSIS_H

#include "base/console.h"
#include "base/json.h"
#include "diagnose/diagnosis.h"

typedef struct {
    bool lists_all; /* every cause is shown in full, and every failure named */
    bool coloured;
    char *(*rerun_command)(const void *context, const Case *test_case); /* its result is freed */
    const void *context;
} Presentation;

/* Appends text that is safe to print. */
void presentation_write(GString *out, const Diagnosis *diagnosis, const Presentation *style);

/* "12 cases would pass", for the caller to g_free. */
char *presentation_describe_gain(const Cause *cause);

/* A new reference. */
json_t *presentation_as_json(const Diagnosis *diagnosis);

#endif
