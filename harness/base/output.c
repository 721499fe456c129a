#include "base/output.h"

#include "base/console.h"
#include "base/error.h"
#include "base/files.h"
#include "base/pending_file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FOLDER_MODE = 0777 };

static bool is_standard_output(const char *path) {
    return strcmp(path, "-") == 0;
}

/* Such a link leads to whatever the shell opened for us, which is not ours to empty. */
static bool names_a_descriptor(const char *path) {
    return g_str_has_prefix(path, "/dev/std") || g_str_has_prefix(path, "/dev/fd/") ||
           g_str_has_prefix(path, "/proc/");
}

/* The errno that writing it would give, or 0. */
static int find_obstacle(const char *path) {
    if (g_file_test(path, G_FILE_TEST_IS_DIR) || g_str_has_suffix(path, "/"))
        return EISDIR;
    if (access(path, W_OK) == 0)
        return 0;
    if (errno != ENOENT)
        return errno;
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, FOLDER_MODE) != 0)
        return errno;
    /* Only making a file tells for sure: root passes every test of permissions. */
    g_autofree char *trial = g_build_filename(folder, ".rubecheck-XXXXXX", NULL);
    int file = g_mkstemp(trial);
    if (file < 0)
        return errno;
    close(file);
    unlink(trial);
    return 0;
}

bool output_check(const char *option, const char *path, GError **error) {
    int obstacle = is_standard_output(path) ? 0 : find_obstacle(path);
    return !obstacle ||
           error_set(error, "%s %s: cannot write: %s", option, path, g_strerror(obstacle));
}

void output_remove(const char *path) {
    if (is_standard_output(path) || names_a_descriptor(path) ||
        !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return;
    if (g_file_test(path, G_FILE_TEST_IS_SYMLINK) || unlink(path) != 0)
        files_write(path, text_of(""), NULL);
}

bool output_write(const char *path, Text content, GError **error) {
    if (is_standard_output(path)) {
        console_write_data(content); /* console_finish reports a failure */
        return true;
    }
    /* A file that is mounted alone, or whose folder is closed to us, cannot be replaced. */
    struct stat status;
    bool exists = lstat(path, &status) == 0;
    if (!exists)
        return pending_file_replace(path, content, error);
    return (S_ISREG(status.st_mode) && pending_file_replace(path, content, NULL)) ||
           files_write(path, content, error);
}

bool output_is_same_file(const char *path, const char *other) {
    struct stat one, two;
    if (stat(path, &one) == 0 && stat(other, &two) == 0)
        return S_ISREG(one.st_mode) && one.st_dev == two.st_dev && one.st_ino == two.st_ino;
    g_autofree char *first = g_canonicalize_filename(path, NULL);
    g_autofree char *second = g_canonicalize_filename(other, NULL);
    return strcmp(first, second) == 0;
}
