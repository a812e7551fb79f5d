/* name_table.h: a hash table from names to pointers, kept in an arena.
 *
 * A zeroed table is empty. Names are not copied, so they must outlive the table. */
#ifndef ANALYZER_LINT_NAME_TABLE_H
#define ANALYZER_LINT_NAME_TABLE_H

#include <stdint.h>

#include "common/arena.h"

typedef struct NameEntry {
    const char *bytes; /* NULL in a free place */
    uint32_t length, hash;
    void *value;
} NameEntry;

typedef struct NameTable {
    NameEntry *entries;
    uint32_t count, capacity;
} NameTable;

/* NULL if the name is absent. */
void *name_table_get(const NameTable *table, Text name);

/* Adds or replaces. False if out of memory. */
bool name_table_set(NameTable *table, Arena *arena, Text name, void *value);

static inline Text name_entry_text(const NameEntry *entry) {
    return (Text){entry->bytes, entry->length};
}

#endif
