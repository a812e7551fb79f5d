/* The module `sys`. */
#include "stdlib/modules/modules.h"

/* The very list that `import` searches, so a script can add to it. */
static Value function_path(Vm *vm, Args args) {
    (void)args;
    return retain(object_value(vm->module_path));
}

static const Native functions[] = {{"path", function_path}};

Value sys_module_load(Vm *vm) {
    return object_value(module_from_natives(vm, "sys", NATIVES(functions)));
}
