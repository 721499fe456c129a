#include "html/excerpt.h"

#include "base/interrupt.h"
#include "html/page.h"
#include "html/reasons.h"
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
} Excerpt;

G_GNUC_PRINTF(2, 3) static void note(const Excerpt *excerpt, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    json_array_append_new(excerpt->notes, json_vsprintf(format, arguments));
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

/* Takes the machine, if it is CUBE's, to the frame before. Gives NULL if no command ran. */
static json_t *command_of(rube_machine *machine, uint64_t frame) {
    rube_cube_view view;
    if (frame == 0 || !machine || !rube_cube_inspect(machine, &view))
        return NULL;
    why_run_to(machine, frame - 1, NULL, 0);
    rube_cube_inspect(machine, &view);
    return view.next[0] ? json_pack("[sii]", view.next, view.next_line, view.next_column) : NULL;
}

static void set_flag(json_t *object, const char *name, bool is_set) {
    if (is_set)
        json_object_set_new(object, name, json_true());
}

static json_t *side_of(Excerpt *excerpt, Side side) {
    const Playback *playback = excerpt->playback;
    json_t *frames = json_array();
    json_auto_t *before = NULL;
    g_autoptr(GString) earlier = playback_printed_before(playback, side, excerpt->first);
    json_t *object =
        json_pack("{so so}", "frames", frames, "earlier", json_of_bytes(text_of_string(earlier)));
    const Case *test_case = playback->test_case;
    bool has_commands =
        side == SIDE_EXPECTED && !rube_language_describe(test_case->language)->is_grid;
    g_autoptr(rube_machine) machine = has_commands ? builtin_load(test_case, NULL) : NULL;
    const Frame *frame;
    for (uint64_t n = excerpt->first;
         n <= excerpt->last && (frame = playback_frame(playback, side, n)); n++) {
        json_t *stored =
            json_pack("{so}", "rows", changes(rows_of(frame, excerpt->window), &before));
        Text output = {frame->output->str, MIN(frame->output->len, MOST_OUTPUT_BYTES)};
        excerpt->has_cut_output |= output.size < frame->output->len;
        if (output.size > 0)
            json_object_set_new(stored, "out", json_of_bytes(output));
        json_t *command = command_of(machine, n);
        if (command)
            json_object_set_new(stored, "command", command);
        set_flag(stored, "halt", frame->halted);
        set_flag(stored, "misprints", side == SIDE_ACTUAL && playback_misprints(playback, n));
        json_array_append_new(frames, stored);
        if (frame->visible_rows > 0)
            json_object_set_new(object, "seenRows", json_integer(frame->visible_rows));
        set_flag(object, "holdsOutput", frame->output_is_held);
    }
    if (side == SIDE_ACTUAL && playback->is_output_only)
        json_object_set_new(object, "seenRows", json_integer(0));
    return object;
}

static json_t *differing_frames(const Excerpt *excerpt) {
    json_t *indexes = json_array();
    for (uint64_t number = excerpt->first; number <= excerpt->last; number++)
        if (playback_differs(excerpt->playback, number))
            json_array_append_new(indexes, json_integer((json_int_t)(number - excerpt->first)));
    return indexes;
}

static json_t *why_of(const Excerpt *excerpt, Reasons *reasons) {
    json_t *steps = json_array();
    json_auto_t *before = NULL;
    for (uint64_t n = excerpt->first;
         excerpt->replay && n <= excerpt->last && !interrupt_requested(); n++) {
        const Frame *frame = playback_frame(excerpt->playback, SIDE_EXPECTED, n);
        const WhyStep *step = frame ? replay_step_to(excerpt->replay, frame, 0, 0) : NULL;
        if (!step && n > 0)
            break;
        json_array_append_new(steps,
                              changes(reasons_of_step(reasons, step, excerpt->window), &before));
    }
    return steps;
}

static void note_what_is_left_out(const Excerpt *excerpt) {
    const Playback *playback = excerpt->playback;
    Window window = excerpt->window;
    bool has_later = excerpt->last < playback->last || playback->has_more;
    if (excerpt->first > 0 || has_later)
        note(excerpt, "Only frames %" PRIu64 " to %" PRIu64 " are here: %s ones were left out.",
             excerpt->first, excerpt->last,
             excerpt->first == 0 ? "later"
             : has_later         ? "earlier and later"
                                 : "earlier");
    if (window.top > 1 || window.height < playback->height)
        note(excerpt, "Only rows %u to %u of %u are here.", window.top,
             MIN(window.top + window.height - 1, playback->height), playback->height);
    if (window.left > 1 || window.width < playback->width)
        note(excerpt, "Only columns %u to %u of %u are here.", window.left,
             MIN(window.left + window.width - 1, playback->width), playback->width);
    if (excerpt->has_cut_output)
        note(excerpt, "Only the first %d bytes of each frame's output are here.",
             MOST_OUTPUT_BYTES);
    if (!excerpt->replay)
        note(excerpt, "The playfield is too large for the rules behind its cells to be here.");
    if (playback->undefined)
        note(excerpt, "%s", playback->undefined);
}

json_t *excerpt_place(Focus focus) {
    return json_pack("{sI si si}", "frame", (json_int_t)focus.frame, "row", focus.row, "column",
                     focus.column);
}

static json_t *excerpt_of_frames(Excerpt excerpt, uint64_t count) {
    const Playback *playback = excerpt.playback;
    Focus focus = playback->focus;
    excerpt.first = start_around(focus.frame, count, playback->first, playback->last);
    excerpt.last = excerpt.first + count - 1;
    excerpt.notes = json_array();
    g_auto(Reasons) reasons = reasons_new();
    Window window = excerpt.window;
    json_t *object = json_pack("{si si si si}", "top", window.top, "left", window.left, "width",
                               window.width, "height", window.height);
    json_object_set_new(object, "first", json_integer((json_int_t)excerpt.first));
    json_object_set_new(object, "focus", excerpt_place(focus));
    json_object_set_new(object, "differs", differing_frames(&excerpt));
    json_object_set_new(object, "why", why_of(&excerpt, &reasons));
    json_object_set(object, "reasons", reasons.list);
    json_object_set_new(object, "notes", excerpt.notes);
    json_object_set_new(object, "expected", side_of(&excerpt, SIDE_EXPECTED));
    if (playback->verdict)
        json_object_set_new(object, "actual", side_of(&excerpt, SIDE_ACTUAL));
    note_what_is_left_out(&excerpt);
    return object;
}

json_t *excerpt_of(const Playback *playback, size_t size) {
    g_autoptr(Replay) replay = replay_new(playback->test_case);
    uint64_t cells = replay_cells(replay);
    Excerpt excerpt = {.playback = playback, .window = window_of(playback)};
    excerpt.replay = cells <= MOST_CELLS_WITH_RULES ? replay : NULL;
    uint64_t count = MIN(playback->last - playback->first + 1, MOST_FRAMES);
    if (excerpt.replay && cells > 0)
        count = MIN(count, MOST_OBSERVED_CELLS / cells);
    for (;;) {
        json_t *object = excerpt_of_frames(excerpt, count);
        size_t taken = page_size_of(object);
        if (taken <= size || count <= FEWEST_FRAMES)
            return object;
        json_decref(object);
        count = MAX(count * size / taken * 9 / 10, FEWEST_FRAMES);
    }
}
