#include "runtime/list.h"

#include "runtime/instance.h"
#include "runtime/object.h"

enum { SMALLEST_CAPACITY = 4, LARGEST_CAPACITY = HEAP_LARGEST_BLOCK / sizeof(Value) };

/* Past the limit it is one size that the heap will refuse, so that nothing overflows. */
static size_t size_of_items(size_t capacity) {
    return (capacity > LARGEST_CAPACITY ? LARGEST_CAPACITY + 1U : capacity) * sizeof(Value);
}

List *list_new(Vm *vm, size_t capacity) {
    Value *items = capacity ? heap_alloc(vm, size_of_items(capacity)) : NULL;
    if (UNLIKELY(capacity && !items)) return NULL;
    List *list = heap_alloc(vm, sizeof *list);
    if (UNLIKELY(!list)) {
        heap_free(vm, items, size_of_items(capacity));
        return NULL;
    }
    list->items = items;
    list->count = 0;
    list->capacity = (uint32_t)capacity;
    object_begin(vm, list, TAG_LIST);
    return list;
}

List *list_from(Vm *vm, Args items) {
    List *list = list_new(vm, items.count);
    if (!list) return NULL;
    for (size_t i = 0; i < items.count; i++) list->items[i] = retain(load(&items.items[i]));
    list->count = (uint32_t)items.count;
    return list;
}

bool list_reserve(Vm *vm, List *list, size_t capacity) {
    if (capacity <= list->capacity) return true;
    size_t doubled = list->capacity ? 2 * (size_t)list->capacity : SMALLEST_CAPACITY;
    if (doubled > LARGEST_CAPACITY) doubled = LARGEST_CAPACITY;
    if (capacity < doubled) capacity = doubled;

    Value *items = list->items ? heap_resize(vm, list->items, size_of_items(list->capacity),
                                             size_of_items(capacity))
                               : heap_alloc(vm, size_of_items(capacity));
    if (!items) return false;
    list->items = items;
    list->capacity = (uint32_t)capacity;
    return true;
}

List *list_of(Value value) {
    if (UNLIKELY(value.tag != TAG_LIST)) value = payload_of(value);
    return value.tag == TAG_LIST ? value.as.list : NULL;
}
