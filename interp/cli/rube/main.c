/* rube: runs a RUBE program, and takes rube.c's flags as rube.c does. */
#include "cli/batch.h"
#include "cli/input.h"
#include "cli/live.h"
#include "cli/rube/display.h"
#include "screen/screen.h"

#include <poll.h>
#include <stdio.h>

/* rube.c reads a longer line in pieces, and takes a step for each. */
enum { KEY_LINE_SIZE = 79 };

typedef struct {
    bool screen, banner, interactive, has_delay;
    uint64_t delay_ms, draw_every;
} Flags;

/* As in rube.c, the last of -d, -q and -i decides whether there is a screen. */
static void take_flag(Options *options, int flag, const char *value, void *context) {
    Flags *flags = context;
    if (flag == 'y') {
        flags->delay_ms = options_number(options, "-y", value, INT32_MAX);
        flags->has_delay = true;
    } else if (flag == 'f') {
        flags->draw_every = options_number(options, "-f", value, INT32_MAX);
        if (flags->draw_every == 0)
            options_refuse(options, "-f cannot draw every 0th frame; -d draws none");
    } else {
        flags->screen = flag == 'i';
        flags->interactive |= flag == 'i';
        flags->banner &= flag != 'q';
    }
}

static const Command RUBE = {
    .name = "rube",
    .language = RUBE_LANGUAGE_RUBE,
    .usage = "Usage: rube [OPTION]... FILE\n"
             "Run a RUBE program, drawing each frame. FILE may be - for standard input.\n"
             "On a terminal, outside legacy, Space pauses, q quits and ? lists the other keys.\n",
    .flags_help = "For RUBE only:\n"
                  "  --unbounded       run with no edges; the frame shows the usual area\n\n"
                  "The flags of rube.c:\n"
                  "  -d                draw no screen\n"
                  "  -q                write only what the program prints\n"
                  "  -i                wait for a line after each frame; q quits\n"
                  "  -y MS             wait MS milliseconds after each frame\n"
                  "  -f N              draw every Nth frame\n"
                  "\nExample:\n"
                  "  rube -q --frames 200 counter.rub\n",
    .short_flags = "dqiy:f:",
    .take_flag = take_flag,
};

/* Returns false if the user quits. At the end of input the program runs on. */
static bool wait_after_frame(const Flags *flags) {
    message_flush_output(RUBE.name);
    char line[KEY_LINE_SIZE];
    if (flags->interactive)
        return !fgets(line, sizeof line, stdin) || line[0] != 'q';
    if (flags->delay_ms > 0)
        poll(NULL, 0, (int)flags->delay_ms);
    return true;
}

static void show_output(Session *session, RubeDisplay *display) {
    rube_bytes output = rube_take_output(session->machine);
    if (!display) {
        fwrite(output.data, 1, output.size, stdout);
        return;
    }
    const uint8_t *size = rube_print_sizes(session->machine).data;
    for (size_t shown = 0; shown < output.size; shown += *size++)
        display_print(display, output.data + shown, *size);
}

static void run_frame_by_frame(Session *session, const Flags *flags, RubeDisplay *display) {
    do {
        bool is_last = session_is_over(session);
        if (display && (is_last || (rube_frame(session->machine) + 1) % flags->draw_every == 0))
            display_draw(display, session->machine);
        if (is_last)
            return;
        session_advance(session, 1);
        show_output(session, display);
    } while (!session->has_quit && wait_after_frame(flags));
}

/* For a terminal that cannot move its cursor: one frame below another, as in a trace. */
static void run_plainly(Session *session, Flags flags) {
    if (!flags.has_delay)
        flags.delay_ms = 1000 / SCREEN_USUAL_SPEED / flags.draw_every;
    do {
        bool is_last = session_is_over(session);
        if (is_last || (rube_frame(session->machine) + 1) % flags.draw_every == 0)
            session_write_frame(session);
        if (is_last)
            return;
        session_advance(session, 1);
    } while (!session->has_quit && wait_after_frame(&flags));
}

static void run_on_screen(Session *session, const Flags *flags) {
    /* -y is a wait after each frame, drawn or not. */
    LiveStyle style = {.delay_ms = flags->has_delay ? (int64_t)(flags->delay_ms * flags->draw_every)
                                                    : 1000 / SCREEN_USUAL_SPEED,
                       .first_shown = flags->draw_every - 1,
                       .draw_every = flags->draw_every,
                       .enter_steps = flags->interactive};
    if (live_run(session, style))
        return;
    RubeDisplay display = display_open(session);
    run_frame_by_frame(session, flags, &display);
    display_close(&display);
}

int main(int argc, char **argv) {
    Flags flags = {.screen = true, .banner = true, .draw_every = 1};
    Options options = options_parse(&RUBE, argc, argv, &flags);
    if (options.batch)
        return batch_serve(&options);
    Session session = session_open(&options);
    if (flags.interactive && !options.trace)
        session.run = input_run_by_line;
    if (flags.banner && !options.trace)
        printf("rube %s, %s dialect\n", RUBE_VERSION, rube_dialect_name(options.dialect));

    if (options.trace)
        session_write_trace(&session);
    else if (flags.screen && terminal_is_dumb() && options.dialect != RUBE_DIALECT_LEGACY)
        run_plainly(&session, flags);
    else if (flags.screen)
        run_on_screen(&session, &flags);
    else if (flags.interactive || flags.delay_ms > 0)
        run_frame_by_frame(&session, &flags, NULL);
    else
        session_write_output(&session);
    return session_close(&session);
}
