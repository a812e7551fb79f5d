/* image.h: a parsed program as bytes, to be saved and loaded without its source.
 *
 * An image holds the syntax and the place of every node, but no source text, no comments and
 * nothing that the analyzer learnt: a loaded tree is analysed afresh. The loader trusts nothing,
 * and gives only trees of the shapes that the grammar makes. image_format.h has the layout. */
#ifndef AST_IMAGE_H
#define AST_IMAGE_H

#include "ast/tree.h"
#include "common/buffer.h"

typedef enum ImageStatus {
    IMAGE_OK,
    IMAGE_NOT_AN_IMAGE,
    IMAGE_TOO_NEW,
    IMAGE_DAMAGED, /* the checksum is wrong */
    IMAGE_INVALID, /* the checksum is right, but the grammar makes no such tree */
    IMAGE_TOO_DEEP,
    IMAGE_OUT_OF_MEMORY,
} ImageStatus;

/* Whether `bytes` start as an image does. No source does. */
bool image_is(Text bytes);

/* Each of these adds an image to `out`, and changes no node. Running out of memory sets
 * `out->failed`. */
void image_write(Buffer *out, Node *chunk);

/* The program within `do ... end`, so that its names are locals wherever it is loaded. */
void image_write_as_block(Buffer *out, Node *chunk);

/* One part of a program, within a function that declares the `names` that it takes from around it:
 *
 *     FUNCTION, LAMBDA   return def (names) return PART end
 *     METHOD             return def (names) class _class PART end end */
void image_write_part(Buffer *out, Node *part, const Symbol *const *names, uint32_t name_count);

/* The tree's source has the name of the original, and `is_stripped`. */
ImageStatus image_load(const Allocator *allocator, Text bytes, Tree **tree);

/* The cause in a few words, like source_status_text. */
const char *image_status_text(ImageStatus status);

#endif
