/* The module `gc`. Counting frees most objects at once; only cycles wait for a collection. */
#include "stdlib/modules/modules.h"

#include "runtime/cycles.h"

static Value function_collect(Vm *vm, Args args) {
    (void)args;
    cycles_collect(vm);
    return nil_value();
}

static Value function_allocated(Vm *vm, Args args) {
    (void)args;
    return int_value((int64_t)vm->heap.bytes);
}

static const Native functions[] = {
    {"collect", function_collect},
    {"allocated", function_allocated},
};

Value gc_module_load(Vm *vm) {
    return object_value(module_from_natives(vm, "gc", NATIVES(functions)));
}
