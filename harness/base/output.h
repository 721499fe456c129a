/* A file that an option asks for, such as a report. "-" is standard output. */
#ifndef BASE_OUTPUT_H
#define BASE_OUTPUT_H

#include "base/text.h"

/* For before any work: makes the missing folders, and refuses a path that cannot be written. */
bool output_check(const char *option, const char *path, GError **error);

/* Takes away what an earlier run wrote there, if that is an ordinary file. */
void output_remove(const char *path);

/* An ordinary file appears whole or not at all. A pipe, a device or a link is written in place. */
bool output_write(const char *path, Text content, GError **error);

/* Both lead to one ordinary file, which need not exist yet. */
bool output_is_same_file(const char *path, const char *other);

#endif
