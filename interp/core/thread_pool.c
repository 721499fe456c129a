/*
 * Each thread starts on the same shares in every round, which are still in its cache, and then
 * takes any that are left. So the caller never waits for a worker that has not been scheduled.
 */
#include "core/thread_pool.h"

#include "core/memory.h"

#if defined RUBE_NO_THREADS || defined __wasi__

ThreadPool *thread_pool_new(const rube_allocator *allocator, unsigned size) {
    (void)size;
    return memory_new(allocator, 1, 1);
}

void thread_pool_run(ThreadPool *pool, ThreadPoolJob *job, void *context) {
    (void)pool;
    job(context, 0, 1);
}

void thread_pool_free(const rube_allocator *allocator, ThreadPool *pool) {
    memory_free(allocator, pool);
}

#else

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>

enum {
    SHARES_A_THREAD = 8,
    STACK_BYTES = 1 << 18,
    /* Waking a thread takes about as long as a round, so it looks for the next one for a while. */
    LOOKS_BETWEEN_YIELDS = 4096,
    YIELDS_BEFORE_SLEEP = 64,
};

typedef struct {
    ThreadPool *pool;
    pthread_t thread;
    unsigned first_share;
} Worker;

struct ThreadPool {
    ThreadPoolJob *job; /* with its context, it may be read by whoever has claimed a share */
    void *context;
    unsigned shares, worker_count;
    Worker workers[POOL_MOST_THREADS - 1];
    pthread_mutex_t lock;
    pthread_cond_t wake;
    atomic_uint_least64_t round, finished; /* `finished` counts the shares of all rounds */
    atomic_uint_least64_t claimed[POOL_MOST_THREADS * SHARES_A_THREAD]; /* in which round */
    atomic_bool is_closing;
};

static void take_shares(ThreadPool *pool, uint64_t round, unsigned first) {
    for (unsigned i = 0; i < pool->shares; i++) {
        unsigned share = (first + i) % pool->shares;
        uint_least64_t before = round - 1;
        if (pool->claimed[share] == before &&
            atomic_compare_exchange_strong(&pool->claimed[share], &before, round)) {
            pool->job(pool->context, share, pool->shares);
            pool->finished++;
        }
    }
}

/* Gives up after some microseconds, and lets another thread have the processor. */
static bool soon_reaches(const atomic_uint_least64_t *counter, uint64_t least) {
    for (int look = 0; look < LOOKS_BETWEEN_YIELDS; look++)
        if (*counter >= least)
            return true;
    sched_yield();
    return false;
}

static void await_round(ThreadPool *pool, uint64_t round) {
    for (int yields = 0; yields < YIELDS_BEFORE_SLEEP; yields++)
        if (soon_reaches(&pool->round, round))
            return;
    pthread_mutex_lock(&pool->lock);
    while (pool->round < round)
        pthread_cond_wait(&pool->wake, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
}

static void *work(void *context) {
    const Worker *worker = context;
    ThreadPool *pool = worker->pool;
    for (uint64_t round = 0;;) {
        await_round(pool, round + 1);
        round = pool->round;
        if (pool->is_closing)
            return NULL;
        take_shares(pool, round, worker->first_share);
    }
}

static uint64_t start_round(ThreadPool *pool) {
    pthread_mutex_lock(&pool->lock);
    uint64_t round = ++pool->round;
    pthread_cond_broadcast(&pool->wake);
    pthread_mutex_unlock(&pool->lock);
    return round;
}

/* They block every signal, which is for the caller's own threads to take. */
static void start_workers(ThreadPool *pool, unsigned count) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t every, usual;
    sigfillset(&every);
    pthread_sigmask(SIG_SETMASK, &every, &usual);
    for (; pool->worker_count < count; pool->worker_count++) {
        Worker *worker = &pool->workers[pool->worker_count];
        *worker = (Worker){.pool = pool, .first_share = (pool->worker_count + 1) * SHARES_A_THREAD};
        if (pthread_create(&worker->thread, &attributes, work, worker) != 0)
            break;
    }
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    pthread_attr_destroy(&attributes);
}

ThreadPool *thread_pool_new(const rube_allocator *allocator, unsigned size) {
    ThreadPool *pool = memory_new(allocator, 1, sizeof *pool);
    if (!pool)
        return NULL;
    size = size < POOL_MOST_THREADS ? size : POOL_MOST_THREADS;
    pool->shares = size * SHARES_A_THREAD;
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->wake, NULL);
    start_workers(pool, size - 1);
    return pool;
}

void thread_pool_run(ThreadPool *pool, ThreadPoolJob *job, void *context) {
    pool->job = job;
    pool->context = context;
    uint64_t round = start_round(pool);
    take_shares(pool, round, 0);
    while (!soon_reaches(&pool->finished, round * pool->shares))
        continue;
}

void thread_pool_free(const rube_allocator *allocator, ThreadPool *pool) {
    if (!pool)
        return;
    pool->is_closing = true;
    start_round(pool);
    for (unsigned i = 0; i < pool->worker_count; i++)
        pthread_join(pool->workers[i].thread, NULL);
    pthread_cond_destroy(&pool->wake);
    pthread_mutex_destroy(&pool->lock);
    memory_free(allocator, pool);
}

#endif
