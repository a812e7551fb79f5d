/* intern.c: the table of names: a hash set of strings, with linear probing.
 *
 * It holds no references. A string that nothing else uses takes itself out as it dies. */
#include "runtime/string.h"

enum { FIRST_CAPACITY = 512 };

/* Where the string with this text is, or the empty place where it would go. */
static String **place_of(const Vm *vm, Text text, uint32_t hash) {
    uint32_t mask = vm->interned_capacity - 1;
    for (uint32_t at = hash & mask;; at = (at + 1) & mask) {
        const String *each = vm->interned[at];
        if (!each || (each->hash == hash && text_equal(string_text(each), text))) {
            return &vm->interned[at];
        }
    }
}

static bool grow_table(Vm *vm) {
    uint32_t old_capacity = vm->interned_capacity;
    uint32_t capacity = old_capacity ? 2 * old_capacity : FIRST_CAPACITY;
    String **table = heap_alloc(vm, capacity * sizeof *table);
    if (!table) return false;
    memset(table, 0, capacity * sizeof *table);

    String **old_table = vm->interned;
    vm->interned = table;
    vm->interned_capacity = capacity;
    for (uint32_t i = 0; i < old_capacity; i++) {
        String *string = old_table[i];
        if (string) *place_of(vm, string_text(string), string->hash) = string;
    }
    heap_free(vm, old_table, old_capacity * sizeof *table);
    return true;
}

String *string_intern(Vm *vm, Text text) {
    if (text.length <= 1) return string_new(vm, text);
    if (2 * vm->interned_count >= vm->interned_capacity && !grow_table(vm)) return NULL;
    uint32_t hash = text_hash(vm, text);
    String *string = *place_of(vm, text, hash);
    if (string) {
        object_retain(string);
        return string;
    }
    string = string_new(vm, text);
    if (!string) return NULL;
    string->hash = hash;
    string->object.flags |= OBJECT_INTERNED;
    /* Search again: the allocation may have freed garbage, and so moved other names. */
    *place_of(vm, text, hash) = string;
    vm->interned_count++;
    return string;
}

void string_unintern(Vm *vm, String *string) {
    uint32_t mask = vm->interned_capacity - 1;
    uint32_t gap = (uint32_t)(place_of(vm, string_text(string), string->hash) - vm->interned);
    /* A search stops at an empty place, so move back each later name that had to pass this one. */
    for (uint32_t at = (gap + 1) & mask; vm->interned[at]; at = (at + 1) & mask) {
        uint32_t distance_from_home = (at - vm->interned[at]->hash) & mask;
        if (distance_from_home >= ((at - gap) & mask)) {
            vm->interned[gap] = vm->interned[at];
            gap = at;
        }
    }
    vm->interned[gap] = NULL;
    vm->interned_count--;
}
