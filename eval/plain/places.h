/* places.h: the things that can be read and assigned: `x`, `x.name`, `x.(key)` and `x[key]`. */
#ifndef EVAL_PLAIN_PLACES_H
#define EVAL_PLAIN_PLACES_H

#include "eval/run.h"

/* The name that a MEMBER or DYNAMIC_MEMBER asks `object` for, borrowed. Raises attribute_error if
 * the key is no string; `noun` is what the message says that the object lacks. */
String *member_name(const Node *node, Vm *vm, Value object, Value key, const char *noun);

/* Where the value of a target is kept, if that is sure without running any code; else NULL. It is
 * valid until code runs. The object and key of a NAME are nil. */
Value *target_storage(const Node *target, Frame *frame, Value object, Value key);

#endif
