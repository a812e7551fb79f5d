#include "runtime/operators.h"

#include "runtime/arithmetic.h"
#include "runtime/convert.h"
#include "runtime/error.h"
#include "runtime/instance.h"
#include "runtime/member.h"
#include "runtime/pointer.h"
#include "runtime/range.h"

static COLD Value raise_unsupported(Vm *vm, Operator op, Value left, Value right) {
    return raise_error(vm, "type_error", "unsupported operand type(s) for %s: '%s' and '%s'",
                       operator_spelling(op), type_name(left), type_name(right));
}

/* Checks what a method that must answer yes or no has returned, and takes it over. */
static Truth expect_bool(Vm *vm, Value instance, Special special, Value result) {
    if (is_bool(result)) return (Truth)result.as.integer;
    if (is_raised(result)) return TRUTH_RAISED;
    release(vm, result);
    raise_error(vm, "type_error", "`%s::%s` return value error, the expected type is 'bool'",
                class_name_of(vm, instance), special_name(special));
    return TRUTH_RAISED;
}

/* Asks such a method, if the instance has it. */
static Truth ask(Vm *vm, Special special, Args args, bool otherwise) {
    Value result = raised();
    if (special_try(vm, special, args, &result) == TRUTH_FALSE) return (Truth)otherwise;
    return expect_bool(vm, args.items[0], special, result);
}

Truth value_truth(Vm *vm, Value value) {
    switch (value.tag) {
    case TAG_NIL: return TRUTH_FALSE;
    case TAG_BOOL:
    case TAG_INT: return (Truth)(value.as.integer != 0);
    case TAG_REAL: return (Truth)(value.as.real != 0);
    case TAG_PTR: return (Truth)(value.as.ptr != NULL);
    case TAG_STRING: return (Truth)(value.as.string->length != 0);
    default: return is_instance(value) ? ask(vm, SPECIAL_TOBOOL, ARGS(value), true) : TRUTH_TRUE;
    }
}

/* Equality where no class has a say. */
static bool is_plainly_equal(Value left, Value right) {
    if (is_int(left) && is_int(right)) return left.as.integer == right.as.integer;
    if (is_number(left) && is_number(right)) return as_number(left) == as_number(right);
    if (left.tag != right.tag) return false;
    if (is_string(left)) return string_equal(left.as.string, right.as.string);
    if (left.tag == TAG_PART) {
        return left.as.part->whole == right.as.part->whole &&
               left.as.part->layout == right.as.part->layout;
    }
    return is_same(left, right);
}

Truth values_equal(Vm *vm, Value left, Value right) {
    bool is_equal = is_plainly_equal(left, right);
    if (!is_instance(left) || is_nil(right)) return (Truth)is_equal;
    return ask(vm, (Special)OP_EQUAL, ARGS(left, right), is_equal);
}

Truth values_differ(Vm *vm, Value left, Value right) {
    bool differs = !is_plainly_equal(left, right);
    if (!is_instance(left) || is_nil(right)) return (Truth)differs;
    return ask(vm, (Special)OP_NOT_EQUAL, ARGS(left, right), differs);
}

static Value number_op(Vm *vm, Operator op, Value left, Value right) {
    if (is_division(op) && as_number(right) == 0) {
        return raise_error(vm, "divzero_error", "division by zero");
    }
    if (is_int(left) && is_int(right)) {
        if (op == OP_CONNECT) return range_new(vm, left.as.integer, right.as.integer);
        return int_op(op, left.as.integer, right.as.integer);
    }
    if (op == OP_CONNECT || is_bitwise(op)) return raise_unsupported(vm, op, left, right);
    return real_op(op, as_number(left), as_number(right));
}

static Value repeat_string(Vm *vm, const String *string, int64_t times) {
    if (times <= 0 || string->length == 0) return text_value(vm, (Text){0});
    if (times > HEAP_LARGEST_BLOCK) times = HEAP_LARGEST_BLOCK; /* too large all the same */
    size_t length = string->length * (size_t)times;
    String *repeated = string_alloc(vm, length);
    if (!repeated) return raised();
    memcpy(repeated->bytes, string->bytes, string->length);
    for (size_t done = string->length; done < length; done *= 2) {
        memcpy(repeated->bytes + done, repeated->bytes,
               done < length - done ? done : length - done);
    }
    return string_value(repeated);
}

static Value connect_string(Vm *vm, const String *left, Value right) {
    String *text = value_to_string(vm, right);
    if (!text) return raised();
    String *joined = string_concat(vm, string_text(left), string_text(text));
    object_release(vm, text);
    return object_value(joined);
}

static Value string_op(Vm *vm, Operator op, Value left, Value right) {
    const String *string = left.as.string;
    if (op == OP_CONNECT || (op == OP_ADD && is_string(right))) {
        return connect_string(vm, string, right);
    }
    if (op == OP_MULTIPLY && (is_int(right) || is_bool(right))) {
        return repeat_string(vm, string, right.as.integer);
    }
    if (is_comparison(op) && is_string(right)) {
        return int_op(op, string_compare(string, right.as.string), 0);
    }
    return raise_unsupported(vm, op, left, right);
}

static Value overloaded_op(Vm *vm, Operator op, Value left, Value right) {
    Value result = special_call(vm, (Special)op, ARGS(left, right));
    return is_comparison(op) ? truth_value(expect_bool(vm, left, (Special)op, result)) : result;
}

Value binary_op(Vm *vm, Operator op, Value left, Value right) {
    if (op == OP_EQUAL) return truth_value(values_equal(vm, left, right));
    if (op == OP_NOT_EQUAL) return truth_value(values_differ(vm, left, right));
    if (is_number(left) && is_number(right)) return number_op(vm, op, left, right);
    if (is_string(left)) return string_op(vm, op, left, right);
    if (is_instance(left)) return overloaded_op(vm, op, left, right);
    if (left.tag == TAG_PTR && is_int(right) && (op == OP_ADD || op == OP_SUBTRACT)) {
        Value address = int_op(op, (int64_t)(uintptr_t)left.as.ptr, right.as.integer);
        return ptr_value((void *)(uintptr_t)address.as.integer);
    }
    return raise_unsupported(vm, op, left, right);
}

Value unary_op(Vm *vm, Operator op, Value operand) {
    if (op == OP_NOT) {
        Truth truth = value_truth(vm, operand);
        return truth == TRUTH_RAISED ? raised() : bool_value(truth == TRUTH_FALSE);
    }
    if (is_int(operand)) {
        return int_value(op == OP_FLIP ? ~operand.as.integer : wrapping_negate(operand.as.integer));
    }
    if (is_real(operand) && op == OP_NEGATE) return real_value(-operand.as.real);
    if (is_instance(operand)) return special_call(vm, (Special)op, ARGS(operand));
    return raise_error(vm, "type_error", "unsupported operand type(s) for %s: '%s'",
                       operator_spelling(op), type_name(operand));
}

static Value index_string(Vm *vm, const String *string, Value key) {
    if (is_plain_range(vm, key)) {
        Slice slice = range_slice(key, string->length);
        return text_value(vm, (Text){string->bytes + slice.start, slice.count});
    }
    if (!is_int(key)) return raise_error(vm, "index_error", "string indices must be integers");
    uint64_t position = index_position(key.as.integer, string->length);
    if (position >= string->length) {
        return raise_error(vm, "index_error", "string index out of range");
    }
    return byte_string_value(vm, (unsigned char)string->bytes[position]);
}

Value index_get(Vm *vm, Value object, Value key) {
    if (is_instance(object)) return special_call(vm, SPECIAL_ITEM, ARGS(object, key));
    if (is_string(object)) return index_string(vm, object.as.string, key);
    if (object.tag == TAG_PTR) {
        const uint8_t *byte = pointer_byte(vm, object, key, ACCESS_READ);
        return byte ? int_value(*byte) : raised();
    }
    return raise_error(vm, "type_error", "value '%s' does not support subscriptable",
                       type_name(object));
}

bool index_set(Vm *vm, Value object, Value key, Value value) {
    if (is_instance(object)) {
        Value result = special_call(vm, SPECIAL_SETITEM, ARGS(object, key, value));
        if (!is_raised(result)) release(vm, result);
        return !is_raised(result);
    }
    if (object.tag == TAG_PTR && is_int(value)) {
        uint8_t *byte = pointer_byte(vm, object, key, ACCESS_WRITE);
        if (byte) *byte = (uint8_t)value.as.integer;
        return byte != NULL;
    }
    raise_error(vm, "type_error", "value '%s' does not support index assignment",
                type_name(object));
    return false;
}
