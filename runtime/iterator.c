#include "runtime/iterator.h"

#include "runtime/list.h"
#include "runtime/member.h"
#include "runtime/object.h"

static Iterator *iterator_new(Vm *vm, IteratorKind kind, Value source) {
    Iterator *iterator = heap_alloc(vm, sizeof *iterator);
    if (!iterator) return NULL;
    *iterator = (Iterator){.source = retain(source), .kind = kind};
    object_begin(vm, iterator, TAG_ITERATOR);
    return iterator;
}

Value iterator_over_list(Vm *vm, List *list) {
    return object_value(iterator_new(vm, ITERATE_LIST, object_value(list)));
}

Value iterator_over_map(Vm *vm, Map *map, IteratorKind kind) {
    Iterator *iterator = iterator_new(vm, kind, object_value(map));
    if (iterator) map_cursor_open(&iterator->at.cursor, map);
    return object_value(iterator);
}

Value iterator_over_range(Vm *vm, Range range) {
    Iterator *iterator = iterator_new(vm, ITERATE_RANGE, nil_value());
    if (iterator) iterator->at.range = range;
    return object_value(iterator);
}

static bool next_in_range(Iterator *iterator, Value *item) {
    Range *range = &iterator->at.range;
    bool is_past = range->step > 0 ? range->lower > range->upper : range->lower < range->upper;
    if (iterator->is_done || is_past || range->step == 0) return false;
    *item = int_value(range->lower);
    iterator->is_done = __builtin_add_overflow(range->lower, range->step, &range->lower);
    return true;
}

bool iterator_next(Iterator *iterator, Value *item) {
    if (iterator->kind == ITERATE_RANGE) return next_in_range(iterator, item);
    if (iterator->kind == ITERATE_LIST) {
        const List *list = iterator->source.as.list;
        if (iterator->at.position >= list->count) return false;
        *item = retain(load(&list->items[iterator->at.position++]));
        return true;
    }
    const MapEntry *entry = map_cursor_next(&iterator->at.cursor);
    if (!entry) return false;
    *item = retain(load(iterator->kind == ITERATE_MAP_KEYS ? &entry->key : &entry->value));
    return true;
}

Value iterator_for(Vm *vm, Value iterable) {
    if (is_function(iterable)) return retain(iterable);
    if (!is_instance(iterable)) return nil_value();
    Value iterator = nil_value();
    Truth has_method = special_try(vm, SPECIAL_ITER, ARGS(iterable), &iterator);
    return has_method == TRUTH_RAISED ? raised() : iterator;
}
