/* Numbers in a buffer: ints of 1 to 4 bytes, single-precision reals, and fields of bits.
 *
 * A width says the order as well: a positive one is little-endian, a negative one big-endian. */
#include "stdlib/classes/bytes/methods.h"

#include "runtime/operators.h"
#include "runtime/range.h"

enum { WIDEST_INT = 4, FLOAT_WIDTH = 4, WIDEST_FIELD = 32 };

static Value raise_not_int(Vm *vm) {
    return raise_error(vm, "type_error", "operands must be int");
}

static Value raise_not_number(Vm *vm) {
    return raise_error(vm, "type_error", "operands must be int or float");
}

static ALWAYS_INLINE uint32_t read_word(const uint8_t *place, int64_t width) {
    uint32_t word = 0;
    for (int64_t i = width; i-- > 0;) word = word << 8 | place[i];
    for (int64_t i = 0; i < -width; i++) word = word << 8 | place[i];
    return word;
}

static ALWAYS_INLINE void write_word(uint8_t *place, int64_t width, uint32_t word) {
    for (int64_t i = 0; i < width; i++, word >>= 8) place[i] = (uint8_t)word;
    for (int64_t i = -width; i-- > 0; word >>= 8) place[i] = (uint8_t)word;
}

/* Where the word at `index` starts; NULL if it is empty, or any of it is outside. */
static ALWAYS_INLINE uint8_t *find_word(const Bytes *self, int64_t index, int64_t width) {
    uint64_t position = index_position(index, self->size);
    bool fits = position < self->size && magnitude_of(width) <= self->size - position;
    return fits && width != 0 ? self->data + position : NULL;
}

/* As in the reference, an index before the start excuses a bad width. */
static Value refuse_width(Vm *vm, const Bytes *self, int64_t index, Value if_excused) {
    if (index < -(int64_t)self->size) return if_excused;
    return raise_error(vm, "type_error", "size must be -4, -3, -2, -1, 0, 1, 2, 3 or 4.");
}

static ALWAYS_INLINE Value get_int(Vm *vm, const Bytes *self, Args args, bool is_signed) {
    if (!is_int(arg(args, 1))) return raise_not_int(vm);
    int64_t index = arg(args, 1).as.integer, width = int_arg_or(args, 2, 1);
    if (magnitude_of(width) > WIDEST_INT) return refuse_width(vm, self, index, int_value(0));
    const uint8_t *place = find_word(self, index, width);
    if (!place) return int_value(0);
    int64_t sign_bit = is_signed ? (int64_t)1 << (8 * magnitude_of(width) - 1) : 0;
    return int_value((read_word(place, width) ^ sign_bit) - sign_bit);
}

Value bytes_get(Vm *vm, Bytes *self, Args args) {
    return get_int(vm, self, args, false);
}

Value bytes_geti(Vm *vm, Bytes *self, Args args) {
    return get_int(vm, self, args, true);
}

Value bytes_set(Vm *vm, Bytes *self, Args args) {
    Value index = arg(args, 1), value = arg(args, 2);
    Value width = args.count > 3 ? arg(args, 3) : int_value(1);
    if (!is_int(index) || !is_int(value) || !is_int(width)) return raise_not_int(vm);
    if (magnitude_of(width.as.integer) > WIDEST_INT)
        return refuse_width(vm, self, index.as.integer, nil_value());
    uint8_t *place = find_word(self, index.as.integer, width.as.integer);
    if (place) write_word(place, width.as.integer, (uint32_t)value.as.integer);
    return nil_value();
}

static ALWAYS_INLINE bool append_word(Vm *vm, Bytes *self, int64_t width, uint32_t word) {
    size_t end = self->size;
    if (!bytes_set_size(vm, self, end + magnitude_of(width))) return false;
    if (width != 0) write_word(self->data + end, width, word);
    return true;
}

Value bytes_add(Vm *vm, Bytes *self, Args args) {
    Value value = arg(args, 1), width = args.count > 2 ? arg(args, 2) : int_value(1);
    if (!is_int(value) || !is_int(width)) return raise_not_int(vm);
    if (magnitude_of(width.as.integer) > WIDEST_INT)
        return raise_error(vm, "type_error", "size must be between -4 and 4.");
    bool succeeded = append_word(vm, self, width.as.integer, (uint32_t)value.as.integer);
    return succeeded ? receiver(args) : raised();
}

typedef union FloatBits {
    float real;
    uint32_t word;
} FloatBits;

static uint32_t float_word(Value number) {
    return (FloatBits){.real = (float)as_number(number)}.word;
}

/* 0 if `is_big_endian` raised. Its `tobool` could also change the buffer, so that is checked
 * again, and must be looked at only afterwards. */
static int64_t float_width(Vm *vm, const Bytes *self, Value is_big_endian, Access access) {
    Truth is_big = value_truth(vm, is_big_endian);
    if (is_big == TRUTH_RAISED || !bytes_allows(vm, self, access)) return 0;
    return is_big ? -FLOAT_WIDTH : FLOAT_WIDTH;
}

Value bytes_getfloat(Vm *vm, Bytes *self, Args args) {
    if (!is_int(arg(args, 1))) return raise_not_int(vm);
    int64_t width = float_width(vm, self, arg(args, 2), ACCESS_READ);
    if (width == 0) return raised();
    const uint8_t *place = find_word(self, arg(args, 1).as.integer, width);
    return real_value(place ? (FloatBits){.word = read_word(place, width)}.real : 0);
}

Value bytes_setfloat(Vm *vm, Bytes *self, Args args) {
    if (!is_int(arg(args, 1)) || !is_number(arg(args, 2))) return raise_not_number(vm);
    int64_t width = float_width(vm, self, arg(args, 3), ACCESS_WRITE);
    if (width == 0) return raised();
    uint8_t *place = find_word(self, arg(args, 1).as.integer, width);
    if (place) write_word(place, width, float_word(arg(args, 2)));
    return nil_value();
}

Value bytes_addfloat(Vm *vm, Bytes *self, Args args) {
    if (!is_number(arg(args, 1))) return raise_not_number(vm);
    int64_t width = float_width(vm, self, arg(args, 2), ACCESS_WRITE);
    bool succeeded = width != 0 && append_word(vm, self, width, float_word(arg(args, 1)));
    return succeeded ? receiver(args) : raised();
}

/* One bit of a field: the byte that holds it (NULL if that is outside), its mask in that byte,
 * and its mask in the field's value. */
typedef struct FieldBit {
    uint8_t *byte;
    uint8_t in_byte;
    uint32_t in_value;
} FieldBit;

/* With a negative length, both the bytes and the value are read from their highest bit down. */
static FieldBit field_bit(const Bytes *self, int64_t offset, int64_t length, unsigned step) {
    /* A negative offset wraps to far outside, until the steps bring it to 0. */
    uint64_t at = (uint64_t)offset + step;
    return (FieldBit){
        .byte = at / 8 < self->size ? self->data + at / 8 : NULL,
        .in_byte = (uint8_t)(length < 0 ? 0x80U >> at % 8 : 1U << at % 8),
        .in_value = 1U << (length < 0 ? -length - 1 - step : step),
    };
}

Value bytes_getbits(Vm *vm, Bytes *self, Args args) {
    if (!is_int(arg(args, 1)) || !is_int(arg(args, 2))) return raise_not_int(vm);
    int64_t offset = arg(args, 1).as.integer, length = arg(args, 2).as.integer;
    if (magnitude_of(length) > WIDEST_FIELD)
        return raise_error(vm, "value_error", "length in bits must be between 0 and 32");
    if (length == 0) return nil_value();

    uint32_t value = 0;
    for (unsigned step = 0; step < magnitude_of(length); step++) {
        FieldBit bit = field_bit(self, offset, length, step);
        if (bit.byte && (*bit.byte & bit.in_byte)) value |= bit.in_value;
    }
    return int_value(value);
}

Value bytes_setbits(Vm *vm, Bytes *self, Args args) {
    Value value = arg(args, 3);
    if (!is_int(arg(args, 1)) || !is_int(arg(args, 2)) || !(is_int(value) || is_bool(value)))
        return raise_not_int(vm);
    int64_t offset = arg(args, 1).as.integer, length = arg(args, 2).as.integer;
    if (magnitude_of(length) > WIDEST_FIELD)
        return raise_error(vm, "value_error", "length in bits must be between -32 and 32");

    for (unsigned step = 0; step < magnitude_of(length); step++) {
        FieldBit bit = field_bit(self, offset, length, step);
        if (!bit.byte) continue;
        *bit.byte &= (uint8_t)~bit.in_byte;
        if (value.as.integer & bit.in_value) *bit.byte |= bit.in_byte;
    }
    return receiver(args);
}
