#include "stepper/state.h"

enum { LEAP = 10, MOST_DIGITS = 8 };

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
    stepper->screen.is_playing = false;
    seek(stepper, frame);
}

static void go_to_place(Stepper *stepper, Focus place) {
    go_to(stepper, place.frame);
    if (place.row > 0 && stepper->frame == place.frame) {
        stepper->cursor = (ScreenPosition){place.row, place.column};
        stepper->asks_why = stepper->seeks_cursor = true;
    }
}

Stepper state_new(Playback *playback) {
    Stepper stepper = {
        .playback = playback,
        .replay = replay_new(playback->test_case),
        .focus = playback->focus,
        .screen = screen_new(SCREEN_USUAL_SPEED, false),
        .cursor = {1, 1},
        .typed = g_string_new(NULL),
    };
    go_to_place(&stepper, stepper.focus);
    return stepper;
}

void state_clear(Stepper *stepper) {
    playback_free(stepper->playback);
    search_free(stepper->search);
    replay_free(stepper->replay);
    g_string_free(stepper->typed, true);
}

static bool is_at_end(const Stepper *stepper) {
    const Playback *playback = stepper->playback;
    return stepper->frame == playback->last && (playback->verdict || !playback->has_more);
}

bool state_play(void *context, uint64_t frames) {
    Stepper *stepper = context;
    if (stepper->screen.is_busy) {
        Search *search = stepper->search;
        stepper->screen.is_busy = !search_continue(search);
        if (search->outcome && search->goal == GOAL_OUTPUT)
            go_to(stepper, search->at.frame);
        else if (search->outcome)
            go_to_place(stepper, search->at);
        return true;
    }
    if (frames > 0) {
        seek(stepper, stepper->frame + frames);
        stepper->screen.is_playing = !is_at_end(stepper);
    }
    return frames > 0;
}

/* A cursor that was scrolled away comes back where the reader is looking. */
static void move_cursor(Stepper *stepper, int down, int right) {
    ScreenPosition *cursor = &stepper->cursor;
    if (!stepper->seeks_cursor && !screen_shows(&stepper->screen, *cursor))
        *cursor = stepper->screen.corner;
    cursor->row = moved(cursor->row, down, stepper->playback->height + 1);
    cursor->column = moved(cursor->column, right, stepper->playback->width + 1);
    stepper->asks_why = stepper->seeks_cursor = true;
}

/* Digits, then Enter, go to a frame. Any other key drops them. */
static bool press_number_key(Stepper *stepper, int key) {
    GString *typed = stepper->typed;
    if (key >= '0' && key <= '9') {
        if (typed->len < MOST_DIGITS)
            g_string_append_c(typed, (char)key);
        return true;
    }
    if (typed->len > 0 && key == KEY_BACKSPACE) {
        g_string_truncate(typed, typed->len - 1);
        return true;
    }
    uint64_t frame;
    if (key == KEY_ENTER && text_to_number(text_of_string(typed), G_MAXINT, &frame))
        go_to(stepper, frame);
    g_string_truncate(typed, 0);
    return false;
}

/* A goal that is about a cell first shows the cursor, for the reader to choose one. */
static void start_search(Stepper *stepper, Goal goal) {
    Focus here = {stepper->frame, stepper->cursor.row, stepper->cursor.column};
    const Frame *frame = playback_frame(stepper->playback, SIDE_EXPECTED, here.frame);
    stepper->screen.is_playing = false;
    if (goal != GOAL_OUTPUT && !stepper->asks_why) {
        move_cursor(stepper, 0, 0);
    } else if (frame && (goal != GOAL_ORIGIN || here.frame == 0 ||
                         replay_step_to(stepper->replay, frame, here.row, here.column))) {
        stepper->search = search_new(stepper->playback, goal, here);
        stepper->screen.is_busy = true;
    }
}

static void press_frame_key(Stepper *stepper, int key) {
    uint64_t frame = stepper->frame;
    if (key == ' ' && !stepper->screen.is_playing && is_at_end(stepper))
        seek(stepper, 0);
    else if (key == KEY_RIGHT || key == ']')
        go_to(stepper, frame + (key == ']' ? LEAP : 1));
    else if (key == KEY_LEFT || key == '[')
        go_to(stepper, frame - MIN(frame, key == '[' ? LEAP : 1));
    else if (key == KEY_HOME || key == 'g')
        go_to(stepper, 0);
    else if (key == KEY_END || key == 'G')
        go_to(stepper, UINT64_MAX);
    else if (key == 'd')
        go_to_place(stepper, stepper->focus);
    else if (key == 'c' || key == 'o' || key == 'f')
        start_search(stepper, key == 'c' ? GOAL_CHANGE : key == 'o' ? GOAL_OUTPUT : GOAL_ORIGIN);
}

static void press_view_key(Stepper *stepper, int key) {
    if (key == 'h' || key == KEY_SHIFT_LEFT)
        move_cursor(stepper, 0, -1);
    else if (key == 'l' || key == KEY_SHIFT_RIGHT)
        move_cursor(stepper, 0, 1);
    else if (key == 'k' || key == KEY_SHIFT_UP)
        move_cursor(stepper, -1, 0);
    else if (key == 'j' || key == KEY_SHIFT_DOWN)
        move_cursor(stepper, 1, 0);
    else if (key == 'w' && !stepper->asks_why)
        move_cursor(stepper, 0, 0);
    else if (key == 'w' || key == KEY_ESCAPE)
        stepper->asks_why = false;
    else if (key == 'b')
        stepper->toggles_before = !stepper->toggles_before;
}

bool state_press(void *context, int key) {
    Stepper *stepper = context;
    if (key == KEY_REDRAW) {
        stepper->seeks_cursor = stepper->asks_why;
        return false;
    }
    g_clear_pointer(&stepper->search, search_free);
    if (stepper->screen.is_busy) {
        stepper->screen.is_busy = false;
        return key != 'q';
    }
    if (!press_number_key(stepper, key)) {
        press_frame_key(stepper, key);
        press_view_key(stepper, key);
    }
    return false;
}
