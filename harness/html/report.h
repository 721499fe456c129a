/* The page for one program. The page for a run is report_html, among the report formats. */
#ifndef HTML_REPORT_H
#define HTML_REPORT_H

#include "player/footage.h"

/* The bytes of frames worth keeping for a page that has only one player. */
enum { HTML_FOOTAGE_BUDGET = 16 << 20 };

/* `subject` names the implementation, and `remarks` are lines to show; either may be NULL. */
void html_of_footage(GString *out, const Footage *footage, const char *subject,
                     const char *remarks);

#endif
