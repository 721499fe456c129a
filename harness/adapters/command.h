/* The text of --impl: its words, its placeholders, and the usual mistakes in it. */
#ifndef ADAPTERS_COMMAND_H
#define ADAPTERS_COMMAND_H

#include "adapters/adapter.h"

/*
 * Splits it into words, to be freed with g_strfreev. It is an error if it was meant for a shell,
 * has a placeholder that will not be filled in, or names a program that cannot be started.
 */
char **command_parse(const char *command, const Adapter *adapter, GError **error);

/* The words to run for one case, with the placeholders filled in. Free them with g_strfreev. */
char **command_for_case(char **words, const Case *test_case, const Launch *launch);

#endif
