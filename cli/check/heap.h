/* heap.h: the allocator that berry-check runs on.
 *
 * A check keeps the tree of every file, so most of its memory is touched once and held to the end.
 * From malloc that costs a page fault for each 4 KB, which can take longer than the parsing. This
 * heap cuts its blocks from regions that the system may back with huge pages. */
#ifndef CLI_CHECK_HEAP_H
#define CLI_CHECK_HEAP_H

#include "common/allocator.h"

/* Blocks are powers of two from 16 bytes to 1 MB. Larger ones come from malloc. */
enum { HEAP_SMALLEST_BLOCK = 16, HEAP_SIZE_CLASSES = 17 };

/* All zeros is an empty heap. */
typedef struct CheckHeap {
    struct HeapLink *regions;
    char *next; /* the unused part of the newest region */
    size_t room;
    struct HeapLink *freed[HEAP_SIZE_CLASSES];
} CheckHeap;

Allocator check_heap_allocator(CheckHeap *heap);

/* Gives the regions back to the system. */
void check_heap_free(CheckHeap *heap);

#endif
