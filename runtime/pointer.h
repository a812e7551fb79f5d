/* pointer.h: which addresses a script may use.
 *
 * A ptr is only a number, and a script can make any. So the interpreter keeps a table of the
 * regions of memory whose addresses it has given out and that are still live, and refuses to read
 * or write anywhere else. A pointer that has outlived its region may come to lie in a newer one.
 * It then reaches the wrong buffer, but never the interpreter's own data. */
#ifndef RUNTIME_POINTER_H
#define RUNTIME_POINTER_H

#include "runtime/vm.h"

typedef enum Access { ACCESS_READ, ACCESS_WRITE } Access;

/* Opens `size` bytes to scripts, in place of any region with the same start. The caller closes
 * them before they are freed. Raises memory_error. */
bool pointer_open(Vm *vm, const void *start, size_t size, Access most);
void pointer_close(Vm *vm, const void *start);
void pointer_close_all(Vm *vm);

/* The ptr to an object or a native. It can be read through for as long as the object lives: all of
 * a string, and the first few bytes of anything else. Raises memory_error. */
Value pointer_to(Vm *vm, Value value);

/* For a dying object with the flag OBJECT_EXPOSED. */
void pointer_forget(Vm *vm, Object *object);

/* The live value for which `pointer_to` gave `address`, borrowed; else nil. */
Value pointer_target(const Vm *vm, const void *address);

/* Raises value_error unless the `size` bytes lie in one region that allows `access`. */
bool pointer_check(Vm *vm, const void *start, size_t size, Access access);

/* The byte that `pointer[key]` stands for. Raises index_error or value_error. */
uint8_t *pointer_byte(Vm *vm, Value pointer, Value key, Access access);

#endif
