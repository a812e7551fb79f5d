#include "common/buffer.h"

#include <stdint.h>
#include <stdio.h>

enum { FIRST_CAPACITY = 64 };

void buffer_free(Buffer *buffer) {
    allocator_free(buffer->allocator, buffer->bytes, buffer->capacity);
    *buffer = buffer_new(buffer->allocator);
}

static bool grow(Buffer *buffer, size_t count) {
    if (count >= SIZE_MAX / 4 - buffer->length) return false;
    size_t needed = buffer->length + count + 1;
    size_t capacity = buffer->capacity ? buffer->capacity * 2 : FIRST_CAPACITY;
    if (capacity < needed) capacity = needed;
    char *bytes = allocator_resize(buffer->allocator, buffer->bytes, buffer->capacity, capacity);
    if (!bytes) return false;
    buffer->bytes = bytes;
    buffer->capacity = capacity;
    return true;
}

/* One byte is always kept spare, so that adding the NUL of a C string cannot fail. */
char *buffer_extend(Buffer *buffer, size_t count) {
    if (buffer->failed) return NULL;
    if (count >= buffer->capacity - buffer->length && !grow(buffer, count)) {
        buffer->failed = true;
        return NULL;
    }
    char *first = buffer->bytes + buffer->length;
    buffer->length += count;
    return first;
}

void buffer_add(Buffer *buffer, const void *bytes, size_t count) {
    char *place = count > 0 ? buffer_extend(buffer, count) : NULL;
    if (place) memcpy(place, bytes, count);
}

void buffer_add_char(Buffer *buffer, char byte) {
    char *place = buffer_extend(buffer, 1);
    if (place) *place = byte;
}

void buffer_add_repeated(Buffer *buffer, char byte, size_t count) {
    char *place = count > 0 ? buffer_extend(buffer, count) : NULL;
    if (place) memset(place, byte, count);
}

/* Writes as much as fits in `room`, and gives the whole length. `arguments` is not used up. */
static size_t PRINTF_LIKE(3, 0)
    format_start(char *out, size_t room, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    int length = vsnprintf(out, room, format, copy);
    va_end(copy);
    /* A text too long for printf becomes a size that no allocation accepts. */
    return length < 0 ? SIZE_MAX - 1 : (size_t)length;
}

size_t formatted_length(const char *format, va_list arguments) {
    return format_start(NULL, 0, format, arguments);
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) {
    /* Most texts are short, and those need formatting only once. */
    char short_text[256];
    size_t length = format_start(short_text, sizeof short_text, format, arguments);
    if (length < sizeof short_text) {
        buffer_add(buffer, short_text, length);
        return;
    }
    char *place = buffer_extend(buffer, length);
    if (place) vsnprintf(place, length + 1, format, arguments);
}

const char *buffer_c_string(Buffer *buffer) {
    if (!buffer->bytes) return "";
    buffer->bytes[buffer->length] = '\0';
    return buffer->bytes;
}
