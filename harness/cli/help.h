/* What --help prints. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

void help_overview(void);

/* `shared` is the command's shared options, as options_entries gives them. */
void help_command(const Command *command, const GOptionEntry *shared);

#endif
