#include "runtime/globals.h"

#include "runtime/list.h"
#include "runtime/map.h"

static Global *global_at(const Vm *vm, uint32_t index) {
    return vm->globals->entries[index].value.as.ptr;
}

static Global *defined_or_not(Vm *vm, Text name) {
    const Value *place = map_peek(vm, vm->globals, name);
    return place ? place->as.ptr : NULL;
}

Global *global_find(Vm *vm, Text name) {
    Global *global = defined_or_not(vm, name);
    return global && global->is_defined ? global : NULL;
}

Global *global_named(const Vm *vm, String *name) {
    const MapEntry *entry = map_find_string(vm, vm->globals, name);
    Global *global = entry ? entry->value.as.ptr : NULL;
    return global && global->is_defined ? global : NULL;
}

const Value *global_or_builtin(const Vm *vm, String *name) {
    const Global *global = global_named(vm, name);
    if (global) return &global->value;
    const MapEntry *builtin = map_find_string(vm, vm->builtins, name);
    return builtin ? &builtin->value : NULL;
}

static Global *global_new(Vm *vm, Text name) {
    String *key = string_intern(vm, name);
    Global *global = key ? heap_alloc(vm, sizeof *global) : NULL;
    if (global) {
        *global = (Global){.value = nil_value(), .name = key};
        if (!map_set(vm, vm->globals, string_value(key), ptr_value(global))) {
            heap_free(vm, global, sizeof *global);
            global = NULL;
        }
    }
    object_release(vm, key);
    return global;
}

Global *global_declare(Vm *vm, Text name) {
    Global *global = defined_or_not(vm, name);
    if (!global) global = global_new(vm, name);
    if (global) global->is_defined = true;
    return global;
}

bool global_set(Vm *vm, Text name, Value value) {
    Global *global = global_declare(vm, name);
    if (global) store(vm, &global->value, retain(value));
    return global != NULL;
}

void global_undefine(Vm *vm, Text name) {
    Global *global = global_find(vm, name);
    if (!global) return;
    global->is_defined = false;
    store(vm, &global->value, nil_value());
}

Value global_names(Vm *vm) {
    List *names = list_new(vm, vm->globals->count);
    for (uint32_t i = 0; names && i < vm->globals->count; i++) {
        const Global *global = global_at(vm, i);
        if (global->is_defined) names->items[names->count++] = retain(string_value(global->name));
    }
    return object_value(names);
}

void globals_dispose(Vm *vm) {
    for (uint32_t i = 0; vm->globals && i < vm->globals->count; i++) {
        release(vm, global_at(vm, i)->value);
        heap_free(vm, global_at(vm, i), sizeof(Global));
    }
}
