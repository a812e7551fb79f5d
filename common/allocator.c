#include "common/allocator.h"

#include <stdlib.h>

static void *system_resize(void *context, void *block, size_t old_size, size_t new_size) {
    (void)context;
    (void)old_size;
    if (new_size > 0) return realloc(block, new_size);
    free(block);
    return NULL;
}

const Allocator system_allocator = {system_resize, NULL};
