/* A buffer to and from text: raw, in hex, and in base64 (RFC 4648). */
#include "stdlib/classes/bytes/methods.h"

#include "common/number.h"

/* A way to write bytes as text. `encode` writes exactly `length(size)` characters. */
typedef struct Encoding {
    size_t (*length)(size_t size);
    void (*encode)(Text bytes, char *out);
} Encoding;

static size_t hex_length(size_t size) {
    return 2 * size;
}

static void hex_encode(Text bytes, char *out) {
    static const char digits[] = "0123456789ABCDEF";
    for (size_t i = 0; i < bytes.length; i++) {
        *out++ = digits[(uint8_t)bytes.bytes[i] >> 4];
        *out++ = digits[bytes.bytes[i] & 0xF];
    }
}

static unsigned hex_digit_or_zero(char digit) {
    int value = hex_digit_value(digit);
    return value < 0 ? 0 : (unsigned)value;
}

void hex_decode(Text hex, uint8_t *out) {
    for (size_t i = 0; i + 1 < hex.length; i += 2)
        *out++ =
            (uint8_t)(hex_digit_or_zero(hex.bytes[i]) << 4 | hex_digit_or_zero(hex.bytes[i + 1]));
}

static size_t base64_length(size_t size) {
    return (size + 2) / 3 * 4;
}

/* Three bytes make four digits of six bits. A short last group is filled up with `=`. */
static void base64_encode(Text bytes, char *out) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < bytes.length; at += 3) {
        size_t left = bytes.length - at;
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (i < left ? (uint8_t)bytes.bytes[at + i] : 0);
        for (size_t i = 0; i < 4; i++)
            *out++ = (char)(i <= left ? digits[group >> (18 - 6 * i) & 0x3F] : '=');
    }
}

/* -1 if it is not a digit. */
static int base64_digit_value(char digit) {
    if (digit >= 'A' && digit <= 'Z') return digit - 'A';
    if (digit >= 'a' && digit <= 'z') return digit - 'a' + 26;
    if (digit >= '0' && digit <= '9') return digit - '0' + 52;
    return digit == '+' ? 62 : digit == '/' ? 63 : -1;
}

/* `digits` holds nothing else. Bits that are left over are dropped. */
static void base64_decode(Text digits, uint8_t *out) {
    uint32_t bits = 0;
    unsigned bit_count = 0;
    for (size_t i = 0; i < digits.length; i++) {
        bits = bits << 6 | (uint32_t)base64_digit_value(digits.bytes[i]);
        bit_count += 6;
        if (bit_count < 8) continue;
        bit_count -= 8;
        *out++ = (uint8_t)(bits >> bit_count);
    }
}

static const Encoding hex = {hex_length, hex_encode};
static const Encoding base64 = {base64_length, base64_encode};

static Value encoded_string(Vm *vm, const Bytes *self, const Encoding *encoding) {
    String *string = string_alloc(vm, encoding->length(self->size));
    if (string) encoding->encode(bytes_text(self), string->bytes);
    return object_value(string);
}

static bool is_mapped_over_null(const Bytes *bytes) {
    return bytes->kind == BYTES_MAPPED && !bytes->data;
}

Value bytes_tohex(Vm *vm, Bytes *self, Args args) {
    (void)args;
    if (is_mapped_over_null(self)) return c_string_value(vm, "");
    return bytes_is_accessible(vm, self) ? encoded_string(vm, self, &hex) : raised();
}

Value bytes_tob64(Vm *vm, Bytes *self, Args args) {
    (void)args;
    return encoded_string(vm, self, &base64);
}

Value bytes_tostring(Vm *vm, Bytes *self, Args args) {
    enum { SHOWN_BY_DEFAULT = 32 };
    if (is_mapped_over_null(self)) return c_string_value(vm, "bytes(<null>)");
    if (!bytes_is_accessible(vm, self)) return raised();
    int64_t most = int_arg_or(args, 1, SHOWN_BY_DEFAULT);
    Text shown = bytes_text(self);
    if (most > 0) shown.length = clamp(most, self->size);

    Buffer out = vm_buffer(vm);
    buffer_add_string(&out, "bytes('");
    char *place = buffer_extend(&out, hex_length(shown.length));
    if (place) hex_encode(shown, place);
    buffer_add_string(&out, shown.length < self->size ? "...')" : "')");
    return finish_text(vm, &out, true);
}

Value bytes_asstring(Vm *vm, Bytes *self, Args args) {
    (void)args;
    Text text = bytes_text(self);
    return text_value(vm, (Text){text.bytes, strnlen(text.bytes, text.length)});
}

static Value raise_not_string(Vm *vm) {
    return raise_error(vm, "type_error", "operand must be a string");
}

Value bytes_fromstring(Vm *vm, Bytes *self, Args args) {
    const String *string = string_arg(args, 1);
    if (!string) return raise_not_string(vm);
    if (!bytes_set_size(vm, self, string->length)) return raised();
    bytes_put(self, 0, string_text(string));
    return receiver(args);
}

Value bytes_fromhex(Vm *vm, Bytes *self, Args args) {
    const String *string = string_arg(args, 1);
    if (!string) return raise_not_string(vm);
    Text digits = text_from(string_text(string), clamp(int_arg_or(args, 2, 0), string->length));
    if (!bytes_set_size(vm, self, digits.length / 2)) return raised();
    hex_decode(digits, self->data);
    return receiver(args);
}

Value bytes_fromb64(Vm *vm, Bytes *self, Args args) {
    const String *string = string_arg(args, 1);
    if (!string) return raise_not_string(vm);
    Text digits = {string->bytes, 0};
    while (base64_digit_value(digits.bytes[digits.length]) >= 0) digits.length++;
    if (!bytes_set_size(vm, self, digits.length * 6 / 8)) return raised();
    base64_decode(digits, self->data);
    return receiver(args);
}

/* Appends the text of up to `count` bytes of the first argument, from `index` on. */
static Value append_encoded(Vm *vm, Bytes *self, Args args, const Encoding *encoding, int64_t index,
                            int64_t count) {
    const Bytes *source = bytes_of(arg(args, 1));
    if (!source) return raise_error(vm, "type_error", "operand must be bytes");
    if (!bytes_is_accessible(vm, source)) return raised();

    size_t start = clamp_position(index, source->size), end = self->size;
    size_t size = clamp(count, source->size - start);
    if (!bytes_extend_from(vm, self, encoding->length(size), source)) return raised();
    /* Only now is the source read: it may be this very buffer, which has just moved. */
    if (size > 0)
        encoding->encode((Text){bytes_text(source).bytes + start, size}, (char *)self->data + end);
    return receiver(args);
}

Value bytes_appendhex(Vm *vm, Bytes *self, Args args) {
    return append_encoded(vm, self, args, &hex, 0, INT64_MAX);
}

Value bytes_appendb64(Vm *vm, Bytes *self, Args args) {
    /* A length counts only after an index. */
    int64_t count = is_int(arg(args, 2)) ? int_arg_or(args, 3, INT64_MAX) : INT64_MAX;
    return append_encoded(vm, self, args, &base64, int_arg_or(args, 2, 0), count);
}
