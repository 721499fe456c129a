/*
 * All that the harness asks of Linux alone. Elsewhere, or with -DRUBECHECK_POSIX, each function
 * gives the answer that it names for "cannot", and its caller does without.
 */
#ifndef BASE_SYSTEM_H
#define BASE_SYSTEM_H

#include <glib.h>
#include <stdbool.h>
#include <sys/types.h>

/* The path of this program, for the caller to g_free; or NULL. */
char *system_executable(void);

/* How many processors this process may use, by its affinity and quota; or else all there are. */
unsigned system_processors(void);

/* The processors' worth of time, rounded up, that the groups of /proc/self/cgroup get; or
 * G_MAXUINT. */
unsigned system_processor_quota(const char *memberships, const char *mount);

/* Under `ulimit -v`, has all threads share one heap. Call it before any starts. */
void system_fit_memory_limit(void);

/* Opens a file that has no name, in a folder, for writing; or gives -1. */
int system_open_unnamed(const char *folder, mode_t mode);
bool system_give_name(int unnamed, const char *path);

/* A descriptor that becomes readable when the child exits; or -1. */
int system_watch_exit(pid_t child);

/* From now on a descendant whose parent dies becomes our child; or stays out of reach. */
void system_adopt_orphans(void);

/* Our children, as an array of pid_t; or an empty one. */
GArray *system_children(void);

#endif
