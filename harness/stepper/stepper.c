#include "stepper/stepper.h"

#include "base/error.h"
#include "base/interrupt.h"
#include "stepper/draw.h"

#include <unistd.h>

static const char HELP[] = "Left Right    one frame back or on\n"
                           "[ ]           ten frames back or on\n"
                           "Home End      the first or the last frame (also g G)\n"
                           "123 Enter     go to frame 123\n"
                           "d             the first divergence\n"
                           "h j k l       ask why of a cell (also Shift and an arrow)\n"
                           "c             run until that cell changes\n"
                           "o             run until something is printed\n"
                           "f             follow what is in that cell back to where it was made\n"
                           "w             show or hide why\n"
                           "b             show or hide the frame before\n";

static bool refuse(GError **error, const char *reason) {
    error_set(error, "the stepper needs a terminal, and %s", reason);
    error_add_line(error, "hint: 'rubecheck play' writes the same frames as a page");
    return false;
}

bool stepper_require_terminal(GError **error) {
    if (!isatty(STDIN_FILENO))
        return refuse(error, "standard input is not one");
    if (!isatty(STDOUT_FILENO))
        return refuse(error, "standard output is not one");
    return terminal_can_draw() || refuse(error, "TERM names none that can move its cursor");
}

bool stepper_run(Playback *playback, GError **error) {
    g_auto(Stepper) stepper = state_new(playback);
    ScreenClient client = {draw_stepper, state_press, state_play, HELP, .stays = false};
    return interrupt_requested() || screen_run(&stepper.screen, STDIN_FILENO, &client, &stepper) ||
           refuse(error, "its modes cannot be set");
}
