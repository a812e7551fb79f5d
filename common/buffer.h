/* buffer.h: a growing run of bytes, for building text.
 *
 * A buffer that runs out of memory ignores whatever is added later and remembers the failure,
 * so a writer checks `failed` once, at the end. */
#ifndef COMMON_BUFFER_H
#define COMMON_BUFFER_H

#include <stdarg.h>

#include "common/allocator.h"
#include "common/compiler.h"
#include "common/text.h"

typedef struct Buffer {
    const Allocator *allocator;
    char *bytes; /* NULL until something is added */
    size_t length, capacity;
    bool failed;
} Buffer;

static inline Buffer buffer_new(const Allocator *allocator) {
    return (Buffer){.allocator = allocator};
}

/* Leaves an empty buffer that can be used again. */
void buffer_free(Buffer *buffer);

/* Adds `count` bytes for the caller to fill, and returns the first. NULL on failure. */
char *buffer_extend(Buffer *buffer, size_t count);

void buffer_add(Buffer *buffer, const void *bytes, size_t count);
void buffer_add_char(Buffer *buffer, char byte);
void buffer_add_repeated(Buffer *buffer, char byte, size_t count);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* How many bytes printf would write. `arguments` is not used up. */
size_t formatted_length(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

static inline void buffer_add_text(Buffer *buffer, Text text) {
    buffer_add(buffer, text.bytes, text.length);
}

static inline void buffer_add_string(Buffer *buffer, const char *c_string) {
    buffer_add(buffer, c_string, strlen(c_string));
}

/* Both views last until the buffer next changes. Neither is ever NULL. */
static inline Text buffer_text(const Buffer *buffer) {
    return (Text){buffer->bytes ? buffer->bytes : "", buffer->length};
}
const char *buffer_c_string(Buffer *buffer);

#endif
