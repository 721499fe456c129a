/* klik: runs a RUBE II program, and takes Klickenklacker's flags as it does. */
#include "cli/batch.h"
#include "cli/input.h"
#include "cli/klik/display.h"
#include "cli/live.h"
#include "screen/terminal.h"

#include <poll.h>
#include <stdio.h>
#include <unistd.h>

/* Klickenklacker's -b and -e count from the second step. */
enum { UNCOUNTED_STEPS = 2, USUAL_DELAY_MS = 250 };

typedef struct {
    KlikStyle style;
    bool quiet;
    uint64_t first_shown;
    int delay_ms;
} Flags;

static uint32_t extent(const Options *options, const char *flag, const char *value) {
    return (uint32_t)options_number(options, flag, value, RUBE_MAX_CELLS);
}

static void take_flag(Options *options, int flag, const char *value, void *context) {
    Flags *flags = context;
    switch (flag) {
    case 'a':
        flags->style.plain = true;
        break;
    case 'b':
        flags->first_shown = options_number(options, "-b", value, INT64_MAX);
        flags->first_shown += flags->first_shown ? UNCOUNTED_STEPS : 0;
        break;
    case 'c':
        flags->style.color = true;
        break;
    case 'd':
        flags->delay_ms = (int)options_number(options, "--delay", value, INT32_MAX);
        break;
    case 'e':
        options->frames = options_number(options, "-e", value, INT64_MAX) + UNCOUNTED_STEPS;
        break;
    case 'f':
        options->path = value;
        break;
    case 'h':
        flags->style.most_rows = extent(options, "-h", value);
        break;
    case 't':
        flags->style.most_columns = extent(options, "-t", value);
        break;
    case 'x':
        options->load.width = extent(options, "-x", value);
        break;
    case 'y':
        options->load.height = extent(options, "-y", value);
        break;
    default:
        flags->quiet = true;
    }
}

/* Klickenklacker's notes spell four of these in another way than it does. Both are taken. */
static const struct option LONG_FLAGS[] = {
    {"no-ansi", no_argument, NULL, 'a'},
    {"no_ansi", no_argument, NULL, 'a'},
    {"begin-at", required_argument, NULL, 'b'},
    {"begin_at", required_argument, NULL, 'b'},
    {"color", no_argument, NULL, 'c'},
    {"delay", required_argument, NULL, 'd'},
    {"end-at", required_argument, NULL, 'e'},
    {"end_at", required_argument, NULL, 'e'},
    {"file", required_argument, NULL, 'f'},
    {"filename", required_argument, NULL, 'f'},
    {"display-height", required_argument, NULL, 'h'},
    {"quiet", no_argument, NULL, 'q'},
    {"truncate-width", required_argument, NULL, 't'},
    {"width", required_argument, NULL, 'x'},
    {"height", required_argument, NULL, 'y'},
    {0},
};

static const Command KLIK = {
    .name = "klik",
    .language = RUBE_LANGUAGE_RUBE2,
    .usage = "Usage: klik [OPTION]... FILE\n"
             "Run a RUBE II program, drawing each frame. FILE may be - for standard input.\n"
             "On a terminal, outside legacy, Space pauses, q quits and ? lists the other keys.\n",
    .flags_help = "  --delay MS        the time between frames on a terminal (default: 250)\n"
                  "\nThe flags of Klickenklacker:\n"
                  "  -a, --no-ansi            draw plain text, as when not on a terminal\n"
                  "  -b, --begin-at N         draw nothing before frame N+2\n"
                  "  -e, --end-at N           exit after frame N+2\n"
                  "  -f, --file FILE          the program\n"
                  "  -h, --display-height N   draw at most N rows\n"
                  "  -t, --truncate-width N   draw at most N columns\n"
                  "  -q, --quiet              write only what the program prints\n"
                  "  -x, --width N            the playfield's width (default: 80)\n"
                  "  -y, --height N           its height (default: 22)\n"
                  "  --color                  draw what has not moved lately in blue\n"
                  "\nExample:\n"
                  "  klik -q --frames 200 counter.rub\n",
    .short_flags = "ab:e:f:h:qt:x:y:",
    .long_flags = LONG_FLAGS,
    .take_flag = take_flag,
};

static void animate(Session *session, Flags flags) {
    rube_machine *machine = session->machine;
    bool is_terminal = isatty(STDOUT_FILENO);
    flags.style.plain |=
        !is_terminal || (terminal_is_dumb() && session->options->dialect != RUBE_DIALECT_LEGACY);
    KlikDisplay display = display_open(session, flags.style);
    for (;;) {
        uint64_t frame = rube_frame(machine);
        bool shown = frame >= flags.first_shown;
        if (shown)
            display_draw(&display, machine);
        if (session_is_over(session) || ferror(stdout))
            break;
        if (shown && is_terminal) {
            message_flush_output(KLIK.name);
            poll(NULL, 0, flags.delay_ms);
        }
        session_advance(session, 1);
        display_take_output(&display, session);
    }
    display_close(&display);
}

static LiveStyle live_style(Flags flags) {
    return (LiveStyle){.delay_ms = flags.delay_ms,
                       .first_shown = flags.first_shown,
                       .draw_every = 1,
                       .most_rows = flags.style.most_rows,
                       .most_columns = flags.style.most_columns,
                       .marks_idle = flags.style.color};
}

int main(int argc, char **argv) {
    Flags flags = {.delay_ms = USUAL_DELAY_MS};
    Options options = options_parse(&KLIK, argc, argv, &flags);
    if (options.batch)
        return batch_serve(&options);
    Session session = session_open(&options);
    session.run = input_run_polling;
    if (options.trace)
        session_write_trace(&session);
    else if (flags.quiet)
        session_write_output(&session);
    else if (flags.style.plain || !live_run(&session, live_style(flags)))
        animate(&session, flags);
    return session_close(&session);
}
