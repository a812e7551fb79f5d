#include "tests/unit/runtime/fixture.h"

#include "runtime/class.h"

Vm *open_vm(void) {
    Vm *vm = vm_new(&(VmConfig){.max_depth = 200});
    ck_assert_ptr_nonnull(vm);
    vm_set_stack_budget(vm, 1024 * 1024);
    return vm;
}

void close_vm(Vm *vm) {
    ck_assert_uint_eq(vm_free(vm), 0);
}

uint64_t live_objects(const Vm *vm) {
    return vm->counters.objects_made - vm->counters.objects_freed;
}

static Member *declare(Vm *vm, Class *class, const char *name, MemberKind kind) {
    String *interned = string_intern(vm, text_of(name));
    Member *member = class_declare(vm, class, interned, kind);
    object_release(vm, interned);
    return member;
}

Class *pair_class(Vm *vm, const Native *deinit) {
    String *name = string_intern(vm, text_of("Pair"));
    Class *class = class_new(vm, name, 3);
    object_release(vm, name);
    declare(vm, class, "a", MEMBER_VARIABLE);
    declare(vm, class, "b", MEMBER_VARIABLE);
    if (deinit) declare(vm, class, "deinit", MEMBER_METHOD)->value = native_value(deinit);
    ck_assert_ptr_nonnull(class_layout(vm, class));
    return class;
}
