/* The rules behind a film's cells, packed: each distinct cause is written once. */
#ifndef HTML_CAUSES_H
#define HTML_CAUSES_H

#include "base/json.h"
#include "replay/why.h"

/* The part of a playfield that a film shows. */
typedef struct {
    uint32_t top, left, width, height;
} Window;

typedef struct {
    json_t *list;        /* of StoredCause: see page/data.d.ts */
    GHashTable *indexes; /* into the list, by the cause as text */
} Causes;

Causes causes_new(void);
void causes_clear(Causes *causes);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Causes, causes_clear)

/* One step as rows of pairs, a column and a cause. Row 0 is for the rules that show in no cell. */
json_t *causes_of_step(Causes *causes, const WhyStep *step, Window window);

#endif
