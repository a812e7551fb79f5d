#include "analyzer/lint/name_table.h"

enum { FIRST_CAPACITY = 8 };

/* FNV-1a. */
static uint32_t hash_name(Text name) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < name.length; i++) hash = (hash ^ (uint8_t)name.bytes[i]) * 16777619U;
    return hash ^ (hash >> 15);
}

/* The entry of `name`, or the free place where it belongs. */
static NameEntry *find_place(const NameTable *table, Text name, uint32_t hash) {
    uint32_t mask = table->capacity - 1;
    for (uint32_t i = hash & mask;; i = (i + 1) & mask) {
        NameEntry *entry = &table->entries[i];
        if (!entry->bytes) return entry;
        if (entry->hash == hash && text_equal(name_entry_text(entry), name)) return entry;
    }
}

static bool grow(NameTable *table, Arena *arena) {
    NameTable larger = {.count = table->count};
    larger.capacity = table->capacity ? 2 * table->capacity : FIRST_CAPACITY;
    larger.entries = arena_alloc(arena, larger.capacity * sizeof *larger.entries);
    if (!larger.entries) return false;
    for (uint32_t i = 0; i < table->capacity; i++) {
        const NameEntry *entry = &table->entries[i];
        if (entry->bytes) *find_place(&larger, name_entry_text(entry), entry->hash) = *entry;
    }
    *table = larger;
    return true;
}

void *name_table_get(const NameTable *table, Text name) {
    return table->count ? find_place(table, name, hash_name(name))->value : NULL;
}

bool name_table_set(NameTable *table, Arena *arena, Text name, void *value) {
    if (4 * (size_t)table->count >= 3 * (size_t)table->capacity && !grow(table, arena))
        return false;
    uint32_t hash = hash_name(name);
    NameEntry *entry = find_place(table, name, hash);
    if (!entry->bytes) table->count++;
    *entry = (NameEntry){name.bytes ? name.bytes : "", (uint32_t)name.length, hash, value};
    return true;
}
