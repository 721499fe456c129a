/* Does numbered pieces of work on several threads, and hands them over in order. */
#ifndef BASE_POOL_H
#define BASE_POOL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    /* On any thread. Returning false means that no later piece need be started. */
    bool (*work)(void *context, size_t index);
    /* On the caller's thread, in order, up to the first piece that returned false. May be NULL. */
    void (*deliver)(void *context, size_t index);
    /* On the caller's thread, some ten times a second, with the piece awaited. May be NULL. */
    void (*tick)(void *context, size_t index);
    void *context;
} PoolWork;

/* Returns how many pieces were delivered. After an interrupt no piece is started. */
size_t pool_run(const PoolWork *work, size_t count, unsigned jobs);

#endif
