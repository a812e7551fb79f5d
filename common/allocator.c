#include "common/allocator.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { HUGE_BLOCK = 8 * 1024 * 1024 };

/* Filling a huge block costs more in page faults than in work, unless its pages are huge too.
 * This is only a hint, and all works without it. */
static void prefer_huge_pages(char *block, size_t size) {
#ifdef MADV_HUGEPAGE
    size_t into_page = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise(block - into_page, into_page + size, MADV_HUGEPAGE);
#else
    (void)block, (void)size;
#endif
}

static void *system_resize(void *context, void *block, size_t old_size, size_t new_size) {
    (void)context;
    (void)old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    void *moved = realloc(block, new_size);
    if (moved && new_size >= HUGE_BLOCK) prefer_huge_pages(moved, new_size);
    return moved;
}

const Allocator system_allocator = {system_resize, NULL};
