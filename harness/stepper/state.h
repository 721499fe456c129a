/* What the stepper shows, and what each key does to that. Nothing here draws. */
#ifndef STEPPER_STATE_H
#define STEPPER_STATE_H

#include "replay/replay.h"
#include "stepper/search.h"

#include <screen.h>

/* The bytes of a program's frames that it holds at a time. */
enum { STEPPER_BUDGET = 4 << 20 };

typedef struct {
    Playback *playback;
    Replay *replay;
    Focus focus; /* the divergence, or where it opened */
    uint64_t frame;

    Screen screen;
    ScreenPosition cursor;
    bool asks_why;       /* the cursor shows, with the rule behind its cell */
    bool seeks_cursor;   /* the next drawing is to scroll to it */
    bool toggles_before; /* the frame before shows if there is no room, and not if there is */

    GString *typed; /* the digits of a frame to go to */
    Search *search; /* under way while the screen is busy; then its outcome shows until a key */
} Stepper;

/* Takes the playback. */
Stepper state_new(Playback *playback);
void state_clear(Stepper *stepper);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Stepper, state_clear)

/* The `press` and `play` of a ScreenClient, whose context is a Stepper. */
bool state_press(void *context, int key);
bool state_play(void *context, uint64_t frames);

#endif
