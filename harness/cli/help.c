#include "cli/help.h"

void help_overview(FILE *out) {
    fputs("Usage: rubecheck COMMAND [OPTION...]\n\n"
          "The conformance suite and comparison harness for RUBE, RUBE II and CUBE.\n\n"
          "Commands:\n",
          out);
    for (const Command *const *command = COMMANDS; *command; command++)
        fprintf(out, "  %-10s %s\n", (*command)->name, (*command)->summary);
    fputs("\nOptions:\n"
          "  -h, --help  show this, or after a command its own options\n"
          "  --version   show the version\n\n"
          "Exit status:\n"
          "  0  nothing failed\n"
          "  1  a case failed, or a difference was found\n"
          "  2  the check could not be made\n\n"
          "Example:\n"
          "  rubecheck run --impl ./my-rube\n",
          out);
}

static void print_options(const GOptionEntry *entry) {
    for (; entry && entry->long_name; entry++) {
        g_autoptr(GString) usage = g_string_new(NULL);
        if (entry->short_name)
            g_string_append_printf(usage, "-%c, ", entry->short_name);
        g_string_append_printf(usage, "--%s %s", entry->long_name,
                               entry->arg_description ? entry->arg_description : "");
        printf("  %-22s %s\n", usage->str, entry->description);
    }
}

void help_command(const Command *command, const GOptionEntry *shared) {
    printf("Usage: rubecheck %s [OPTION...] %s\n\n%c%s.\n\n", command->name, command->operands,
           g_ascii_toupper(command->summary[0]), command->summary + 1);
    if (command->details)
        printf("%s\n", command->details);
    puts("Options:");
    print_options(command->options);
    print_options(shared);
    puts("\nExample:");
    for (Text rest = text_of(command->example), line; text_next_line(&rest, &line);)
        printf("  %.*s\n", (int)line.size, line.data);
}
