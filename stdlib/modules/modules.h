/* modules.h: the built-in modules. Each function makes its module, or raises memory_error. */
#ifndef STDLIB_MODULES_MODULES_H
#define STDLIB_MODULES_MODULES_H

#include "runtime/module.h"

Value debug_module_load(Vm *vm);
Value gc_module_load(Vm *vm);
Value global_module_load(Vm *vm);
Value introspect_module_load(Vm *vm);
Value json_module_load(Vm *vm);
Value math_module_load(Vm *vm);
Value os_module_load(Vm *vm);
Value path_module_load(Vm *vm); /* the member `os.path` */
Value solidify_module_load(Vm *vm);
Value strict_module_load(Vm *vm);
Value string_module_load(Vm *vm);
Value sys_module_load(Vm *vm);
Value time_module_load(Vm *vm);
Value undefined_module_load(Vm *vm);

#endif
