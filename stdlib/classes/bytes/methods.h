/* methods.h: the methods of `bytes`, and what they share.
 *
 * class.c checks the receiver, so each method gets the kind of buffer that it demands there. The
 * receiver is still the first of `args`, for the methods that return it. */
#ifndef STDLIB_CLASSES_BYTES_METHODS_H
#define STDLIB_CLASSES_BYTES_METHODS_H

#include "runtime/bytes.h"
#include "runtime/pointer.h"
#include "stdlib/native.h"

typedef Value BytesMethod(Vm *vm, Bytes *self, Args args);

/* storage.c */
BytesMethod bytes_init, bytes_deinit, bytes_size, bytes_tobool, bytes_resize, bytes_clear;
BytesMethod bytes_ismapped, bytes_isreadonly, bytes_buffer, bytes_change_buffer;

/* sequence.c */
BytesMethod bytes_item, bytes_setitem, bytes_copy, bytes_join, bytes_append, bytes_setbytes;
BytesMethod bytes_reverse, bytes_equal, bytes_not_equal;

/* numbers.c */
BytesMethod bytes_get, bytes_geti, bytes_set, bytes_add, bytes_getbits, bytes_setbits;
BytesMethod bytes_getfloat, bytes_setfloat, bytes_addfloat;

/* codecs.c */
BytesMethod bytes_tostring, bytes_asstring, bytes_fromstring;
BytesMethod bytes_tohex, bytes_fromhex, bytes_appendhex;
BytesMethod bytes_tob64, bytes_fromb64, bytes_appendb64;

/* Writes `hex.length / 2` bytes. */
void hex_decode(Text hex, uint8_t *out);

COLD bool bytes_refuse_resizing(Vm *vm);

/* Both raise value_error if the buffer is mapped over memory that does not allow it. */
static inline bool bytes_allows(Vm *vm, const Bytes *bytes, Access access) {
    return LIKELY(bytes->kind != BYTES_MAPPED) ||
           pointer_check(vm, bytes->data, bytes->size, access);
}

static inline bool bytes_is_accessible(Vm *vm, const Bytes *bytes) {
    return bytes_allows(vm, bytes, ACCESS_READ);
}

/* Raises attribute_error if the size is fixed. */
static inline bool bytes_is_growable(Vm *vm, const Bytes *bytes) {
    return LIKELY(bytes->kind == BYTES_GROWABLE) || bytes_refuse_resizing(vm);
}

/* Any new bytes are for the caller to fill. The storage may move. */
static inline bool bytes_set_size(Vm *vm, Bytes *bytes, size_t size) {
    if (size == bytes->size) return true;
    if (!bytes_is_growable(vm, bytes)) return false;
    if (size > bytes->capacity && !bytes_reserve(vm, bytes, size)) return false;
    bytes->size = size;
    return true;
}

/* `bytes_set_size` for `count` more bytes, to be made from `source`, which may be NULL. If that is
 * mapped over this very buffer, moving the storage leaves it invalid. */
static inline bool bytes_extend_from(Vm *vm, Bytes *bytes, size_t count, const Bytes *source) {
    size_t size = bytes->size + count;
    if (size > bytes->capacity && !bytes_reserve(vm, bytes, size)) return false;
    return (!source || bytes_is_accessible(vm, source)) && bytes_set_size(vm, bytes, size);
}

/* Never a null pointer, so memcpy and its kin accept it. */
static inline Text bytes_text(const Bytes *bytes) {
    return (Text){bytes->data ? (const char *)bytes->data : "", bytes->size};
}

/* Overwrites from `position` on, where there is room. `text` may overlap. */
static inline void bytes_put(Bytes *bytes, size_t position, Text text) {
    if (text.length > 0) memmove(bytes->data + position, text.bytes, text.length);
}

/* A growable copy of `text`. */
Value bytes_from_text(Vm *vm, Text text);

static inline Value receiver(Args args) {
    return retain(arg(args, 0));
}

#endif
