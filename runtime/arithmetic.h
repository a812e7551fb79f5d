/* arithmetic.h: the operators on two ints and on two reals.
 *
 * `binary_op` and the specialised handlers both compute here, so they cannot disagree. With a
 * constant `op`, each function shrinks to an instruction or two. */
#ifndef RUNTIME_ARITHMETIC_H
#define RUNTIME_ARITHMETIC_H

#include <math.h>

#include "common/operator.h"
#include "runtime/value.h"

static ALWAYS_INLINE bool is_comparison(Operator op) {
    return op >= OP_LESS && op <= OP_NOT_EQUAL;
}

static ALWAYS_INLINE bool is_division(Operator op) {
    return op == OP_DIVIDE || op == OP_MODULO;
}

static ALWAYS_INLINE bool is_bitwise(Operator op) {
    return op >= OP_BIT_AND && op <= OP_SHIFT_RIGHT;
}

/* Ints wrap. C promises that only of unsigned arithmetic. */
static ALWAYS_INLINE int64_t wrapping_negate(int64_t a) {
    return (int64_t)(0 - (uint64_t)a);
}

/* `op` is not `..`, and a divisor is not 0. */
static ALWAYS_INLINE Value int_op(Operator op, int64_t a, int64_t b) {
    switch (op) {
    case OP_ADD: return int_value((int64_t)((uint64_t)a + (uint64_t)b));
    case OP_SUBTRACT: return int_value((int64_t)((uint64_t)a - (uint64_t)b));
    case OP_MULTIPLY: return int_value((int64_t)((uint64_t)a * (uint64_t)b));
    /* The processor traps on the least int over -1. */
    case OP_DIVIDE: return int_value(UNLIKELY(b == -1) ? wrapping_negate(a) : a / b);
    case OP_MODULO: return int_value(UNLIKELY(b == -1) ? 0 : a % b);
    case OP_BIT_AND: return int_value(a & b);
    case OP_BIT_OR: return int_value(a | b);
    case OP_BIT_XOR: return int_value(a ^ b);
    case OP_SHIFT_LEFT: return int_value((int64_t)((uint64_t)a << (b & 63)));
    case OP_SHIFT_RIGHT: return int_value(a >> (b & 63));
    case OP_LESS: return bool_value(a < b);
    case OP_LESS_EQUAL: return bool_value(a <= b);
    case OP_GREATER: return bool_value(a > b);
    case OP_GREATER_EQUAL: return bool_value(a >= b);
    case OP_EQUAL: return bool_value(a == b);
    default: return bool_value(a != b);
    }
}

/* `op` is not `..` or bitwise, and a divisor is not 0. */
static ALWAYS_INLINE Value real_op(Operator op, double a, double b) {
    switch (op) {
    case OP_ADD: return real_value(a + b);
    case OP_SUBTRACT: return real_value(a - b);
    case OP_MULTIPLY: return real_value(a * b);
    case OP_DIVIDE: return real_value(a / b);
    case OP_MODULO: return real_value(fmod(a, b));
    case OP_LESS: return bool_value(a < b);
    case OP_LESS_EQUAL: return bool_value(a <= b);
    case OP_GREATER: return bool_value(a > b);
    case OP_GREATER_EQUAL: return bool_value(a >= b);
    case OP_EQUAL: return bool_value(a == b);
    default: return bool_value(a != b);
    }
}

#endif
