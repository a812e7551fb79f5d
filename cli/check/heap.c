#include "cli/check/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    HUGE_PAGE_SIZE = 2 * 1024 * 1024,
    REGION_SIZE = 8 * HUGE_PAGE_SIZE,
    PREPARED_AT_ONCE = 256 * 1024,
};

/* The first bytes of a region, or of a freed block. */
typedef struct HeapLink {
    struct HeapLink *next;
} HeapLink;

static void push(HeapLink **list, void *memory) {
    HeapLink *link = memory;
    link->next = *list;
    *list = link;
}

static void *pop(HeapLink **list) {
    HeapLink *link = *list;
    *list = link->next;
    return link;
}

static size_t block_size(int size_class) {
    return (size_t)HEAP_SMALLEST_BLOCK << size_class;
}

/* HEAP_SIZE_CLASSES for a size that no class holds. */
static int class_of(size_t size) {
    int size_class = 0;
    while (size_class < HEAP_SIZE_CLASSES && block_size(size_class) < size) size_class++;
    return size_class;
}

static void add_region(CheckHeap *heap) {
    char *region = aligned_alloc(HUGE_PAGE_SIZE, REGION_SIZE);
    if (!region) return;
#ifdef MADV_HUGEPAGE
    madvise(region, REGION_SIZE, MADV_HUGEPAGE); /* a hint: all works without it */
#endif
    push(&heap->regions, region);
    heap->next = region + HEAP_SMALLEST_BLOCK;
    heap->room = REGION_SIZE - HEAP_SMALLEST_BLOCK;
}

/* What `count` lacks to be a multiple of PREPARED_AT_ONCE. */
static size_t padding(uintptr_t count) {
    return (PREPARED_AT_ONCE - count % PREPARED_AT_ONCE) % PREPARED_AT_ONCE;
}

/* Where there are no huge pages, one call for many pages is still cheaper than a fault for each. */
static void prepare_pages(char *block, size_t size) {
    size_t ready = padding((uintptr_t)block); /* by the call for an earlier block */
    if (size <= ready) return;
#ifdef MADV_POPULATE_WRITE
    size_t missing = size - ready;
    madvise(block + ready, missing + padding(missing), MADV_POPULATE_WRITE);
#endif
}

static void *get_block(CheckHeap *heap, size_t size) {
    int size_class = class_of(size);
    if (size_class == HEAP_SIZE_CLASSES) return malloc(size);
    if (heap->freed[size_class]) return pop(&heap->freed[size_class]);
    size = block_size(size_class);
    if (heap->room < size) add_region(heap);
    if (heap->room < size) return NULL;
    heap->room -= size;
    prepare_pages(heap->next, size);
    heap->next += size;
    return heap->next - size;
}

static void *resize(void *context, void *block, size_t old_size, size_t new_size) {
    CheckHeap *heap = context;
    int old_class = class_of(old_size);
    if (block && new_size > 0 && old_class == class_of(new_size))
        return old_class == HEAP_SIZE_CLASSES ? realloc(block, new_size) : block;

    void *moved = new_size > 0 ? get_block(heap, new_size) : NULL;
    if (!block || (!moved && new_size > 0)) return moved;
    if (moved) memcpy(moved, block, old_size < new_size ? old_size : new_size);
    if (old_class == HEAP_SIZE_CLASSES)
        free(block);
    else
        push(&heap->freed[old_class], block);
    return moved;
}

Allocator check_heap_allocator(CheckHeap *heap) {
    return (Allocator){resize, heap};
}

void check_heap_free(CheckHeap *heap) {
    while (heap->regions) free(pop(&heap->regions));
    *heap = (CheckHeap){0};
}
