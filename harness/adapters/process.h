/* A child in a process group of its own, with a deadline. Each belongs to one thread. */
#ifndef ADAPTERS_PROCESS_H
#define ADAPTERS_PROCESS_H

#include "base/reader.h"
#include "trace/stream.h"

typedef struct Process Process;

typedef struct {
    char **arguments;
    char **environment;
    Text input; /* must outlive the process */
    bool keeps_input_open;
    double timeout; /* in seconds */
} ProcessPlan;

Process *process_start(const ProcessPlan *plan, GError **error);

/* A ReaderFill for a Process's standard output. Input and standard error are served meanwhile. */
gssize process_read(void *context, char *buffer, size_t size);

/*
 * Ends the whole group: at once, or when the child has exited or its time is up. Unless the result
 * is clean, *problem is set, for the caller to g_free. Being stopped by us is clean.
 */
Ending process_finish(Process *process, bool waits, char **problem);

/* The start and the end of its standard error, raw. */
Text process_errors(const Process *process);

/* Ends the group if it is not finished. */
void process_free(Process *process);

#endif
