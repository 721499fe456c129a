#include "base/pool.h"

#include "base/interrupt.h"

#include <glib.h>

enum { TICK_MICROSECONDS = 100000 };

typedef struct {
    const PoolWork *work;
    GMutex lock;
    GCond idle;
    bool *is_done;
    size_t next, end; /* the pieces that are still to be started */
    unsigned busy;
} Pool;

static void *work_through(void *context) {
    Pool *pool = context;
    g_mutex_lock(&pool->lock);
    while (pool->next < pool->end && !interrupt_requested()) {
        size_t index = pool->next++;
        g_mutex_unlock(&pool->lock);
        bool go_on = pool->work->work(pool->work->context, index);
        g_mutex_lock(&pool->lock);
        pool->is_done[index] = true;
        if (!go_on)
            pool->end = MIN(pool->end, index + 1);
    }
    if (--pool->busy == 0)
        g_cond_signal(&pool->idle);
    g_mutex_unlock(&pool->lock);
    return NULL;
}

/* Waits for a tick or for the last worker, so that the workers never have to wake this thread. */
static bool await_pieces(Pool *pool, size_t *ready) {
    gint64 until = g_get_monotonic_time() + TICK_MICROSECONDS;
    g_mutex_lock(&pool->lock);
    while (pool->busy > 0 && g_cond_wait_until(&pool->idle, &pool->lock, until))
        continue;
    while (*ready < pool->end && pool->is_done[*ready])
        ++*ready;
    bool is_busy = pool->busy > 0;
    g_mutex_unlock(&pool->lock);
    return is_busy;
}

size_t pool_run(const PoolWork *work, size_t count, unsigned jobs) {
    Pool pool = {.work = work, .is_done = g_new0(bool, count), .end = count};
    g_mutex_init(&pool.lock);
    g_cond_init(&pool.idle);
    g_autoptr(GPtrArray) threads = g_ptr_array_new();
    g_mutex_lock(&pool.lock);
    while (threads->len < MIN(jobs, count)) {
        GThread *thread = g_thread_try_new("worker", work_through, &pool, NULL);
        if (!thread)
            break;
        g_ptr_array_add(threads, thread);
    }
    pool.busy = MAX(threads->len, 1);
    g_mutex_unlock(&pool.lock);
    if (threads->len == 0)
        work_through(&pool);

    size_t ready = 0, delivered = 0;
    for (bool is_busy = true; is_busy;) {
        is_busy = await_pieces(&pool, &ready);
        for (; delivered < ready; delivered++)
            if (work->deliver)
                work->deliver(work->context, delivered);
        if (is_busy && work->tick && delivered < count)
            work->tick(work->context, delivered);
    }
    g_assert(delivered == pool.end || interrupt_requested());
    for (guint i = 0; i < threads->len; i++)
        g_thread_join(threads->pdata[i]);
    g_mutex_clear(&pool.lock);
    g_cond_clear(&pool.idle);
    g_free(pool.is_done);
    return delivered;
}
