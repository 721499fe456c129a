/* A child with its three pipes and a deadline. Each belongs to one thread at a time. */
#ifndef ADAPTERS_PROCESS_H
#define ADAPTERS_PROCESS_H

#include "base/reader.h"
#include "trace/stream.h"

typedef struct Process Process;

typedef struct {
    char **arguments;
    char **environment; /* NULL for our own */
    Text input;         /* must last until it has been read, or is replaced */
    bool keeps_input_open;
    double timeout; /* in seconds */
} ProcessPlan;

Process *process_start(const ProcessPlan *plan, GError **error);

/* Ends the group if it is not finished. */
void process_free(Process *process);

/* A ReaderFill for a Process's standard output. Input and standard error are served meanwhile. */
gssize process_read(void *context, char *buffer, size_t size);

/*
 * Each says how it has ended. Unless that is clean, *problem is set, for the caller to g_free.
 * The first waits for its exit or its deadline, and leaves it as it is. The second ends the whole
 * group, after such a wait or at once; being stopped by us is clean.
 */
Ending process_wait(Process *process, char **problem);
Ending process_finish(Process *process, bool waits, char **problem);

/* The start and the end of its standard error, safe to print; or NULL. Free it with g_free. */
char *process_describe_errors(const Process *process);

/* The rest is for one that keeps its input open. */

/* Gives it more input, and starts its deadline and its standard error anew. */
void process_send(Process *process, Text input);

/* Closes its input, and gives it so long from now, unless that was done before. */
void process_end_input(Process *process, double seconds);

/* None of these waits. Where the system cannot tell, input that was sent counts as read. */
bool process_has_read_input(const Process *process);
bool process_has_output(Process *process);
bool process_is_in_time(const Process *process);
bool process_is_running(const Process *process); /* it has not been finished */

#endif
