/* utf8.h: characters in text that is mostly, but not surely, UTF-8.
 *
 * A byte that is not part of a valid sequence counts as one character of its own, so Latin-1
 * source still has columns. Nothing here depends on the locale. */
#ifndef COMMON_UTF8_H
#define COMMON_UTF8_H

#include <stdint.h>

#include "common/buffer.h"

typedef struct Character {
    uint32_t code;  /* the byte itself, if it is not valid */
    uint8_t length; /* in bytes, at least 1 */
    bool is_valid;
} Character;

/* The character that starts at `offset`, which must be within `text`. */
Character utf8_decode(Text text, size_t offset);

/* Where the character that covers `offset` starts. */
size_t utf8_character_start(Text text, size_t offset);

/* How many characters start from `from` up to, but not at, `to`. */
size_t utf8_count(Text text, size_t from, size_t to);

/* Adds the shortest form of `code`. */
void utf8_add(Buffer *out, uint32_t code);

#endif
