/* classes.h: the built-in classes. The runtime stores their data; their methods are here.
 *
 * A script can pass anything as the receiver, as in `list.size(1)`, so every method checks it,
 * and gives nil if it is of the wrong class. */
#ifndef STDLIB_CLASSES_CLASSES_H
#define STDLIB_CLASSES_CLASSES_H

#include "runtime/class.h"

/* All raise memory_error. */
Class *list_class_new(Vm *vm);
Class *map_class_new(Vm *vm);
Class *range_class_new(Vm *vm);
Class *bytes_class_new(Vm *vm);

/* The method `tostring` of lists and of maps. */
Value list_tostring(Vm *vm, Args args);
Value map_tostring(Vm *vm, Args args);

#endif
