/* error.h: raising, catching and passing on exceptions.
 *
 * There is no longjmp. Raising stores the exception in the interpreter and returns `raised()`,
 * and every caller releases what it holds and returns the same. */
#ifndef RUNTIME_ERROR_H
#define RUNTIME_ERROR_H

#include "runtime/vm.h"

/* One `except` body that is running. They form a stack from `vm->handling`. */
typedef struct Handling {
    Exception exception;
    Frame *frame;
    uint32_t trace_length; /* when the exception was caught */
    struct Handling *outer;
} Handling;

/* All return `raised()`. */
Value raise_value(Vm *vm, Value value, Value message);
COLD Value raise_error(Vm *vm, const char *name, const char *format, ...) PRINTF_LIKE(3, 4);
COLD Value raise_out_of_memory(Vm *vm);
Value raise_stop_iteration(Vm *vm);
Value raise_exit(Vm *vm, int status);
Value raise_interrupt(Vm *vm);

/* Is the pending exception an error whose value is the string `name`? */
bool exception_is(const Vm *vm, const char *name);

/* Moves the pending exception to the caller, who then restores or frees it. */
Exception exception_take(Vm *vm);
Value exception_restore(Vm *vm, Exception exception);
void exception_free(Vm *vm, Exception *exception);

/* Drops the pending exception. Only an EXCEPTION_ERROR may be swallowed. */
void exception_clear(Vm *vm);

/* Hands the pending exception to the host to show, and drops it. */
void exception_report(Vm *vm);

#endif
