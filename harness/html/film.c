#include "html/film.h"

#include "base/interrupt.h"
#include "html/causes.h"
#include "html/page.h"
#include "replay/replay.h"

#include <inttypes.h>

/* docs/player.md states each of these. */
enum {
    MOST_COLUMNS = 200,
    MOST_ROWS = 80,
    MOST_FRAMES = 5001,
    FEWEST_FRAMES = 3,
    MOST_OUTPUT_BYTES = 2000,      /* of one frame */
    MOST_OBSERVED_CELLS = 1 << 24, /* over all frames: what bounds the time */
    MOST_CELLS_WITH_RULES = 1 << 20,
};

typedef struct {
    const Playback *playback;
    Replay *replay; /* NULL if no rules are to be shown */
    Window window;
    uint64_t first, last;
    json_t *notes;
    bool has_cut_output;
} Cut;

G_GNUC_PRINTF(2, 3) static void note(const Cut *cut, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    json_array_append_new(cut->notes, json_vsprintf(format, arguments));
    va_end(arguments);
}

/* The start of `count` numbers from `least` to `most`, with `middle` as central as it can be. */
static uint64_t start_around(uint64_t middle, uint64_t count, uint64_t least, uint64_t most) {
    uint64_t start = middle - MIN(middle, count / 2);
    return CLAMP(start, least, most + 1 - count);
}

/* It takes in a row and a column past the last that holds anything, where things fall and burn. */
static Window window_of(const Playback *playback) {
    uint32_t width = playback->width + 1, height = playback->height + 1;
    Window window = {.width = MIN(width, MOST_COLUMNS), .height = MIN(height, MOST_ROWS)};
    window.top = (uint32_t)start_around(playback->focus.row, window.height, 1, height);
    window.left = (uint32_t)start_around(playback->focus.column, window.width, 1, width);
    return window;
}

/* Takes both. Gives the rows with a 0 for each that is as before; *before becomes the rows. */
static json_t *changes(json_t *rows, json_t **before) {
    json_t *changed = json_array(), *row;
    size_t index;
    json_array_foreach(rows, index, row) {
        bool is_same = json_equal(row, json_array_get(*before, index));
        json_array_append_new(changed, is_same ? json_integer(0) : json_incref(row));
    }
    json_decref(*before);
    *before = rows;
    return changed;
}

static json_t *rows_of(const Frame *frame, Window window) {
    json_t *rows = json_array();
    Text rest = text_of_string(frame->rows), line;
    for (uint32_t row = 1; row < window.top + window.height && text_next_line(&rest, &line);
         row++) {
        Text cells = text_after(line, MIN(line.size, window.left - 1));
        if (row >= window.top)
            json_array_append_new(rows, json_stringn(cells.data, MIN(cells.size, window.width)));
    }
    return rows;
}

static void set_flag(json_t *object, const char *name, bool is_set) {
    if (is_set)
        json_object_set_new(object, name, json_true());
}

static json_t *track_of(Cut *cut, Side side) {
    const Playback *playback = cut->playback;
    json_t *frames = json_array();
    json_auto_t *before = NULL;
    g_autoptr(GString) earlier = playback_printed_before(playback, side, cut->first);
    json_t *track =
        json_pack("{so so}", "frames", frames, "earlier", json_of_bytes(text_of_string(earlier)));
    const Frame *frame;
    for (uint64_t n = cut->first; n <= cut->last && (frame = playback_frame(playback, side, n));
         n++) {
        json_t *stored = json_pack("{so}", "rows", changes(rows_of(frame, cut->window), &before));
        Text output = {frame->output->str, MIN(frame->output->len, MOST_OUTPUT_BYTES)};
        cut->has_cut_output |= output.size < frame->output->len;
        if (output.size > 0)
            json_object_set_new(stored, "out", json_of_bytes(output));
        set_flag(stored, "halt", frame->halted);
        set_flag(stored, "misprints", side == SIDE_ACTUAL && playback_misprints(playback, n));
        json_array_append_new(frames, stored);
        if (frame->visible_rows > 0)
            json_object_set_new(track, "seenRows", json_integer(frame->visible_rows));
        set_flag(track, "holdsOutput", frame->output_is_held);
    }
    if (side == SIDE_ACTUAL && playback->is_output_only)
        json_object_set_new(track, "seenRows", json_integer(0));
    return track;
}

static json_t *differing_frames(const Cut *cut) {
    json_t *indexes = json_array();
    for (uint64_t number = cut->first; number <= cut->last; number++)
        if (playback_differs(cut->playback, number))
            json_array_append_new(indexes, json_integer((json_int_t)(number - cut->first)));
    return indexes;
}

static json_t *why_of(const Cut *cut, Causes *causes) {
    json_t *steps = json_array();
    json_auto_t *before = NULL;
    for (uint64_t n = cut->first; cut->replay && n <= cut->last && !interrupt_requested(); n++) {
        const Frame *frame = playback_frame(cut->playback, SIDE_EXPECTED, n);
        const WhyStep *step = frame ? replay_step_to(cut->replay, frame, 0, 0) : NULL;
        if (!step && n > 0)
            break;
        json_array_append_new(steps, changes(causes_of_step(causes, step, cut->window), &before));
    }
    return steps;
}

static void note_what_is_left_out(const Cut *cut) {
    const Playback *playback = cut->playback;
    Window window = cut->window;
    bool has_later = cut->last < playback->last || playback->has_more;
    if (cut->first > 0 || has_later)
        note(cut, "Only frames %" PRIu64 " to %" PRIu64 " are here: %s ones were left out.",
             cut->first, cut->last,
             cut->first == 0 ? "later"
             : has_later     ? "earlier and later"
                             : "earlier");
    if (window.top > 1 || window.height < playback->height)
        note(cut, "Only rows %u to %u of %u are here.", window.top,
             MIN(window.top + window.height - 1, playback->height), playback->height);
    if (window.left > 1 || window.width < playback->width)
        note(cut, "Only columns %u to %u of %u are here.", window.left,
             MIN(window.left + window.width - 1, playback->width), playback->width);
    if (cut->has_cut_output)
        note(cut, "Only the first %d bytes of each frame's output are here.", MOST_OUTPUT_BYTES);
    if (!cut->replay)
        note(cut, "The playfield is too large for the rules behind its cells to be here.");
    if (playback->undefined)
        note(cut, "%s", playback->undefined);
}

json_t *film_place(Focus focus) {
    return json_pack("{sI si si}", "frame", (json_int_t)focus.frame, "row", focus.row, "column",
                     focus.column);
}

static json_t *film_of_frames(Cut cut, uint64_t count) {
    const Playback *playback = cut.playback;
    Focus focus = playback->focus;
    cut.first = start_around(focus.frame, count, playback->first, playback->last);
    cut.last = cut.first + count - 1;
    cut.notes = json_array();
    g_auto(Causes) causes = causes_new();
    Window window = cut.window;
    json_t *film = json_pack("{si si si si}", "top", window.top, "left", window.left, "width",
                             window.width, "height", window.height);
    json_object_set_new(film, "first", json_integer((json_int_t)cut.first));
    json_object_set_new(film, "focus", film_place(focus));
    json_object_set_new(film, "differs", differing_frames(&cut));
    json_object_set_new(film, "why", why_of(&cut, &causes));
    json_object_set(film, "causes", causes.list);
    json_object_set_new(film, "notes", cut.notes);
    json_object_set_new(film, "expected", track_of(&cut, SIDE_EXPECTED));
    if (playback->verdict)
        json_object_set_new(film, "actual", track_of(&cut, SIDE_ACTUAL));
    note_what_is_left_out(&cut);
    return film;
}

json_t *film_of(const Playback *playback, size_t size) {
    g_autoptr(Replay) replay = replay_new(playback->test_case);
    uint64_t cells = replay_cells(replay);
    Cut cut = {.playback = playback, .window = window_of(playback)};
    cut.replay = cells <= MOST_CELLS_WITH_RULES ? replay : NULL;
    uint64_t count = MIN(playback->last - playback->first + 1, MOST_FRAMES);
    if (cut.replay && cells > 0)
        count = MIN(count, MOST_OBSERVED_CELLS / cells);
    for (;;) {
        json_t *film = film_of_frames(cut, count);
        size_t taken = page_size_of(film);
        if (taken <= size || count <= FEWEST_FRAMES)
            return film;
        json_decref(film);
        count = MAX(count * size / taken * 9 / 10, FEWEST_FRAMES);
    }
}
