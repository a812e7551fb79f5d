/* member.h: reading, writing and finding members: the meaning of `x.name`. */
#ifndef RUNTIME_MEMBER_H
#define RUNTIME_MEMBER_H

#include "runtime/string.h"

/* `object.name` and `object.name = value`. Both raise attribute_error. */
Value member_get(Vm *vm, Value object, String *name);
bool member_set(Vm *vm, Value object, String *name, Value value);

/* The same, but a missing member or a refused store is TRUTH_FALSE. Virtual members count. On
 * TRUTH_TRUE the caller owns `*value`. */
Truth member_find(Vm *vm, Value object, String *name, Value *value);
Truth member_store(Vm *vm, Value object, String *name, Value value);

/* What `object.name(...)` calls, and whether the object goes in front of the arguments. */
Value method_get(Vm *vm, Value object, String *name, bool *takes_receiver);

/* A special method of an instance, or nil. `member` is asked for the names that the language
 * allows it to supply. Call the result with the instance as its first argument. */
Value special_get(Vm *vm, Value instance, Special special);

/* The same, where a missing method is an attribute_error. */
Value special_require(Vm *vm, Value instance, Special special);

/* Calls it on `args`, whose first is the instance. On TRUTH_TRUE the caller owns `*result`; the
 * answer is TRUTH_FALSE if there is no such method. */
Truth special_try(Vm *vm, Special special, Args args, Value *result);

/* The same, where a missing method is an attribute_error. */
Value special_call(Vm *vm, Special special, Args args);

#endif
