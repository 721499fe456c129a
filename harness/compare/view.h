/* Frames and divergences as text for a person. All of it is safe to print. */
#ifndef COMPARE_VIEW_H
#define COMPARE_VIEW_H

#include "base/console.h"
#include "compare/compare.h"

typedef struct {
    const char *title;
    const Frame *frame;
    const Frame *other; /* cells that differ from this frame's are coloured; or NULL */
    Colour colour;
    bool has_caret;
} Panel;

/* Frames side by side with their blanks visible, cropped around a cell. Row 0 means no cell. */
void view_panels(GString *out, const Panel *panels, size_t count, uint32_t row, uint32_t column,
                 bool coloured);

/* The frame before, the expected and the actual side by side; then the outputs, if they differ. */
void view_divergence(GString *out, const Divergence *divergence, bool coloured);

/* The same, with other titles than "expected" and "actual". */
void view_sides(GString *out, const Divergence *divergence, const char *expected_title,
                const char *actual_title, bool coloured);

/* "frame 3, row 1, column 4", or what else differs. NULL if nothing does. Free it with g_free. */
char *view_describe(const Divergence *divergence);

#endif
