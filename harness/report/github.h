/* Annotations and a job summary, for a run under GitHub Actions. */
#ifndef REPORT_GITHUB_H
#define REPORT_GITHUB_H

#include "run/results.h"

/* Does nothing anywhere else. */
bool github_report(const Results *results, GError **error);

#endif
