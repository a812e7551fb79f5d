/* list.h: the storage of a list. Its methods are in the library. */
#ifndef RUNTIME_LIST_H
#define RUNTIME_LIST_H

#include "runtime/vm.h"

struct List {
    Container container;
    Value *items;
    uint32_t count, capacity; /* both from `items` on */
    /* Unused places before `items`, so that a list can be a queue: the first item comes and goes
     * without moving the rest. */
    uint32_t gap;
};

/* All of these raise memory_error. */
List *list_new(Vm *vm, size_t capacity);
List *list_from(Vm *vm, Args items);
bool list_reserve(Vm *vm, List *list, size_t capacity);

/* Takes over the caller's reference to `item`, even when it fails. `item` may be `raised()`, so a
 * constructor's result can be passed straight in. */
static inline bool list_push_owned(Vm *vm, List *list, Value item) {
    if (UNLIKELY(is_raised(item))) return false;
    if (UNLIKELY(list->count == list->capacity) && !list_reserve(vm, list, list->count + 1)) {
        release(vm, item);
        return false;
    }
    list->items[list->count++] = item;
    return true;
}

static inline bool list_push(Vm *vm, List *list, Value item) {
    return list_push_owned(vm, list, retain(item));
}

/* `position` is at most the count. Raises memory_error. */
bool list_insert(Vm *vm, List *list, size_t position, Value item);

/* Takes out the item at `position`, which exists. */
Value list_take(List *list, size_t position);

void list_clear(Vm *vm, List *list);

/* Frees the array, and does not look at the items. */
static inline void list_free_items(Vm *vm, const List *list) {
    if (!list->items) return;
    heap_free(vm, list->items - list->gap, ((size_t)list->gap + list->capacity) * sizeof(Value));
}

/* A list, or the list inside an instance of a subclass, borrowed; else NULL. */
List *list_of(Value value);

#endif
