/* arena.h: memory for many small things that all die together, such as the nodes of one tree. */
#ifndef COMMON_ARENA_H
#define COMMON_ARENA_H

#include <stdarg.h>
#include <stdint.h>

#include "common/allocator.h"
#include "common/compiler.h"
#include "common/text.h"

typedef struct Arena {
    const Allocator *allocator;
    struct ArenaChunk *chunks;
    char *next, *end; /* the free part of the newest chunk */
    bool failed;      /* some request was refused; it stays set */
} Arena;

void arena_init(Arena *arena, const Allocator *allocator);
void arena_free(Arena *arena);

/* Zeroed memory, aligned for pointers and doubles. Like the functions below, NULL on failure. */
void *arena_alloc(Arena *arena, size_t size);

/* A copy of the full array `items` with twice the room; `*capacity` is updated. */
void *arena_grow_array(Arena *arena, void *items, size_t item_size, uint32_t *capacity);

/* A NUL-terminated copy. */
char *arena_copy(Arena *arena, Text text);
char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vprintf(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

#endif
