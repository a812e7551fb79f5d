/* The module `undefined`: what a virtual `member` answers for a name that it does not know. The
 * runtime has to recognise it, and so owns it. */
#include "stdlib/modules/modules.h"

Value undefined_module_load(Vm *vm) {
    return retain(object_value(vm->undefined));
}
