/* A draft has no name until it is whole, where the file system allows: a kill leaves nothing. */
#include "base/error.h"
#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FILE_MODE = 0666, FOLDER_MODE = 0777 };

struct Draft {
    FILE *file;
    char *hidden_path;
    bool is_named;
    int failure; /* the errno of the first write that failed */
};

static bool cannot_write(const char *path, int cause, GError **error) {
    return error_set(error, "%s: cannot write: %s", path, g_strerror(cause));
}

Draft *draft_new(const char *path, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *unique = g_uuid_string_random();
    g_autoptr(Draft) draft = g_new0(Draft, 1);
    draft->hidden_path = g_strdup_printf("%s/.rubecheck-%s", folder, unique);
    if (g_mkdir_with_parents(folder, FOLDER_MODE) != 0) {
        cannot_write(path, errno, error);
        return NULL;
    }
    int file = -1;
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0)
        file = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, FILE_MODE);
#endif
    if (file < 0) {
        file = open(draft->hidden_path, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, FILE_MODE);
        draft->is_named = file >= 0;
    }
    if (file < 0 || !(draft->file = fdopen(file, "w"))) {
        cannot_write(path, errno, error);
        return NULL;
    }
    return g_steal_pointer(&draft);
}

void draft_write(Draft *draft, Text content) {
    if (!draft->failure && fwrite(content.data, 1, content.size, draft->file) != content.size)
        draft->failure = errno;
}

static bool give_name(Draft *draft) {
    g_autofree char *link = g_strdup_printf("/proc/self/fd/%d", fileno(draft->file));
    if (!draft->is_named)
        draft->is_named =
            linkat(AT_FDCWD, link, AT_FDCWD, draft->hidden_path, AT_SYMLINK_FOLLOW) == 0;
    return draft->is_named;
}

bool draft_commit(Draft *draft, const char *path, GError **error) {
    if (draft->failure)
        return cannot_write(path, draft->failure, error);
    struct stat old;
    if (stat(path, &old) == 0)
        fchmod(fileno(draft->file), old.st_mode & FILE_MODE);
    if (fflush(draft->file) != 0 || fsync(fileno(draft->file)) != 0 || !give_name(draft) ||
        rename(draft->hidden_path, path) != 0)
        return cannot_write(path, errno, error);
    draft->is_named = false;
    return true;
}

void draft_free(Draft *draft) {
    if (!draft)
        return;
    if (draft->file)
        fclose(draft->file);
    if (draft->is_named)
        unlink(draft->hidden_path);
    g_free(draft->hidden_path);
    g_free(draft);
}

bool files_replace(const char *path, Text content, GError **error) {
    g_autoptr(Draft) draft = draft_new(path, error);
    if (!draft)
        return false;
    draft_write(draft, content);
    return draft_commit(draft, path, error);
}
