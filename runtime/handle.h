/* handle.h: C data that lives as long as the instance that carries it, such as an open file. */
#ifndef RUNTIME_HANDLE_H
#define RUNTIME_HANDLE_H

#include "runtime/vm.h"

typedef struct HandleType {
    size_t size;
    /* May be NULL. It can run in the middle of a collection, so it may free memory but must not
     * make or release an object. It returns 0, or an `errno` value for the host to report. */
    int (*finalize)(Vm *vm, Handle *handle);
} HandleType;

struct Handle {
    Object object;
    const HandleType *type;
    uint64_t data[]; /* `type->size` bytes */
};

/* Its data start as zeros. Raises memory_error. */
Handle *handle_new(Vm *vm, const HandleType *type);

/* The data of a handle of this type, or of the one inside an instance; else NULL. */
void *handle_data(Value value, const HandleType *type);

/* Finalizes and frees a dying handle. */
void handle_dispose(Vm *vm, Handle *handle);

#endif
