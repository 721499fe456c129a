#include "compare/view.h"

#include <inttypes.h>
#include <string.h>

enum {
    SHOWN_COLUMNS = 84, /* for all the panels together */
    SHOWN_ROWS = 14,
    MIN_PANEL_COLUMNS = 8,
    GAP_COLUMNS = 4,
    NARROW_GAP_COLUMNS = 2,
    NARROW_CONSOLE = 60,
    MARGIN_COLUMNS = 5, /* around the rows' numbers */
    OUTPUT_CONTEXT_BYTES = 24,
};

/* The first and last of the rows or columns that are shown, and how many there are in all. */
typedef struct {
    uint32_t first, last, total;
} Range;

typedef struct {
    GString *out;
    const Panel *panels;
    size_t count;
    Range rows, columns;
    uint32_t row, column;
    int gutter;
    size_t gap;
    bool coloured;
} View;

static Range crop(uint32_t total, uint32_t focus, uint32_t room) {
    total = MAX(total, MAX(focus, 1));
    uint32_t last = MIN(total, MAX(focus + room / 2, room));
    return (Range){last > room ? last - room + 1 : 1, last, total};
}

static void pad(const View *view, const Panel *panel, size_t used) {
    size_t width = MAX(view->columns.last - view->columns.first + 1, MIN_PANEL_COLUMNS);
    width = MAX(width, strlen(panel->title)) + view->gap;
    g_string_append_printf(view->out, "%*s", (int)(width - used), "");
}

static void end_line(GString *out) {
    g_string_truncate(out, text_trim_end(text_of_string(out)).size);
    g_string_append_c(out, '\n');
}

static void add_cells(const View *view, const Panel *panel, uint32_t row) {
    Text cells = frame_row(panel->frame, row);
    bool is_compared = frame_shows_row(panel->other, row);
    Text other = is_compared ? frame_row(panel->other, row) : cells;
    for (uint32_t column = view->columns.first; column <= view->columns.last; column++) {
        char cell[] = {frame_cell_in(cells, column), '\0'};
        const char *shown = cell[0] == ' ' ? CONSOLE_BLANK : cell;
        if (!frame_shows_row(panel->frame, row))
            g_string_append_c(view->out, ' ');
        else if (cell[0] != frame_cell_in(other, column))
            console_paint(view->out, view->coloured, panel->colour, shown);
        else
            console_paint(view->out, view->coloured && cell[0] == ' ', COLOUR_DIM, shown);
    }
    pad(view, panel, view->columns.last - view->columns.first + 1);
}

static void add_titles(const View *view) {
    g_string_append_printf(view->out, "  %*s   ", view->gutter, "");
    for (size_t i = 0; i < view->count; i++) {
        g_string_append(view->out, view->panels[i].title);
        pad(view, &view->panels[i], strlen(view->panels[i].title));
    }
    end_line(view->out);
}

static void add_carets(const View *view) {
    g_string_append_printf(view->out, "  %*s   ", view->gutter, "");
    for (size_t i = 0; i < view->count; i++) {
        int used = (int)(view->column - view->columns.first) + 1;
        g_string_append_printf(view->out, "%*s", used, view->panels[i].has_caret ? "^" : "");
        pad(view, &view->panels[i], (size_t)used);
    }
    end_line(view->out);
}

static void add_crop_note(const View *view) {
    Range rows = view->rows, columns = view->columns;
    if (rows.last - rows.first + 1 == rows.total &&
        columns.last - columns.first + 1 == columns.total)
        return;
    g_string_append_printf(view->out,
                           "  (rows %" PRIu32 "-%" PRIu32 " of %" PRIu32 ", columns %" PRIu32
                           "-%" PRIu32 " of %" PRIu32 ")\n",
                           rows.first, rows.last, rows.total, columns.first, columns.last,
                           columns.total);
}

void view_panels(GString *out, const Panel *panels, size_t count, uint32_t row, uint32_t column,
                 bool coloured) {
    if (count == 0)
        return;
    uint32_t widest = 0, tallest = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t width, height;
        frame_measure(panels[i].frame, &width, &height);
        widest = MAX(widest, width);
        tallest = MAX(tallest, height);
    }
    View view = {
        .out = out,
        .panels = panels,
        .count = count,
        .rows = crop(tallest, row, SHOWN_ROWS),
        .row = row,
        .column = column,
        .coloured = coloured,
    };
    view.gutter = g_snprintf(NULL, 0, "%" PRIu32, view.rows.last);
    size_t columns = console_columns(), room = SHOWN_COLUMNS;
    view.gap = columns > 0 && columns < NARROW_CONSOLE ? NARROW_GAP_COLUMNS : GAP_COLUMNS;
    size_t around = MARGIN_COLUMNS + (size_t)view.gutter + (count - 1) * view.gap;
    if (columns > 0)
        room = MIN(room, MAX(columns, around + count) - around);
    view.columns = crop(widest, column, (uint32_t)(room / count));
    add_titles(&view);
    for (uint32_t shown = view.rows.first; shown <= view.rows.last; shown++) {
        g_string_append_printf(out, "%c %*" PRIu32 "   ", shown == row ? '>' : ' ', view.gutter,
                               shown);
        for (size_t i = 0; i < count; i++)
            add_cells(&view, &panels[i], shown);
        end_line(out);
    }
    if (row > 0 && column > 0)
        add_carets(&view);
    add_crop_note(&view);
}

static void add_output(GString *out, const char *title, Text output, size_t differs_at) {
    size_t start = differs_at > OUTPUT_CONTEXT_BYTES ? differs_at - OUTPUT_CONTEXT_BYTES : 0;
    size_t end = MIN(output.size, differs_at + OUTPUT_CONTEXT_BYTES);
    g_string_append_printf(out, "  %8s output: %s", title, start > 0 ? "..." : "");
    text_append_quoted(out, (Text){output.data + start, end - start});
    g_string_append(out, end < output.size ? "...\n" : "\n");
}

void view_sides(GString *out, const Divergence *divergence, const char *expected_title,
                const char *actual_title, bool coloured) {
    const Frame *expected = divergence->expected, *actual = divergence->actual;
    if (!expected || !actual)
        return;
    g_autofree char *title = g_strdup_printf("frame %" PRIu64, divergence->frame - 1);
    const Panel panels[] = {
        {.title = title, .frame = divergence->before},
        {expected_title, expected, actual, COLOUR_GREEN, true},
        {actual_title, actual, expected, COLOUR_RED, true},
    };
    size_t first = divergence->before ? 0 : 1;
    if (divergence->before || divergence->kind == DIVERGENCE_CELL)
        view_panels(out, panels + first, G_N_ELEMENTS(panels) - first, divergence->row,
                    divergence->column, coloured);
    if (!actual->output_is_held && !expected->output_is_held &&
        !g_string_equal(expected->output, actual->output)) {
        Text wanted = text_of_string(expected->output), got = text_of_string(actual->output);
        add_output(out, expected_title, wanted, text_common_prefix(wanted, got));
        add_output(out, actual_title, got, text_common_prefix(wanted, got));
    }
}

void view_divergence(GString *out, const Divergence *divergence, bool coloured) {
    view_sides(out, divergence, "expected", "actual", coloured);
}

char *view_describe(const Divergence *divergence) {
    static const char *const WHAT[] = {
        [DIVERGENCE_OUTPUT] = ": the output differs",
        [DIVERGENCE_MISSING] = " is missing",
        [DIVERGENCE_EXTRA] = " is one too many",
        [DIVERGENCE_TRANSCRIPT] = ": from here the output differs from what is expected",
    };
    if (divergence->kind == DIVERGENCE_NONE)
        return NULL;
    if (divergence->kind == DIVERGENCE_CELL)
        return g_strdup_printf("frame %" PRIu64 ", row %" PRIu32 ", column %" PRIu32,
                               divergence->frame, divergence->row, divergence->column);
    if (divergence->kind == DIVERGENCE_HALT)
        return g_strdup_printf(
            "frame %" PRIu64 ": the %s trace lacks the line 'halt'", divergence->frame,
            divergence->actual && divergence->actual->halted ? "expected" : "actual");
    return g_strdup_printf("frame %" PRIu64 "%s", divergence->frame, WHAT[divergence->kind]);
}
