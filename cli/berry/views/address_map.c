#include "cli/berry/views/address_map.h"

#include <stdint.h>
#include <string.h>

enum { FIRST_CAPACITY = 64 };

static size_t home_of(const AddressMap *map, const void *address) {
    return (size_t)(((uint64_t)(uintptr_t)address * 0x9E3779B97F4A7C15U) >> 32) &
           (map->capacity - 1);
}

/* The place that holds `address`, or else the empty one where it would go. */
static AddressEntry *place_of(const AddressMap *map, const void *address) {
    size_t at = home_of(map, address);
    while (map->entries[at].address && map->entries[at].address != address)
        at = (at + 1) & (map->capacity - 1);
    return &map->entries[at];
}

void address_map_free(AddressMap *map) {
    allocator_free(map->allocator, map->entries, map->capacity * sizeof *map->entries);
    *map = (AddressMap){.allocator = map->allocator};
}

static bool grow(AddressMap *map) {
    AddressMap larger = *map;
    larger.capacity = map->capacity ? 2 * map->capacity : FIRST_CAPACITY;
    larger.entries = allocator_get(map->allocator, larger.capacity * sizeof *larger.entries);
    if (!larger.entries) return false;
    memset(larger.entries, 0, larger.capacity * sizeof *larger.entries);
    for (size_t i = 0; i < map->capacity; i++) {
        if (map->entries[i].address) *place_of(&larger, map->entries[i].address) = map->entries[i];
    }
    address_map_free(map);
    *map = larger;
    return true;
}

bool address_map_set(AddressMap *map, const void *address, void *value) {
    if (2 * map->count >= map->capacity && !grow(map)) return false;
    AddressEntry *place = place_of(map, address);
    map->count += !place->address;
    *place = (AddressEntry){address, value};
    return true;
}

void *address_map_get(const AddressMap *map, const void *address) {
    return map->count > 0 ? place_of(map, address)->value : NULL;
}

void *address_map_remove(AddressMap *map, const void *address) {
    AddressEntry *place = map->count > 0 ? place_of(map, address) : NULL;
    if (!place || !place->address) return NULL;
    void *value = place->value;
    *place = (AddressEntry){0};
    map->count--;
    /* A search stops at an empty place, so what follows the gap has to be placed again. */
    size_t mask = map->capacity - 1;
    for (size_t at = (size_t)(place - map->entries + 1) & mask; map->entries[at].address;
         at = (at + 1) & mask) {
        AddressEntry entry = map->entries[at];
        map->entries[at] = (AddressEntry){0};
        *place_of(map, entry.address) = entry;
    }
    return value;
}
