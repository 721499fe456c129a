/* Threads that help one caller through a job cut into shares, many times a millisecond. */
#ifndef CORE_THREAD_POOL_H
#define CORE_THREAD_POOL_H

#include "rube.h"

enum { POOL_MOST_THREADS = 16 };

typedef struct ThreadPool ThreadPool;

/* Does share number `share` of `shares`. Any number of them may be under way at once. */
typedef void ThreadPoolJob(void *context, unsigned share, unsigned shares);

/* The size counts the caller. A thread that cannot be started is done without. NULL: no memory. */
ThreadPool *thread_pool_new(const rube_allocator *allocator, unsigned size);

/* Returns when every share is done. */
void thread_pool_run(ThreadPool *pool, ThreadPoolJob *job, void *context);

/* Takes NULL. */
void thread_pool_free(const rube_allocator *allocator, ThreadPool *pool);

#endif
