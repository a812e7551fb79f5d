/* library.h: an interpreter with the library in it, for the tests in this folder. */
#ifndef TESTS_UNIT_STDLIB_LIBRARY_H
#define TESTS_UNIT_STDLIB_LIBRARY_H

#include <check.h>

#include "runtime/call.h"
#include "stdlib/stdlib.h"

/* Its output goes nowhere. */
Vm *library_open(unsigned features);

/* Fails the test if any memory was lost. */
void library_close(Vm *vm);

/* Compiles and runs `code`. */
Value library_run(Vm *vm, const char *code);

/* `expected` is the text of what `code` returns, or the name of the exception that it raises. */
void library_expect(Vm *vm, const char *code, const char *expected);

#endif
