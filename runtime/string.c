#include "runtime/string.h"

#include "runtime/error.h"
#include "runtime/object.h"

/* Rounds up to what a pool would hand out anyway. */
static size_t capacity_for(size_t length) {
    return pool_index(string_size(length)) * POOL_GRAIN - string_size(0);
}

/* Too large for the heap, yet small enough not to overflow on the way there. */
static size_t at_most_too_large(size_t length) {
    return length > HEAP_LARGEST_BLOCK ? HEAP_LARGEST_BLOCK : length;
}

static ALWAYS_INLINE String *allocate(Vm *vm, size_t length, size_t room) {
    size_t capacity = capacity_for(at_most_too_large(room));
    String *string = heap_alloc(vm, string_size(capacity));
    if (UNLIKELY(!string)) return NULL;
    string->length = (uint32_t)length;
    string->capacity = (uint32_t)capacity;
    string->hash = 0;
    string->bytes[length] = '\0';
    return string;
}

/* Most strings are short, and a call to memcpy would cost more than the copying. */
static ALWAYS_INLINE void copy_bytes(char *to, Text text) {
    const char *from = text.bytes;
    size_t length = text.length;
    if (length > 16) {
        memcpy(to, from, length);
    } else if (length >= 8) {
        memcpy(to, from, 8);
        memcpy(to + length - 8, from + length - 8, 8);
    } else if (length >= 4) {
        memcpy(to, from, 4);
        memcpy(to + length - 4, from + length - 4, 4);
    } else if (length > 0) {
        to[0] = from[0];
        to[length / 2] = from[length / 2];
        to[length - 1] = from[length - 1];
    }
}

static ALWAYS_INLINE String *join(Vm *vm, Text left, Text right, size_t room) {
    String *string = allocate(vm, left.length + right.length, room);
    if (UNLIKELY(!string)) return NULL;
    copy_bytes(string->bytes, left);
    copy_bytes(string->bytes + left.length, right);
    object_begin(vm, string, TAG_STRING);
    return string;
}

String *string_alloc(Vm *vm, size_t length) {
    String *string = allocate(vm, length, length);
    if (string) object_begin(vm, string, TAG_STRING);
    return string;
}

static NOINLINE String *shared_string(Vm *vm, Text text) {
    String **shared =
        text.length == 0 ? &vm->empty_string : &vm->byte_strings[(unsigned char)text.bytes[0]];
    if (!*shared) *shared = join(vm, text, (Text){0}, text.length);
    if (*shared) object_retain(*shared);
    return *shared;
}

String *string_new(Vm *vm, Text text) {
    if (text.length <= 1) return shared_string(vm, text);
    return join(vm, text, (Text){0}, text.length);
}

String *string_concat(Vm *vm, Text left, Text right) {
    size_t length = left.length + right.length;
    if (length <= 1) return shared_string(vm, left.length ? left : right);
    return join(vm, left, right, length);
}

String *string_from_buffer(Vm *vm, Buffer *buffer) {
    String *string = buffer->failed ? NULL : string_new(vm, buffer_text(buffer));
    if (buffer->failed) raise_out_of_memory(vm);
    buffer_free(buffer);
    return string;
}

static NOINLINE bool append_to_copy(Vm *vm, String **string, Text text) {
    String *longer = string_concat(vm, string_text(*string), text);
    if (!longer) return false;
    object_release(vm, *string);
    *string = longer;
    return true;
}

/* Growing by half each time makes the copying linear in all. */
static NOINLINE bool grow(Vm *vm, String **string, size_t length) {
    size_t wanted = length + length / 2;
    if (wanted >= HEAP_LARGEST_BLOCK / 2) wanted = length + length / 64;
    size_t capacity = capacity_for(at_most_too_large(wanted));
    String *moved =
        heap_resize(vm, *string, string_size((*string)->capacity), string_size(capacity));
    if (!moved) return false;
    moved->capacity = (uint32_t)capacity;
    *string = moved;
    return true;
}

bool string_append(Vm *vm, String **string, Text text) {
    /* A flag means that a table knows the string's address, and so may an observer. */
    const Object *object = &(*string)->object;
    if (object->refs > 1 || object->flags || vm_objects_are_observed(vm))
        return append_to_copy(vm, string, text);

    size_t length = (*string)->length + text.length;
    if (length > (*string)->capacity && !grow(vm, string, length)) return false;
    String *grown = *string;
    copy_bytes(grown->bytes + grown->length, text);
    grown->bytes[length] = '\0';
    grown->length = (uint32_t)length;
    grown->hash = 0;
    return true;
}

int string_compare(const String *a, const String *b) {
    int order = memcmp(a->bytes, b->bytes, a->length < b->length ? a->length : b->length);
    return order != 0 ? order : (a->length > b->length) - (a->length < b->length);
}

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return (hash ^ hash >> 32) * 0xD6E8FEB86659FD93U;
}

/* Eight bytes at a time. The seed keeps an input from being made to collide on purpose. */
uint32_t text_hash(const Vm *vm, Text text) {
    uint64_t hash = vm->hash_seed + text.length * 0x9E3779B97F4A7C15U;
    uint64_t word = 0;
    for (; text.length >= sizeof word; text.bytes += sizeof word, text.length -= sizeof word) {
        memcpy(&word, text.bytes, sizeof word);
        hash = mix(hash, word);
    }
    const unsigned char *rest = (const unsigned char *)text.bytes;
    if (text.length >= 4) {
        uint32_t head, tail;
        memcpy(&head, rest, sizeof head);
        memcpy(&tail, rest + text.length - sizeof tail, sizeof tail);
        hash = mix(hash, (uint64_t)head << 32 | tail);
    } else if (text.length > 0) {
        hash = mix(hash, (uint64_t)rest[0] << 16 | (uint64_t)rest[text.length / 2] << 8 |
                             rest[text.length - 1]);
    }
    uint32_t folded = (uint32_t)(hash >> 32);
    return folded ? folded : 1;
}
