/* Reading whole files, listing folders, and writing files that are never seen half-written. */
#ifndef BASE_FILES_H
#define BASE_FILES_H

#include "base/text.h"

/* "-" is standard input. A file of more than `limit` bytes is an error. */
GBytes *files_read(const char *path, size_t limit, GError **error);

/* A file as decode_text gives it. */
GString *files_read_text(const char *path, size_t limit, GError **error);

/* The files under a folder, hidden ones aside, as sorted paths relative to it. */
GPtrArray *files_list(const char *folder, GError **error);

/* Writes in place, so that the path may be a pipe or a device. "-" is standard output. */
bool files_write(const char *path, Text content, GError **error);
bool files_append(const char *path, Text content, GError **error);

/* A file that takes the place of `path` whole, or not at all. */
typedef struct Draft Draft;

/* Makes the folders that are missing. */
Draft *draft_new(const char *path, GError **error);

/* A failure is kept for draft_commit to report. */
void draft_write(Draft *draft, Text content);

/* `path` is the one that the draft was made for, or another in its folder. */
bool draft_commit(Draft *draft, const char *path, GError **error);

/* Leaves no trace of a draft that was not committed. */
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)

/* The three steps of a draft in one. */
bool files_replace(const char *path, Text content, GError **error);

#endif
