#include "runtime/bytes.h"

#include "runtime/instance.h"
#include "runtime/object.h"
#include "runtime/pointer.h"

Bytes *bytes_new(Vm *vm, size_t capacity) {
    Bytes *bytes = heap_alloc(vm, sizeof *bytes);
    if (!bytes) return NULL;
    *bytes = (Bytes){.kind = BYTES_GROWABLE};
    object_begin(vm, bytes, TAG_BYTES);
    if (bytes_reserve(vm, bytes, capacity)) return bytes;
    object_release(vm, bytes);
    return NULL;
}

static void close_storage(Vm *vm, Bytes *bytes) {
    if (UNLIKELY(bytes->is_open)) pointer_close(vm, bytes->data);
    bytes->is_open = false;
}

bool bytes_reserve(Vm *vm, Bytes *bytes, size_t capacity) {
    if (capacity <= bytes->capacity) return true;
    size_t doubled = 2 * bytes->capacity;
    if (doubled > HEAP_LARGEST_BLOCK) doubled = HEAP_LARGEST_BLOCK;
    if (capacity < doubled) capacity = doubled;

    uint8_t *owned = bytes->capacity ? bytes->data : NULL;
    uint8_t *data = heap_resize(vm, owned, bytes->capacity, capacity);
    if (!data) return false;
    close_storage(vm, bytes);
    bytes->data = data;
    bytes->capacity = capacity;
    return true;
}

void bytes_make_empty(Vm *vm, Bytes *bytes) {
    close_storage(vm, bytes);
    if (bytes->capacity) heap_free(vm, bytes->data, bytes->capacity);
    *bytes = (Bytes){.object = bytes->object, .kind = BYTES_GROWABLE};
}

Value bytes_address(Vm *vm, Bytes *bytes) {
    if (bytes->kind == BYTES_MAPPED || bytes->is_open) return ptr_value(bytes->data);
    /* Even an empty buffer has an address. */
    if (!bytes_reserve(vm, bytes, 1)) return raised();
    if (!pointer_open(vm, bytes->data, bytes->capacity, ACCESS_WRITE)) return raised();
    bytes->is_open = true;
    /* The spare room can be read from now on, and holds whatever the heap last kept there. */
    memset(bytes->data + bytes->size, 0, bytes->capacity - bytes->size);
    return ptr_value(bytes->data);
}

Bytes *bytes_of(Value value) {
    if (UNLIKELY(value.tag != TAG_BYTES)) value = payload_of(value);
    return value.tag == TAG_BYTES ? value.as.bytes : NULL;
}
