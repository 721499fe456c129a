/*
 * The files inside the executable: the page, the starters, the licences and, after `make static`,
 * the suite. They are a read-only folder, which files.h reads and lists like any other.
 * tools/make/bundle.mk says what is in it.
 */
#ifndef BASE_BUNDLE_H
#define BASE_BUNDLE_H

#include "base/text.h"

#define BUNDLE_FOLDER "/@bundled"

/* Whether the path is in BUNDLE_FOLDER, be there such a file or not. */
bool bundle_owns(const char *path);

/* For a path that is to be written. */
bool bundle_require_outside(const char *path, GError **error);

bool bundle_has_folder(const char *path);

/* A file's bytes, which last as long as the process. `data` is NULL if there is no such file. */
Text bundle_read(const char *path);

/* The files under a folder, hidden ones too, as sorted paths relative to it. */
GPtrArray *bundle_list(const char *folder);

/*
 * What tools/make/bundle.sh generates. The files are laid end to end, sorted by path, and cut into
 * blocks that are compressed one by one, so that reading one file does not unpack the rest.
 */
typedef struct {
    const char *path;
    uint32_t start, size;
} BundledFile;

typedef struct {
    const BundledFile *files;
    size_t file_count;
    const Text *blocks; /* each a gzip stream */
    size_t block_count, block_bytes;
} Bundle;

extern const Bundle BUNDLE;

#endif
