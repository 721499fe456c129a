/* Reading and writing whole files, and listing folders. */
#ifndef BASE_FILES_H
#define BASE_FILES_H

#include "base/text.h"

/* "-" is standard input. A file of more than `limit` bytes is an error. */
GBytes *files_read(const char *path, size_t limit, GError **error);

/* A file as decode_text gives it. */
GString *files_read_text(const char *path, size_t limit, GError **error);

/* The files under a folder, hidden ones aside, as sorted paths relative to it. */
GPtrArray *files_list(const char *folder, GError **error);

/* g_file_test and realpath, for a path that may be bundled. */
bool files_test(const char *path, GFileTest test);
char *files_real_path(const char *path);

/* Waits for other processes to give up the folder. Closing the result, unless it is -1, frees it.
 */
int files_lock_folder(const char *folder);

/* Writes in place, so that the path may be a pipe or a device. "-" is standard output. */
bool files_write(const char *path, Text content, GError **error);
bool files_append(const char *path, Text content, GError **error);

#endif
