/* The methods of `range`. */
#include "stdlib/classes/classes.h"

#include "runtime/convert.h"
#include "runtime/iterator.h"
#include "stdlib/native.h"

static Value *self(Vm *vm, Args args) {
    return range_fields(vm, arg(args, 0));
}

/* `init` too. */
static Value method_setrange(Vm *vm, Args args) {
    if (args.count < 3) return raise_error(vm, "value_error", "missing arguments");
    Value lower = arg(args, 1), upper = arg(args, 2);
    Value step = args.count > 3 ? arg(args, 3) : int_value(1);
    if (!is_int(lower) || !is_int(upper) || !is_int(step))
        return raise_error(vm, "value_error", "arguments must be 'int'");
    if (step.as.integer == 0) return raise_error(vm, "value_error", "increment cannot be zero");

    Value *fields = self(vm, args);
    if (!fields) return nil_value();
    store(vm, &fields[RANGE_LOWER], lower);
    store(vm, &fields[RANGE_UPPER], upper);
    store(vm, &fields[RANGE_STEP], step);
    return nil_value();
}

static Value field(Vm *vm, Args args, size_t which) {
    const Value *fields = self(vm, args);
    return fields ? retain(fields[which]) : nil_value();
}

static Value method_lower(Vm *vm, Args args) {
    return field(vm, args, RANGE_LOWER);
}

static Value method_upper(Vm *vm, Args args) {
    return field(vm, args, RANGE_UPPER);
}

static Value method_incr(Vm *vm, Args args) {
    return field(vm, args, RANGE_STEP);
}

/* A script may have stored anything in the variables. */
static bool add_field(Vm *vm, Buffer *out, const char *before, Value value) {
    buffer_add_string(out, before);
    retain(value);
    bool succeeded = buffer_add_value(vm, out, value);
    release(vm, value);
    return succeeded;
}

static Value method_tostring(Vm *vm, Args args) {
    const Value *fields = self(vm, args);
    if (!fields) return nil_value();
    bool has_step = !is_same(fields[RANGE_STEP], int_value(1));
    Buffer out = vm_buffer(vm);
    bool succeeded = add_field(vm, &out, has_step ? "range(" : "(", fields[RANGE_LOWER]) &&
                     add_field(vm, &out, has_step ? ", " : "..", fields[RANGE_UPPER]) &&
                     (!has_step || add_field(vm, &out, ", ", fields[RANGE_STEP]));
    buffer_add_char(&out, ')');
    return finish_text(vm, &out, succeeded);
}

static Value method_iter(Vm *vm, Args args) {
    const Value *fields = self(vm, args);
    return fields ? iterator_over_range(vm, range_read(fields)) : nil_value();
}

static const char *const variables[] = {
    [RANGE_LOWER] = "__lower__",
    [RANGE_UPPER] = "__upper__",
    [RANGE_STEP] = "__incr__",
    NULL,
};

static const Native methods[] = {
    {"init", method_setrange}, {"tostring", method_tostring}, {"lower", method_lower},
    {"upper", method_upper},   {"incr", method_incr},         {"setrange", method_setrange},
    {"iter", method_iter},
};

Class *range_class_new(Vm *vm) {
    return class_from_natives(vm, "range", variables, NATIVES(methods), NULL);
}
