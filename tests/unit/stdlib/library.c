#include "tests/unit/stdlib/library.h"

#include "eval/eval.h"
#include "runtime/convert.h"
#include "runtime/error.h"

Vm *library_open(unsigned features) {
    Vm *vm = vm_new(&(VmConfig){.max_depth = 100});
    ck_assert_ptr_nonnull(vm);
    vm_set_stack_budget(vm, 512 * 1024);
    ck_assert(stdlib_install(vm, features));
    return vm;
}

void library_close(Vm *vm) {
    ck_assert_uint_eq(vm_free(vm), 0);
}

Value library_run(Vm *vm, const char *code) {
    Value function = compile_text(vm, "test", text_of(code), CHUNK_LOCAL);
    if (is_raised(function)) return function;
    Value result = call_value(vm, function, NO_ARGS);
    release(vm, function);
    return result;
}

void library_expect(Vm *vm, const char *code, const char *expected) {
    Value result = library_run(vm, code);
    if (is_raised(result)) {
        result = retain(vm->exception.value);
        exception_clear(vm);
    }
    String *text = value_to_string(vm, result);
    ck_assert_msg(text_is(string_text(text), expected), "%s gave %s", code, text->bytes);
    object_release(vm, text);
    release(vm, result);
}
