/* The builtins that turn a value into a string, a bool or a number. */
#include "stdlib/builtins/builtins.h"

#include "common/number.h"
#include "runtime/convert.h"
#include "runtime/member.h"
#include "runtime/operators.h"

/* C leaves the cast undefined for NaN and for what does not fit; Berry gives the least int. */
static int64_t cut_toward_zero(double real) {
    return real >= -0x1p63 && real < 0x1p63 ? (int64_t)real : INT64_MIN;
}

static Value instance_to_int(Vm *vm, Value instance) {
    Value result;
    Truth has_toint = special_try(vm, SPECIAL_TOINT, ARGS(instance), &result);
    if (has_toint != TRUTH_TRUE) return nil_or_raised(has_toint == TRUTH_FALSE);
    if (is_int(result)) return result;
    release(vm, result);
    return nil_value();
}

Value convert_to_int(Vm *vm, Value value) {
    switch (value.tag) {
    case TAG_INT:
    case TAG_BOOL: return int_value(value.as.integer);
    case TAG_REAL: return int_value(cut_toward_zero(value.as.real));
    case TAG_STRING: return int_value(number_read_int(string_text(value.as.string), NULL));
    case TAG_PTR: return int_value((intptr_t)value.as.ptr);
    default: return is_instance(value) ? instance_to_int(vm, value) : nil_value();
    }
}

Value convert_to_real(Value value) {
    if (is_number(value)) return real_value(as_number(value));
    if (is_string(value)) return real_value(number_read_real(string_text(value.as.string), NULL));
    return nil_value();
}

static Value builtin_str(Vm *vm, Args args) {
    if (args.count == 0) return c_string_value(vm, "");
    return object_value(value_to_string(vm, arg(args, 0)));
}

static Value builtin_bool(Vm *vm, Args args) {
    return truth_value(value_truth(vm, arg(args, 0)));
}

static Value builtin_int(Vm *vm, Args args) {
    return convert_to_int(vm, arg(args, 0));
}

static Value builtin_real(Vm *vm, Args args) {
    (void)vm;
    return convert_to_real(arg(args, 0));
}

static Value builtin_number(Vm *vm, Args args) {
    (void)vm;
    Value value = arg(args, 0);
    if (!is_string(value)) return is_number(value) ? value : nil_value();
    size_t used;
    int64_t whole = number_read_int(string_text(value.as.string), &used);
    char next = value.as.string->bytes[used];
    return next == '.' || next == 'e' || next == 'E' ? convert_to_real(value) : int_value(whole);
}

static const Native functions[] = {
    {"str", builtin_str},   {"bool", builtin_bool},     {"int", builtin_int},
    {"real", builtin_real}, {"number", builtin_number},
};

const Natives conversion_builtins = {functions, COUNT_OF(functions)};
