/* address_map.h: a hash table from addresses to pointers.
 *
 * An observer may not allocate from the interpreter, so it cannot use the runtime's maps. */
#ifndef CLI_BERRY_VIEWS_ADDRESS_MAP_H
#define CLI_BERRY_VIEWS_ADDRESS_MAP_H

#include <stdbool.h>

#include "common/allocator.h"

typedef struct AddressEntry {
    const void *address; /* NULL in an empty place */
    void *value;
} AddressEntry;

/* All zeros, but for the allocator, is an empty map. */
typedef struct AddressMap {
    const Allocator *allocator;
    AddressEntry *entries;
    size_t count, capacity;
} AddressMap;

void address_map_free(AddressMap *map);

/* Adds or overwrites. False if out of memory. */
bool address_map_set(AddressMap *map, const void *address, void *value);

/* Both give NULL if the address is absent. */
void *address_map_get(const AddressMap *map, const void *address);
void *address_map_remove(AddressMap *map, const void *address);

#endif
