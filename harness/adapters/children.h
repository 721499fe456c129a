/*
 * The harness's child processes, all together. Each leads a process group of its own, so that it
 * can be ended with all that it started. The terminal's Ctrl-Z does not reach such a group, so a
 * thread here passes it on.
 */
#ifndef ADAPTERS_CHILDREN_H
#define ADAPTERS_CHILDREN_H

#include <glib.h>
#include <stdbool.h>
#include <sys/types.h>

/* Call it while there is no other thread. Until the end, SIGTSTP and SIGCONT are ours. */
void children_begin(void);

/* Also ends the descendants that left their groups, where the system lets us find them. */
void children_end(void);

/* Starts one, with these as its three standard descriptors. Returns an errno, or 0. */
int children_start(pid_t *child, char **arguments, char **environment, const int *descriptors);

/* Ends a child and its group, and returns its wait status. */
int children_stop(pid_t child);

/* Microseconds, on a clock that stands still while the harness is suspended. */
gint64 children_clock(void);

#endif
