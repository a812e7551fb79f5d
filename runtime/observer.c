#include "runtime/observer.h"

void vm_observe(Vm *vm, const Observer *observer) {
    vm->observer = observer;
    if (observer) vm->heap.is_watched = true;
    heap_update_checkpoint(&vm->heap);
}

COLD void observe_object(Vm *vm, ObjectEvent event, Object *object) {
    OBSERVE(vm, object, event, object);
}
