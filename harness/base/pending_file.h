/* A file that takes the place of another whole, or not at all. */
#ifndef BASE_PENDING_FILE_H
#define BASE_PENDING_FILE_H

#include "base/text.h"

typedef struct PendingFile PendingFile;

/* Makes the folders that are missing. Freeing it before the commit leaves no file behind. */
PendingFile *pending_file_new(const char *path, GError **error);
void pending_file_free(PendingFile *pending);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PendingFile, pending_file_free)

/* A failure is kept for the commit to report. */
void pending_file_write(PendingFile *pending, Text content);

/* `path` is the one that it was made for, or another in its folder. */
bool pending_file_commit(PendingFile *pending, const char *path, GError **error);

/* The three steps in one. */
bool pending_file_replace(const char *path, Text content, GError **error);

#endif
