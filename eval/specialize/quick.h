/* quick.h: the cases of truth, equality and arithmetic that need no call and cannot fail.
 *
 * All arguments are borrowed, and may be `raised()`. */
#ifndef EVAL_SPECIALIZE_QUICK_H
#define EVAL_SPECIALIZE_QUICK_H

#include "runtime/arithmetic.h"
#include "runtime/instance.h"
#include "runtime/list.h"
#include "runtime/map.h"

typedef enum Answer { ANSWER_NO, ANSWER_YES, ANSWER_UNKNOWN } Answer;

static ALWAYS_INLINE bool class_has_a_say(const Instance *instance, SpecialSet specials) {
    return instance->layout->specials & (specials | SPECIAL_BIT(SPECIAL_MEMBER));
}

static ALWAYS_INLINE Answer quick_truth(Value value) {
    if (LIKELY(is_bool(value)) || is_int(value)) return (Answer)(value.as.integer != 0);
    if (is_nil(value)) return ANSWER_NO;
    if (value.tag == TAG_INSTANCE) {
        bool has_a_say = class_has_a_say(value.as.instance, SPECIAL_BIT(SPECIAL_TOBOOL));
        return has_a_say ? ANSWER_UNKNOWN : ANSWER_YES;
    }
    if (value.tag == TAG_LIST) return (Answer)(value.as.list->count != 0);
    if (is_string(value)) return (Answer)(value.as.string->length != 0);
    return value.tag == TAG_MAP ? (Answer)(value.as.map->count != 0) : ANSWER_UNKNOWN;
}

/* Two numbers are left to `quick_numbers`. */
static ALWAYS_INLINE Answer quick_equal(Value left, Value right) {
    if (is_raised(left) || is_raised(right)) return ANSWER_UNKNOWN;
    if (is_nil(right) || is_nil(left)) return (Answer)(left.tag == right.tag);
    if (is_string(left)) {
        if (!is_string(right)) return ANSWER_NO;
        const String *a = left.as.string, *b = right.as.string;
        if (a == b) return ANSWER_YES;
        bool may_be_equal = a->length == b->length && a->bytes[0] == b->bytes[0];
        return may_be_equal ? ANSWER_UNKNOWN : ANSWER_NO;
    }
    SpecialSet comparisons = SPECIAL_BIT(OP_EQUAL) | SPECIAL_BIT(OP_NOT_EQUAL);
    if (is_bool(left) ||
        (left.tag == TAG_INSTANCE && !class_has_a_say(left.as.instance, comparisons))) {
        return (Answer)is_same(left, right);
    }
    return ANSWER_UNKNOWN;
}

static ALWAYS_INLINE bool is_equality(Operator op) {
    return op == OP_EQUAL || op == OP_NOT_EQUAL;
}

/* Can `int_op` do it? */
static ALWAYS_INLINE bool are_quick_ints(Operator op, Value left, Value right) {
    return LIKELY(is_int(left)) && LIKELY(is_int(right)) &&
           (!is_division(op) || right.as.integer != 0);
}

/* Can `real_op` do it, without calling the C library? Ask `are_quick_ints` first. */
static ALWAYS_INLINE bool are_quick_reals(Operator op, Value left, Value right) {
    if (is_bitwise(op) || op == OP_MODULO) return false;
    bool are_numbers = is_real(left) ? is_number(right) : is_int(left) && is_real(right);
    return are_numbers && (op != OP_DIVIDE || as_number(right) != 0);
}

/* Where `list[key]` is; NULL unless that is a plain list and an int that lies within it. */
static ALWAYS_INLINE Value *quick_item(Value list, Value key) {
    if (UNLIKELY(list.tag != TAG_LIST) || UNLIKELY(!is_int(key))) return NULL;
    if (UNLIKELY((uint64_t)key.as.integer >= list.as.list->count)) return NULL;
    Value *item = &list.as.list->items[key.as.integer];
    if (!item) __builtin_unreachable(); /* spares the caller's test for NULL */
    return item;
}

/* A key that no script code has a say about. */
static ALWAYS_INLINE bool is_quick_key(Value key) {
    return is_string(key) || is_int(key) ||
           (key.tag == TAG_INSTANCE &&
            !class_has_a_say(key.as.instance, SPECIAL_BIT(SPECIAL_HASH)));
}

static ALWAYS_INLINE MapEntry *quick_entry(const Vm *vm, const Map *map, Value key) {
    if (is_string(key)) return map_find_string(vm, map, key.as.string);
    return is_int(key) ? map_find_int(vm, map, key.as.integer) : map_find_identical(vm, map, key);
}

#endif
