/* own_stack.h: runs a function on a C stack of a size that we choose.
 *
 * Walking a tree recurses in C, and the stack that a process starts with is whatever `ulimit -s`
 * says. A thread is the portable way to get another. The caller only waits, so the program stays
 * sequential. Pages of the stack take memory only once they are touched. */
#ifndef CLI_SUPPORT_OWN_STACK_H
#define CLI_SUPPORT_OWN_STACK_H

#include <stddef.h>

/* `stack_size` is how many bytes the function can use. It can be less than was asked for. */
typedef void StackFunction(void *context, size_t stack_size);

/* Calls `function` once and returns when it has. Signals go to `function`'s thread meanwhile.
 * If the system refuses `wanted_size`, it is halved until it fits; as a last resort the function
 * runs on the caller's stack, and is told how small that is. */
void run_on_own_stack(size_t wanted_size, StackFunction *function, void *context);

#endif
