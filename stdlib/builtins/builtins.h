/* builtins.h: the functions that a script can call without importing anything. */
#ifndef STDLIB_BUILTINS_BUILTINS_H
#define STDLIB_BUILTINS_BUILTINS_H

#include "runtime/function.h"

extern const Natives basic_builtins;      /* print, assert, size, compile, call... */
extern const Natives conversion_builtins; /* str, bool, int, real, number */
extern const Natives type_builtins;       /* type, classname, super, isinstance... */

extern const Native format_native; /* also `string.format` */
extern const Native input_native;
extern const Native open_native;

/* What `int` and `real` give: a number, or nil. The first may run a `toint`. */
Value convert_to_int(Vm *vm, Value value);
Value convert_to_real(Value value);

#endif
