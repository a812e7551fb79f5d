/* A buffer as a sequence: indexing, slicing, joining and comparing. */
#include "stdlib/classes/bytes/methods.h"

#include "runtime/range.h"

Value bytes_item(Vm *vm, Bytes *self, Args args) {
    Value index = arg(args, 1);
    if (is_int(index)) {
        uint64_t position = index_position(index.as.integer, self->size);
        if (position < self->size) return int_value(self->data[position]);
    } else if (is_plain_range(vm, index)) {
        Slice slice = range_slice(index, self->size);
        return bytes_from_text(vm, (Text){bytes_text(self).bytes + slice.start, slice.count});
    }
    return raise_error(vm, "index_error", "bytes index out of range");
}

Value bytes_setitem(Vm *vm, Bytes *self, Args args) {
    Value index = arg(args, 1), value = arg(args, 2);
    uint64_t position = is_int(index) ? index_position(index.as.integer, self->size) : UINT64_MAX;
    if (position >= self->size || !is_int(value))
        return raise_error(vm, "index_error", "bytes index out of range or value non int");
    self->data[position] = (uint8_t)value.as.integer;
    return nil_value();
}

Value bytes_copy(Vm *vm, Bytes *self, Args args) {
    (void)args;
    return bytes_from_text(vm, bytes_text(self));
}

/* The raw bytes of a string or a buffer. Anything else is a type_error that says what it
 * `must_be`. */
static bool read_operand(Vm *vm, Value operand, const char *must_be, Text *text) {
    const Bytes *bytes = bytes_of(operand);
    if (!bytes && !is_string(operand)) {
        raise_error(vm, "type_error", "operand must be %s", must_be);
        return false;
    }
    *text = bytes ? bytes_text(bytes) : string_text(operand.as.string);
    return !bytes || bytes_is_accessible(vm, bytes);
}

Value bytes_join(Vm *vm, Bytes *self, Args args) {
    Text right;
    if (!read_operand(vm, arg(args, 1), "bytes", &right)) return raised();
    Bytes *sum = bytes_new(vm, self->size + right.length);
    if (!sum) return raised();
    sum->size = self->size + right.length;
    bytes_put(sum, 0, bytes_text(self));
    bytes_put(sum, self->size, right);
    return object_value(sum);
}

Value bytes_append(Vm *vm, Bytes *self, Args args) {
    Value operand = arg(args, 1);
    size_t end = self->size;
    if (is_int(operand)) {
        if (!bytes_set_size(vm, self, end + 1)) return raised();
        self->data[end] = (uint8_t)operand.as.integer;
        return receiver(args);
    }
    Text added;
    if (!read_operand(vm, operand, "bytes or int or string", &added)) return raised();
    if (!bytes_extend_from(vm, self, added.length, bytes_of(operand))) return raised();
    /* In `b .. b`, growing may have moved what is to be added. */
    if (bytes_of(operand) == self) added.bytes = bytes_text(self).bytes;
    bytes_put(self, end, added);
    return receiver(args);
}

Value bytes_setbytes(Vm *vm, Bytes *self, Args args) {
    const Bytes *source = bytes_of(arg(args, 2));
    if (!is_int(arg(args, 1)) || !source)
        return raise_error(vm, "type_error", "operands must be int and bytes");
    if (!bytes_is_accessible(vm, source)) return raised();

    size_t position = clamp_position(arg(args, 1).as.integer, self->size);
    Text text = text_from(bytes_text(source), clamp(int_arg_or(args, 3, 0), source->size));
    text.length = clamp(int_arg_or(args, 4, INT64_MAX), text.length);
    if (text.length > self->size - position) text.length = self->size - position;
    bytes_put(self, position, text);
    return nil_value();
}

static void swap_runs(uint8_t *a, uint8_t *b, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint8_t byte = a[i];
        a[i] = b[i];
        b[i] = byte;
    }
}

Value bytes_reverse(Vm *vm, Bytes *self, Args args) {
    (void)vm;
    size_t start = clamp_position(int_arg_or(args, 1, 0), self->size);
    int64_t wanted = int_arg_or(args, 2, -1);
    size_t length = clamp(wanted < 0 ? INT64_MAX : wanted, self->size - start);
    size_t group = requested_size(int_arg_or(args, 3, 1));
    if (group == 0) group = 1;

    size_t count = length / group;
    for (size_t i = 0; i < count / 2; i++) {
        uint8_t *first = self->data + start;
        swap_runs(first + i * group, first + (count - 1 - i) * group, group);
    }
    return receiver(args);
}

static Value compare(Vm *vm, const Bytes *self, Value operand, bool if_equal) {
    const Bytes *other = bytes_of(operand);
    if (!other || other->size != self->size) return bool_value(!if_equal);
    if (other->data == self->data) return bool_value(if_equal);
    if (!bytes_is_accessible(vm, self) || !bytes_is_accessible(vm, other)) return raised();
    return bool_value(text_equal(bytes_text(self), bytes_text(other)) == if_equal);
}

Value bytes_equal(Vm *vm, Bytes *self, Args args) {
    return compare(vm, self, arg(args, 1), true);
}

Value bytes_not_equal(Vm *vm, Bytes *self, Args args) {
    return compare(vm, self, arg(args, 1), false);
}
