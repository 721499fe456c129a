/* --watch: notices when files are saved. It looks at them in turn, which works on any system. */
#ifndef CLI_WATCH_H
#define CLI_WATCH_H

#include <glib.h>
#include <stdbool.h>

/* An error unless each path exists. */
bool watch_check(char **paths, GError **error);

/*
 * A number that changes when any of these files does, or any under these folders. What the run
 * writes itself, at the paths in `ignored`, is left out.
 */
guint64 watch_look(char **paths, const GPtrArray *ignored);

/* Waits until they have changed since `before`, and then lie still. False after an interrupt. */
bool watch_wait(char **paths, const GPtrArray *ignored, guint64 before);

#endif
