/* Someone's implementation: a command, and the adapter that reads it. Threads may share one. */
#ifndef ADAPTERS_IMPLEMENTATION_H
#define ADAPTERS_IMPLEMENTATION_H

#include "adapters/adapter.h"
#include "adapters/batch.h"

typedef struct {
    char **words;
    const Adapter *adapter;
    double timeout;  /* seconds for each case */
    char *folder;    /* for the copies of programs; removed with the implementation */
    bool is_shared;  /* other users may read that folder */
    char *no_input;  /* for a batch: an empty file */
    BatchPool *pool; /* likewise, its processes */
} Implementation;

/*
 * The copies of programs go in a folder of their own. Under `shared_folder` anyone may read them;
 * if that is NULL they are private, in the temporary folder.
 */
Implementation *implementation_new(const char *command, const Adapter *adapter, double timeout,
                                   const char *shared_folder, GError **error);
void implementation_free(Implementation *implementation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Implementation, implementation_free)

/* The command without its folders, which is the same on any machine. Free it with g_free. */
char *implementation_name(const Implementation *implementation);

/* Writes a new file in its folder, and returns the path for the caller to g_free. */
char *implementation_add_file(const Implementation *implementation, const char *extension,
                              Text content, GError **error);

/* So many jobs, or fewer if the limit on open files cannot be raised far enough. */
unsigned implementation_fit_jobs(unsigned jobs);

#endif
