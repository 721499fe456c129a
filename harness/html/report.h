/* What goes into a page. */
#ifndef HTML_REPORT_H
#define HTML_REPORT_H

#include "base/json.h"
#include "replay/playback.h"
#include "report/report.h"

/* The bytes of frames worth keeping for each failure of a run, and for a page of one program. */
enum { HTML_FRAME_BUDGET = 1 << 20, HTML_PROGRAM_BUDGET = 16 << 20 };

/* `subject` names the implementation, or is NULL. */
void html_of_playback(GString *out, const Playback *playback, const char *subject);

/* The page for a run. */
void html_of_report(GString *out, const Report *run);

void html_of_comparison(GString *out, json_t *comparison);

#endif
