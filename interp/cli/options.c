#include "cli/options.h"

#include <assert.h>
#include <errno.h>
#include <inttypes.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    OPTION_DIALECT = 256,
    OPTION_QUIRK,
    OPTION_NO_QUIRK,
    OPTION_NO_RULE,
    OPTION_FRAMES,
    OPTION_TRACE,
    OPTION_BATCH,
    OPTION_UNTIL_STILL,
    OPTION_SIZE,
    OPTION_UNBOUNDED,
    OPTION_LANES,
    OPTION_THREADS,
    OPTION_LIST_QUIRKS,
    OPTION_LIST_RULES,
    OPTION_HELP,
    OPTION_VERSION,
};

enum { MAX_OWN_OPTIONS = 20, MAX_SHORT_FLAGS = 64, MAX_LANES = 64, LONGEST_NAME = 64 };

static const struct option SHARED_OPTIONS[] = {
    {"dialect", required_argument, NULL, OPTION_DIALECT},
    {"quirk", required_argument, NULL, OPTION_QUIRK},
    {"no-quirk", required_argument, NULL, OPTION_NO_QUIRK},
    {"no-rule", required_argument, NULL, OPTION_NO_RULE},
    {"frames", required_argument, NULL, OPTION_FRAMES},
    {"trace", no_argument, NULL, OPTION_TRACE},
    {"batch", no_argument, NULL, OPTION_BATCH},
    {"until-still", no_argument, NULL, OPTION_UNTIL_STILL},
    {"size", required_argument, NULL, OPTION_SIZE},
    {"unbounded", no_argument, NULL, OPTION_UNBOUNDED},
    {"lanes", required_argument, NULL, OPTION_LANES},
    {"threads", required_argument, NULL, OPTION_THREADS},
    {"list-quirks", no_argument, NULL, OPTION_LIST_QUIRKS},
    {"list-rules", no_argument, NULL, OPTION_LIST_RULES},
    {"help", no_argument, NULL, OPTION_HELP},
    {"version", no_argument, NULL, OPTION_VERSION},
    {0},
};

static const char SHARED_HELP[] =
    "\nOptions:\n"
    "  --dialect D       legacy (exactly the original), modern (the default) or manual\n"
    "  --quirk NAME      switch one behaviour of the original on\n"
    "  --no-quirk NAME   switch one off\n"
    "  --no-rule NAME    leave out a rule, as an unfinished implementation would\n"
    "  --frames N        take N steps, then exit\n"
    "  --until-still     exit once nothing changes or prints any more\n"
    "  --trace           write every frame as a trace, and nothing else\n"
    "  --batch           answer requests for traces, from standard input, until it ends\n"
    "  --size WxH        the size of the playfield, in a language that has one\n"
    "  --lanes N         compute at most N cells at once (default: the processor's best)\n"
    "  --threads N       use at most N threads on a large RUBE playfield (default: all cores)\n"
    "  --list-quirks     list the quirks, with the dialects that have them\n"
    "  --list-rules      list the rules, in the order that they apply\n"
    "  --help            show this help\n"
    "  --version         show the version\n\n";

void options_refuse(const Options *options, const char *format, ...) {
    char reason[MAX_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    message_say("%s: %s", options->command->name, reason);
    message_say("Try '%s --help'.", options->command->name);
    exit(EXIT_TROUBLE);
}

bool options_read_number(const char *text, uint64_t most, uint64_t *number) {
    char *end;
    errno = 0;
    *number = strtoull(text, &end, 10);
    return text[0] >= '0' && text[0] <= '9' && *end == '\0' && errno == 0 && *number <= most;
}

uint64_t options_number(const Options *options, const char *flag, const char *value,
                        uint64_t most) {
    uint64_t number;
    if (!options_read_number(value, most, &number))
        options_refuse(options, "%s takes a whole number from 0 to %" PRIu64 ", not '%s'", flag,
                       most, value);
    return number;
}

static void list_quirks(const rube_language_info *info) {
    for (const rube_quirk *quirk = info->quirks; quirk < info->quirks + info->quirk_count; quirk++)
        printf("%-30s legacy %-6s %-6s  %s\n", quirk->name, quirk->in_modern ? "modern" : "",
               quirk->in_manual ? "manual" : "", quirk->meaning);
}

static void list_rules(const rube_language_info *info) {
    for (size_t i = 0; i < info->rule_count; i++)
        printf("%-30s %s\n", info->rules[i].name, info->rules[i].meaning);
}

static noreturn void print_and_exit(const Command *command, int option) {
    const rube_language_info *info = rube_language_describe(command->language);
    if (option == OPTION_LIST_QUIRKS)
        list_quirks(info);
    else if (option == OPTION_LIST_RULES)
        list_rules(info);
    else if (option == OPTION_HELP)
        printf("%s%s%s", command->usage, SHARED_HELP, command->flags_help);
    else
        printf("%s %s\n", command->name, RUBE_VERSION);
    message_flush_output(command->name);
    exit(EXIT_SUCCESS);
}

/* How many letters must be added, dropped or changed. */
static size_t distance_between(const char *typed, size_t size, const char *name) {
    size_t row[LONGEST_NAME + 1], length = strnlen(name, LONGEST_NAME);
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (size_t i = 0; i < size; i++)
        for (size_t j = 1, diagonal = row[0]++; j <= length; j++) {
            size_t changed = diagonal + (typed[i] != name[j - 1]);
            size_t gap = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
            diagonal = row[j];
            row[j] = changed < gap ? changed : gap;
        }
    return row[length];
}

/* The number of the rule or the quirk of this name. If there is none, it names the nearest. */
static size_t number_of(const Options *options, bool is_rule, const char *typed, size_t size) {
    const rube_language_info *info = rube_language_describe(options->command->language);
    const char *kind = is_rule ? "rule" : "quirk", *nearest = "";
    size_t least = SIZE_MAX;
    for (size_t i = 0; i < (is_rule ? info->rule_count : info->quirk_count); i++) {
        const char *name = is_rule ? info->rules[i].name : info->quirks[i].name;
        size_t distance = distance_between(typed, size, name);
        if (distance == 0)
            return i;
        if (distance < least) {
            least = distance;
            nearest = name;
        }
    }
    options_refuse(options,
                   "there is no %s '%.*s'; the nearest is '%s', and --list-%ss names them all",
                   kind, (int)(size < LONGEST_NAME ? size : LONGEST_NAME), typed, nearest, kind);
}

static void switch_quirk(const Options *options, const char *name, rube_quirk_set *into,
                         rube_quirk_set *out_of) {
    rube_quirk_set quirk = UINT64_C(1) << number_of(options, false, name, strlen(name));
    *into |= quirk;
    *out_of &= ~quirk;
}

/* `names` has commas between them. */
static void disable_rules(Options *options, const char *names) {
    assert(rube_language_describe(options->command->language)->rule_count <= MAX_RULES);
    do {
        size_t size = strcspn(names, ",");
        options->rules_off[number_of(options, true, names, size)] = true;
        names += size;
    } while (*names++);
}

static void take_shared(Options *options, int option, const char *value) {
    switch (option) {
    case OPTION_DIALECT:
        if (!rube_dialect_find(value, &options->dialect))
            options_refuse(options, "--dialect takes legacy, modern or manual, not '%s'", value);
        options->has_dialect = true;
        break;
    case OPTION_QUIRK:
        switch_quirk(options, value, &options->quirks_on, &options->quirks_off);
        break;
    case OPTION_NO_QUIRK:
        switch_quirk(options, value, &options->quirks_off, &options->quirks_on);
        break;
    case OPTION_NO_RULE:
        disable_rules(options, value);
        break;
    case OPTION_FRAMES:
        options->frames = options_number(options, "--frames", value, INT64_MAX);
        break;
    case OPTION_TRACE:
        options->trace = true;
        break;
    case OPTION_BATCH:
        options->batch = true;
        break;
    case OPTION_UNTIL_STILL:
        options->until_still = true;
        break;
    case OPTION_SIZE:
        if (!rube_parse_size(value, &options->load.width, &options->load.height))
            options_refuse(options, "--size takes a width and a height, as in 120x40, not '%s'",
                           value);
        break;
    case OPTION_UNBOUNDED:
        if (options->command->language != RUBE_LANGUAGE_RUBE)
            options_refuse(options, "--unbounded is for RUBE only");
        options->load.unbounded = true;
        break;
    case OPTION_LANES:
        options->load.max_lanes = (uint32_t)options_number(options, "--lanes", value, MAX_LANES);
        break;
    case OPTION_THREADS:
        options->load.max_threads =
            (uint32_t)options_number(options, "--threads", value, INT32_MAX);
        break;
    default:
        print_and_exit(options->command, option);
    }
}

static void join_long_options(const Command *command, struct option *joined) {
    size_t count = 0;
    for (const struct option *own = command->long_flags; own && own->name; own++) {
        assert(own->val < OPTION_DIALECT && count < MAX_OWN_OPTIONS);
        joined[count++] = *own;
    }
    memcpy(joined + count, SHARED_OPTIONS, sizeof SHARED_OPTIONS);
}

static uint32_t usable_cores(void) {
#ifdef CPU_COUNT
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return (uint32_t)CPU_COUNT(&cores);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 1 ? (uint32_t)online : 1;
}

rube_quirk_set options_quirks(const Options *options) {
    rube_quirk_set of_dialect = rube_dialect_quirks(options->command->language, options->dialect);
    return (of_dialect | options->quirks_on) & ~options->quirks_off;
}

Options options_parse(const Command *command, int argc, char **argv, void *flags) {
    Options options = {.command = command,
                       .dialect = RUBE_DIALECT_MODERN,
                       .load = rube_options_for(command->language, RUBE_DIALECT_MODERN),
                       .frames = UINT64_MAX};
    options.load.max_threads = usable_cores();
    struct option long_options[MAX_OWN_OPTIONS + sizeof SHARED_OPTIONS / sizeof *SHARED_OPTIONS];
    join_long_options(command, long_options);
    char short_flags[MAX_SHORT_FLAGS];
    snprintf(short_flags, sizeof short_flags, ":%s", command->short_flags);

    int option;
    while ((option = (command->single_dash_words ? getopt_long_only : getopt_long)(
                argc, argv, short_flags, long_options, NULL)) != -1) {
        if (option == ':')
            options_refuse(&options, "%s needs a value", argv[optind - 1]);
        else if (option == '?' && optopt > 0 && optopt < OPTION_DIALECT)
            options_refuse(&options, "there is no option -%c", optopt);
        else if (option == '?')
            options_refuse(&options, "there is no option %s", argv[optind - 1]);
        else if (option < OPTION_DIALECT)
            command->take_flag(&options, option, optarg, flags);
        else
            take_shared(&options, option, optarg);
    }
    for (; optind < argc; optind++) {
        if (options.path)
            options_refuse(&options, "one program at a time: '%s' follows '%s'", argv[optind],
                           options.path);
        options.path = argv[optind];
    }
    options.load.quirks = options_quirks(&options);
    return options;
}
