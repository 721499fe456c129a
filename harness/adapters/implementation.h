/* Someone's implementation: a command, and the adapter that reads it. Threads may share one. */
#ifndef ADAPTERS_IMPLEMENTATION_H
#define ADAPTERS_IMPLEMENTATION_H

#include "adapters/adapter.h"

typedef struct {
    char **words;
    const Adapter *adapter;
    double timeout; /* seconds for each case */
    char *folder;   /* private, for the copies of programs; removed with the implementation */
} Implementation;

/* The command is split into words, and its program must exist. */
Implementation *implementation_new(const char *command, const Adapter *adapter, double timeout,
                                   GError **error);
void implementation_free(Implementation *implementation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Implementation, implementation_free)

/* The command without its folders, which is the same on any machine. Free it with g_free. */
char *implementation_name(const Implementation *implementation);

/* The words to run for one case, with the placeholders filled in. Free them with g_strfreev. */
char **implementation_command(const Implementation *implementation, const Case *test_case,
                              const Launch *launch);

/*
 * Starts it on a case, which must outlive the stream. Reading to the end gives the ending; freeing
 * the stream sooner stops the process. Either way nothing of it is left running.
 */
FrameStream *implementation_open(const Implementation *implementation, const Case *test_case);

#endif
