#include "stepper/stepper.h"

#include "base/error.h"
#include "base/interrupt.h"
#include "base/limits.h"
#include "stepper/panes.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

/* The lines for the rule stay when it is short, so that the panes keep still. */
enum { WHY_LINES = 4, LEAST_PANE_LINES = 4 };

static const char HINT[] = "q quit  ? help  Space play  Left/Right step  hjkl why  o output";
static const char CELL_HINT[] = "q quit  ? help  hjkl move  c until it changes  f follow it back";

static const char HELP[] = "Left Right    one frame back or on\n"
                           "[ ]           ten frames back or on\n"
                           "Home End      the first or the last frame (also g G)\n"
                           "123 Enter     go to frame 123\n"
                           "d             the first divergence\n"
                           "h j k l       ask why of a cell (also Shift and an arrow)\n"
                           "c             run until that cell changes\n"
                           "o             run until something is printed\n"
                           "f             follow what is in that cell back to where it was made\n"
                           "w             show or hide why\n"
                           "b             show or hide the frame before\n";

/* The text under the panes, broken to the screen's width. */
typedef struct {
    GPtrArray *texts;
    int width;
} Lines;

static void draw_bar(Stepper *stepper) {
    const Playback *playback = stepper->playback;
    uint64_t last = playback->has_more ? playback->test_case->frames : playback->last;
    const char *state = !playback->verdict                           ? ""
                        : playback_differs(playback, stepper->frame) ? "differs"
                                                                     : "agrees";
    screen_draw_bar(&stepper->screen, stepper->frame,
                    playback->has_more && last >= MAX_FRAMES ? UINT64_MAX : last, state,
                    playback->test_case->id);
}

static void add_wrapped(Lines lines, const char *text) {
    for (Text rest = text_of(text), line; text_next_wrapped(&rest, (size_t)lines.width, &line);)
        g_ptr_array_add(lines.texts, g_strndup(line.data, line.size));
}

static void add_notes(Lines lines, const Playback *playback) {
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

static void add_output(Lines lines, const Stepper *stepper, Side side, const char *title) {
    g_autoptr(GString) printed =
        playback_printed_before(stepper->playback, side, stepper->frame + 1);
    g_autoptr(GString) quoted = g_string_new(NULL);
    text_append_quoted(quoted, text_of_string(printed));
    size_t room = (size_t)MAX(lines.width - (int)strlen(title) - (int)strlen("..."), 1);
    size_t cut = quoted->len - MIN(quoted->len, room);
    g_ptr_array_add(lines.texts, g_strconcat(title, cut ? "..." : "", quoted->str + cut, NULL));
}

static void append_holding(GString *line, const char *name, const Frame *frame,
                           ScreenPosition cell) {
    if (!frame_shows_row(frame, cell.row))
        return;
    char symbol = frame_cell(frame, cell.row, cell.column);
    if (symbol == ' ')
        g_string_append_printf(line, "  %s empty", name);
    else
        g_string_append_printf(line, "  %s '%c'", name, symbol);
}

static void add_cell(Lines lines, const Stepper *stepper) {
    const Playback *playback = stepper->playback;
    ScreenPosition cell = stepper->cursor;
    GString *line = g_string_new(NULL);
    g_string_printf(line, "Row %" PRIu32 ", column %" PRIu32 ":", cell.row, cell.column);
    append_holding(line, "before", playback_frame(playback, SIDE_EXPECTED, stepper->frame - 1),
                   cell);
    append_holding(line, playback->verdict ? "expected" : "now",
                   playback_frame(playback, SIDE_EXPECTED, stepper->frame), cell);
    if (!playback->is_output_only)
        append_holding(line, "actual", playback_frame(playback, SIDE_ACTUAL, stepper->frame), cell);
    g_ptr_array_add(lines.texts, g_string_free(line, false));
}

static void add_rules(Lines lines, const rube_rule *rules, const rube_event *event,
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
static const rube_event *add_why(Lines lines, const Stepper *stepper) {
    const Frame *frame = playback_frame(stepper->playback, SIDE_EXPECTED, stepper->frame);
    ScreenPosition at = stepper->cursor;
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

static void add_footer(Lines lines, const Stepper *stepper) {
    const Playback *playback = stepper->playback;
    add_output(lines, stepper, SIDE_EXPECTED, playback->verdict ? "Expected output " : "Output ");
    if (playback->verdict)
        add_output(lines, stepper, SIDE_ACTUAL, "Actual output   ");
    add_notes(lines, playback);
}

static char *prompt_of(const Stepper *stepper) {
    const Search *search = stepper->search;
    if (search && search->outcome)
        return g_strdup(search->outcome);
    if (search)
        return g_strdup_printf("Looking at frame %" PRIu64 ". Any key stops.", search->at.frame);
    if (stepper->typed->len > 0)
        return g_strdup_printf("Go to frame %s (Enter)", stepper->typed->str);
    return g_strconcat(stepper->asks_why ? CELL_HINT : HINT,
                       stepper->playback->verdict ? "  d divergence" : "", NULL);
}

static void draw(void *context) {
    Stepper *stepper = context;
    Canvas *canvas = &stepper->screen.canvas;
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    Lines lines = {texts, MAX(canvas->columns, 1)};
    const rube_event *cause = stepper->asks_why ? add_why(lines, stepper) : NULL;
    while (stepper->asks_why && texts->len < WHY_LINES)
        g_ptr_array_add(texts, g_strdup(""));
    add_footer(lines, stepper);

    /* On a small screen the words give way to the panes, from the last line up. */
    int prompt_lines = canvas->rows > LEAST_PANE_LINES + 1;
    int room = canvas->rows - 1 - prompt_lines;
    int shown = MAX(MIN((int)texts->len, room - LEAST_PANE_LINES), 0);
    draw_bar(stepper);
    panes_draw(stepper, (Area){1, 0, room - shown, canvas->columns}, cause);
    for (int i = 0; i < shown; i++)
        canvas_text(canvas, canvas_line(canvas, 1 + room - shown + i),
                    i == 0 && stepper->asks_why ? LOOK_BOLD : LOOK_PLAIN, texts->pdata[i]);
    g_autofree char *prompt = prompt_of(stepper);
    if (prompt_lines)
        canvas_text(canvas, canvas_line(canvas, canvas->rows - 1),
                    stepper->search || stepper->typed->len > 0 ? LOOK_BOLD : LOOK_DIM, prompt);
}

static bool refuse(GError **error, const char *reason) {
    error_set(error, "the stepper needs a terminal, and %s", reason);
    error_add_line(error, "hint: 'rubecheck play' writes the same frames as a page");
    return false;
}

bool stepper_require_terminal(GError **error) {
    if (!isatty(STDIN_FILENO))
        return refuse(error, "standard input is not one");
    if (!isatty(STDOUT_FILENO))
        return refuse(error, "standard output is not one");
    return terminal_can_draw(STDOUT_FILENO) ||
           refuse(error, "TERM names none that can move its cursor");
}

bool stepper_run(Playback *playback, GError **error) {
    g_auto(Stepper) stepper = state_new(playback);
    ScreenClient client = {draw, state_press, state_play, HELP, .stays = false};
    return interrupt_requested() || screen_run(&stepper.screen, STDIN_FILENO, &client, &stepper) ||
           refuse(error, "its modes cannot be set");
}
