/*
 * The screen that rube, klik and rubecheck's stepper share: a bar, a playfield that scrolls, a line
 * of hints, and the keys that play, pause, change speed, scroll and quit. A client says where its
 * frames come from, and adds keys and lines of its own.
 */
#ifndef SCREEN_SCREEN_H
#define SCREEN_SCREEN_H

#include "canvas.h"
#include "terminal.h"

#include <rube.h>

/* In frames a second. */
enum { SCREEN_USUAL_SPEED = 8, SCREEN_TOP_SPEED = 8192 };

/* A cell of the playfield, from 1; or a number of rows and columns. */
typedef struct {
    uint32_t row, column;
} ScreenPosition;

typedef struct {
    Canvas canvas;
    ScreenPosition corner;     /* the top left cell that shows */
    ScreenPosition pane_size;  /* how much of the playfield showed when it was last drawn */
    ScreenPosition field_size; /* how much there is */
    double speed;
    bool is_playing;
    bool is_busy; /* the client has work in hand, so `play` is called again at once */
    bool shows_help;
    bool is_over;
} Screen;

typedef struct {
    void (*draw)(void *context);
    /* It sees each key first, and returns true to keep the key from the screen. */
    bool (*press)(void *context, int key);
    /* Called often, with the frames that are due, which may be 0. True if it needs drawing. */
    bool (*play)(void *context, uint64_t frames);
    const char *help; /* a line for each of its own keys */
    bool stays;       /* the last picture is left among the terminal's ordinary lines */
} ScreenClient;

Screen screen_new(double speed, bool is_playing);

/*
 * Runs until a quit, a hang-up, a signal or `is_over`, and leaves the terminal as it was. Keys come
 * from `file`. False, with nothing done, if the terminal cannot be taken.
 */
bool screen_run(Screen *screen, int file, const ScreenClient *client, void *context);

/* Notes the sizes, and scrolls to stay on the playfield. Row 0 of `sought` seeks no cell. */
void screen_fit(Screen *screen, ScreenPosition pane_size, ScreenPosition field_size,
                ScreenPosition sought);
void screen_scroll(Screen *screen, int64_t down, int64_t right);
bool screen_shows(const Screen *screen, ScreenPosition cell);

/* The top line. `last` is UINT64_MAX if there is none, and `state` may be empty. */
void screen_draw_bar(Screen *screen, uint64_t frame, uint64_t last, const char *state,
                     const char *title);

/* What shows of one row of the playfield. With a language, its parts are coloured by kind. */
void screen_draw_row(Screen *screen, Area line, const char *cells, size_t size,
                     const rube_language *language);

#endif
