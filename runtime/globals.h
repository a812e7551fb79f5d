/* globals.h: global variables.
 *
 * A global never moves and lasts as long as the interpreter, so compiled code points straight at
 * it. `vm->globals` maps each name to a ptr to its Global, in order of first declaration. The
 * builtins are the plain map `vm->builtins`; they never change, and a global may hide one. */
#ifndef RUNTIME_GLOBALS_H
#define RUNTIME_GLOBALS_H

#include "runtime/string.h"

typedef struct Global {
    Value value;
    String *name;    /* borrowed from `vm->globals` */
    bool is_defined; /* false after `global.undef` */
} Global;

/* NULL unless it is defined. */
Global *global_find(Vm *vm, Text name);

/* The same, without hashing the name again. */
Global *global_named(const Vm *vm, String *name);

/* The value of the global of that name, else of the builtin, borrowed; else NULL. */
const Value *global_or_builtin(const Vm *vm, String *name);

/* Defines it as nil, unless it is defined already. Raises memory_error. */
Global *global_declare(Vm *vm, Text name);

bool global_set(Vm *vm, Text name, Value value);
void global_undefine(Vm *vm, Text name);

/* A new list of the names of the defined globals. */
Value global_names(Vm *vm);

/* For the end of an interpreter, when no `deinit` is left to run. */
void globals_dispose(Vm *vm);

#endif
