#include "stepper/draw.h"

#include "base/limits.h"
#include "stepper/panes.h"

#include <inttypes.h>
#include <string.h>

/* The lines for the rule stay when it is short, so that the panes keep still. */
enum { WHY_LINES = 4, LEAST_PANE_LINES = 4 };

static const char HINT[] = "q quit  ? help  Space play  Left/Right step  hjkl why";

static const char *const HELP[] = {
    "Space         play or pause",
    "Left Right    one frame back or on",
    "[ ]           ten frames back or on",
    "Home End      the first or the last frame (also g G)",
    "123 Enter     go to frame 123",
    "d             the first divergence",
    "+ -           play faster or slower",
    "h j k l       ask why of a cell (also Shift and an arrow)",
    "w             show or hide why",
    "Up Down       scroll (also PageUp PageDown)",
    "< >           scroll sideways",
    "b             show or hide the frame before",
    "q             quit",
    "",
    "Any key closes this.",
};

static Area line_at(int top) {
    return (Area){top, 0, 1, COLS};
}

static void draw_bar(const Stepper *stepper) {
    const Playback *playback = stepper->playback;
    g_autoptr(GString) bar = g_string_new(NULL);
    g_string_printf(bar, "frame %" PRIu64, stepper->frame);
    if (!playback->has_more || playback->test_case->frames < MAX_FRAMES)
        g_string_append_printf(bar, " of %" PRIu64,
                               playback->has_more ? playback->test_case->frames : playback->last);
    if (playback->verdict)
        g_string_append(bar, playback_differs(playback, stepper->frame) ? "  differs" : "  agrees");
    g_string_append_printf(bar, "  %s %u/s  ", stepper->is_playing ? "playing" : "paused",
                           stepper->speed);
    text_append_safe(bar, text_of(playback->test_case->id));
    mvhline(0, 0, ' ' | paint_attributes(LOOK_BAR), COLS);
    paint_text(line_at(0), LOOK_BAR, bar->str);
}

static void add_wrapped(GPtrArray *lines, const char *text) {
    for (Text rest = text_of(text), line; text_next_wrapped(&rest, (size_t)COLS, &line);)
        g_ptr_array_add(lines, g_strndup(line.data, line.size));
}

static void add_notes(GPtrArray *lines, const Playback *playback) {
    if (playback->verdict && playback->verdict->message) {
        g_autofree char *line = g_strdup_printf("%s: %s", status_name(playback->verdict->status),
                                                playback->verdict->message);
        add_wrapped(lines, line);
    }
    if (playback->verdict && (playback->first > 0 || playback->has_more)) {
        g_autofree char *line = g_strdup_printf("Only frames %" PRIu64 " to %" PRIu64 " were kept.",
                                                playback->first, playback->last);
        add_wrapped(lines, line);
    }
    if (playback->undefined)
        add_wrapped(lines, playback->undefined);
}

static void add_output(GPtrArray *lines, const Stepper *stepper, Side side, const char *title) {
    g_autoptr(GString) printed =
        playback_printed_before(stepper->playback, side, stepper->frame + 1);
    g_autoptr(GString) quoted = g_string_new(NULL);
    text_append_quoted(quoted, text_of_string(printed));
    size_t room = (size_t)MAX(COLS - (int)strlen(title) - (int)strlen("..."), 1);
    size_t cut = quoted->len - MIN(quoted->len, room);
    g_ptr_array_add(lines, g_strconcat(title, cut ? "..." : "", quoted->str + cut, NULL));
}

static void append_holding(GString *line, const char *name, const Frame *frame, Cell cell) {
    if (!frame_shows_row(frame, cell.row))
        return;
    char symbol = frame_cell(frame, cell.row, cell.column);
    if (symbol == ' ')
        g_string_append_printf(line, "  %s empty", name);
    else
        g_string_append_printf(line, "  %s '%c'", name, symbol);
}

static void add_cell(GPtrArray *lines, const Stepper *stepper) {
    const Playback *playback = stepper->playback;
    Cell cell = stepper->cursor;
    GString *line = g_string_new(NULL);
    g_string_printf(line, "Row %" PRIu32 ", column %" PRIu32 ":", cell.row, cell.column);
    append_holding(line, "before", playback_frame(playback, SIDE_EXPECTED, stepper->frame - 1),
                   cell);
    append_holding(line, playback->verdict ? "expected" : "now",
                   playback_frame(playback, SIDE_EXPECTED, stepper->frame), cell);
    if (!playback->is_output_only)
        append_holding(line, "actual", playback_frame(playback, SIDE_ACTUAL, stepper->frame), cell);
    g_ptr_array_add(lines, g_string_free(line, false));
}

static void add_rules(GPtrArray *lines, const rube_rule *rules, const rube_event *event,
                      WhyEvents overridden) {
    g_autofree char *caption = why_caption(rules[event->rule].name, rules[event->rule].meaning);
    g_autoptr(GString) text = g_string_new(caption);
    for (size_t i = 0; i < overridden.count; i++)
        g_string_append_printf(text, "%s%s%s", i ? ", " : " It overrode ",
                               rules[overridden.items[i].rule].name,
                               i + 1 == overridden.count ? "." : "");
    add_wrapped(lines, text->str);
}

/* Returns the event whose reads are to be marked, if there is one. */
static const rube_event *add_why(GPtrArray *lines, const Stepper *stepper) {
    const Frame *frame = playback_frame(stepper->playback, SIDE_EXPECTED, stepper->frame);
    Cell at = stepper->cursor;
    const WhyStep *step = frame ? replay_step_to(stepper->replay, frame, at.row, at.column) : NULL;
    WhyCell cell = why_cell(step, (int32_t)at.row, (int32_t)at.column);
    add_cell(lines, stepper);
    if (!cell.decided && cell.prints.count == 0) {
        add_wrapped(lines,
                    stepper->frame == 0 ? "No rule has run yet: this is the program as loaded."
                    : step              ? "No rule wrote this cell."
                           : "No rule is known: the built-in interpreter has no such frame.");
        cell = why_cell(step, 0, 0);
    }
    const rube_rule *rules = rube_language_describe(stepper->playback->test_case->language)->rules;
    if (cell.decided)
        add_rules(lines, rules, cell.decided, cell.overridden);
    for (size_t i = 0; i < cell.prints.count; i++)
        add_rules(lines, rules, &cell.prints.items[i], (WhyEvents){0});
    return cell.prints.count > 0 ? cell.prints.items : cell.decided;
}

static void add_footer(GPtrArray *lines, const Stepper *stepper) {
    const Playback *playback = stepper->playback;
    add_output(lines, stepper, SIDE_EXPECTED, playback->verdict ? "Expected output " : "Output ");
    if (playback->verdict)
        add_output(lines, stepper, SIDE_ACTUAL, "Actual output   ");
    add_notes(lines, playback);
}

static void draw_prompt(const Stepper *stepper) {
    g_autofree char *text =
        stepper->typed->len > 0
            ? g_strdup_printf("Go to frame %s (Enter)", stepper->typed->str)
            : g_strconcat(HINT, stepper->playback->verdict ? "  d divergence" : "", NULL);
    paint_text(line_at(LINES - 1), stepper->typed->len > 0 ? LOOK_BOLD : LOOK_DIM, text);
}

static void draw_frames(Stepper *stepper) {
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    const rube_event *cause = stepper->asks_why ? add_why(lines, stepper) : NULL;
    while (stepper->asks_why && lines->len < WHY_LINES)
        g_ptr_array_add(lines, g_strdup(""));
    add_footer(lines, stepper);

    /* On a small screen the words give way to the panes, from the last line up. */
    int prompt_lines = LINES > LEAST_PANE_LINES + 1;
    int room = LINES - 1 - prompt_lines;
    int shown = MAX(MIN((int)lines->len, room - LEAST_PANE_LINES), 0);
    panes_draw(stepper, (Area){1, 0, room - shown, COLS}, cause);
    for (int i = 0; i < shown; i++)
        paint_text(line_at(1 + room - shown + i),
                   i == 0 && stepper->asks_why ? LOOK_BOLD : LOOK_PLAIN, lines->pdata[i]);
    if (prompt_lines)
        draw_prompt(stepper);
}

void draw_screen(Stepper *stepper) {
    erase();
    draw_bar(stepper);
    for (int i = 0; stepper->shows_help && i < (int)G_N_ELEMENTS(HELP); i++)
        paint_text(line_at(i + 1), LOOK_PLAIN, HELP[i]);
    if (!stepper->shows_help)
        draw_frames(stepper);
    refresh();
}
