/* The rules behind an excerpt's cells, packed: each distinct reason is written once. */
#ifndef HTML_REASONS_H
#define HTML_REASONS_H

#include "base/json.h"
#include "explain/window.h"
#include "replay/why.h"

typedef struct {
    json_t *list;    /* of StoredReason: see page/data.d.ts */
    json_t *indexes; /* into the list, by the reason as text */
} Reasons;

Reasons reasons_new(void);
void reasons_clear(Reasons *reasons);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reasons, reasons_clear)

/* One step as rows of pairs, a column and a reason. Row 0 is for the rules that show in no cell. */
json_t *reasons_of_step(Reasons *reasons, const WhyStep *step, Window window);

#endif
