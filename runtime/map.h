/* map.h: hash tables that keep insertion order.
 *
 * Entries sit in one array in the order in which they came, and each bucket is a chain through
 * that array. Removing leaves a hole, and holes are closed when the array is full.
 *
 * A key that is an instance may have `hash` and `==` methods, so a lookup can run script code and
 * can raise. With any other key it does neither. A nil key is never present. */
#ifndef RUNTIME_MAP_H
#define RUNTIME_MAP_H

#include "runtime/string.h"

#define MAP_NO_ENTRY UINT32_MAX

typedef struct MapEntry {
    Value key, value; /* both nil in a hole */
    uint32_t hash, next;
} MapEntry;

/* A place in a map that stays right while the map changes. */
typedef struct MapCursor {
    Map *map; /* borrowed */
    struct MapCursor *next, **link;
    uint32_t position;
} MapCursor;

struct Map {
    Container container;
    MapEntry *entries; /* one block: `capacity` entries, then twice as many buckets */
    uint32_t count;    /* of keys */
    uint32_t used;     /* of entries, holes included */
    uint32_t capacity; /* 0 or a power of two */
    uint32_t first;    /* all before this entry are holes */
    uint32_t version;  /* changes when a key comes or goes */
    uint32_t run;      /* so many entries, from the start, were given consecutive ints as keys */
    MapCursor *cursors;
};

Map *map_new(Vm *vm, size_t capacity);

/* A map, or the map inside an instance of a subclass, borrowed; else NULL. */
Map *map_of(Value value);

/* When the key is present, `*entry` is valid until the map next changes. */
Truth map_find(Vm *vm, Map *map, Value key, MapEntry **entry);

/* For an instance that has no `hash` method, and so is a key by its address. NULL if it is absent.
 */
MapEntry *map_find_identical(const Vm *vm, const Map *map, Value key);

/* Adds or overwrites. */
bool map_set(Vm *vm, Map *map, Value key, Value value);

/* Adds only if the key is absent, and says whether it was. */
Truth map_insert(Vm *vm, Map *map, Value key, Value value);

/* Says whether the key was present. */
Truth map_remove(Vm *vm, Map *map, Value key);

void map_clear(Vm *vm, Map *map);

/* Interns `name`. Takes over `value`, even when it fails; `value` may be `raised()`. */
bool map_define(Vm *vm, Map *map, const char *name, Value value);

/* The value of a string key, borrowed; NULL if it is absent. */
Value *map_peek(Vm *vm, const Map *map, Text name);

/* The caller holds the map from `open` to `close`. Keys removed meanwhile are not visited, and
 * keys added are. `next` gives NULL at the end; its result is valid until the map next changes. */
void map_cursor_open(MapCursor *cursor, Map *map);
void map_cursor_close(MapCursor *cursor);

static inline MapEntry *map_cursor_next(MapCursor *cursor) {
    const Map *map = cursor->map;
    while (cursor->position < map->used) {
        MapEntry *entry = &map->entries[cursor->position++];
        if (!is_nil(entry->key)) return entry;
    }
    return NULL;
}

/* Frees the table of a dying map. */
void map_dispose(Vm *vm, Map *map);

/* The two commonest lookups are here in full, for the evaluator to inline. */

static inline uint32_t *map_bucket(const Map *map, uint32_t hash) {
    return (uint32_t *)(map->entries + map->capacity) + (hash & (2 * map->capacity - 1));
}

static inline uint32_t bits_hash(const Vm *vm, uint64_t bits) {
    uint64_t mixed = (bits ^ vm->hash_seed) * 0x9E3779B97F4A7C15U;
    return (uint32_t)(((mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93U) >> 32);
}

/* Neighbouring ints get neighbouring buckets, which is kind to the processor's cache. */
static inline uint32_t int_hash(const Vm *vm, int64_t key) {
    return (uint32_t)key + bits_hash(vm, (uint64_t)key >> 6);
}

static inline MapEntry *map_find_int(const Vm *vm, const Map *map, int64_t key) {
    if (map->count == 0) return NULL;
    /* A map that was filled with consecutive ints is an array in all but name. */
    uint64_t guess = (uint64_t)key - (uint64_t)map->entries[0].key.as.integer;
    if (guess < map->run && is_same(int_value(key), map->entries[guess].key)) {
        return &map->entries[guess];
    }
    for (uint32_t at = *map_bucket(map, int_hash(vm, key)); at != MAP_NO_ENTRY;) {
        MapEntry *entry = &map->entries[at];
        if (entry->key.as.integer == key && is_int(entry->key)) return entry;
        at = entry->next;
    }
    return NULL;
}

static inline MapEntry *map_find_string(const Vm *vm, const Map *map, String *key) {
    if (map->count == 0) return NULL;
    uint32_t hash = string_hash(vm, key);
    for (uint32_t at = *map_bucket(map, hash); at != MAP_NO_ENTRY;) {
        MapEntry *entry = &map->entries[at];
        if (entry->hash == hash && is_string(entry->key) &&
            string_equal(entry->key.as.string, key)) {
            return entry;
        }
        at = entry->next;
    }
    return NULL;
}

#endif
