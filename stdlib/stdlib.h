/* stdlib.h: the standard library: built-in functions, built-in classes and modules.
 *
 * No function of the library checks how many arguments it got. Surplus ones are ignored, and a
 * missing or wrongly typed one mostly gives nil.
 *
 * A `tostring`, `==`, `hash` or `deinit` is script code, and may change any container. So a loop
 * that can reach one reads the size again on each pass, and holds the item that it works on. */
#ifndef STDLIB_STDLIB_H
#define STDLIB_STDLIB_H

#include "runtime/vm.h"

/* The parts that reach outside the interpreter, which a host may leave out. */
typedef enum StdlibFeature {
    STDLIB_FILES = 1 << 0,    /* `open`, and `compile` of a file */
    STDLIB_OS = 1 << 1,       /* the module `os` */
    STDLIB_INPUT = 1 << 2,    /* `input` */
    STDLIB_POINTERS = 1 << 3, /* `toptr`, `fromptr`, `_buffer` and mapped bytes */
    STDLIB_EVERYTHING = STDLIB_FILES | STDLIB_OS | STDLIB_INPUT | STDLIB_POINTERS,
} StdlibFeature;

/* How deep lists and maps may nest when they are printed, compared, dumped or loaded. */
enum { MAX_DATA_NESTING = 10000 };

/* Gives a new interpreter its builtins, and tells it where the modules are; each is made when it
 * is first imported. `features` are StdlibFeature bits. Raises memory_error. */
bool stdlib_install(Vm *vm, unsigned features);

bool stdlib_has(Vm *vm, StdlibFeature feature);

#endif
