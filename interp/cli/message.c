#include "cli/message.h"

#include "screen/terminal.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Returns the size of the C0 control, DEL or UTF-8 C1 control that starts here, or 0. */
static size_t control_size(const unsigned char *text) {
    if (text[0] < ' ' || text[0] == 0x7f)
        return 1;
    return text[0] == 0xc2 && text[1] >= 0x80 && text[1] <= 0x9f ? 2 : 0;
}

void message_say(const char *format, ...) {
    char raw[MAX_MESSAGE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(raw, sizeof raw, format, arguments);
    va_end(arguments);

    char shown[4 * MAX_MESSAGE];
    size_t length = 0;
    for (const unsigned char *next = (const unsigned char *)raw; *next;) {
        size_t size = control_size(next);
        if (size == 0)
            shown[length++] = (char)*next++;
        for (; size > 0; size--)
            length += (size_t)snprintf(shown + length, sizeof shown - length, "\\x%02x", *next++);
    }
    fprintf(stderr, "%.*s\n", (int)length, shown);
}

void message_fail(const char *command, const char *what, const char *cause) {
    terminal_release();
    fflush(stdout);
    message_say("%s: %s: %s", command, what, cause);
    exit(EXIT_TROUBLE);
}

void message_flush_output(const char *command) {
    if (fflush(stdout) != 0 || ferror(stdout))
        message_fail(command, "cannot write to standard output", strerror(errno));
}
