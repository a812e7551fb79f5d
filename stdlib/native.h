/* native.h: the small steps that most functions of the library share. */
#ifndef STDLIB_NATIVE_H
#define STDLIB_NATIVE_H

#include "runtime/call.h"
#include "runtime/error.h"
#include "runtime/list.h"
#include "runtime/map.h"
#include "stdlib/stdlib.h"

/* NULL unless the argument is a string. */
static inline String *string_arg(Args args, size_t index) {
    Value value = arg(args, index);
    return is_string(value) ? value.as.string : NULL;
}

/* An optional argument of the wrong type counts as absent. */
static inline int64_t int_arg_or(Args args, size_t index, int64_t fallback) {
    Value value = arg(args, index);
    return is_int(value) ? value.as.integer : fallback;
}

/* The bool `true` itself, and no other true value. */
static inline bool is_true(Value value) {
    return is_bool(value) && value.as.integer;
}

/* NULL unless the argument is a string without NUL, which the system would take for its end. */
static inline const char *path_arg(Args args, size_t index) {
    const String *path = string_arg(args, index);
    return path && strlen(path->bytes) == path->length ? path->bytes : NULL;
}

/* The nearest number from 0 to `limit`. */
static inline size_t clamp(int64_t number, size_t limit) {
    if (number < 0) return 0;
    return (uint64_t)number < limit ? (size_t)number : limit;
}

/* The same for a position, where a negative one counts from the end. */
static inline size_t clamp_position(int64_t position, size_t size) {
    return clamp(position < 0 ? position + (int64_t)size : position, size);
}

/* A size that a script asked for. A negative one is 0; a huge one stays too large to allocate,
 * yet small enough to do sums with. */
static inline size_t requested_size(int64_t size) {
    return clamp(size, (size_t)HEAP_LARGEST_BLOCK + 1);
}

static inline uint64_t magnitude_of(int64_t number) {
    return number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
}

/* The last step of a function that fills a new object: the object, or if filling it raised,
 * `raised()`. Takes over `object`, which may be NULL. */
static inline Value finish_object(Vm *vm, void *object, bool succeeded) {
    if (succeeded) return object_value(object);
    object_release(vm, object);
    return raised();
}

/* The same for a function that builds a string. Frees `text`. */
static inline Value finish_text(Vm *vm, Buffer *text, bool succeeded) {
    if (succeeded) return object_value(string_from_buffer(vm, text));
    buffer_free(text);
    return raised();
}

/* Asked at each level of a walk through nested data. Raises a stack overflow. */
static inline bool may_descend(Vm *vm, size_t depth) {
    if (LIKELY(depth < MAX_DATA_NESTING && !c_stack_is_low(vm))) return true;
    raise_error(vm, "runtime_error", "stack overflow (data nested more than %zu deep)", depth);
    return false;
}

/* Where a walk through nested data has got to. A walk through two lists has two places. */
typedef struct Descent {
    size_t depth;
    const void *landmarks[2];
} Descent;

/* `may_descend` for a walk that a cycle would make endless. It could take long to reach the limit
 * if the containers are large, so this is Brent's test: note the place at depths 1, 2, 4, 8... and
 * give up on meeting it again. Each level passes on its own copy of `descent`. */
static inline bool descend_into(Vm *vm, Descent *descent, const void *first, const void *second) {
    if (first == descent->landmarks[0] && second == descent->landmarks[1]) {
        raise_error(vm, "runtime_error", "stack overflow (a list or map contains itself)");
        return false;
    }
    if (!may_descend(vm, descent->depth)) return false;
    size_t depth = ++descent->depth;
    if ((depth & (depth - 1)) == 0) *descent = (Descent){depth, {first, second}};
    return safe_point(vm);
}

/* False, with memory_error raised, if the buffer ran out of memory. */
static inline bool buffer_is_whole(Vm *vm, const Buffer *buffer) {
    if (UNLIKELY(buffer->failed)) raise_out_of_memory(vm);
    return !buffer->failed;
}

/* Writes `text` to standard output, and frees it. */
Value print_buffer(Vm *vm, Buffer *text);

/* A list of two strings. */
Value text_pair(Vm *vm, Text first, Text second);

typedef struct NamedInt {
    const char *name;
    int64_t number;
} NamedInt;

Value map_of_ints(Vm *vm, const NamedInt *fields, size_t count);

/* Each function goes into `members` under its own name. */
bool define_native(Vm *vm, Map *members, const Native *function);
bool define_natives(Vm *vm, Map *members, Natives functions);

#endif
