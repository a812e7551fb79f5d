/* heap.h: an interpreter's memory: counted, capped, and pooled by size.
 *
 * Small blocks come from one free list for each size, so making and dropping an object costs a few
 * instructions. Whoever frees a block says how large it is, so blocks need no header. Under a
 * sanitizer every block comes from the host, or the pools would hide a use after free.
 *
 * Allocating never runs script code. It may free garbage cycles, so every container must be safe
 * to visit whenever something is allocated. */
#ifndef RUNTIME_HEAP_H
#define RUNTIME_HEAP_H

#include "common/allocator.h"
#include "runtime/value.h"

enum {
    POOL_GRAIN = 8,
    POOL_LARGEST = UNDER_SANITIZER ? 0 : 256,
    /* No one string, list, map or buffer may be larger, so their sizes fit in 32 bits. */
    HEAP_LARGEST_BLOCK = INT32_MAX,
};

typedef struct FreeBlock {
    struct FreeBlock *next;
} FreeBlock;

/* A large block from the host, which the pools are cut from. */
typedef struct Slab {
    struct Slab *older;
    size_t size, used; /* both count this header */
} Slab;

typedef struct Heap {
    size_t bytes;      /* in use now */
    size_t checkpoint; /* growing past this takes the slow path, which looks at the rest */
    uint64_t allocations, frees, resizes;
    FreeBlock *pools[POOL_LARGEST / POOL_GRAIN + 1];
    Slab *slab; /* the newest */

    size_t limit;      /* the cap on `bytes` */
    size_t collect_at; /* `bytes` at which a cycle collection is due */
    size_t peak;       /* exact only while `is_watched` */
    bool is_watched;   /* every allocation takes the slow path, as with the next two */
    bool collect_always;
    uint64_t fail_at; /* for tests: refuse the allocation with this number; 0 for none */

    Allocator host;      /* where memory really comes from */
    Allocator allocator; /* this heap, for buffers and the front end; it raises nothing */
} Heap;

void heap_init(Vm *vm, const Allocator *host, size_t limit);
void heap_dispose(Vm *vm);

/* Call after changing `limit`, `collect_at`, or one of the three that watch. */
void heap_update_checkpoint(Heap *heap);

void *heap_alloc_slowly(Vm *vm, size_t size);
void heap_free_large(Vm *vm, void *block, size_t size);

/* The heap is the first member of the interpreter, which this header cannot see. */
static inline Heap *heap_of(Vm *vm) {
    return (Heap *)vm;
}

static inline size_t pool_index(size_t size) {
    return (size + POOL_GRAIN - 1) / POOL_GRAIN;
}

/* `size` is not 0. Raises memory_error. */
static ALWAYS_INLINE void *heap_alloc(Vm *vm, size_t size) {
    Heap *heap = heap_of(vm);
    if (size <= POOL_LARGEST && heap->bytes + size <= heap->checkpoint) {
        FreeBlock *block = heap->pools[pool_index(size)];
        if (LIKELY(block)) {
            heap->pools[pool_index(size)] = block->next;
            heap->bytes += size;
            heap->allocations++;
            return block;
        }
    }
    return heap_alloc_slowly(vm, size);
}

/* Accepts NULL. */
static ALWAYS_INLINE void heap_free(Vm *vm, void *block, size_t size) {
    Heap *heap = heap_of(vm);
    if (!block) return;
    heap->bytes -= size;
    heap->frees++;
    if (size > POOL_LARGEST) {
        heap_free_large(vm, block, size);
        return;
    }
    FreeBlock *freed = block;
    freed->next = heap->pools[pool_index(size)];
    heap->pools[pool_index(size)] = freed;
}

/* `block` may be NULL; `new_size` is not 0. Raises memory_error, and leaves `block` whole. */
void *heap_resize(Vm *vm, void *block, size_t old_size, size_t new_size);

#endif
