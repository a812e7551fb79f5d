/* cycles.h: frees the garbage that reference counts cannot.
 *
 * A list that contains itself never reaches a count of zero. The collector takes every reference
 * that one container holds to another off the counts. A container with some count left is held
 * from outside, by a variable or by C code, so it is alive, and so is all that it reaches. The
 * rest is garbage. No roots have to be registered, and strings and buffers are never looked at.
 *
 * A collection is due when the heap has doubled since the last, so the total cost is linear. */
#ifndef RUNTIME_CYCLES_H
#define RUNTIME_CYCLES_H

#include "runtime/vm.h"

/* Frees all garbage, after running the `deinit` methods in it. */
void cycles_collect(Vm *vm);

/* Runs no script code, so it is safe wherever memory can be allocated. Garbage that waits for a
 * `deinit` is kept until the next safe point. */
void cycles_collect_quietly(Vm *vm);

/* Sets the size of the heap at which the next collection is due. */
void cycles_schedule(Vm *vm);

#endif
