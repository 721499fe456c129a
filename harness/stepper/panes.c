#include "stepper/panes.h"

#include <inttypes.h>

enum { MOST_PANES = 3, GAP = 2, LEAST_COLUMNS = 22 };

typedef struct {
    const char *title;
    uint64_t number;
    const Frame *frame;      /* or NULL, for the reason in `why_absent` */
    const Frame *other;      /* cells that differ from this frame's are marked; or NULL */
    const rube_event *cause; /* the cells that it read are marked; or NULL */
    const char *why_absent;
} Pane;

static bool was_read(const rube_event *cause, ScreenPosition cell) {
    for (size_t i = 0; cause && i < cause->read_count; i++) {
        rube_span span = cause->reads[i];
        int64_t offset = (int64_t)cell.column - span.column;
        if (span.row == (int64_t)cell.row && offset >= 0 && offset < span.length)
            return true;
    }
    return false;
}

static void draw_cells(Stepper *stepper, const Pane *pane, uint32_t row, Area line) {
    Screen *screen = &stepper->screen;
    if (!frame_shows_row(pane->frame, row)) {
        canvas_text(&screen->canvas, line, LOOK_DIM, "(not seen)");
        return;
    }
    Text cells = frame_row(pane->frame, row);
    Text others = frame_shows_row(pane->other, row) ? frame_row(pane->other, row) : cells;
    /* Where two sides are compared, colour is kept for what differs. */
    const Playback *playback = stepper->playback;
    screen_draw_row(screen, line, cells.data, cells.size,
                    playback->verdict ? NULL : &playback->test_case->language);
    for (int i = 0; i < line.width; i++) {
        ScreenPosition cell = {row, screen->corner.column + (uint32_t)i};
        Area place = {line.top, line.left + i, 1, 1};
        bool is_wrong = frame_cell_in(cells, cell.column) != frame_cell_in(others, cell.column);
        if (stepper->asks_why && row == stepper->cursor.row &&
            cell.column == stepper->cursor.column)
            canvas_mark(&screen->canvas, place, is_wrong ? LOOK_WRONG_CURSOR : LOOK_CURSOR);
        else if (is_wrong || was_read(pane->cause, cell))
            canvas_mark(&screen->canvas, place, is_wrong ? LOOK_WRONG : LOOK_READ);
    }
}

static void draw_pane(Stepper *stepper, const Pane *pane, Area area, int gutter) {
    Screen *screen = &stepper->screen;
    g_autoptr(GString) title = g_string_new(pane->title);
    if (pane->frame)
        g_string_append_printf(title, ", frame %" PRIu64 "%s", pane->number,
                               pane->frame->halted ? ", halts" : "");
    if (pane->frame && screen->pane_size.column < stepper->playback->width)
        g_string_append_printf(title, ", from column %" PRIu32, screen->corner.column);
    canvas_text(&screen->canvas, area, LOOK_BOLD, title->str);
    if (!pane->frame) {
        canvas_text(&screen->canvas, (Area){area.top + 1, area.left, area.height - 1, area.width},
                    LOOK_DIM, pane->why_absent);
        return;
    }
    uint32_t row = screen->corner.row;
    for (int i = 1; i < area.height && row <= stepper->playback->height + 1; i++, row++) {
        g_autofree char *number = g_strdup_printf("%*" PRIu32, gutter - 1, row);
        canvas_text(&screen->canvas, (Area){area.top + i, area.left, 1, area.width}, LOOK_DIM,
                    number);
        Area line = {area.top + i, area.left + gutter, 1, area.width - gutter};
        draw_cells(stepper, pane, row, line);
    }
}

static int list_panes(const Stepper *stepper, bool with_before, const rube_event *cause,
                      Pane *panes) {
    const Playback *playback = stepper->playback;
    uint64_t number = stepper->frame;
    const Frame *expected = playback_frame(playback, SIDE_EXPECTED, number);
    const Frame *actual =
        playback->is_output_only ? NULL : playback_frame(playback, SIDE_ACTUAL, number);
    int count = 0;
    if (with_before)
        panes[count++] =
            (Pane){"Before", number - 1, playback_frame(playback, SIDE_EXPECTED, number - 1),
                   NULL,     cause,      "(none)"};
    panes[count++] = (Pane){playback->verdict ? "Expected" : "Now",
                            number,
                            expected,
                            actual,
                            with_before ? NULL : cause,
                            "(it has ended)"};
    if (playback->verdict)
        panes[count++] = (Pane){
            "Actual", number, actual,
            expected, NULL,   playback->is_output_only ? "(only output is seen)" : "(no frame)"};
    return count;
}

void panes_draw(Stepper *stepper, Area area, const rube_event *cause) {
    const Playback *playback = stepper->playback;
    int gutter = g_snprintf(NULL, 0, "%" PRIu32 " ", playback->height + 1);
    int wide = MAX(gutter + (int)playback->width + 1, LEAST_COLUMNS) + GAP;
    int tall = (int)playback->height + 2, sides = playback->verdict ? 2 : 1;
    bool has_room = (sides + 1) * wide <= area.width + GAP;
    Pane panes[MOST_PANES];
    int count = list_panes(stepper, has_room != stepper->toggles_before, cause, panes);

    /* They stand one above another if that alone shows them whole. */
    bool is_stacked = count * wide > area.width + GAP && count * tall <= area.height;
    Area place = {area.top, area.left, is_stacked ? tall : area.height,
                  is_stacked ? area.width : MIN((area.width + GAP) / count, wide + 8) - GAP};
    screen_fit(&stepper->screen,
               (ScreenPosition){(uint32_t)MAX(place.height - 1, 1),
                                (uint32_t)MAX(place.width - gutter, 1)},
               (ScreenPosition){playback->height + 1, playback->width + 1},
               stepper->seeks_cursor ? stepper->cursor : (ScreenPosition){0});
    stepper->seeks_cursor = false;
    for (int i = 0; i < count; i++) {
        draw_pane(stepper, &panes[i], place, gutter);
        if (is_stacked)
            place.top += place.height;
        else
            place.left += place.width + GAP;
    }
}
