/* It has no name until it is whole, where the file system allows: a kill leaves nothing. */
#include "base/pending_file.h"

#include "base/bundle.h"
#include "base/error.h"
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FILE_MODE = 0666, FOLDER_MODE = 0777 };

struct PendingFile {
    FILE *file;
    char *hidden_path;
    bool is_named;
    int failure; /* the errno of the first write that failed */
};

static bool cannot_write(const char *path, int cause, GError **error) {
    return error_set(error, "%s: cannot write: %s", path, g_strerror(cause));
}

PendingFile *pending_file_new(const char *path, GError **error) {
    if (!bundle_require_outside(path, error))
        return NULL;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *unique = g_uuid_string_random();
    g_autoptr(PendingFile) pending = g_new0(PendingFile, 1);
    pending->hidden_path = g_strdup_printf("%s/.rubecheck-%s", folder, unique);
    if (g_mkdir_with_parents(folder, FOLDER_MODE) != 0) {
        cannot_write(path, errno, error);
        return NULL;
    }
    int file = system_open_unnamed(folder, FILE_MODE);
    if (file < 0) {
        file = open(pending->hidden_path, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, FILE_MODE);
        pending->is_named = file >= 0;
    }
    if (file < 0 || !(pending->file = fdopen(file, "w"))) {
        cannot_write(path, errno, error);
        return NULL;
    }
    return g_steal_pointer(&pending);
}

void pending_file_write(PendingFile *pending, Text content) {
    if (!pending->failure && fwrite(content.data, 1, content.size, pending->file) != content.size)
        pending->failure = errno;
}

static bool give_name(PendingFile *pending) {
    if (!pending->is_named)
        pending->is_named = system_give_name(fileno(pending->file), pending->hidden_path);
    return pending->is_named;
}

bool pending_file_commit(PendingFile *pending, const char *path, GError **error) {
    if (pending->failure)
        return cannot_write(path, pending->failure, error);
    struct stat old;
    if (stat(path, &old) == 0)
        fchmod(fileno(pending->file), old.st_mode & FILE_MODE);
    if (fflush(pending->file) != 0 || fsync(fileno(pending->file)) != 0 || !give_name(pending) ||
        rename(pending->hidden_path, path) != 0)
        return cannot_write(path, errno, error);
    pending->is_named = false;
    return true;
}

void pending_file_free(PendingFile *pending) {
    if (!pending)
        return;
    if (pending->file)
        fclose(pending->file);
    if (pending->is_named)
        unlink(pending->hidden_path);
    g_free(pending->hidden_path);
    g_free(pending);
}

bool pending_file_replace(const char *path, Text content, GError **error) {
    g_autoptr(PendingFile) pending = pending_file_new(path, error);
    if (!pending)
        return false;
    pending_file_write(pending, content);
    return pending_file_commit(pending, path, error);
}
