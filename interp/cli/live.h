/* rube and klik on the shared screen: a program that is shown as it runs, and reads what is typed.
 */
#ifndef CLI_LIVE_H
#define CLI_LIVE_H

#include "cli/session.h"

typedef struct {
    int64_t delay_ms;     /* between the frames that are drawn */
    uint64_t first_shown; /* the first frame to draw */
    uint64_t draw_every;
    uint32_t most_rows, most_columns; /* 0 for all */
    bool enter_steps;                 /* it starts paused, and Enter is never the program's input */
    bool marks_idle;
} LiveStyle;

/*
 * Runs the session until it is over or the user quits. False, with nothing done, where this screen
 * is not the one to use: in legacy, or without a terminal that can be drawn on and gives keys.
 */
bool live_run(Session *session, LiveStyle style);

#endif
