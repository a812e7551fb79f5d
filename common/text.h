/* text.h: a borrowed run of bytes. It may hold NUL, and need not end in one. */
#ifndef COMMON_TEXT_H
#define COMMON_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct Text {
    const char *bytes;
    size_t length;
} Text;

/* For printf: `printf("%.*s", TEXT_ARGS(name))`. */
#define TEXT_ARGS(text) (int)(text).length, (text).bytes

static inline Text text_of(const char *c_string) {
    return (Text){c_string, strlen(c_string)};
}

static inline bool text_equal(Text a, Text b) {
    return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

static inline bool text_is(Text text, const char *c_string) {
    return text_equal(text, text_of(c_string));
}

static inline bool text_starts_with(Text text, const char *prefix) {
    size_t length = strlen(prefix);
    return text.length >= length && text_is((Text){text.bytes, length}, prefix);
}

/* What is left after the first `count` bytes. */
static inline Text text_from(Text text, size_t count) {
    return (Text){text.bytes + count, text.length - count};
}

#endif
