/* allocator.h: where every stage gets its memory.
 *
 * No stage calls malloc. The interpreter hands the front end its own allocator, so a memory cap
 * or a failure injected by a test reaches the parser as well. Any request may fail. */
#ifndef COMMON_ALLOCATOR_H
#define COMMON_ALLOCATOR_H

#include <stddef.h>

typedef struct Allocator {
    /* Allocates (`block` is NULL), resizes, or frees (`new_size` is 0). On failure it returns
     * NULL and leaves `block` as it was. */
    void *(*resize)(void *context, void *block, size_t old_size, size_t new_size);
    void *context;
} Allocator;

/* The C library's heap. */
extern const Allocator system_allocator;

static inline void *allocator_get(const Allocator *allocator, size_t size) {
    return allocator->resize(allocator->context, NULL, 0, size);
}

static inline void *allocator_resize(const Allocator *allocator, void *block, size_t old_size,
                                     size_t new_size) {
    return allocator->resize(allocator->context, block, old_size, new_size);
}

static inline void allocator_free(const Allocator *allocator, void *block, size_t size) {
    if (block) allocator->resize(allocator->context, block, size, 0);
}

#endif
