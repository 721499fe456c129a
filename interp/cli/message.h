/* Lines for standard error, and the ways in which a command gives up. */
#ifndef CLI_MESSAGE_H
#define CLI_MESSAGE_H

#include <stdnoreturn.h>

enum { EXIT_TROUBLE = 2, MAX_MESSAGE = 8192 };

/* Writes one line. Control characters are spelt out, since file names can hold any. */
__attribute__((format(printf, 1, 2))) void message_say(const char *format, ...);

/* Writes "command: what: cause", and exits. */
noreturn void message_fail(const char *command, const char *what, const char *cause);

/* Flushes standard output, and exits with a message if any of it could not be written. */
void message_flush_output(const char *command);

#endif
