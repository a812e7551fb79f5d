/* operators.h: what each operator does to each kind of value. Any of them may run script code. */
#ifndef RUNTIME_OPERATORS_H
#define RUNTIME_OPERATORS_H

#include "runtime/vm.h"

/* Every operator with two operands but `&&` and `||`. */
Value binary_op(Vm *vm, Operator op, Value left, Value right);
Value unary_op(Vm *vm, Operator op, Value operand);

/* Does the value count as true in a condition? */
Truth value_truth(Vm *vm, Value value);

/* `==` and `!=`. A class may define them apart, so one is not the negation of the other. */
Truth values_equal(Vm *vm, Value left, Value right);
Truth values_differ(Vm *vm, Value left, Value right);

/* `object[key]` and `object[key] = value`. */
Value index_get(Vm *vm, Value object, Value key);
bool index_set(Vm *vm, Value object, Value key, Value value);

#endif
