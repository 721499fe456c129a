/* rubecheck review */
#include "base/error.h"
#include "base/files.h"
#include "base/interrupt.h"
#include "cli/goldens.h"
#include "cli/workload.h"
#include "compare/view.h"
#include "suite/keeper.h"
#include "suite/load.h"
#include "trace/parse.h"

#include <errno.h>
#include <unistd.h>

static gboolean accepts_all, rejects_all;

typedef enum { CHOICE_ACCEPT, CHOICE_REJECT, CHOICE_LEAVE, CHOICE_COUNT } Choice;

typedef struct {
    const Options *options;
    const Keeper *keeper;
    Reader *answers; /* NULL once there is nobody to ask */
    bool has_quit;
    size_t counts[CHOICE_COUNT];
} Review;

static void show_recorders(const char *old_path, const char *new_path) {
    g_autofree char *old = golden_recorder(old_path), *new = golden_recorder(new_path);
    if (old && new && !g_str_equal(old, new))
        console_say("  The golden is from %s, and the new one from %s.", old, new);
}

/* Returns whether the new file is fit to be the case's golden. */
static bool show_change(const Case *test_case, const char *old_path, const char *new_path) {
    g_autoptr(FrameStream) old = trace_open(old_path);
    g_autoptr(FrameStream) new = golden_open_file(new_path, test_case);
    g_auto(Divergence) divergence = compare_streams(old, new, NULL);
    g_autofree char *place = view_describe(&divergence);
    console_say("CHANGED %s   %s", test_case->id,
                old->problem ? old->problem : (place ? place : "the frames are the same"));
    g_autoptr(GString) view = g_string_new("\n");
    view_sides(view, &divergence, "golden", "new", console_has_colour());
    console_write(view->len > 1 ? view->str : "");
    if (golden_state(old_path, test_case) == GOLDEN_STALE)
        console_say("  The case has changed since its golden was recorded.");
    show_recorders(old_path, new_path);

    if (golden_state(new_path, test_case) == GOLDEN_STALE)
        console_say("  It cannot be accepted: the case has changed again, so record it again.");
    else if (golden_has_field(new_path, GOLDEN_SWITCHES) &&
             !golden_has_field(old_path, GOLDEN_SWITCHES))
        console_say(
            "  It cannot be accepted: it was recorded under switches, and the golden was not.");
    else if (new->problem)
        console_say("  It cannot be accepted: %s", new->problem);
    else
        return true;
    return false;
}

static Choice ask(Review *review, bool is_fit) {
    while (review->answers) {
        console_write(is_fit ? "  [a]ccept, [r]eject, [s]kip or [q]uit? "
                             : "  [r]eject, [s]kip or [q]uit? ");
        Text line;
        bool has_answer = reader_line(review->answers, &line);
        g_autofree char *answer =
            g_ascii_strdown(text_trim(line).data, (gssize)text_trim(line).size);
        if (!has_answer || !isatty(STDIN_FILENO))
            console_write("\n");
        if (!has_answer || (*answer && g_str_has_prefix("quit", answer)))
            g_clear_pointer(&review->answers, reader_free);
        else if (is_fit && *answer && g_str_has_prefix("accept", answer))
            return CHOICE_ACCEPT;
        else if (*answer && g_str_has_prefix("reject", answer))
            return CHOICE_REJECT;
        else if (*answer && g_str_has_prefix("skip", answer))
            break;
        review->has_quit = has_answer && !review->answers;
    }
    return CHOICE_LEAVE;
}

/* An answer, or the whole id, asks for that very golden to go. A baseline is there to be replaced.
 */
static bool accept_change(const Review *review, const Case *test_case, GError **error) {
    const Options *options = review->options;
    bool is_named = !accepts_all || options->reference.is_baseline ||
                    g_strv_contains((const char *const *)options->operands, test_case->id);
    g_autofree char *kept_as = NULL;
    if (!keeper_accept(review->keeper, test_case, is_named, &kept_as, error))
        return false;
    if (kept_as)
        console_say("  The old golden is still needed, or cannot be made again: it is now %s.",
                    kept_as);
    return true;
}

static bool review_case(Review *review, const Case *test_case, GError **error) {
    g_autofree char *old_path = golden_path(review->options->golden, test_case->id, GOLDEN_SUFFIX);
    g_autofree char *new_path =
        golden_path(review->options->golden, test_case->id, GOLDEN_NEW_SUFFIX);
    if (!files_test(new_path, G_FILE_TEST_EXISTS))
        return true;
    if (review->has_quit) {
        review->counts[CHOICE_LEAVE]++;
        return true;
    }
    bool is_fit = show_change(test_case, old_path, new_path);
    Choice choice = rejects_all             ? CHOICE_REJECT
                    : accepts_all && is_fit ? CHOICE_ACCEPT
                                            : ask(review, is_fit);
    if (interrupt_requested())
        return error_set(error, "interrupted while reviewing %s", test_case->id);
    if (choice == CHOICE_ACCEPT && !accept_change(review, test_case, error))
        return false;
    if (choice == CHOICE_REJECT && unlink(new_path) != 0)
        return error_set(error, "%s: cannot remove: %s", new_path, g_strerror(errno));
    review->counts[choice]++;
    console_write("\n");
    return true;
}

static ExitStatus review_all(const Options *options, GError **error) {
    if (accepts_all && rejects_all) {
        error_set(error, "give --accept or --reject, not both");
        return EXIT_TROUBLE;
    }
    /* Every case is loaded, since any may need a golden that is replaced. */
    g_auto(Workload) workload = {0};
    if (!(workload.suite = suite_load(options->cases, error)) ||
        !(workload.cases = goldens_select(workload.suite, options, options->reference, error)))
        return EXIT_TROUBLE;
    workload_warn_of_orphans(&workload, options);
    g_autoptr(Keeper) keeper = keeper_new(options->golden, workload.suite);
    Review review = {
        .options = options,
        .keeper = keeper,
        .answers = accepts_all || rejects_all ? NULL : reader_open("-", NULL),
    };
    bool ok = true;
    for (guint i = 0; ok && i < workload.cases->len; i++)
        ok = review_case(&review, workload.cases->pdata[i], error);
    reader_free(review.answers);
    if (!ok)
        return EXIT_TROUBLE;
    const size_t *counts = review.counts;
    if (counts[CHOICE_ACCEPT] + counts[CHOICE_REJECT] + counts[CHOICE_LEAVE] == 0)
        console_say("Nothing to review.");
    else
        console_say("%zu accepted, %zu rejected, %zu left", counts[CHOICE_ACCEPT],
                    counts[CHOICE_REJECT], counts[CHOICE_LEAVE]);
    return counts[CHOICE_LEAVE] > 0 ? EXIT_DIFFERED : EXIT_AGREED;
}

const Command COMMAND_REVIEW = {
    .name = "review",
    .operands = "[ID-OR-GLOB...]",
    .summary = "accept or reject the .new files that record wrote",
    .details = "It shows where each differs from its golden, and asks. The exit status is 1 if\n"
               "any is left undecided. --accept sets aside an old golden that cannot be made\n"
               "again, unless its case is named by its whole id.\n",
    .example = "rubecheck review --cases my/cases --golden my/golden --accept 'belts/*'",
    .shared = OPTIONS_SUITE | OPTIONS_LANGUAGE | OPTIONS_FOR_OTHERS,
    .unlisted = "quirk no-quirk no-rule unbounded reference reference-adapter",
    .options =
        (const GOptionEntry[]){
            {"accept", 0, 0, G_OPTION_ARG_NONE, &accepts_all, "accept each without asking", NULL},
            {"reject", 0, 0, G_OPTION_ARG_NONE, &rejects_all, "reject each without asking", NULL},
            {0},
        },
    .run = review_all,
};
