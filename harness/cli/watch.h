/* --watch: notices when files are saved. It looks at them in turn, which works on any system. */
#ifndef CLI_WATCH_H
#define CLI_WATCH_H

#include "cli/options.h"

typedef struct Watch Watch;

/* Make it before the first run. It is an error unless each path exists. `flags` must outlive it. */
Watch *watch_new(const TypedOptions *flags, GError **error);
void watch_free(Watch *watch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Watch, watch_free)

/*
 * For after each run. Waits until a watched file or the project file has been saved since that run
 * began, and all lie still. False after an interrupt, or once nobody reads the console.
 */
bool watch_wait(Watch *watch);

/* Says what a run has gained and lost since the last one that was given here. */
void watch_show_change(const Results *results);

#endif
