#include "runtime/range.h"

#include "runtime/instance.h"

Value range_new(Vm *vm, int64_t lower, int64_t upper) {
    Value range = instance_new(vm, vm->range_class);
    if (is_raised(range)) return range;
    range.as.instance->fields[RANGE_LOWER] = int_value(lower);
    range.as.instance->fields[RANGE_UPPER] = int_value(upper);
    range.as.instance->fields[RANGE_STEP] = int_value(1);
    return range;
}

Value *range_fields(Vm *vm, Value value) {
    value = whole_of(value);
    if (value.tag != TAG_INSTANCE || value.as.instance->layout->root != vm->range_class)
        return NULL;
    return value.as.instance->fields;
}

static int64_t int_or_zero(Value value) {
    return is_int(value) ? value.as.integer : 0;
}

Range range_read(const Value *fields) {
    return (Range){int_or_zero(fields[RANGE_LOWER]), int_or_zero(fields[RANGE_UPPER]),
                   int_or_zero(fields[RANGE_STEP])};
}

bool is_plain_range(Vm *vm, Value value) {
    return value.tag == TAG_INSTANCE && value.as.instance->layout->class == vm->range_class;
}

Slice range_slice(Value range, size_t size) {
    Range bounds = range_read(range.as.instance->fields);
    return slice_between(bounds.lower, bounds.upper, size);
}
