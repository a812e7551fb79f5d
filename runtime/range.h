/* range.h: ranges, and the slices that they select.
 *
 * A range is an ordinary instance whose class declares three variables, so a script can read
 * them, write them and inherit them. */
#ifndef RUNTIME_RANGE_H
#define RUNTIME_RANGE_H

#include "runtime/vm.h"

/* The order in which the class `range` declares its variables. */
enum { RANGE_LOWER, RANGE_UPPER, RANGE_STEP };

/* Both ends are included. */
typedef struct Range {
    int64_t lower, upper, step;
} Range;

typedef struct Slice {
    size_t start, count;
} Slice;

Value range_new(Vm *vm, int64_t lower, int64_t upper);

/* The three variables of a range, or of an instance of a subclass; else NULL. */
Value *range_fields(Vm *vm, Value value);

/* A variable that holds no int counts as 0. */
Range range_read(const Value *fields);

/* Only a range of exactly the class `range` can be an index. */
bool is_plain_range(Vm *vm, Value value);

/* What `x[lower..upper]` selects among `size` items: a negative bound counts from the end, and
 * then both are clamped. */
static inline Slice slice_between(int64_t lower, int64_t upper, size_t size) {
    int64_t end = (int64_t)size;
    if (lower < 0) lower += end;
    if (upper < 0) upper += end;
    if (lower < 0) lower = 0;
    if (upper >= end) upper = end - 1;
    if (lower > upper) return (Slice){0, 0};
    return (Slice){(size_t)lower, (size_t)(upper - lower) + 1};
}

/* `range` is a plain range. */
Slice range_slice(Value range, size_t size);

/* Where `x[index]` is among `size` items, a negative index counting from the end. The result is
 * not below `size` if the index is outside. */
static inline uint64_t index_position(int64_t index, size_t size) {
    return index < 0 ? (uint64_t)index + size : (uint64_t)index;
}

#endif
