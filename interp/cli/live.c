#include "cli/live.h"

#include "cli/idle.h"
#include "cli/input.h"
#include "screen/screen.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    KEPT_OUTPUT = 1 << 14,
    LEAP = 10,
    CELLS_BETWEEN_KEYS = 1 << 22,
    MOST_CELLS_MEASURED = 1 << 18,
    LEAST_OUTPUT_LINES = 3,
    MOST_AGES = 1 << 20,
};

static const char HELP[] = "Right Enter   one frame on\n"
                           "]             ten frames on\n"
                           "h j k l       scroll\n"
                           "i             type to the program\n"
                           "Esc           stop typing to it\n"
                           "Ctrl-D        end its input\n";

typedef struct {
    Session session; /* first, so that `run` can find the rest */
    rube_status (*run_on_pipe)(Session *session, uint64_t steps); /* NULL if input is typed */
    LiveStyle style;
    Screen screen;
    uint64_t goal; /* the frame to draw next */

    char *row;
    ScreenPosition used; /* how far the playfield has had something in it */
    CellAge *ages;       /* of the cells that show, by their place modulo MOST_AGES; or NULL */
    char output[KEPT_OUTPUT];
    size_t output_size;

    bool is_waiting; /* the next step needs input */
    bool is_typing;  /* keys go to the program */
    bool has_ended_input;
    char typed[LONGEST_INPUT_LINE];
    size_t typed_size;
} Live;

static uint64_t least(uint64_t one, uint64_t other) {
    return one < other ? one : other;
}

/* Running */

/* Appends to a buffer, dropping its start when it is full. */
static void keep_end(char *buffer, size_t capacity, size_t *size, rube_bytes more) {
    size_t added = (size_t)least(more.size, capacity),
           kept = (size_t)least(*size, capacity - added);
    memmove(buffer, buffer + *size - kept, kept);
    if (added > 0)
        memcpy(buffer + kept, more.data + more.size - added, added);
    *size = kept + added;
}

static bool runs_without_input(const Live *live) {
    return live->session.options->load.language == RUBE_LANGUAGE_RUBE2;
}

static rube_status run_on_keys(Live *live, uint64_t steps) {
    Session *session = &live->session;
    rube_status status = input_run_on_line(session, steps);
    if (status == RUBE_NEEDS_INPUT && (live->has_ended_input || runs_without_input(live))) {
        rube_end_input(session->machine);
        session->input = INPUT_POLLED;
        live->is_typing = !live->has_ended_input;
        status = RUBE_OK;
    } else if (status == RUBE_NEEDS_INPUT) {
        live->is_typing |= !live->is_waiting;
    } else if (live->has_ended_input) {
        session->input = INPUT_ENDED; /* only now, when a step has seen all that was typed */
    }
    return status;
}

static rube_status run(Session *session, uint64_t steps) {
    Live *live = (Live *)session;
    rube_status status =
        live->run_on_pipe ? live->run_on_pipe(session, steps) : run_on_keys(live, steps);
    live->is_waiting = status == RUBE_NEEDS_INPUT;
    return live->is_waiting ? RUBE_OK : status;
}

static void aim_on(Live *live, uint64_t frames) {
    uint64_t every = live->style.draw_every;
    live->goal += frames * every - (live->goal - live->style.first_shown) % every;
}

/* It does a bounded amount of work, so that keys are heard on a playfield of any size. */
static bool play(void *context, uint64_t frames) {
    Live *live = context;
    Session *session = &live->session;
    rube_machine *machine = session->machine;
    uint64_t start = rube_frame(machine);
    bool was_waiting = live->is_waiting;
    if (frames > 0 && live->goal == start)
        aim_on(live, frames);
    if (start < live->goal && !session_is_over(session)) {
        uint64_t cells = (uint64_t)rube_width(machine) * rube_height(machine) + 1;
        uint64_t most = session->options->until_still ? 1 : 1 + CELLS_BETWEEN_KEYS / cells;
        session_advance(session, least(live->goal - start, most));
        keep_end(live->output, sizeof live->output, &live->output_size, rube_take_output(machine));
    }
    live->screen.is_over |= session_is_over(session);
    live->screen.is_busy = rube_frame(machine) < live->goal && !live->is_waiting;
    return !live->screen.is_busy &&
           (rube_frame(machine) > start || live->is_waiting != was_waiting);
}

/* Keys */

static void give(Live *live, const char *bytes, size_t size) {
    if (rube_give_input(live->session.machine, bytes, size) != RUBE_OK)
        session_require(live->session.options, NULL);
}

static void send_line(Live *live, bool with_newline) {
    if (live->style.enter_steps) {
        input_enter_line(&live->session, live->typed, live->typed_size);
    } else {
        give(live, live->typed, live->typed_size);
        give(live, "\n", with_newline);
    }
    live->typed_size = 0;
    live->is_typing = live->is_waiting = false;
}

static void erase_character(Live *live) {
    while (live->typed_size > 0 && (live->typed[--live->typed_size] & 0xc0) == 0x80)
        continue;
}

/* A program that waits gets whole lines. One that runs on gets each key as it comes. */
static void type(Live *live, int key) {
    uint8_t byte = (uint8_t)key;
    if (key == KEY_ESCAPE) {
        live->is_typing = false;
    } else if (key == KEY_CONTROL_D) {
        if (!runs_without_input(live))
            send_line(live, false);
        live->has_ended_input = true;
        live->is_typing = false;
    } else if (runs_without_input(live)) {
        give(live, (const char *)&byte, 1);
        keep_end(live->typed, sizeof live->typed, &live->typed_size, (rube_bytes){&byte, 1});
    } else if (key == KEY_ENTER) {
        send_line(live, true);
    } else if (key == KEY_BACKSPACE) {
        erase_character(live);
    } else if (live->typed_size < sizeof live->typed) {
        live->typed[live->typed_size++] = (char)key;
    }
}

static bool can_type(const Live *live) {
    return !live->run_on_pipe && !live->has_ended_input &&
           (live->is_waiting || live->session.input == INPUT_POLLED);
}

static bool press(void *context, int key) {
    Live *live = context;
    Screen *screen = &live->screen;
    uint64_t frame = rube_frame(live->session.machine);
    if (key < KEY_NONE && (live->is_typing || (key == KEY_CONTROL_D && can_type(live)))) {
        type(live, key);
        return true;
    }
    bool steps = key == KEY_RIGHT || key == KEY_ENTER || key == ']';
    if ((key == ' ' || steps) && screen->is_playing && frame >= live->style.first_shown)
        live->goal = frame + live->is_waiting;
    if (steps && !live->is_waiting) {
        screen->is_playing = false;
        aim_on(live, key == ']' ? LEAP : 1);
    }
    live->is_typing |= key == 'i' && can_type(live);
    screen_scroll(screen, (key == 'j') - (key == 'k'), (key == 'l') - (key == 'h'));
    return false;
}

/* Drawing */

/* Most playfields are larger than their programs, and the room is better left to the output. */
static ScreenPosition measure_field(Live *live) {
    const rube_machine *machine = live->session.machine;
    ScreenPosition whole = {rube_height(machine), rube_width(machine)}, *used = &live->used;
    if ((uint64_t)whole.row * whole.column > MOST_CELLS_MEASURED)
        *used = whole;
    else
        for (uint32_t row = 1; row <= whole.row; row++) {
            uint32_t length = (uint32_t)rube_read_row(machine, row, live->row);
            used->row = length > 0 && row > used->row ? row : used->row;
            used->column = length > used->column ? length : used->column;
        }
    const LiveStyle *style = &live->style;
    return (ScreenPosition){
        (uint32_t)least(used->row, style->most_rows ? style->most_rows : UINT32_MAX),
        (uint32_t)least(used->column, style->most_columns ? style->most_columns : UINT32_MAX)};
}

static void mark_idle(Live *live, Area line, uint32_t row, size_t length) {
    const rube_machine *machine = live->session.machine;
    size_t column = live->screen.corner.column - 1;
    for (int i = 0; i < line.width && column < length; i++, column++) {
        CellAge *age = &live->ages[((size_t)row * rube_width(machine) + column) % MOST_AGES];
        if (cell_is_idle(age, live->row[column], rube_frame(machine)))
            canvas_mark(&live->screen.canvas, (Area){line.top, i, 1, 1}, LOOK_IDLE);
    }
}

static void draw_field(Live *live) {
    Screen *screen = &live->screen;
    for (uint32_t i = 0; i < screen->pane_size.row; i++) {
        Area line = canvas_line(&screen->canvas, 1 + (int)i);
        uint32_t row = screen->corner.row + i;
        rube_read_row(live->session.machine, row, live->row);
        screen_draw_row(screen, line, live->row, screen->field_size.column,
                        &live->session.options->load.language);
        if (live->ages)
            mark_idle(live, line, row, screen->field_size.column);
    }
}

/* Lays the output out from line `area.top`, paints those from `first` on, and counts them. */
static int lay_out_output(const Live *live, Canvas *canvas, Area area, int first) {
    const char *next = live->output, *end = next + live->output_size;
    for (; next < end; area.top++) {
        const char *newline = memchr(next, '\n', (size_t)(end - next));
        size_t size = (size_t)((newline ? newline : end) - next);
        size -= newline && size > 0 && newline[-1] == '\r';
        size_t fitted =
            canvas_write(area.top >= first ? canvas : NULL, area, LOOK_PLAIN, next, size);
        next = fitted == size ? (newline ? newline + 1 : end) : next + (fitted ? fitted : 1);
    }
    return area.top;
}

static void draw_output(Live *live, Area area) {
    Canvas *canvas = &live->screen.canvas;
    if (area.height < 2 || (live->screen.is_over && live->output_size == 0))
        return;
    canvas_text(canvas, area, LOOK_BAR, "Output");
    int first = area.top + 1, room = area.height - 1;
    int lines = lay_out_output(live, NULL, canvas_line(canvas, 0), 0);
    lay_out_output(live, canvas, canvas_line(canvas, first - (lines > room ? lines - room : 0)),
                   first);
}

static void draw_prompt(Live *live, Area line) {
    static const char PROMPT[] = "Input: ";
    Canvas *canvas = &live->screen.canvas;
    canvas_text(canvas, line, LOOK_BOLD, PROMPT);
    Area rest = {line.top, sizeof PROMPT - 1, 1, line.width - (int)sizeof PROMPT};
    char shown[sizeof live->typed + 1];
    memcpy(shown, live->typed, live->typed_size);
    shown[live->typed_size] = '_';
    size_t size = live->typed_size + live->is_typing, skipped = 0;
    while (canvas_write(NULL, rest, LOOK_PLAIN, shown + skipped, size - skipped) < size - skipped)
        skipped++;
    canvas_write(canvas, rest, LOOK_PLAIN, shown + skipped, size - skipped);
}

static const char *hint(const Live *live) {
    if (live->is_typing)
        return runs_without_input(live) ? "Keys go to the program  Esc controls  Ctrl-D end input"
                                        : "Enter send  Esc controls  Ctrl-D end input";
    if (can_type(live))
        return "q quit  ? help  i type to the program  Space pause or play";
    return live->screen.is_playing ? "q quit  ? help  Space pause  Right step  + - speed"
                                   : "q quit  ? help  Space play  Right or Enter step  + - speed";
}

static void draw_bar(Live *live) {
    const Session *session = &live->session;
    Screen *screen = &live->screen;
    ScreenPosition corner = screen->corner, shown = screen->pane_size, size = screen->field_size;
    char rows[64] = "", columns[64] = "", title[1024];
    if (shown.row < size.row)
        snprintf(rows, sizeof rows, "rows %" PRIu32 "-%" PRIu32 " of %" PRIu32 "  ", corner.row,
                 corner.row + shown.row - 1, size.row);
    if (shown.column < size.column)
        snprintf(columns, sizeof columns, "columns %" PRIu32 "-%" PRIu32 " of %" PRIu32 "  ",
                 corner.column, corner.column + shown.column - 1, size.column);
    snprintf(title, sizeof title, "%s%s%s", rows, columns, session_source_name(session->options));
    bool is_still = rube_is_still(session->machine);
    const char *state = live->is_waiting || (is_still && session->input == INPUT_POLLED)
                            ? "waiting for input"
                        : is_still                         ? "still"
                        : rube_undefined(session->machine) ? "undefined"
                                                           : "";
    screen->is_playing &= !screen->is_over;
    screen_draw_bar(screen, rube_frame(session->machine), session->options->frames, state, title);
}

/* From the top: the bar, the playfield, the output, the prompt and the hint. */
static void draw(void *context) {
    Live *live = context;
    Screen *screen = &live->screen;
    Canvas *canvas = &screen->canvas;
    int bottom = canvas->rows - 1;
    if (!screen->is_over && bottom > 2)
        canvas_text(canvas, canvas_line(canvas, bottom), LOOK_DIM, hint(live));
    if (can_type(live) && !screen->is_over)
        draw_prompt(live, canvas_line(canvas, --bottom));

    int room = bottom - 1, for_output = live->output_size > 0 ? 1 + LEAST_OUTPUT_LINES : 0;
    room -= for_output < room / 2 ? for_output : room / 2;
    ScreenPosition size = measure_field(live);
    ScreenPosition shown = {(uint32_t)least(size.row, room > 1 ? (uint64_t)room : 1),
                            (uint32_t)canvas->columns};
    screen_fit(screen, shown, size, (ScreenPosition){0});
    draw_bar(live);
    if (rube_frame(live->session.machine) >= live->style.first_shown)
        draw_field(live);
    int top = 1 + (int)shown.row;
    top += bottom - top > 1 + LEAST_OUTPUT_LINES;
    draw_output(live, (Area){top, 0, bottom - top, canvas->columns});
}

static const ScreenClient CLIENT = {draw, press, play, HELP, .stays = true};

static bool run_with_keys(Session *session, LiveStyle style, int keys) {
    const Options *options = session->options;
    Live *live = session_require(options, calloc(1, sizeof *live));
    live->session = *session;
    live->run_on_pipe = keys == STDIN_FILENO ? NULL : session->run;
    live->session.run = run;
    live->session.never_waits = true;
    live->session.told_undefined = true; /* the warning would be drawn over, so it comes after */
    live->style = style;
    live->goal = style.first_shown;
    live->row = session_require(options, malloc((size_t)rube_width(session->machine) + 1));
    if (style.marks_idle)
        live->ages = session_require(options, calloc(MOST_AGES, sizeof *live->ages));
    live->screen = screen_new(style.delay_ms ? 1000 / (double)style.delay_ms : SCREEN_TOP_SPEED,
                              !style.enter_steps);
    bool has_run = screen_run(&live->screen, keys, &CLIENT, live);
    free(live->ages);
    free(live->row);
    free(live);
    session_warn_if_undefined(session);
    return has_run;
}

bool live_run(Session *session, LiveStyle style) {
    bool is_typed = isatty(STDIN_FILENO);
    /* With -i, the lines of a pipe or a file are the steps. */
    if (session->options->dialect == RUBE_DIALECT_LEGACY || !terminal_can_draw(STDOUT_FILENO) ||
        (style.enter_steps && !is_typed))
        return false;
    int keys = is_typed ? STDIN_FILENO : open("/dev/tty", O_RDWR | O_CLOEXEC);
    bool has_run = keys >= 0 && terminal_is_foreground(keys) && run_with_keys(session, style, keys);
    if (keys > STDIN_FILENO)
        close(keys);
    return has_run;
}
