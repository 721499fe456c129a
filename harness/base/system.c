#include "base/system.h"

#include <string.h>
#include <sys/resource.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* glibc reserves 64 MiB for each thread's heap. If it cannot, it spends a page on every block. */
void system_fit_memory_limit(void) {
#ifdef __GLIBC__
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        mallopt(M_ARENA_MAX, 1);
#endif
}

/* One of the numbers on a file's line, counted from 0; or 0. */
static gint64 number_in(const char *folder, const char *name, guint place) {
    g_autofree char *path = g_build_filename(folder, name, NULL), *line = NULL;
    g_auto(GStrv) words =
        g_file_get_contents(path, &line, NULL, NULL) ? g_strsplit(line, " ", 0) : NULL;
    return words && place < g_strv_length(words) ? g_ascii_strtoll(words[place], NULL, 10) : 0;
}

/* The second version of control groups has one file for it, and the first has two. */
static unsigned quota_of(const char *group) {
    gint64 time = number_in(group, "cpu.max", 0) + number_in(group, "cpu.cfs_quota_us", 0);
    gint64 period = number_in(group, "cpu.max", 1) + number_in(group, "cpu.cfs_period_us", 0);
    return time > 0 && period > 0 ? (unsigned)MIN((time - 1) / period + 1, G_MAXINT) : G_MAXUINT;
}

/* A line is "ID:CONTROLLERS:PATH". A group's parents bind it too, and a container sees only the
 * top. */
unsigned system_processor_quota(const char *memberships, const char *mount) {
    unsigned least = G_MAXUINT;
    g_auto(GStrv) lines = g_strsplit(memberships, "\n", 0);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, ":", 3);
        if (g_strv_length(fields) < 3 || (*fields[1] && !strstr(fields[1], "cpu")))
            continue;
        for (char *end = strchr(fields[2], '\0'); end; end = strrchr(fields[2], '/')) {
            *end = '\0';
            g_autofree char *group = g_build_filename(mount, fields[1], fields[2], NULL);
            unsigned quota = quota_of(group);
            least = MIN(least, quota);
        }
    }
    return least;
}

#if defined(__linux__) && !defined(RUBECHECK_POSIX)

#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

char *system_executable(void) {
    return g_file_read_link("/proc/self/exe", NULL);
}

unsigned system_processors(void) {
    cpu_set_t allowed;
    unsigned count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                         ? (unsigned)CPU_COUNT(&allowed)
                         : g_get_num_processors();
    g_autofree char *memberships = NULL;
    unsigned quota = g_file_get_contents("/proc/self/cgroup", &memberships, NULL, NULL)
                         ? system_processor_quota(memberships, "/sys/fs/cgroup")
                         : count;
    return MIN(count, quota);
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
