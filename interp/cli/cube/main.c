/* cube: runs CUBE programs, with the original's flags, and writes parts of them. */
#include "cli/batch.h"
#include "cli/cube/commands.h"

#include <string.h>
#include <strings.h>

enum { FLAG_LEVEL = 1, FLAG_DUMP, FLAG_PAUSE };

static const struct option LONG_FLAGS[] = {
    {"dl", required_argument, NULL, FLAG_LEVEL},
    {"debug-level", required_argument, NULL, FLAG_LEVEL},
    {"dc", required_argument, NULL, FLAG_DUMP},
    {"debug-cube", required_argument, NULL, FLAG_DUMP},
    {"ds", required_argument, NULL, FLAG_PAUSE},
    {"debug-step", required_argument, NULL, FLAG_PAUSE},
    {"script", required_argument, NULL, 's'},
    {"ascii", required_argument, NULL, 'a'},
    {0},
};

static bool truth(const Options *options, const char *flag, const char *value) {
    static const char *const WORDS[] = {"false", "true", "f", "t", "0", "1"};
    for (size_t i = 0; i < sizeof WORDS / sizeof *WORDS; i++)
        if (strcasecmp(value, WORDS[i]) == 0)
            return i % 2;
    options_refuse(options, "%s takes True or False, not '%s'", flag, value);
}

static void take_flag(Options *options, int flag, const char *value, void *context) {
    RunFlags *flags = context;
    switch (flag) {
    case FLAG_LEVEL:
        flags->narrates = options_number(options, "-dl", value, 2) == 2;
        break;
    case FLAG_DUMP:
        flags->dumps = truth(options, "-dc", value);
        break;
    case FLAG_PAUSE:
        flags->pauses = truth(options, "-ds", value);
        break;
    case 'a':
        flags->prints_numbers = !truth(options, "-a", value);
        break;
    default:
        options->path = value[0] ? value : NULL;
    }
}

static const Command COMMAND = {
    .name = "cube",
    .language = RUBE_LANGUAGE_CUBE,
    .usage = "Usage: cube [OPTION]... [FILE]\n"
             "       cube find [OPTION]... VALUE   the fewest turns that give a plane a value\n"
             "       cube say [TEXT]...            a program that prints the text\n"
             "Runs a CUBE program. FILE may be - for standard input. Without one, the program is\n"
             "the first line of standard input, and the rest is its input.\n",
    .flags_help = "The original's flags:\n"
                  "  -s, --script FILE          the program\n"
                  "  -a, --ascii True|False     print characters (the default) or numbers\n"
                  "  -dl, --debug-level 0|1|2   at 2, name each command and its rule as it runs\n"
                  "  -dc, --debug-cube True     show the cube after each command\n"
                  "  -ds, --debug-step True     wait for Enter after each command; q quits\n"
                  "\nExample:\n"
                  "  cube say 'Hello' | cube -\n",
    .short_flags = "s:a:",
    .long_flags = LONG_FLAGS,
    .single_dash_words = true,
    .take_flag = take_flag,
};

int main(int argc, char **argv) {
    if (argc > 1 && strcmp(argv[1], "find") == 0)
        return find_main(argc - 1, argv + 1);
    if (argc > 1 && strcmp(argv[1], "say") == 0)
        return say_main(argc - 1, argv + 1);
    RunFlags flags = {0};
    Options options = options_parse(&COMMAND, argc, argv, &flags);
    if (options.batch)
        return batch_serve(&options);
    return run_program(&options, &flags);
}
