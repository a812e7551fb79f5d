/* The module `global`, whose virtual members are the global variables. */
#include "stdlib/modules/modules.h"

#include "runtime/globals.h"
#include "stdlib/native.h"

static Value function_names(Vm *vm, Args args) {
    (void)args;
    return global_names(vm);
}

static Value function_contains(Vm *vm, Args args) {
    String *name = string_arg(args, 0);
    return name ? bool_value(global_or_builtin(vm, name) != NULL) : nil_value();
}

static Value function_member(Vm *vm, Args args) {
    String *name = string_arg(args, 0);
    const Value *value = name ? global_or_builtin(vm, name) : NULL;
    return value ? retain(load(value)) : nil_value();
}

static Value function_setmember(Vm *vm, Args args) {
    const String *name = string_arg(args, 0);
    if (!name || args.count < 2) return nil_value();
    return nil_or_raised(global_set(vm, string_text(name), arg(args, 1)));
}

static Value function_undef(Vm *vm, Args args) {
    const String *name = string_arg(args, 0);
    if (name) global_undefine(vm, string_text(name));
    return nil_value();
}

static const Native functions[] = {
    {"()", function_names},      {"contains", function_contains},
    {"member", function_member}, {"setmember", function_setmember},
    {"undef", function_undef},
};

Value global_module_load(Vm *vm) {
    Module *module = module_from_natives(vm, "global", NATIVES(functions));
    if (module) module->shows_globals = true;
    return object_value(module);
}
