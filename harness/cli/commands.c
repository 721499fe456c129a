/* The list of subcommands, in the order that --help shows them. */
#include "cli/command.h"

#define EACH_COMMAND(X) \
    X(COMMAND_INIT) \
    X(COMMAND_RUN) \
    X(COMMAND_RECORD) \
    X(COMMAND_REVIEW) \
    X(COMMAND_LIST) \
    X(COMMAND_EXPORT) \
    X(COMMAND_UNPACK) \
    X(COMMAND_MERGE) \
    X(COMMAND_COMPARE) \
    X(COMMAND_DIAGNOSE) \
    X(COMMAND_DIFF) \
    X(COMMAND_EXPLAIN) \
    X(COMMAND_INSPECT) \
    X(COMMAND_FUZZ) \
    X(COMMAND_PLAY) \
    X(COMMAND_STEP)

#define DECLARE(command) extern const Command command;
#define ADDRESS(command) &(command),
EACH_COMMAND(DECLARE)
const Command *const COMMANDS[] = {EACH_COMMAND(ADDRESS) NULL};
