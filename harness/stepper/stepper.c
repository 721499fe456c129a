#include "stepper/stepper.h"

#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "stepper/draw.h"
#include "stepper/paint.h"

#include <locale.h>
#include <poll.h>
#include <unistd.h>

/* A resize that comes just before the wait does not end it, so no wait is long. */
enum { LONGEST_WAIT_MS = 250, ESCAPE_WAIT_MS = 50 };

static bool refuse(GError **error, const char *reason) {
    error_set(error, "the stepper needs a terminal, and %s", reason);
    error_add_line(error, "hint: 'rubecheck play' writes the same frames as a page");
    return false;
}

bool stepper_require_terminal(GError **error) {
    if (!isatty(STDIN_FILENO))
        return refuse(error, "standard input is not one");
    return isatty(STDOUT_FILENO) || refuse(error, "standard output is not one");
}

/* False if the terminal has gone. */
static bool wait_for_key(int64_t milliseconds) {
    struct pollfd watched[] = {{STDIN_FILENO, POLLIN, 0}, {interrupt_descriptor(), POLLIN, 0}};
    poll(watched, G_N_ELEMENTS(watched), (int)CLAMP(milliseconds, 0, LONGEST_WAIT_MS));
    return !(watched[0].revents & (POLLHUP | POLLERR | POLLNVAL));
}

static void read_keys(Stepper *stepper) {
    int64_t shown_at = 0;
    bool is_stale = true;
    for (int64_t wait = 0; wait_for_key(wait) && !interrupt_requested();) {
        int64_t now = g_get_monotonic_time() / 1000, period = 1000 / stepper->speed;
        if (!stepper->is_playing) {
            shown_at = now;
        } else if (now >= shown_at + period) {
            state_play_on(stepper);
            shown_at = now;
            is_stale = true;
        }
        /* The first drawing tells the keys how large a pane is. */
        for (int key; stepper->pane_size.row > 0 && (key = getch()) != ERR; is_stale = true)
            if (!state_press(stepper, key))
                return;
        if (is_stale)
            draw_screen(stepper);
        is_stale = false;
        wait = stepper->is_playing ? shown_at + period - now : LONGEST_WAIT_MS;
    }
}

bool stepper_run(Playback *playback, GError **error) {
    g_auto(Stepper) stepper = state_new(playback);
    setlocale(LC_CTYPE, "");
    SCREEN *screen = newterm(NULL, stdout, stdin);
    bool can_draw = screen && tigetstr("cup");
    if (can_draw) {
        cbreak();
        noecho();
        keypad(stdscr, true);
        nodelay(stdscr, true);
        set_escdelay(ESCAPE_WAIT_MS);
        curs_set(0);
        paint_start(console_has_colour());
        read_keys(&stepper);
    }
    if (screen) {
        endwin();
        delscreen(screen);
    }
    setlocale(LC_CTYPE, "C");
    return can_draw || refuse(error, "TERM names none that can move its cursor");
}
