/* All of the library's memory comes through the caller's allocator. */
#ifndef CORE_MEMORY_H
#define CORE_MEMORY_H

#include "rube.h"

/* Returns a zeroed block, or NULL. */
void *memory_new(const rube_allocator *allocator, size_t count, size_t size);
/* Returns a block with the same bytes, or NULL. */
void *memory_copy(const rube_allocator *allocator, const void *bytes, size_t size);
void memory_free(const rube_allocator *allocator, void *block);

/* A growing run of bytes. All zeros is an empty one. */
typedef struct {
    uint8_t *data;
    size_t size, capacity;
} Buffer;

/* Makes room for `extra` more bytes. On failure these two leave the buffer as it was. */
bool buffer_reserve(Buffer *buffer, const rube_allocator *allocator, size_t extra);
bool buffer_append(Buffer *buffer, const rube_allocator *allocator, const void *bytes, size_t size);
/* The bytes from `start` on. The pointer is never NULL. */
rube_bytes buffer_bytes(const Buffer *buffer, size_t start);
void buffer_free(Buffer *buffer, const rube_allocator *allocator);

#endif
