/* Annotations and a job summary, for a run under GitHub Actions. */
#ifndef REPORT_GITHUB_H
#define REPORT_GITHUB_H

#include "run/results.h"

/* Does nothing anywhere else. */
bool github_report(const Results *results, GError **error);

/* Appends one line of any text, such that Markdown shows it as it is. */
void github_append_text(GString *out, const char *text);

#endif
