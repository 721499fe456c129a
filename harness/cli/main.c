/* Finds the subcommand, reads its options, runs it, and turns the outcome into an exit status. */
#include "base/console.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "cli/help.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static ExitStatus print_version(void) {
    puts("rubecheck " RUBE_VERSION);
    return EXIT_AGREED;
}

static ExitStatus run_command(const Command *command, int count, char **words, GError **error) {
    g_auto(Options) options = {0};
    gboolean wants_help = false, wants_version = false;
    const GOptionEntry always[] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, &wants_help, NULL, NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &wants_version, NULL, NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.typed.operands, NULL,
         NULL},
        {0},
    };
    g_autoptr(GArray) shared = options_entries(command->shared, &options.typed);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, false);
    g_option_context_add_main_entries(context, always, NULL);
    g_option_context_add_main_entries(context, &g_array_index(shared, GOptionEntry, 0), NULL);
    if (command->options)
        g_option_context_add_main_entries(context, command->options, NULL);

    if (!g_option_context_parse(context, &count, &words, error)) {
        error_add_line(error, "hint: see 'rubecheck %s --help'", command->name);
        return EXIT_TROUBLE;
    }
    if (wants_version)
        return print_version();
    if (wants_help) {
        help_command(command, &g_array_index(shared, GOptionEntry, 0));
        return EXIT_AGREED;
    }
    return options_resolve(&options, error) ? command->run(&options, error) : EXIT_TROUBLE;
}

static ExitStatus dispatch(int count, char **words, GError **error) {
    if (count == 0) {
        help_overview(stderr);
        return EXIT_TROUBLE;
    }
    if (strcmp(words[0], "--version") == 0)
        return print_version();
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, words[0])) {
        char flag[] = "--help";
        if (count > 1)
            return dispatch(2, (char *[]){words[1], flag, NULL}, error);
        help_overview(stdout);
        return EXIT_AGREED;
    }
    for (const Command *const *command = COMMANDS; *command; command++)
        if (strcmp(words[0], (*command)->name) == 0)
            return run_command(*command, count, words, error);
    error_set(error, "there is no command '%s'; see 'rubecheck --help'", words[0]);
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
    interrupt_install();
    g_autoptr(GError) error = NULL;
    ExitStatus status = dispatch(MAX(argc - 1, 0), argv + 1, &error);
    if (error)
        console_complain(error);
    bool has_written = console_finish();
    interrupt_obey();
    return (int)(error || !has_written ? EXIT_TROUBLE : status);
}
