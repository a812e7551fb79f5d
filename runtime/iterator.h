/* iterator.h: the functions that `iter()` and `keys()` return for lists, maps and ranges.
 *
 * To a script they are functions that end by raising stop_iteration. A `for` loop steps them
 * directly, and so ends without an exception. */
#ifndef RUNTIME_ITERATOR_H
#define RUNTIME_ITERATOR_H

#include "runtime/map.h"
#include "runtime/range.h"

typedef enum IteratorKind {
    ITERATE_LIST,
    ITERATE_MAP_KEYS,
    ITERATE_MAP_VALUES,
    ITERATE_RANGE,
} IteratorKind;

struct Iterator {
    Container container;
    Value source; /* the list or map */
    IteratorKind kind;
    bool is_done; /* for a range */
    union {
        uint32_t position;
        MapCursor cursor;
        Range range; /* `lower` is the next value */
    } at;
};

Value iterator_over_list(Vm *vm, List *list);
Value iterator_over_map(Vm *vm, Map *map, IteratorKind kind);
Value iterator_over_range(Vm *vm, Range range);

/* False at the end; else the caller owns `*item`. Never raises. */
bool iterator_next(Iterator *iterator, Value *item);

/* What `for` steps through: a function itself, an instance's `iter()`, and otherwise nil. */
Value iterator_for(Vm *vm, Value iterable);

#endif
