#include "core/memory.h"

#include <stdlib.h>
#include <string.h>

enum { SMALLEST_BUFFER = 64 };

static void *resize(const rube_allocator *allocator, void *block, size_t size) {
    if (allocator->resize)
        return allocator->resize(allocator->context, block, size);
    return realloc(block, size);
}

void *memory_new(const rube_allocator *allocator, size_t count, size_t size) {
    size_t total;
    if (__builtin_mul_overflow(count, size, &total))
        return NULL;
    if (total == 0)
        total = 1;
    if (!allocator->resize)
        return calloc(total, 1);
    void *block = resize(allocator, NULL, total);
    return block ? memset(block, 0, total) : NULL;
}

void *memory_copy(const rube_allocator *allocator, const void *bytes, size_t size) {
    void *block = memory_new(allocator, size, 1);
    return block ? memcpy(block, bytes, size) : NULL;
}

void memory_free(const rube_allocator *allocator, void *block) {
    if (!allocator->resize)
        free(block);
    else if (block)
        allocator->resize(allocator->context, block, 0);
}

bool buffer_reserve(Buffer *buffer, const rube_allocator *allocator, size_t extra) {
    if (extra <= buffer->capacity - buffer->size)
        return true;
    if (extra > SIZE_MAX / 4 - buffer->size)
        return false;
    size_t capacity = buffer->capacity ? 2 * buffer->capacity : SMALLEST_BUFFER;
    if (capacity < buffer->size + extra)
        capacity = buffer->size + extra;
    uint8_t *data = resize(allocator, buffer->data, capacity);
    if (!data)
        return false;
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

bool buffer_append(Buffer *buffer, const rube_allocator *allocator, const void *bytes,
                   size_t size) {
    if (size == 0)
        return true;
    if (!buffer_reserve(buffer, allocator, size))
        return false;
    memcpy(buffer->data + buffer->size, bytes, size);
    buffer->size += size;
    return true;
}

rube_bytes buffer_bytes(const Buffer *buffer, size_t start) {
    if (!buffer->data)
        return (rube_bytes){(const uint8_t *)"", 0};
    return (rube_bytes){buffer->data + start, buffer->size - start};
}

void buffer_free(Buffer *buffer, const rube_allocator *allocator) {
    memory_free(allocator, buffer->data);
    *buffer = (Buffer){0};
}
