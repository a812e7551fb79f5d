/* The methods of `bytes`. */
#include "stdlib/classes/classes.h"

#include "runtime/bytes.h"

static Value make_payload(Vm *vm, Class *class) {
    (void)class;
    return object_value(bytes_new(vm, 0));
}

Class *bytes_class_new(Vm *vm) {
    return class_from_natives(vm, "bytes", NULL, (Natives){NULL, 0}, make_payload);
}
