/* module.h: modules, which are tables of named members. */
#ifndef RUNTIME_MODULE_H
#define RUNTIME_MODULE_H

#include "runtime/function.h"
#include "runtime/map.h"

struct Module {
    Container container;
    String *name; /* or NULL */
    Map *members; /* nothing is ever removed */
    /* A script cannot store into a built-in module, unless the module has `setmember`. */
    bool is_builtin;
    bool shows_globals; /* the module `global`, whose virtual members are the global variables */
};

Module *module_new(Vm *vm, String *name);

/* A built-in module. Add its constants with `map_define`. */
Module *module_from_natives(Vm *vm, const char *name, Natives functions);

/* Does `module.name` read a global, if it is no member? Every module has an `init` of its own. */
static inline bool module_shows_global(const Vm *vm, const Module *module, const String *name) {
    return module->shows_globals && !string_equal(name, vm->special_names[SPECIAL_INIT]);
}

/* Where `module.name` is both read and stored; NULL if it is new, read-only or virtual. */
Value *module_variable(const Vm *vm, const Module *module, String *name);

/* Is this the answer by which `member` and `setmember` say "no such member"? Any module of that
 * name will do, as programs often write `module("undefined")` to spare the import. */
static inline bool is_undefined(Value value) {
    const String *name = value.tag == TAG_MODULE ? value.as.module->name : NULL;
    return name && text_is(string_text(name), "undefined");
}

#endif
