/* rubecheck play and rubecheck step: one program or case, as a page or on the terminal. */
#include "adapters/children.h"
#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/limits.h"
#include "base/output.h"
#include "cli/command.h"
#include "cli/program.h"
#include "html/report.h"
#include "stepper/stepper.h"
#include "suite/golden.h"

#include <inttypes.h>

enum { DEFAULT_FRAMES = 1000, FAILURE_BUDGET = 64 * MEBIBYTE };

static struct { char *html, *frame, *row, *column; } typed;
static ProgramOptions program_options;

/* What was named, and the verdict on it if one was reached. Playback of it points into both. */
typedef struct {
    Program program;
    Focus focus;
    Verdict verdict;
} Loaded;

static void loaded_clear(Loaded *loaded) {
    verdict_clear(&loaded->verdict);
    program_clear(&loaded->program);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Loaded, loaded_clear)

static bool read_focus(Focus *focus, GError **error) {
    uint64_t row = 0, column = 0;
    if (!options_number("--frame", typed.frame, 0, MAX_FRAMES, &focus->frame, error) ||
        !options_number("--row", typed.row, 1, RUBE_MAX_CELLS, &row, error) ||
        !options_number("--column", typed.column, 1, RUBE_MAX_CELLS, &column, error))
        return false;
    if (row > 0 || column > 0)
        *focus = (Focus){focus->frame, (uint32_t)MAX(row, 1), (uint32_t)MAX(column, 1)};
    return true;
}

/* A file runs for `frames` past the one that it opens at, unless --frames says otherwise. */
static bool load(Loaded *loaded, const Options *options, uint64_t frames, GError **error) {
    Program *program = &loaded->program;
    Focus *focus = &loaded->focus;
    if (options->operand_count != 1) {
        error_set(error, "name one program file, or the id of one case");
        return false;
    }
    if (!read_focus(focus, error))
        return false;
    program_options.default_frames = MIN(focus->frame + frames, MAX_FRAMES);
    return program_load(program, options->operands[0], options, &program_options, error) &&
           (focus->frame <= program->test_case->frames ||
            error_set(error, "--frame is past the last frame, %" PRIu64,
                      program->test_case->frames));
}

/* Without --reference, what has no golden is held to the built-in interpreter. */
static Check check_for(const Options *options, const Program *program) {
    const Case *test_case = program->test_case;
    g_autofree char *golden = golden_path(options->golden, test_case->id, GOLDEN_SUFFIX);
    Source expected = reference_source(&options->reference);
    if (!program->suite || test_case->has_no_golden ||
        golden_state(golden, test_case) != GOLDEN_FRESH)
        expected.golden = NULL;
    return (Check){.expected = expected,
                   .actual.implementation = options->implementation,
                   .frame_budget = FAILURE_BUDGET};
}

static Playback *playback_of(Loaded *loaded, const Options *options, size_t budget,
                             GError **error) {
    const Case *test_case = loaded->program.test_case;
    Check check = check_for(options, &loaded->program);
    Verdict *verdict = &loaded->verdict;
    if ((check.expected.golden || check.expected.implementation || check.actual.implementation) &&
        !verdict_check(&check, test_case, verdict, error))
        return NULL;
    if (status_is_failure(verdict->status)) {
        g_autoptr(FrameStream) expected = source_open(&check.expected, test_case);
        return playback_of_failure(test_case, expected, verdict, FAILURE_BUDGET);
    }
    const char *outcome = verdict->message ? verdict->message : "there is no difference";
    if (check.expected.implementation)
        console_warn("%s: %s, so the frames shown are the built-in interpreter's",
                     status_name(verdict->status), outcome);
    else if (options->implementation)
        console_warn("%s: %s, so only the expected frames are shown", status_name(verdict->status),
                     outcome);
    return playback_of_program(test_case, loaded->focus, budget, error);
}

static ExitStatus play(const Options *options, GError **error) {
    if (!typed.html) {
        error_set(error, "play needs a file for the page: add --html FILE");
        error_add_line(error, "hint: 'rubecheck step' plays on the terminal");
        return EXIT_TROUBLE;
    }
    g_auto(Loaded) loaded = {0};
    if (!options_check_report("--html", typed.html, error) ||
        !load(&loaded, options, DEFAULT_FRAMES, error))
        return EXIT_TROUBLE;
    g_autoptr(Playback) playback = playback_of(&loaded, options, HTML_PROGRAM_BUDGET, error);
    if (!playback)
        return EXIT_TROUBLE;
    g_autoptr(GString) page = g_string_new(NULL);
    html_of_playback(page, playback, playback->verdict ? options->subject : NULL);
    return !interrupt_requested() && output_write(typed.html, text_of_string(page), error)
               ? EXIT_AGREED
               : EXIT_TROUBLE;
}

static ExitStatus step(const Options *options, GError **error) {
    g_auto(Loaded) loaded = {0};
    uint64_t frames = options->implementation ? DEFAULT_FRAMES : MAX_FRAMES;
    if (!load(&loaded, options, frames, error) || !stepper_require_terminal(error))
        return EXIT_TROUBLE;
    Playback *playback = playback_of(&loaded, options, STEPPER_BUDGET, error);
    children_end(); /* from here on, Ctrl-Z is the screen's to handle */
    return playback && stepper_run(playback, error) ? EXIT_AGREED : EXIT_TROUBLE;
}

#define OPERANDS "PROGRAM-OR-ID"
#define SHARED (OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION)
#define UNLISTED "tag exclude exclude-tag failed shard max-size jobs"

/* The stepper takes all but the first. */
static const GOptionEntry ENTRIES[] = {
    PROGRAM_OPTION(typed, html, "the page (- is standard output)", "FILE"),
    PROGRAM_OPTION(typed, frame, "the frame to open at", "N"),
    PROGRAM_OPTION(typed, row, "the row of the cell to open at", "R"),
    PROGRAM_OPTION(typed, column, "and its column", "C"),
    PROGRAM_OPTION(program_options, frames, "how many steps to take", "N"),
    PROGRAM_SIZE_OPTION(program_options),
    PROGRAM_INPUT_OPTION(program_options),
    {0},
};

const Command COMMAND_PLAY = {
    .name = "play",
    .operands = OPERANDS,
    .summary = "write a page that plays one program or case",
    .details = "The page stands alone, and shows the rule behind any cell. With --impl it\n"
               "opens at the first divergence, with the actual frames beside the expected.\n"
               "A program runs for 1000 frames past --frame, unless --frames says otherwise.\n",
    .example = "rubecheck play counter.rub --frames 200 --html counter.html",
    .shared = SHARED,
    .unlisted = UNLISTED,
    .options = ENTRIES,
    .run = play,
};

const Command COMMAND_STEP = {
    .name = "step",
    .operands = OPERANDS,
    .summary = "step through one program or case on the terminal",
    .details = "With --impl it opens at the first divergence, with the actual frames beside\n"
               "the expected. Press ? for the keys, and q to quit.\n",
    .example = "rubecheck step counter.rub\n"
               "rubecheck step rube/belts/crate-rides-right --impl ./my-rube",
    .shared = SHARED,
    .unlisted = UNLISTED,
    .options = ENTRIES + 1,
    .run = step,
};
