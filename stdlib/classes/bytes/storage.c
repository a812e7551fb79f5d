/* Making a buffer, changing its size, and mapping it over memory that it does not own. */
#include "stdlib/classes/bytes/methods.h"

bool bytes_refuse_resizing(Vm *vm) {
    raise_error(vm, "attribute_error", "bytes object size is fixed and cannot be resized");
    return false;
}

Value bytes_from_text(Vm *vm, Text text) {
    Bytes *bytes = bytes_new(vm, text.length);
    if (!bytes) return raised();
    bytes->size = text.length;
    bytes_put(bytes, 0, text);
    return object_value(bytes);
}

static bool resize_with_zeros(Vm *vm, Bytes *self, size_t size) {
    size_t old_size = self->size;
    if (!bytes_set_size(vm, self, size)) return false;
    if (size > old_size) memset(self->data + old_size, 0, size - old_size);
    return true;
}

/* How many bytes a size of either sign stands for. */
static size_t unsigned_size(int64_t size) {
    return requested_size(size == INT64_MIN ? INT64_MAX : (int64_t)magnitude_of(size));
}

static Value map_over(Vm *vm, Bytes *self, void *address, int64_t size) {
    if (!stdlib_has(vm, STDLIB_POINTERS))
        return raise_error(vm, "value_error", "mapped bytes are not available");
    if (size == 0) return raise_error(vm, "value_error", "size is required");
    if (unsigned_size(size) > HEAP_LARGEST_BLOCK) return raise_out_of_memory(vm);
    self->data = address;
    self->size = unsigned_size(size);
    self->kind = BYTES_MAPPED;
    return nil_value();
}

/* A negative size is the fixed size; a positive one only reserves room. */
Value bytes_init(Vm *vm, Bytes *self, Args args) {
    Value first = arg(args, 1);
    int64_t size = is_int(first) ? first.as.integer : int_arg_or(args, 2, 0);
    bytes_make_empty(vm, self);
    if (first.tag == TAG_PTR) return map_over(vm, self, first.as.ptr, size);

    Text hex = is_string(first) ? string_text(first.as.string) : text_of("");
    if (size < 0 && hex.length / 2 > unsigned_size(size))
        return nil_or_raised(bytes_refuse_resizing(vm));
    if (!bytes_reserve(vm, self, unsigned_size(size))) return raised();
    if (!resize_with_zeros(vm, self, size < 0 ? unsigned_size(size) : hex.length / 2))
        return raised();
    hex_decode(hex, self->data);
    if (size < 0) self->kind = BYTES_FIXED;
    return nil_value();
}

Value bytes_deinit(Vm *vm, Bytes *self, Args args) {
    (void)args;
    bytes_make_empty(vm, self);
    return nil_value();
}

Value bytes_size(Vm *vm, Bytes *self, Args args) {
    (void)vm, (void)args;
    return int_value((int64_t)self->size);
}

Value bytes_tobool(Vm *vm, Bytes *self, Args args) {
    (void)vm, (void)args;
    return bool_value(self->size > 0);
}

Value bytes_resize(Vm *vm, Bytes *self, Args args) {
    Value size = arg(args, 1);
    if (!is_int(size)) return raise_error(vm, "type_error", "size must be of type 'int'");
    return resize_with_zeros(vm, self, requested_size(size.as.integer)) ? receiver(args) : raised();
}

Value bytes_clear(Vm *vm, Bytes *self, Args args) {
    (void)args;
    return nil_or_raised(bytes_is_growable(vm, self) && bytes_set_size(vm, self, 0));
}

Value bytes_ismapped(Vm *vm, Bytes *self, Args args) {
    (void)vm, (void)args;
    return bool_value(self->kind == BYTES_MAPPED);
}

Value bytes_isreadonly(Vm *vm, Bytes *self, Args args) {
    (void)vm, (void)self, (void)args;
    return bool_value(false);
}

Value bytes_buffer(Vm *vm, Bytes *self, Args args) {
    (void)args;
    return bytes_address(vm, self);
}

Value bytes_change_buffer(Vm *vm, Bytes *self, Args args) {
    Value address = arg(args, 1);
    if (address.tag != TAG_PTR) return raise_error(vm, "type_error", "operand must be a comptr");
    if (self->kind != BYTES_MAPPED)
        return raise_error(vm, "type_error", "bytes() object must be mapped");
    self->data = address.as.ptr;
    return address;
}
