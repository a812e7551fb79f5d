/* signals.h: turns Ctrl-C and a closed pipe into things that the interpreter can handle. */
#ifndef CLI_BERRY_SIGNALS_H
#define CLI_BERRY_SIGNALS_H

#include "runtime/vm.h"

/* From now on Ctrl-C interrupts `vm`, and a write to a closed pipe fails with EPIPE. A second
 * Ctrl-C, while the interpreter has yet to notice the first, ends the process. */
void signals_catch(Vm *vm);

/* Gives Ctrl-C its usual meaning back. */
void signals_release(void);

#endif
