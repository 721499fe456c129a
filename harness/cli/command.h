/* A subcommand is one file, which defines a Command, and one line in the list in commands.c. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/options.h"

typedef enum {
    EXIT_AGREED = 0,
    EXIT_DIFFERED = 1,
    EXIT_TROUBLE = 2, /* the check could not be made */
} ExitStatus;

typedef struct {
    const char *name;
    const char *operands; /* as the usage line shows them */
    const char *summary;  /* one line, in lower case */
    const char *details;  /* paragraphs for its --help, each line ended; or NULL */
    const char *example;  /* one or more lines, each a command */
    unsigned shared;      /* the OptionGroups that it takes */
    const char *unlisted; /* those of their options that do nothing in it, with blanks between */
    /* Its own options, or NULL. Take text as G_OPTION_ARG_FILENAME, which keeps its bytes. */
    const GOptionEntry *options;
    /* An error is printed for it, and makes the status EXIT_TROUBLE. */
    ExitStatus (*run)(const Options *options, GError **error);
} Command;

/* It ends with NULL. */
extern const Command *const COMMANDS[];

#endif
