#include "adapters/implementation.h"

#include "adapters/children.h"
#include "adapters/command.h"
#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

enum { OPEN_FOLDERS = 8, SHARED_FOLDER_MODE = 0755, FILE_MODE = 0644 };

/* A job holds a golden or two, and the pipes of a process and of its retry. */
enum { FILES_FOR_A_JOB = 16, OTHER_FILES = 32 };

static bool make_folder(Implementation *implementation, const char *shared, GError **error) {
    const char *parent = shared ? shared : g_get_tmp_dir();
    const char *origin = shared ? "--program-dir" : "TMPDIR";
    bool is_new = shared && !g_file_test(shared, G_FILE_TEST_EXISTS);
    if (is_new && g_mkdir_with_parents(shared, SHARED_FOLDER_MODE) == 0)
        chmod(shared, SHARED_FOLDER_MODE);
    g_autofree char *pattern = g_build_filename(parent, "rubecheck-XXXXXX", NULL);
    if (!g_mkdtemp(pattern))
        return error_set(error, "%s: cannot make a folder in %s: %s", origin, parent,
                         g_strerror(errno));
    implementation->folder = g_canonicalize_filename(pattern, NULL);
    if (shared)
        chmod(pattern, SHARED_FOLDER_MODE);
    return !implementation->adapter->is_batch || !strpbrk(implementation->folder, "\t\n") ||
           error_set(error, "%s: a batch request cannot hold a path with a tab or a newline: %s",
                     origin, implementation->folder);
}

Implementation *implementation_new(const char *command, const Adapter *adapter, double timeout,
                                   const char *shared_folder, GError **error) {
    g_autoptr(Implementation) implementation = g_new(Implementation, 1);
    *implementation = (Implementation){
        .words = command_parse(command, adapter, error),
        .adapter = adapter,
        .timeout = timeout,
        .is_shared = shared_folder != NULL,
        .pool = batch_pool_new(),
    };
    if (!implementation->words || !make_folder(implementation, shared_folder, error))
        return NULL;
    if (adapter->is_batch && !(implementation->no_input = implementation_add_file(
                                   implementation, ".in", text_of(""), error)))
        return NULL;
    children_begin();
    return g_steal_pointer(&implementation);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    remove(path);
    return 0;
}

void implementation_free(Implementation *implementation) {
    if (!implementation)
        return;
    batch_pool_free(implementation->pool);
    children_end();
    /* An implementation may have left files of its own beside the programs. */
    if (implementation->folder)
        nftw(implementation->folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    g_strfreev(implementation->words);
    g_free(implementation->folder);
    g_free(implementation->no_input);
    g_free(implementation);
}

char *implementation_name(const Implementation *implementation) {
    GString *name = g_string_new(NULL);
    for (char **word = implementation->words; *word; word++) {
        /* Only a path's folders are left out: a slash may as well be part of a script. */
        const char *slash = strrchr(*word, '/');
        bool is_absolute = !strchr(*word, ' ') && (**word == '/' || strstr(*word, "=/"));
        bool is_path = slash && (is_absolute || g_file_test(*word, G_FILE_TEST_EXISTS));
        const char *shown = is_path ? slash + 1 : *word;
        if (strpbrk(shown, " \t\n'\"\\") || !*shown)
            text_append_shell_word(name, shown);
        else
            g_string_append(name, shown);
        g_string_append_c(name, ' ');
    }
    g_string_append_printf(name, "(%s adapter)", implementation->adapter->name);
    return g_string_free(name, false);
}

/* No name is used twice, so nothing that caches by name can serve an old program. */
char *implementation_add_file(const Implementation *implementation, const char *extension,
                              Text content, GError **error) {
    static atomic_ulong serial;
    g_autofree char *path =
        g_strdup_printf("%s/%lu%s", implementation->folder, ++serial, extension);
    int file = open(path, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, FILE_MODE);
    bool ok = file >= 0 && (!implementation->is_shared || fchmod(file, FILE_MODE) == 0);
    for (ssize_t count = 0; ok && content.size > 0; content = text_after(content, (size_t)count))
        ok = (count = write(file, content.data, content.size)) > 0;
    if (!ok)
        error_set(error, "%s: cannot write: %s", path, g_strerror(errno));
    if (file >= 0)
        close(file);
    return ok ? g_steal_pointer(&path) : NULL;
}

unsigned implementation_fit_jobs(unsigned jobs) {
    struct rlimit limit;
    rlim_t needed = OTHER_FILES + (rlim_t)jobs * FILES_FOR_A_JOB;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0 || limit.rlim_cur >= needed)
        return jobs;
    struct rlimit raised = {MIN(needed, limit.rlim_max), limit.rlim_max};
    rlim_t files = setrlimit(RLIMIT_NOFILE, &raised) == 0 ? raised.rlim_cur : limit.rlim_cur;
    return (unsigned)((MAX(files, OTHER_FILES + FILES_FOR_A_JOB) - OTHER_FILES) / FILES_FOR_A_JOB);
}
