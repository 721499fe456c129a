/*
 * The `batch` adapter's processes, each of which answers many cases, one at a time.
 *
 * A process may go wrong after an answer: it answers again, dies or hangs. That shows only in the
 * next case, or when its input ends. It is kept as a late failure of the case that was answered.
 */
#ifndef ADAPTERS_BATCH_H
#define ADAPTERS_BATCH_H

#include "adapters/process.h"
#include "suite/case.h"

/* The processes that wait for a request. Threads may share it. */
typedef struct BatchPool BatchPool;

/* One process, from a request to its release. */
typedef struct BatchProcess BatchProcess;

typedef struct {
    Ending ending;
    char *problem;
    char *errors;    /* its standard error, safe to print; or NULL */
    bool may_be_any; /* it showed only as the process ended, and so may be an earlier case's */
} LateFailure;

BatchPool *batch_pool_new(void);
void batch_pool_free(BatchPool *pool);

/* Ends the processes that wait, and gives up the late failures so far: LateFailure by case id. */
GHashTable *batch_pool_finish(BatchPool *pool);

/* The line that asks for a case. Free it with g_free. */
char *batch_request(const Case *test_case, const char *program_path, const char *input_path);

/* Sends the plan's input, a request. A fresh process is started for it, and ended after it. */
BatchProcess *batch_ask(BatchPool *pool, const ProcessPlan *plan, const char *id, bool is_fresh,
                        GError **error);

Process *batch_process(const BatchProcess *batch);

/* A ReaderFill for the answer, which stops before the line `end`. */
gssize batch_read(void *context, char *buffer, size_t size);

/* Fails the stream if the answer, which has been read to its end, was not properly ended. */
void batch_finish(BatchProcess *batch, FrameStream *stream);

/* The id of the case that the process answered before this one, or NULL. */
const char *batch_previous_case(const BatchProcess *batch);

/* Counts one try of this process's case in a fresh one, and whether the answer was another. */
void batch_note_retry(const BatchProcess *batch, gint64 microseconds, bool has_differed);

/* Many retries have taken long, and each gave the same answer as before. */
bool batch_has_had_enough_retries(const BatchProcess *batch);

/*
 * For a process whose answer a fresh one did not repeat: ends it. True if the previous case turns
 * out to be at fault. `was_right` says that the frames which came were this case's.
 */
bool batch_blame_previous(BatchProcess *batch, bool was_right);

/* Gives it back to the pool if its answer ended properly, and ends it otherwise. */
void batch_release(BatchProcess *batch);

#endif
