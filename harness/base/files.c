#include "base/files.h"

#include "base/bundle.h"
#include "base/decode.h"
#include "base/error.h"
#include "base/limits.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>

GBytes *files_read(const char *path, size_t limit, GError **error) {
    g_autoptr(Reader) reader = reader_open(path, error);
    if (!reader)
        return NULL;
    struct stat status;
    bool too_large = stat(path, &status) == 0 && (uint64_t)status.st_size > limit;
    g_autoptr(GByteArray) content = g_byte_array_new();
    for (Text chunk; !too_large && (chunk = reader_peek(reader, 1)).size > 0;) {
        too_large = content->len + chunk.size > limit;
        if (!too_large)
            g_byte_array_append(content, (const guint8 *)chunk.data, (guint)chunk.size);
        reader_skip(reader, chunk.size);
    }
    if (too_large)
        error_set(error, "%s: the file is over the limit of %zu MiB", path, limit / MEBIBYTE);
    else if (reader_problem(reader))
        error_set(error, "%s: %s", path, reader_problem(reader));
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&content));
    return NULL;
}

GString *files_read_text(const char *path, size_t limit, GError **error) {
    g_autoptr(GBytes) raw = files_read(path, limit, error);
    return raw ? decode_text(path, text_of_bytes(raw), error) : NULL;
}

/* The folders being listed, innermost first: a link back to one of them is not followed. */
typedef struct Ancestor {
    struct stat status;
    const struct Ancestor *parent;
} Ancestor;

static bool is_loop(const Ancestor *folder) {
    for (const Ancestor *above = folder->parent; above; above = above->parent)
        if (above->status.st_dev == folder->status.st_dev &&
            above->status.st_ino == folder->status.st_ino)
            return true;
    return false;
}

static bool cannot_list(const char *folder, GError **error) {
    return error_set(error, "%s: cannot read the folder: %s", folder, g_strerror(errno));
}

static bool list_into(GPtrArray *paths, const char *root, const char *relative,
                      const Ancestor *parent, GError **error) {
    g_autofree char *folder = g_build_filename(root, relative, NULL);
    DIR *listing = opendir(folder);
    if (!listing)
        return cannot_list(folder, error);
    Ancestor here = {.parent = parent};
    bool ok = true, skip = fstat(dirfd(listing), &here.status) == 0 && is_loop(&here);
    while (ok && !skip) {
        errno = 0;
        const struct dirent *entry = readdir(listing);
        if (!entry) {
            ok = errno == 0 || cannot_list(folder, error);
            break;
        }
        if (entry->d_name[0] == '.')
            continue;
        g_autofree char *path = g_build_filename(relative, entry->d_name, NULL);
        struct stat status;
        bool is_known =
            entry->d_type != DT_REG && fstatat(dirfd(listing), entry->d_name, &status, 0) == 0;
        if (is_known && S_ISDIR(status.st_mode))
            ok = list_into(paths, root, path, &here, error);
        else if (!is_known || S_ISREG(status.st_mode))
            g_ptr_array_add(paths, g_steal_pointer(&path));
    }
    closedir(listing);
    return ok;
}

static int compare_paths(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GPtrArray *files_list(const char *folder, GError **error) {
    if (bundle_has_folder(folder))
        return bundle_list(folder);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    if (!list_into(paths, folder, "", NULL, error))
        return NULL;
    g_ptr_array_sort(paths, compare_paths);
    return g_steal_pointer(&paths);
}

bool files_test(const char *path, GFileTest test) {
    if (!bundle_owns(path))
        return g_file_test(path, test);
    return ((test & (G_FILE_TEST_EXISTS | G_FILE_TEST_IS_REGULAR)) && bundle_read(path).data) ||
           ((test & (G_FILE_TEST_EXISTS | G_FILE_TEST_IS_DIR)) && bundle_has_folder(path));
}

char *files_real_path(const char *path) {
    bool is_bundled = bundle_owns(path) && files_test(path, G_FILE_TEST_EXISTS);
    return is_bundled ? g_canonicalize_filename(path, "/") : realpath(path, NULL);
}

int files_lock_folder(const char *folder) {
    int lock = open(folder, O_RDONLY | O_CLOEXEC);
    if (lock >= 0)
        flock(lock, LOCK_EX);
    return lock;
}

static bool write_in_mode(const char *path, const char *mode, Text content, GError **error) {
    if (!bundle_require_outside(path, error))
        return false;
    FILE *file = strcmp(path, "-") == 0 ? stdout : fopen(path, mode);
    bool ok = file && fwrite(content.data, 1, content.size, file) == content.size;
    if (file && (file == stdout ? fflush(file) : fclose(file)) != 0)
        ok = false;
    return ok || error_set(error, "%s: cannot write: %s", path, g_strerror(errno));
}

bool files_write(const char *path, Text content, GError **error) {
    return write_in_mode(path, "we", content, error);
}

bool files_append(const char *path, Text content, GError **error) {
    return write_in_mode(path, "ae", content, error);
}
