/* Lines for standard error. */
#ifndef CLI_MESSAGE_H
#define CLI_MESSAGE_H

enum { MAX_MESSAGE = 8192 };

/* Writes one line. Control characters are spelt out, since file names can hold any. */
__attribute__((format(printf, 1, 2))) void message_say(const char *format, ...);

/* Flushes standard output, and exits with a message if any of it could not be written. */
void message_flush_output(const char *command);

#endif
