/* rubecheck fuzz */
#include "base/console.h"
#include "base/error.h"
#include "cli/command.h"
#include "fuzz/fuzzer.h"
#include "report/terminal.h"
#include "shrink/save.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <unistd.h>

enum { DEFAULT_SECONDS = 10 };

static char *typed_seconds, *typed_programs, *typed_seed, *typed_out;

typedef struct {
    const Options *options;
    FuzzPlan plan;
    char *cases, *golden; /* NULL without --out */
} Session;

static void session_clear(Session *session) {
    g_free(session->cases);
    g_free(session->golden);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Session, session_clear)

static char *rerun_command(const Session *session, const Case *test_case) {
    if (!session->cases)
        return NULL;
    Options options = *session->options;
    options.typed.cases = session->cases;
    options.typed.golden = session->golden;
    return options_command_for(&options, "run", test_case);
}

static void show_finding(const Session *session, const Cause *cause, const Case *test_case) {
    g_autoptr(GString) rule = g_string_new(NULL);
    terminal_append_program(rule, test_case);
    g_string_append_printf(rule, "\n  %s\n  %s", cause->title, cause->text);
    Result result = {
        .test_case = test_case, .verdict = cause->example.shrunk->verdict, .rule = rule->str};
    g_autofree char *command = rerun_command(session, test_case);
    g_autofree char *details = terminal_describe_failure(&result, command, console_has_colour());
    result.details = details;
    terminal_show(&(Terminal){.is_verbose = true}, &result);
}

static bool keep_finding(void *context, const Cause *cause, GError **error) {
    const Session *session = context;
    const Case *shrunk = cause->example.shrunk->test_case;
    g_autofree char *about = g_strdup_printf("%s Shrunk from %s of seed %" PRIu64 ".", cause->text,
                                             shrunk->id, session->plan.seed);
    g_autoptr(Case) test_case = shrunk_as_case(
        shrunk, cause->change.symbols ? cause_kind_name(cause) : cause_name(cause), about);
    show_finding(session, cause, test_case);
    return !session->cases || shrunk_save(test_case, &session->plan.check, typed_out, error);
}

static bool read_plan(const Options *options, FuzzPlan *plan, GError **error) {
    if (options->operand_count > 0)
        return error_set(error, "fuzz makes its own programs, so it takes no '%s'",
                         options->operands[0]);
    if (!options->implementation)
        return error_set(error, "fuzz needs an implementation: add --impl CMD");
    *plan = (FuzzPlan){
        .check = {.expected.implementation = options->reference.implementation,
                  .actual.implementation = options->implementation,
                  .frame_budget = EVIDENCE_BUDGET,
                  .skips_retry = true},
        .reference = &options->reference,
        .like = {.language = options->language, .dialect = options->dialect},
        .seed = g_random_int(),
        .programs = UINT64_MAX,
        .seconds = typed_programs ? HUGE_VAL : DEFAULT_SECONDS,
        .fail_fast = options->typed.fail_fast,
        .jobs = options->jobs,
        .found = keep_finding,
    };
    char *end = NULL;
    if (typed_seconds)
        plan->seconds = g_ascii_strtod(typed_seconds, &end);
    if ((end && *end) || !(plan->seconds > 0))
        return error_set(error, "--seconds needs a number above 0, not '%s'", typed_seconds);
    return options_check_single(options, error) &&
           reference_apply(&options->reference, &plan->like, error) &&
           options_number("--programs", typed_programs, 1, UINT64_MAX, &plan->programs, error) &&
           options_number("--seed", typed_seed, 0, UINT64_MAX, &plan->seed, error);
}

/* Made at once, so that a folder which cannot be written costs no findings. */
static bool make_folders(Session *session, GError **error) {
    if (!typed_out)
        return true;
    if (!*typed_out)
        return error_set(error, "--out needs a folder, not an empty word");
    session->cases = g_build_filename(typed_out, "cases", NULL);
    session->golden = g_build_filename(typed_out, "golden", NULL);
    const char *folders[] = {session->cases, session->golden};
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++)
        if (g_mkdir_with_parents(folders[i], 0777) != 0 || access(folders[i], W_OK | X_OK) != 0)
            return error_set(error, "--out: cannot write to %s: %s", folders[i], g_strerror(errno));
    return true;
}

static void summarize(const Session *session, const FuzzTally *tally) {
    g_autoptr(GString) line = g_string_new(NULL);
    g_string_printf(line, "%" PRIu64 " program%s: ", tally->programs, text_plural(tally->programs));
    if (tally->failed == 0)
        g_string_append(line, "none failed");
    else
        g_string_append_printf(line, "%" PRIu64 " failed, from %zu cause%s", tally->failed,
                               tally->causes, text_plural(tally->causes));
    if (tally->left_out > 0)
        g_string_append_printf(line, "; %" PRIu64 " left out as undefined%s", tally->left_out,
                               session->plan.reference->max_width > 0 ? " or too large" : "");
    if (tally->skipped > 0)
        g_string_append_printf(line, "; %" PRIu64 " skipped", tally->skipped);
    console_say("%s.", line->str);
    if (tally->causes > 0 && session->cases)
        console_say("The cases are in %s, and their goldens in %s.", session->cases,
                    session->golden);
    else if (tally->causes > 0)
        console_say("Add --out DIR to keep the findings as cases.");
    if (tally->programs > 0)
        console_say("To repeat this run: --seed %" PRIu64 " --programs %" PRIu64,
                    session->plan.seed, tally->programs);
}

static ExitStatus fuzz(const Options *options, GError **error) {
    g_auto(Session) session = {.options = options};
    if (!read_plan(options, &session.plan, error) || !make_folders(&session, error))
        return EXIT_TROUBLE;
    session.plan.context = &session;
    FuzzTally tally;
    bool ok = fuzzer_run(&session.plan, &tally, error);
    summarize(&session, &tally);
    if (ok && tally.left_out + tally.skipped == tally.programs)
        ok = error_set(error, "nothing was checked: every program was left out");
    if (!ok)
        return EXIT_TROUBLE;
    return tally.failed > 0 ? EXIT_DIFFERED : EXIT_AGREED;
}

const Command COMMAND_FUZZ = {
    .name = "fuzz",
    .operands = "--impl CMD",
    .summary = "search random programs for the smallest that an implementation fails",
    .details = "Each program runs on the implementation and on its reference. One\n"
               "failure for each cause is shrunk, shown, and with --out saved as a case with its\n"
               "golden. Programs that the original leaves undefined are left out.\n\n"
               "The same --seed and --programs give the same findings, with any --jobs.\n",
    .example = "rubecheck fuzz --impl ./my-rube --seconds 30 --seed 1 --out found\n"
               "rubecheck run --impl ./my-rube --cases found/cases --golden found/golden",
    .shared = OPTIONS_LANGUAGE | OPTIONS_IMPLEMENTATION | OPTIONS_JOBS | OPTIONS_FAIL_FAST,
    .options =
        (const GOptionEntry[]){
            {"seconds", 0, 0, G_OPTION_ARG_FILENAME, &typed_seconds,
             "how long to search (default: 10, unless --programs is given)", "S"},
            {"programs", 0, 0, G_OPTION_ARG_FILENAME, &typed_programs, "how many programs to try",
             "N"},
            {"seed", 0, 0, G_OPTION_ARG_FILENAME, &typed_seed,
             "which programs (default: a random seed)", "N"},
            {"out", 0, 0, G_OPTION_ARG_FILENAME, &typed_out, "where to write cases/ and golden/",
             "DIR"},
            {0},
        },
    .run = fuzz,
};
