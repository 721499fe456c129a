#include "base/system.h"

#if defined(__linux__) && !defined(RUBECHECK_POSIX)

#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

char *system_executable(void) {
    return g_file_read_link("/proc/self/exe", NULL);
}

unsigned system_processors(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (unsigned)CPU_COUNT(&allowed)
                                                               : g_get_num_processors();
}

int system_open_unnamed(const char *folder, mode_t mode) {
    bool can_be_named = access("/proc/self/fd", X_OK) == 0;
    return can_be_named ? open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, mode) : -1;
}

bool system_give_name(int unnamed, const char *path) {
    g_autofree char *link = g_strdup_printf("/proc/self/fd/%d", unnamed);
    return linkat(AT_FDCWD, link, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

int system_watch_exit(pid_t child) {
#ifdef SYS_pidfd_open
    return (int)syscall(SYS_pidfd_open, child, 0);
#else
    (void)child;
    return -1;
#endif
}

void system_adopt_orphans(void) {
    prctl(PR_SET_CHILD_SUBREAPER, 1L, 0L, 0L, 0L);
}

/* The line is "ID (NAME) STATE PARENT ...", and a name may hold any character. */
static pid_t parent_of(const char *id) {
    g_autofree char *path = g_strdup_printf("/proc/%s/stat", id), *line = NULL;
    const char *name_end = g_file_get_contents(path, &line, NULL, NULL) ? strrchr(line, ')') : NULL;
    return name_end ? (pid_t)strtol(name_end + strlen(") S"), NULL, 10) : 0;
}

GArray *system_children(void) {
    GArray *children = g_array_new(false, false, sizeof(pid_t));
    g_autoptr(GDir) all = g_dir_open("/proc", 0, NULL);
    for (const char *name; all && (name = g_dir_read_name(all));)
        if (g_ascii_isdigit(name[0]) && parent_of(name) == getpid())
            g_array_append_vals(children, &(pid_t){(pid_t)strtol(name, NULL, 10)}, 1);
    return children;
}

#else

char *system_executable(void) {
    return NULL;
}

unsigned system_processors(void) {
    return g_get_num_processors();
}

int system_open_unnamed(const char *folder, mode_t mode) {
    (void)folder, (void)mode;
    return -1;
}

bool system_give_name(int unnamed, const char *path) {
    (void)unnamed, (void)path;
    return false;
}

int system_watch_exit(pid_t child) {
    (void)child;
    return -1;
}

void system_adopt_orphans(void) {
}

GArray *system_children(void) {
    return g_array_new(false, false, sizeof(pid_t));
}

#endif
