#include "runtime/list.h"

#include "runtime/instance.h"
#include "runtime/object.h"

enum {
    SMALLEST_CAPACITY = 4,
    SHORTEST_WITH_GAP = 32,
    LARGEST_CAPACITY = HEAP_LARGEST_BLOCK / sizeof(Value)
};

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
    list->count = list->gap = 0;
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

/* Slides the items within their array, so that `gap` places come before them. */
static void set_gap(List *list, uint32_t gap) {
    Value *items = list->items - list->gap + gap;
    memmove(items, list->items, list->count * sizeof(Value));
    list->items = items;
    list->capacity += list->gap - gap;
    list->gap = gap;
}

bool list_reserve(Vm *vm, List *list, size_t capacity) {
    if (capacity <= list->capacity) return true;
    if (list->gap > 0) {
        /* Sliding down pays only if it wins a good share, or it would soon be needed again. */
        bool is_worth_it = list->gap >= list->count / 2;
        set_gap(list, 0);
        if (is_worth_it && capacity <= list->capacity) return true;
    }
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

static void move_items(Value *to, const Value *from, size_t count) {
    if (count > 0) memmove(to, from, count * sizeof(Value));
}

/* Inserting and taking both move whichever side of `position` is shorter. */

bool list_insert(Vm *vm, List *list, size_t position, Value item) {
    size_t after = list->count - position;
    if (position < after && list->gap == 0 && list->count >= SHORTEST_WITH_GAP) {
        uint32_t gap = list->count / 4;
        if (!list_reserve(vm, list, (size_t)list->count + 2 * (size_t)gap)) return false;
        set_gap(list, gap);
    }
    if (position < after && list->gap > 0) {
        list->items--;
        list->gap--;
        list->capacity++;
        move_items(list->items, list->items + 1, position);
    } else {
        if (!list_reserve(vm, list, list->count + 1U)) return false;
        move_items(list->items + position + 1, list->items + position, after);
    }
    list->items[position] = retain(item);
    list->count++;
    return true;
}

Value list_take(List *list, size_t position) {
    Value item = load(&list->items[position]);
    size_t after = --list->count - position;
    if (position < after) {
        move_items(list->items + 1, list->items, position);
        list->items++;
        list->gap++;
        list->capacity--;
    } else {
        move_items(list->items + position, list->items + position + 1, after);
    }
    return item;
}

/* The items leave the list before any is released, since a `deinit` may use the list. */
void list_clear(Vm *vm, List *list) {
    List old = *list;
    list->items = NULL;
    list->count = list->capacity = list->gap = 0;
    for (size_t i = 0; i < old.count; i++) release(vm, old.items[i]);
    list_free_items(vm, &old);
}

List *list_of(Value value) {
    if (UNLIKELY(value.tag != TAG_LIST)) value = payload_of(value);
    return value.tag == TAG_LIST ? value.as.list : NULL;
}
