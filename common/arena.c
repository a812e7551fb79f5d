#include "common/arena.h"

#include <stdint.h>
#include <stdio.h>

#include "common/buffer.h"

/* Most programs are tiny, so the first chunk is small. Each later one is twice as large. */
enum { FIRST_CHUNK_SIZE = 1024, LARGEST_CHUNK_SIZE = 1024 * 1024, ALIGNMENT = 8 };

/* A test sets this, so that it can make any one block fail, and a sanitizer can see each. */
#ifndef ARENA_CHUNK_PER_BLOCK
#define ARENA_CHUNK_PER_BLOCK false
#endif

typedef struct ArenaChunk {
    struct ArenaChunk *older;
    size_t size; /* with this header */
    _Alignas(ALIGNMENT) char bytes[];
} ArenaChunk;

void arena_init(Arena *arena, const Allocator *allocator) {
    *arena = (Arena){.allocator = allocator};
}

void arena_free(Arena *arena) {
    while (arena->chunks) {
        ArenaChunk *chunk = arena->chunks;
        arena->chunks = chunk->older;
        allocator_free(arena->allocator, chunk, chunk->size);
    }
    arena_init(arena, arena->allocator);
}

static size_t next_chunk_size(const Arena *arena) {
    if (!arena->chunks) return FIRST_CHUNK_SIZE;
    size_t last = arena->chunks->size;
    return last < LARGEST_CHUNK_SIZE / 2 ? last * 2 : LARGEST_CHUNK_SIZE;
}

static void *refuse(Arena *arena) {
    arena->failed = true;
    return NULL;
}

static void *take_from_new_chunk(Arena *arena, size_t size) {
    size_t usual = next_chunk_size(arena), needed = sizeof(ArenaChunk) + size;
    bool is_large = ARENA_CHUNK_PER_BLOCK || needed > usual / 2;
    ArenaChunk *chunk = allocator_get(arena->allocator, is_large ? needed : usual);
    if (!chunk) return refuse(arena);
    chunk->size = is_large ? needed : usual;

    /* A large block goes behind the newest chunk, whose free part stays in use. */
    ArenaChunk **link = is_large && arena->chunks ? &arena->chunks->older : &arena->chunks;
    chunk->older = *link;
    *link = chunk;
    if (!is_large) {
        arena->next = chunk->bytes + size;
        arena->end = (char *)chunk + usual;
    }
    return chunk->bytes;
}

static void *take(Arena *arena, size_t size) {
    if (size > SIZE_MAX / 2) return refuse(arena);
    size = size == 0 ? ALIGNMENT : (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (!arena->next || size > (size_t)(arena->end - arena->next))
        return take_from_new_chunk(arena, size);
    void *block = arena->next;
    arena->next += size;
    return block;
}

void *arena_alloc(Arena *arena, size_t size) {
    void *block = take(arena, size);
    return block ? memset(block, 0, size) : NULL;
}

void *arena_grow_array(Arena *arena, void *items, size_t item_size, uint32_t *capacity) {
    if (*capacity > UINT32_MAX / 2 || *capacity > SIZE_MAX / 4 / item_size) return refuse(arena);
    uint32_t larger = *capacity ? *capacity * 2 : 2;
    void *copy = arena_alloc(arena, larger * item_size);
    if (!copy) return NULL;
    if (items) memcpy(copy, items, *capacity * item_size);
    *capacity = larger;
    return copy;
}

char *arena_copy(Arena *arena, Text text) {
    char *copy = take(arena, text.length + 1);
    if (!copy) return NULL;
    if (text.length > 0) memcpy(copy, text.bytes, text.length);
    copy[text.length] = '\0';
    return copy;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    size_t length = formatted_length(format, arguments);
    char *text = take(arena, length + 1);
    if (text) vsnprintf(text, length + 1, format, arguments);
    return text;
}
