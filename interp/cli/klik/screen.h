/* The two ways to show a frame: Klickenklacker's plain text, and an animation on a terminal. */
#ifndef CLI_KLIK_SCREEN_H
#define CLI_KLIK_SCREEN_H

#include "rube.h"

typedef struct {
    bool plain, color;
    uint32_t most_rows, most_columns; /* 0 for all */
} ScreenStyle;

typedef struct {
    ScreenStyle style;
    uint32_t rows, columns;
    char *row;
    char *drawn;      /* the last frame drawn in colour */
    uint8_t *idle;    /* for how many frames each of its cells has been the same */
    uint8_t *printed; /* all that the program has printed, or on a terminal the end of it */
    size_t printed_size, printed_capacity;
} Screen;

/* These two return false if memory runs out. */
bool screen_open(Screen *screen, const rube_machine *machine, ScreenStyle style);
bool screen_take_output(Screen *screen, rube_machine *machine);

void screen_draw(Screen *screen, const rube_machine *machine);
void screen_close(Screen *screen);

#endif
