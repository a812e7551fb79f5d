#include "runtime/handle.h"

#include "runtime/call.h"
#include "runtime/instance.h"
#include "runtime/object.h"

Handle *handle_new(Vm *vm, const HandleType *type) {
    Handle *handle = heap_alloc(vm, sizeof *handle + type->size);
    if (!handle) return NULL;
    handle->type = type;
    memset(handle->data, 0, type->size);
    object_begin(vm, handle, TAG_HANDLE);
    return handle;
}

void *handle_data(Value value, const HandleType *type) {
    value = payload_of(value);
    return value.tag == TAG_HANDLE && value.as.handle->type == type ? value.as.handle->data : NULL;
}

void handle_dispose(Vm *vm, Handle *handle) {
    int error = handle->type->finalize ? handle->type->finalize(vm, handle) : 0;
    if (error) {
        vm->finalizer_error = error;
        vm_ask_attention(vm);
    }
    heap_free(vm, handle, sizeof *handle + handle->type->size);
}
