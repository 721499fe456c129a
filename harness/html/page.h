/* The page itself: its markup, style and script, around a report. */
#ifndef HTML_PAGE_H
#define HTML_PAGE_H

#include "base/json.h"

/* Takes the reference to the report, which is a Report of page/data.d.ts. */
void page_write(GString *out, json_t *report);

/* The bytes that a part of a report takes in the page. */
size_t page_size_of(json_t *value);

#endif
