/* The module `strict`, which is imported only for its effect on code that is compiled later. */
#include "stdlib/modules/modules.h"

Value strict_module_load(Vm *vm) {
    vm->options.strict = true;
    return nil_value();
}
