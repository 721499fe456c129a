/* What goes into a page. The page for a run is report_html, among the report formats. */
#ifndef HTML_REPORT_H
#define HTML_REPORT_H

#include "diagnose/diagnosis.h"
#include "player/footage.h"

/* The bytes of frames worth keeping for each failure of a run, and for a page of one program. */
enum { HTML_FRAME_BUDGET = 1 << 20, HTML_PROGRAM_BUDGET = 16 << 20 };

/* `subject` names the implementation, or is NULL. */
void html_of_footage(GString *out, const Footage *footage, const char *subject);

/* For the results to carry to report_html. */
json_t *html_diagnosis(const Diagnosis *diagnosis);

#endif
