#include "adapters/batch.h"

#include "adapters/adapter.h"
#include "base/limits.h"
#include "trace/parse.h"

#include <inttypes.h>
#include <stdatomic.h>
#include <string.h>

/* How long an answer that was held back may take to come, once the input has ended. */
static const double FLUSH_SECONDS = 1;

/* After so many processes have failed to exit, and none has exited, no more are waited for. */
enum { ENOUGH_HANGS = 3 };

enum { ENOUGH_RETRIES = 20, ENOUGH_RETRY_MICROSECONDS = G_USEC_PER_SEC };

struct BatchPool {
    GMutex lock;
    GPtrArray *waiting;
    GHashTable *late_failures;
    atomic_uint hangs, exits; /* of processes whose input was ended */
    unsigned retries;
    gint64 retry_microseconds;
    bool has_retry_differed;
};

struct BatchProcess {
    BatchPool *pool;
    Process *process;
    char **arguments;
    Reader *output;
    double timeout;
    char *id, *previous_id;
    bool is_fresh, is_ready; /* the second: for another request */
    bool ignored_request;    /* it died or hung without having read the request */
    unsigned answers;        /* the `end` lines since the request */
    size_t answer_lines;
    Text rest_of_line; /* what batch_read has still to give, before a newline */
    bool is_in_line, has_written_lf;
    LateFailure failure; /* how it ended, if it has */
};

static void clear_failure(LateFailure *failure) {
    g_free(failure->problem);
    g_free(failure->errors);
    *failure = (LateFailure){0};
}

static void free_failure(void *failure) {
    clear_failure(failure);
    g_free(failure);
}

static GHashTable *new_faults(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_failure);
}

static void free_process(BatchProcess *batch) {
    reader_free(batch->output);
    process_free(batch->process);
    g_strfreev(batch->arguments);
    g_free(batch->id);
    g_free(batch->previous_id);
    clear_failure(&batch->failure);
    g_free(batch);
}

BatchPool *batch_pool_new(void) {
    BatchPool *pool = g_new0(BatchPool, 1);
    g_mutex_init(&pool->lock);
    pool->waiting = g_ptr_array_new_with_free_func((GDestroyNotify)free_process);
    pool->late_failures = new_faults();
    return pool;
}

void batch_pool_free(BatchPool *pool) {
    g_hash_table_unref(batch_pool_finish(pool)); /* a process may have files to write as it exits */
    g_ptr_array_unref(pool->waiting);
    g_hash_table_unref(pool->late_failures);
    g_mutex_clear(&pool->lock);
    g_free(pool);
}

char *batch_request(const Case *test_case, const char *program_path, const char *input_path) {
    g_autofree char *size =
        test_case->width > 0
            ? g_strdup_printf("%" PRIu32 "x%" PRIu32, test_case->width, test_case->height)
            : NULL;
    return g_strdup_printf("%" PRIu64 "\t%s\t%s\t%s\t%s\t%s\n", test_case->frames, program_path,
                           input_path, size ? size : "-",
                           rube_language_describe(test_case->language)->name,
                           rube_dialect_name(test_case->dialect));
}

/* The words differ from case to case only through {language} and {dialect}. */
static BatchProcess *take_waiting(BatchPool *pool, char **arguments) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&pool->lock);
    for (guint i = pool->waiting->len; i-- > 0;) {
        const BatchProcess *batch = pool->waiting->pdata[i];
        if (g_strv_equal((const char *const *)batch->arguments, (const char *const *)arguments))
            return g_ptr_array_steal_index(pool->waiting, i);
    }
    return NULL;
}

/* Until the first LF a lone CR ends a line too, so that one in a banner cannot hide `end`. */
static gssize read_output(void *context, char *buffer, size_t size) {
    BatchProcess *batch = context;
    gssize count = process_read(batch->process, buffer, size);
    for (gssize i = 0; i < count && !batch->has_written_lf; i++) {
        batch->has_written_lf = buffer[i] == '\n';
        if (buffer[i] == '\r' && (i + 1 == count || buffer[i + 1] != '\n'))
            buffer[i] = '\n';
    }
    return count;
}

BatchProcess *batch_ask(BatchPool *pool, const ProcessPlan *plan, const char *id, bool is_fresh,
                        GError **error) {
    BatchProcess *batch = is_fresh ? NULL : take_waiting(pool, plan->arguments);
    if (batch) {
        process_send(batch->process, plan->input);
        g_free(batch->previous_id);
        batch->previous_id = batch->id;
    } else {
        Process *process = process_start(plan, error);
        if (!process)
            return NULL;
        batch = g_new(BatchProcess, 1);
        *batch = (BatchProcess){
            .pool = pool,
            .process = process,
            .arguments = g_strdupv(plan->arguments),
            .output = reader_new(read_output, batch, NULL),
            .timeout = plan->timeout,
            .is_fresh = is_fresh,
        };
    }
    batch->id = g_strdup(id);
    batch->is_ready = false;
    batch->answer_lines = batch->answers = 0;
    return batch;
}

Process *batch_process(const BatchProcess *batch) {
    return batch->process;
}

const char *batch_previous_case(const BatchProcess *batch) {
    return batch->previous_id;
}

void batch_note_retry(const BatchProcess *batch, gint64 microseconds, bool has_differed) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&batch->pool->lock);
    batch->pool->retries++;
    batch->pool->retry_microseconds += microseconds;
    batch->pool->has_retry_differed |= has_differed;
}

bool batch_has_had_enough_retries(const BatchProcess *batch) {
    BatchPool *pool = batch->pool;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&pool->lock);
    return !pool->has_retry_differed && pool->retries >= ENOUGH_RETRIES &&
           pool->retry_microseconds >= ENOUGH_RETRY_MICROSECONDS;
}

static bool is_end(Text line) {
    return text_is(text_trim(line), "end");
}

static bool read_line(BatchProcess *batch) {
    if (batch->answers > 0 || !reader_line(batch->output, &batch->rest_of_line))
        return false;
    batch->answers += is_end(batch->rest_of_line);
    batch->answer_lines++;
    return batch->answers == 0;
}

gssize batch_read(void *context, char *buffer, size_t size) {
    BatchProcess *batch = context;
    if (!batch->is_in_line && !read_line(batch))
        return 0;
    size_t count = MIN(size, batch->rest_of_line.size);
    memcpy(buffer, batch->rest_of_line.data, count);
    batch->rest_of_line = text_after(batch->rest_of_line, count);
    batch->is_in_line = count == size;
    if (!batch->is_in_line)
        buffer[count++] = '\n';
    return (gssize)count;
}

static void set_fault(BatchProcess *batch, Ending ending, char *problem) {
    clear_failure(&batch->failure);
    batch->failure.ending = ending;
    batch->failure.problem = problem;
    batch->failure.errors = process_describe_errors(batch->process);
}

static char *describe_surplus(Text line) {
    g_autofree char *excerpt = text_excerpt(line);
    if (is_end(line) || text_starts_with(line, "frame "))
        return g_strdup("it answered twice: a request gets one trace and one line 'end'");
    return g_strdup_printf("standard output: a line after 'end': %s; " TRACE_STRAY_ADVICE, excerpt);
}

/* Ends its input, counts the answers that still come, and notes anything but a quiet exit. */
static void end_input(BatchProcess *batch) {
    BatchPool *pool = batch->pool;
    g_autofree char *surplus = NULL, *problem = NULL;
    process_end_input(batch->process, !batch->is_ready ? FLUSH_SECONDS
                                      : pool->hangs >= ENOUGH_HANGS && pool->exits == 0
                                          ? 0
                                          : batch->timeout);
    reader_allow(batch->output, BASE_FRAME_ALLOWANCE);
    for (Text line; reader_line(batch->output, &line);) {
        batch->answers += is_end(line);
        if (!surplus && text_trim(line).size > 0)
            surplus = describe_surplus(text_trim(line));
    }
    Ending ending = process_finish(batch->process, !reader_problem(batch->output), &problem);
    pool->hangs += batch->is_ready && ending == ENDING_TIMEOUT;
    pool->exits += batch->is_ready && ending != ENDING_TIMEOUT;
    batch->is_ready = false;
    if (surplus)
        set_fault(batch, ENDING_GARBAGE, g_steal_pointer(&surplus));
    else if (ending == ENDING_TIMEOUT)
        set_fault(batch, ending, g_strconcat(problem, ": it must exit when its input ends", NULL));
    else if (ending != ENDING_CLEAN)
        set_fault(batch, ending, g_strconcat(problem, " after its answer", NULL));
    else
        return;
    batch->failure.may_be_any = batch->previous_id && batch->failure.ending != ENDING_GARBAGE;
}

/* An answer that comes only once the input has ended was in a buffer, or waited for more. */
static void fail_for_timeout(BatchProcess *batch, FrameStream *stream, const char *problem) {
    bool has_lines = batch->answer_lines > 0;
    reader_free(batch->output);
    batch->output = reader_new(read_output, batch, NULL);
    batch->answers = 0;
    end_input(batch);
    stream_fail(stream, ENDING_TIMEOUT, "%s: %s", problem,
                batch->answers > 0 ? "its answer came only when its input ended; flush standard "
                                     "output after the line 'end', and read one request at a time"
                : has_lines        ? "its answer has no line 'end', or that is not flushed"
                                   : "no answer came; it hangs, or does not flush standard output");
    stream->is_setup_mistake = true;
    set_fault(batch, ENDING_TIMEOUT, g_strdup("it hung after its answer"));
}

static void fail_for_no_end(BatchProcess *batch, FrameStream *stream) {
    const char *flood = reader_problem(batch->output);
    if (flood) {
        stream_fail(stream, ENDING_GARBAGE, "standard output: %s", flood);
        return;
    }
    g_autofree char *problem = NULL;
    Ending ending = process_wait(batch->process, &problem);
    batch->ignored_request = !process_has_read_input(batch->process);
    if (ending == ENDING_TIMEOUT) {
        fail_for_timeout(batch, stream, problem);
        return;
    }
    g_clear_pointer(&problem, g_free);
    if ((ending = process_finish(batch->process, true, &problem)) == ENDING_CLEAN) {
        stream_fail(stream, ENDING_GARBAGE,
                    "it exited without the line 'end'; does it know --batch?");
        stream->is_setup_mistake = true;
        set_fault(batch, ENDING_GARBAGE,
                  g_strdup("it exited after its answer, where it should wait for a request"));
    } else {
        stream_fail(stream, ending, "%s", problem);
        set_fault(batch, ending, g_strconcat(problem, " after its answer", NULL));
    }
}

/* What has come after `end` already, blank lines aside. It does not wait for any. */
static Text find_surplus(BatchProcess *batch) {
    Text rest = reader_peek(batch->output, process_has_output(batch->process)), line;
    while (text_next_line(&rest, &line))
        if ((line = text_trim(line)).size > 0 && !text_is(line, "\r"))
            return line;
    return text_of("");
}

void batch_finish(BatchProcess *batch, FrameStream *stream) {
    if (batch->answers == 0 || !process_is_in_time(batch->process)) {
        fail_for_no_end(batch, stream);
        return;
    }
    batch->is_ready = true;
    Text surplus = batch->is_fresh ? text_of("") : find_surplus(batch);
    if (batch->is_fresh)
        end_input(batch);
    else if (surplus.size > 0)
        set_fault(batch, ENDING_GARBAGE, describe_surplus(surplus));
    if (batch->failure.problem) {
        batch->is_ready = false;
        stream_fail(stream, batch->failure.ending, "%s", batch->failure.problem);
        stream->is_setup_mistake = batch->failure.ending != ENDING_CRASH;
    }
}

static void keep_late_failure(BatchProcess *batch, const char *id) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&batch->pool->lock);
    g_hash_table_insert(batch->pool->late_failures, g_strdup(id),
                        g_memdup2(&batch->failure, sizeof batch->failure));
    batch->failure = (LateFailure){0};
}

bool batch_blame_previous(BatchProcess *batch, bool was_right) {
    g_assert(batch->previous_id);
    if (process_is_running(batch->process))
        end_input(batch);
    bool answered_twice = batch->answers > 1 && !was_right;
    if (answered_twice)
        set_fault(batch, ENDING_GARBAGE, describe_surplus(text_of("end")));
    if (answered_twice || batch->ignored_request)
        keep_late_failure(batch, batch->previous_id);
    return answered_twice || batch->ignored_request;
}

void batch_release(BatchProcess *batch) {
    if (!batch->is_ready) {
        free_process(batch);
        return;
    }
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&batch->pool->lock);
    g_ptr_array_add(batch->pool->waiting, batch);
}

GHashTable *batch_pool_finish(BatchPool *pool) {
    for (guint i = 0; i < pool->waiting->len; i++) { /* so that they exit side by side */
        const BatchProcess *batch = pool->waiting->pdata[i];
        process_end_input(batch->process, batch->timeout);
    }
    for (guint i = 0; i < pool->waiting->len; i++) {
        BatchProcess *batch = pool->waiting->pdata[i];
        end_input(batch);
        if (batch->failure.problem)
            keep_late_failure(batch, batch->id);
    }
    g_ptr_array_set_size(pool->waiting, 0);
    GHashTable *failures = pool->late_failures;
    pool->late_failures = new_faults();
    return failures;
}

static void prepare(const Case *test_case, Launch *launch) {
    (void)test_case;
    launch_add(launch, "--batch");
    launch->keeps_input_open = true;
}

static FrameStream *read_answer(const Case *test_case, Reader *output) {
    (void)test_case;
    return trace_read("standard output", output);
}

const Adapter ADAPTER_BATCH = {
    .name = "batch",
    .language = RUBE_LANGUAGE_RUBE,
    .is_batch = true,
    .prepare = prepare,
    .read = read_answer,
};
