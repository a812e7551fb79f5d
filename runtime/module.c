#include "runtime/module.h"

#include "runtime/globals.h"
#include "runtime/object.h"

Module *module_new(Vm *vm, String *name) {
    Map *members = map_new(vm, 0);
    Module *module = members ? heap_alloc(vm, sizeof *module) : NULL;
    if (!module) {
        object_release(vm, members);
        return NULL;
    }
    *module = (Module){.name = name, .members = members};
    if (name) object_retain(name);
    object_begin(vm, module, TAG_MODULE);
    return module;
}

Module *module_from_natives(Vm *vm, const char *name, Natives functions) {
    String *interned = string_intern(vm, text_of(name));
    Module *module = interned ? module_new(vm, interned) : NULL;
    object_release(vm, interned);
    if (!module) return NULL;
    module->is_builtin = true;
    for (size_t i = 0; i < functions.count; i++) {
        const Native *native = &functions.items[i];
        if (!map_define(vm, module->members, native->name, native_value(native))) {
            object_release(vm, module);
            return NULL;
        }
    }
    return module;
}

Value *module_variable(const Vm *vm, const Module *module, String *name) {
    MapEntry *entry = map_find_string(vm, module->members, name);
    if (!module->is_builtin) return entry ? &entry->value : NULL;
    /* `global.contains = 1` sets a global that `global.contains` does not read. */
    if (entry || !module_shows_global(vm, module, name)) return NULL;
    Global *global = global_named(vm, name);
    return global ? &global->value : NULL;
}
