#include "runtime/error.h"

#include "runtime/string.h"
#include "runtime/trace.h"

Exception exception_take(Vm *vm) {
    Exception exception = vm->exception;
    vm->exception = (Exception){0};
    return exception;
}

void exception_free(Vm *vm, Exception *exception) {
    Exception old = *exception;
    *exception = (Exception){0};
    trace_release(vm, old.trace);
    release(vm, old.value);
    release(vm, old.message);
}

void exception_clear(Vm *vm) {
    exception_free(vm, &vm->exception);
}

Value exception_restore(Vm *vm, Exception exception) {
    if (UNLIKELY(vm->exception.kind != EXCEPTION_NONE)) exception_clear(vm);
    vm->exception = exception;
    return raised();
}

static Value raise_kind(Vm *vm, ExceptionKind kind, Value value, Value message) {
    vm->counters.raises++;
    Trace *trace = kind == EXCEPTION_EXIT ? NULL : trace_new(vm);
    return exception_restore(vm, (Exception){kind, retain(value), retain(message), trace});
}

Value raise_value(Vm *vm, Value value, Value message) {
    return raise_kind(vm, EXCEPTION_ERROR, value, message);
}

static String *PRINTF_LIKE(2, 0) message_from(Vm *vm, const char *format, va_list arguments) {
    if (!strchr(format, '%')) return string_new(vm, text_of(format));
    Buffer text = vm_buffer(vm);
    buffer_vprintf(&text, format, arguments);
    return string_from_buffer(vm, &text);
}

Value raise_error(Vm *vm, const char *name, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    String *message = message_from(vm, format, arguments);
    va_end(arguments);

    String *value = message ? string_intern(vm, text_of(name)) : NULL;
    if (value) raise_value(vm, string_value(value), string_value(message));
    object_release(vm, value);
    object_release(vm, message);
    return raised();
}

Value raise_out_of_memory(Vm *vm) {
    if (!vm->out_of_memory) return raised(); /* the interpreter is still being made */
    return raise_value(vm, string_value(vm->memory_error), string_value(vm->out_of_memory));
}

Value raise_stop_iteration(Vm *vm) {
    return raise_value(vm, string_value(vm->stop_iteration), nil_value());
}

Value raise_exit(Vm *vm, int status) {
    return raise_kind(vm, EXCEPTION_EXIT, int_value(status), nil_value());
}

Value raise_interrupt(Vm *vm) {
    raise_error(vm, "keyboard_interrupt", "interrupted");
    vm->exception.kind = EXCEPTION_INTERRUPT;
    return raised();
}

bool exception_is(const Vm *vm, const char *name) {
    const Exception *exception = &vm->exception;
    return exception->kind == EXCEPTION_ERROR && is_string(exception->value) &&
           text_is(string_text(exception->value.as.string), name);
}

void exception_report(Vm *vm) {
    Exception exception = exception_take(vm);
    if (vm->host.report) vm->host.report(vm->host.context, vm, &exception);
    exception_free(vm, &exception);
}
