/* The command line that rube, klik and cube share. Each adds its original's flags. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/message.h"
#include "rube.h"

#include <getopt.h>

enum { MAX_RULES = 256 };

typedef struct Options Options;

typedef struct {
    const char *name;
    rube_language language;
    const char *usage;      /* --help, before the shared options */
    const char *flags_help; /* --help, after them: the original's flags and an example */
    const char *short_flags;
    const struct option *long_flags; /* may be NULL; each `val` is below 256 */
    bool single_dash_words;          /* long flags may be written as -dl */
    void (*take_flag)(Options *options, int flag, const char *value, void *flags);
} Command;

struct Options {
    const Command *command;
    rube_dialect dialect;
    rube_quirk_set quirks_on, quirks_off; /* from --quirk and --no-quirk */
    bool rules_off[MAX_RULES];            /* from --no-rule */
    rube_options load;
    const char *path; /* NULL if none was given; "-" is standard input */
    uint64_t frames;  /* UINT64_MAX if there is no limit */
    bool has_dialect; /* --dialect was given */
    bool trace, until_still, batch;
};

/* Exits after --help, --version or a listing, and on bad usage. */
Options options_parse(const Command *command, int argc, char **argv, void *flags);

/* The dialect's quirks, with those that the flags switch. */
rube_quirk_set options_quirks(const Options *options);

/* False unless the text is a whole number from 0 to `most`. */
bool options_read_number(const char *text, uint64_t most, uint64_t *number);

/* Reads a flag's value as a whole number, or exits. */
uint64_t options_number(const Options *options, const char *flag, const char *value, uint64_t most);

/* Says what is wrong and where help is, and exits. */
__attribute__((format(printf, 2, 3))) noreturn void options_refuse(const Options *options,
                                                                   const char *format, ...);

#endif
