/* signals.h: turns Ctrl-C and a closed pipe into things that the interpreter can handle. */
#ifndef CLI_BERRY_SIGNALS_H
#define CLI_BERRY_SIGNALS_H

#include "runtime/vm.h"

/* From now on Ctrl-C interrupts `vm`, and a write to a closed pipe or past the limit on a file's
 * size just fails. If the interpreter has not noticed one Ctrl-C within a second or two, the next
 * ends the process. */
void signals_catch(Vm *vm);

/* Gives Ctrl-C its usual meaning back. */
void signals_release(void);

/* Waits until `descriptor` can be read. False if `vm` is interrupted first. */
bool signals_await_input(const Vm *vm, int descriptor);

#endif
