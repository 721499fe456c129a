#include "cli/help.h"

#include "base/console.h"

void help_overview(void) {
    console_write("Usage: rubecheck COMMAND [OPTION...]\n\n"
                  "The conformance suite and comparison harness for RUBE, RUBE II and CUBE.\n\n"
                  "Commands:\n");
    for (const Command *const *command = COMMANDS; *command; command++)
        console_say("  %-10s %s", (*command)->name, (*command)->summary);
    console_write("\nOptions:\n"
                  "  -h, --help  show this, or after a command its own options\n"
                  "  --version   show the version\n"
                  "  --licences  show the licences of what is in this file\n\n"
                  "Exit status:\n"
                  "  0  nothing failed\n"
                  "  1  a case failed, or a difference was found\n"
                  "  2  the check could not be made\n\n"
                  "Example:\n"
                  "  rubecheck run --impl ./my-rube\n");
}

static void print_options(const GOptionEntry *entry, const char *unlisted) {
    g_auto(GStrv) names = g_strsplit(unlisted ? unlisted : "", " ", -1);
    for (; entry && entry->long_name; entry++) {
        if (g_strv_contains((const char *const *)names, entry->long_name))
            continue;
        g_autoptr(GString) usage = g_string_new(NULL);
        if (entry->short_name)
            g_string_append_printf(usage, "-%c, ", entry->short_name);
        g_string_append_printf(usage, "--%s %s", entry->long_name,
                               entry->arg_description ? entry->arg_description : "");
        console_say("  %-24s %s", usage->str, entry->description);
    }
}

void help_command(const Command *command, const GOptionEntry *shared) {
    g_autofree char *head = g_strdup_printf(
        "Usage: rubecheck %s [OPTION...] %s\n\n%c%s.\n\n%s%sOptions:\n", command->name,
        command->operands, g_ascii_toupper(command->summary[0]), command->summary + 1,
        command->details ? command->details : "", command->details ? "\n" : "");
    console_write(head);
    print_options(command->options, NULL);
    print_options(shared, command->unlisted);
    console_write("\nExample:\n");
    for (Text rest = text_of(command->example), line; text_next_line(&rest, &line);)
        console_say("  %.*s", (int)line.size, line.data);
}
