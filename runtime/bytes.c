#include "runtime/bytes.h"

#include "runtime/instance.h"
#include "runtime/object.h"

Bytes *bytes_new(Vm *vm, size_t capacity) {
    Bytes *bytes = heap_alloc(vm, sizeof *bytes);
    if (!bytes) return NULL;
    *bytes = (Bytes){.kind = BYTES_GROWABLE};
    object_begin(vm, bytes, TAG_BYTES);
    if (bytes_reserve(vm, bytes, capacity)) return bytes;
    object_release(vm, bytes);
    return NULL;
}

bool bytes_reserve(Vm *vm, Bytes *bytes, size_t capacity) {
    if (capacity <= bytes->capacity) return true;
    size_t doubled = 2 * bytes->capacity;
    if (doubled > HEAP_LARGEST_BLOCK) doubled = HEAP_LARGEST_BLOCK;
    if (capacity < doubled) capacity = doubled;

    uint8_t *owned = bytes->capacity ? bytes->data : NULL;
    uint8_t *data = heap_resize(vm, owned, bytes->capacity, capacity);
    if (!data) return false;
    bytes->data = data;
    bytes->capacity = capacity;
    return true;
}

Bytes *bytes_of(Value value) {
    if (UNLIKELY(value.tag != TAG_BYTES)) value = payload_of(value);
    return value.tag == TAG_BYTES ? value.as.bytes : NULL;
}
