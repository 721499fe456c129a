#include "stepper/state.h"

#include "stepper/stepper.h"

#include <curses.h>

enum { FIRST_SPEED = 8, TOP_SPEED = 256, LEAP = 10, MOST_DIGITS = 8, ESCAPE = 27, DELETE = 127 };

static uint32_t moved(uint32_t from, int64_t by, uint32_t most) {
    int64_t to = from + by;
    return (uint32_t)MAX(MIN(to, (int64_t)most), 1);
}

/* A program's playback is made again around a frame that it lacks, or that starts it. */
static void seek(Stepper *stepper, uint64_t frame) {
    const Playback *playback = stepper->playback;
    bool is_outside = (frame <= playback->first && playback->first > 0) ||
                      (frame > playback->last && playback->has_more);
    if (is_outside && !playback->verdict) {
        Playback *fresh =
            playback_of_program(playback->test_case, (Focus){.frame = frame}, STEPPER_BUDGET, NULL);
        if (fresh) {
            playback_free(stepper->playback);
            playback = stepper->playback = fresh;
        }
    }
    stepper->frame = CLAMP(frame, playback->first, playback->last);
}

static void go_to(Stepper *stepper, uint64_t frame) {
    stepper->is_playing = false;
    seek(stepper, frame);
}

static void go_to_focus(Stepper *stepper) {
    go_to(stepper, stepper->focus.frame);
    if (stepper->focus.row > 0) {
        stepper->cursor = (Cell){stepper->focus.row, stepper->focus.column};
        stepper->asks_why = stepper->seeks_cursor = true;
    }
}

Stepper state_new(Playback *playback) {
    Stepper stepper = {
        .playback = playback,
        .replay = replay_new(playback->test_case),
        .focus = playback->focus,
        .corner = {1, 1},
        .cursor = {1, 1},
        .speed = FIRST_SPEED,
        .typed = g_string_new(NULL),
    };
    go_to_focus(&stepper);
    return stepper;
}

void state_clear(Stepper *stepper) {
    playback_free(stepper->playback);
    replay_free(stepper->replay);
    g_string_free(stepper->typed, true);
}

static bool is_at_end(const Stepper *stepper) {
    const Playback *playback = stepper->playback;
    return stepper->frame == playback->last && (playback->verdict || !playback->has_more);
}

void state_play_on(Stepper *stepper) {
    seek(stepper, stepper->frame + 1);
    stepper->is_playing = !is_at_end(stepper);
}

static void toggle_play(Stepper *stepper) {
    if (!stepper->is_playing && is_at_end(stepper))
        seek(stepper, 0);
    stepper->is_playing = !stepper->is_playing;
}

static void scroll_by(Stepper *stepper, int64_t down, int64_t right) {
    stepper->corner.row = moved(stepper->corner.row, down, UINT32_MAX);
    stepper->corner.column = moved(stepper->corner.column, right, UINT32_MAX);
    state_fit(stepper, stepper->pane_size);
}

static bool is_in_view(uint32_t place, uint32_t corner, uint32_t pane_size) {
    return place >= corner && place - corner < pane_size;
}

/* A cursor that was scrolled away comes back where the reader is looking. */
static void move_cursor(Stepper *stepper, int down, int right) {
    Cell *cursor = &stepper->cursor, corner = stepper->corner, pane_size = stepper->pane_size;
    if (!stepper->seeks_cursor && (!is_in_view(cursor->row, corner.row, pane_size.row) ||
                                   !is_in_view(cursor->column, corner.column, pane_size.column)))
        *cursor = corner;
    cursor->row = moved(cursor->row, down, stepper->playback->height + 1);
    cursor->column = moved(cursor->column, right, stepper->playback->width + 1);
    stepper->asks_why = stepper->seeks_cursor = true;
}

static uint32_t fit(uint32_t corner, uint32_t pane_size, uint32_t size, uint32_t sought) {
    if (sought > 0 && !is_in_view(sought, corner, pane_size))
        corner = moved(sought, -(int64_t)(pane_size / 2), UINT32_MAX);
    return moved(corner, 0, moved(size + 2, -(int64_t)pane_size, UINT32_MAX));
}

void state_fit(Stepper *stepper, Cell pane_size) {
    Cell sought = stepper->seeks_cursor ? stepper->cursor : (Cell){0}, *corner = &stepper->corner;
    corner->row = fit(corner->row, pane_size.row, stepper->playback->height, sought.row);
    corner->column = fit(corner->column, pane_size.column, stepper->playback->width, sought.column);
    stepper->pane_size = pane_size;
    stepper->seeks_cursor = false;
}

/* Digits, then Enter, go to a frame. Any other key drops them. */
static bool press_number_key(Stepper *stepper, int key) {
    GString *typed = stepper->typed;
    if (key >= '0' && key <= '9') {
        if (typed->len < MOST_DIGITS)
            g_string_append_c(typed, (char)key);
        return true;
    }
    if (typed->len > 0 && (key == KEY_BACKSPACE || key == DELETE || key == '\b')) {
        g_string_truncate(typed, typed->len - 1);
        return true;
    }
    uint64_t frame;
    if ((key == '\n' || key == KEY_ENTER) &&
        text_to_number(text_of_string(typed), G_MAXINT, &frame))
        go_to(stepper, frame);
    g_string_truncate(typed, 0);
    return false;
}

static void press_frame_key(Stepper *stepper, int key) {
    uint64_t frame = stepper->frame;
    if (key == ' ')
        toggle_play(stepper);
    else if (key == KEY_RIGHT || key == ']')
        go_to(stepper, frame + (key == ']' ? LEAP : 1));
    else if (key == KEY_LEFT || key == '[')
        go_to(stepper, frame - MIN(frame, key == '[' ? LEAP : 1));
    else if (key == KEY_HOME || key == 'g')
        go_to(stepper, 0);
    else if (key == KEY_END || key == 'G')
        go_to(stepper, UINT64_MAX);
    else if (key == 'd')
        go_to_focus(stepper);
    else if (key == '+' || key == '=')
        stepper->speed = MIN(stepper->speed * 2, TOP_SPEED);
    else if (key == '-')
        stepper->speed = MAX(stepper->speed / 2, 1);
}

static void press_view_key(Stepper *stepper, int key) {
    int64_t page = stepper->pane_size.row, half_width = stepper->pane_size.column / 2 + 1;
    if (key == KEY_UP || key == KEY_DOWN)
        scroll_by(stepper, key == KEY_UP ? -1 : 1, 0);
    else if (key == KEY_PPAGE || key == KEY_NPAGE)
        scroll_by(stepper, key == KEY_PPAGE ? -page : page, 0);
    else if (key == '<' || key == '>')
        scroll_by(stepper, 0, key == '<' ? -half_width : half_width);
    else if (key == 'h' || key == KEY_SLEFT)
        move_cursor(stepper, 0, -1);
    else if (key == 'l' || key == KEY_SRIGHT)
        move_cursor(stepper, 0, 1);
    else if (key == 'k' || key == KEY_SR)
        move_cursor(stepper, -1, 0);
    else if (key == 'j' || key == KEY_SF)
        move_cursor(stepper, 1, 0);
    else if (key == 'w' && !stepper->asks_why)
        move_cursor(stepper, 0, 0);
    else if (key == 'w' || key == ESCAPE)
        stepper->asks_why = false;
    else if (key == 'b')
        stepper->toggles_before = !stepper->toggles_before;
    else if (key == '?')
        stepper->shows_help = true;
}

bool state_press(Stepper *stepper, int key) {
    if (key == KEY_RESIZE) {
        stepper->seeks_cursor = stepper->asks_why;
    } else if (stepper->shows_help) {
        stepper->shows_help = false;
    } else if (key == 'q') {
        return false;
    } else if (!press_number_key(stepper, key)) {
        press_frame_key(stepper, key);
        press_view_key(stepper, key);
    }
    return true;
}
