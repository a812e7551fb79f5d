/* bytes.h: the storage of a `bytes` buffer. Its methods are in the library. */
#ifndef RUNTIME_BYTES_H
#define RUNTIME_BYTES_H

#include "runtime/vm.h"

typedef enum BytesKind {
    BYTES_GROWABLE,
    BYTES_FIXED,
    BYTES_MAPPED, /* fixed, over memory that it does not own */
} BytesKind;

struct Bytes {
    Object object;
    uint8_t *data;   /* may be NULL when empty or mapped */
    size_t size;     /* in use */
    size_t capacity; /* allocated from the heap; 0 when mapped */
    BytesKind kind;
    bool is_open; /* scripts may reach `data` by its address: see pointer.h */
};

/* Empty and growable. Both raise memory_error. */
Bytes *bytes_new(Vm *vm, size_t capacity);
bool bytes_reserve(Vm *vm, Bytes *bytes, size_t capacity);

/* Frees the storage, and leaves the buffer growable. */
void bytes_make_empty(Vm *vm, Bytes *bytes);

/* The ptr to the storage, which is good until that moves. Raises memory_error. */
Value bytes_address(Vm *vm, Bytes *bytes);

/* A buffer, or the buffer inside an instance of a subclass, borrowed; else NULL. */
Bytes *bytes_of(Value value);

#endif
