/* string.h: strings: runs of any bytes that never change, as far as a script can tell.
 *
 * Names and literals are interned, so comparing two of them mostly ends at the pointers. The
 * empty string and the 256 one-byte strings exist once. Constructors raise memory_error. */
#ifndef RUNTIME_STRING_H
#define RUNTIME_STRING_H

#include "runtime/vm.h"

struct String {
    Object object;
    uint32_t length, capacity;
    uint32_t hash; /* 0 until it is first needed */
    char bytes[];  /* followed by a NUL */
};

static inline size_t string_size(size_t capacity) {
    return offsetof(String, bytes) + capacity + 1;
}

static inline Value string_value(String *string) {
    return (Value){TAG_STRING, {.string = string}};
}

static inline Text string_text(const String *string) {
    return (Text){string->bytes, string->length};
}

String *string_new(Vm *vm, Text text);
String *string_intern(Vm *vm, Text text);

/* A string of `length` bytes, which the caller must fill. */
String *string_alloc(Vm *vm, size_t length);

/* Frees `buffer`, whatever happens. Raises memory_error also if the buffer had failed. */
String *string_from_buffer(Vm *vm, Buffer *buffer);

String *string_concat(Vm *vm, Text left, Text right);

/* Replaces `*string`, which the caller owns, by itself followed by `text`. When that is the only
 * reference, the string grows in place, so a loop of appends takes linear time. On failure
 * `*string` is unchanged. `text` may lie within the string only if someone else holds it too. */
bool string_append(Vm *vm, String **string, Text text);

static inline Value text_value(Vm *vm, Text text) {
    return object_value(string_new(vm, text));
}

static inline Value c_string_value(Vm *vm, const char *c_string) {
    return text_value(vm, text_of(c_string));
}

static inline Value byte_string_value(Vm *vm, unsigned char byte) {
    String *shared = vm->byte_strings[byte];
    if (UNLIKELY(!shared)) return text_value(vm, (Text){(const char *)&byte, 1});
    object_retain(shared);
    return string_value(shared);
}

static inline bool string_equal(const String *a, const String *b) {
    if (a == b) return true;
    if (a->length != b->length || a->bytes[0] != b->bytes[0]) return false;
    return memcmp(a->bytes, b->bytes, a->length) == 0;
}

/* By unsigned bytes, like memcmp. */
int string_compare(const String *a, const String *b);

/* Never 0. */
uint32_t text_hash(const Vm *vm, Text text);

static inline uint32_t string_hash(const Vm *vm, String *string) {
    if (UNLIKELY(!string->hash)) string->hash = text_hash(vm, string_text(string));
    return string->hash;
}

/* Takes a dying string out of the table of names, which holds no reference to it. */
void string_unintern(Vm *vm, String *string);

#endif
