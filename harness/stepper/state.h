/* What the stepper shows, and what each key does to that. Nothing here draws. */
#ifndef STEPPER_STATE_H
#define STEPPER_STATE_H

#include "replay/playback.h"
#include "replay/replay.h"

typedef struct {
    uint32_t row, column;
} Cell;

typedef struct {
    Playback *playback;
    Replay *replay;
    Focus focus; /* the divergence, or where it opened */
    uint64_t frame;

    Cell corner;    /* the top left cell of every pane */
    Cell pane_size; /* how many rows and columns a pane showed when it was last drawn */
    Cell cursor;
    bool asks_why;       /* the cursor shows, with the rule behind its cell */
    bool seeks_cursor;   /* the next drawing is to scroll to it */
    bool toggles_before; /* the frame before shows if there is no room, and not if there is */

    bool is_playing;
    unsigned speed; /* frames a second */
    bool shows_help;
    GString *typed; /* the digits of a frame to go to */
} Stepper;

/* Takes the playback. */
Stepper state_new(Playback *playback);
void state_clear(Stepper *stepper);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Stepper, state_clear)

/* `key` is as getch gives it. False if it means to quit. */
bool state_press(Stepper *stepper, int key);

/* Plays one frame, and pauses at the end. */
void state_play_on(Stepper *stepper);

/* Scrolls so that a pane of this size stays on the playfield, and shows the cursor if it moved. */
void state_fit(Stepper *stepper, Cell pane_size);

#endif
