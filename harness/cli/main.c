/* Finds the subcommand, reads its options, runs it, and turns the outcome into an exit status. */
#include "base/bundle.h"
#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/output.h"
#include "base/system.h"
#include "cli/failed.h"
#include "cli/help.h"
#include "cli/project.h"
#include "cli/watch.h"
#include "cli/words.h"
#include "report/terminal.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static ExitStatus print_version(void) {
    console_write("rubecheck " RUBE_VERSION "\n");
    return EXIT_AGREED;
}

/* A command that has judged its batch processes' ends has left none. Any other is not green yet. */
static ExitStatus end_processes(const Options *options, ExitStatus status) {
    if (status != EXIT_AGREED || !options->implementation)
        return status;
    g_autoptr(GHashTable) failures = batch_pool_finish(options->implementation->pool);
    g_autoptr(GList) list = g_hash_table_get_values(failures);
    const LateFailure *failure = list ? list->data : NULL;
    if (!failure)
        return status;
    g_autoptr(GString) errors = g_string_new(NULL);
    terminal_append_errors(errors, failure->errors);
    console_say("FAIL %s   %s", options->subject, failure->problem);
    console_write(errors->str);
    return EXIT_DIFFERED;
}

static ExitStatus run_once(const Command *command, Options *options, GError **error) {
    ExitStatus status = EXIT_TROUBLE;
    if (options_resolve(options, error)) {
        options->selection.only = options->typed.failed ? failed_load(options) : NULL;
        status = end_processes(options, command->run(options, error));
    }
    options_unresolve(options);
    project_locate(options, error);
    return status;
}

/* `flags` is what was typed, before the project file was filled in. */
static bool reload_project(Options *options, TypedOptions flags, GError **error) {
    options_clear(&(Options){.project = options->project});
    flags.operands = options->typed.operands;
    *options = (Options){.groups = options->groups, .typed = flags};
    return project_load(options, error);
}

/* After the first run an error is only shown, since the next save may well mend it. */
static ExitStatus run_on_each_save(const Command *command, Options *options,
                                   const TypedOptions *flags, GError **error) {
    g_autoptr(Watch) watch = watch_new(flags, error);
    ExitStatus status = watch ? run_once(command, options, error) : EXIT_TROUBLE;
    if (*error)
        return status;
    while (watch_wait(watch)) {
        for (size_t i = 0; i < REPORT_FORMAT_COUNT; i++)
            if (flags->reports[i])
                output_remove(flags->reports[i]);
        console_say("%s", "");
        status = reload_project(options, *flags, error) ? run_once(command, options, error)
                                                        : EXIT_TROUBLE;
        if (*error)
            console_complain(*error);
        g_clear_error(error);
    }
    return status;
}

static void add_entries(GArray *all, const GOptionEntry *entries) {
    for (; entries && entries->long_name; entries++)
        g_array_append_vals(all, entries, 1);
}

static bool parse(const GArray *entries, char **words, char ***operands, GError **error) {
    const GOptionEntry rest[] = {
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, operands, NULL, NULL},
        {0},
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, false);
    g_option_context_add_main_entries(context, &g_array_index(entries, GOptionEntry, 0), NULL);
    g_option_context_add_main_entries(context, rest, NULL);
    g_auto(GStrv) copy = g_strdupv(words);
    return words_check(words + 1, entries, error) &&
           g_option_context_parse_strv(context, &copy, error);
}

static ExitStatus run_command(const Command *command, char **words, GError **error) {
    g_auto(Options) options = {.groups = command->shared};
    gboolean wants_help = false, wants_version = false;
    const GOptionEntry always[] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, &wants_help, NULL, NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &wants_version, NULL, NULL},
        {0},
    };
    g_autoptr(GArray) shared = options_entries(command->shared, &options.typed);
    g_autoptr(GArray) entries = g_array_copy(shared);
    add_entries(entries, command->options);
    add_entries(entries, always);

    bool is_parsed = parse(entries, words, &options.typed.operands, error);
    if (is_parsed && wants_version)
        return print_version();
    if (is_parsed && wants_help) {
        help_command(command, &g_array_index(shared, GOptionEntry, 0));
        return EXIT_AGREED;
    }
    if (!is_parsed)
        error_add_line(error, "hint: see 'rubecheck %s --help'", command->name);
    TypedOptions flags = options.typed;
    bool is_ready = is_parsed && project_load(&options, error);
    /* compare, which shares no option, sees first whether its output is one of its reports. */
    if (command->shared)
        words_remove_old_reports(words + 1, entries, &options.project);
    if (!is_ready)
        return EXIT_TROUBLE;
    return flags.watched ? run_on_each_save(command, &options, &flags, error)
                         : run_once(command, &options, error);
}

static ExitStatus dispatch(int count, char **words, GError **error) {
    if (count == 0) {
        console_yield_stdout();
        help_overview();
        return EXIT_TROUBLE;
    }
    if (strcmp(words[0], "--version") == 0)
        return print_version();
    if (g_strv_contains((const char *[]){"--licences", "--licenses", NULL}, words[0])) {
        console_write_data(bundle_read(BUNDLE_FOLDER "/licences"));
        return EXIT_AGREED;
    }
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, words[0])) {
        char flag[] = "--help";
        if (count > 1)
            return dispatch(2, (char *[]){words[1], flag, NULL}, error);
        help_overview();
        return EXIT_AGREED;
    }
    Nearest nearest = {.typed = words[0]};
    for (const Command *const *command = COMMANDS; *command; command++) {
        if (strcmp(words[0], (*command)->name) == 0)
            return run_command(*command, words, error);
        text_consider(&nearest, (*command)->name);
    }
    error_set(error, "there is no command '%s'; the nearest is '%s'", words[0], nearest.name);
    error_add_line(error, "hint: see 'rubecheck --help'");
    return EXIT_TROUBLE;
}

/* Were one of the three closed, the next file opened would be taken for it. */
static void occupy_standard_descriptors(void) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/dev/null", O_RDONLY);
}

int main(int argc, char **argv) {
    occupy_standard_descriptors();
    g_set_prgname(argc > 0 ? argv[0] : "rubecheck");
    system_fit_memory_limit();
    interrupt_install();
    g_autoptr(GError) error = NULL;
    ExitStatus status = dispatch(MAX(argc - 1, 0), argv + 1, &error);
    if (error)
        console_complain(error);
    bool has_written = console_finish();
    interrupt_obey();
    return (int)(error || !has_written ? EXIT_TROUBLE : status);
}
