/* An operand that is a program's file, or else the id or name of a case. */
#ifndef CLI_PROGRAM_H
#define CLI_PROGRAM_H

#include "cli/options.h"

/* The options that say how to run a program, as typed; NULL for each that was not. */
typedef struct {
    char *frames, *size, *input;
    uint64_t default_frames; /* for a file */
} ProgramOptions;

/* Entries for a command's own options, which write to a static ProgramOptions. */
#define PROGRAM_OPTION(typed, name, help, value) \
    { #name, 0, 0, G_OPTION_ARG_FILENAME, &(typed).name, help, value }
#define PROGRAM_SIZE_OPTION(typed) PROGRAM_OPTION(typed, size, "the playfield to ask for", "WxH")
#define PROGRAM_INPUT_OPTION(typed) PROGRAM_OPTION(typed, input, "what the program reads", "FILE")

typedef struct {
    Case *test_case; /* from a file, its id is the file's name */
    Suite *suite;    /* which owns the case; NULL for a file */
} Program;

/* One program leaves them nothing to select, but one that matches nothing is still a mistake. */
bool program_check_selectors(const Options *options, GError **error);

/* "-" is standard input. A file's language is as given, or else the one with its extension. */
bool program_load(Program *program, const char *operand, const Options *options,
                  const ProgramOptions *typed, GError **error);

void program_clear(Program *program);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Program, program_clear)

#endif
