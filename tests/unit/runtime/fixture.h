/* fixture.h: a bare interpreter for each test, which must have freed everything by the end. */
#ifndef TESTS_UNIT_RUNTIME_FIXTURE_H
#define TESTS_UNIT_RUNTIME_FIXTURE_H

#include <check.h>

#include "runtime/vm.h"

Vm *open_vm(void);
void close_vm(Vm *vm);

/* How many objects are alive. */
uint64_t live_objects(const Vm *vm);

/* A class with the variables `a` and `b`, and with `deinit` unless it is NULL. */
Class *pair_class(Vm *vm, const Native *deinit);

#endif
