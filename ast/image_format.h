/* image_format.h: the layout of a tree image, which the writer and the loader share.
 *
 *     magic      7 bytes
 *     version    1 byte
 *     name       text: the source file
 *     lines      number of lines left out before the first; number of further lines;
 *                the length of each line but the last
 *     nodes      children before their parent, the CHUNK last
 *     checksum   CRC-32 of all before it, 4 bytes, least significant first
 *
 * A number is unsigned LEB128; a signed one is zigzag-coded first; a text is its length and its
 * bytes. Places count characters from the start of the first line kept. A node is:
 *
 *     head       kind << 3 | IMAGE_HAS_MARK | its NodeFlag bits
 *     span       its start, signed, from the start of the node before; its length
 *     mark       unless it equals the span: its start, signed, from the span's; its length
 *     fields     in the order of node_kinds.h
 *
 * Of children only the count is stored, and only where it varies: the loader takes them from its
 * stack of finished nodes. A symbol is its number in order of first use, followed at that first use
 * by its text. A real is its 8 bytes of IEEE 754, least significant first. */
#ifndef AST_IMAGE_FORMAT_H
#define AST_IMAGE_FORMAT_H

#include <stdint.h>

#include "common/text.h"

/* With its NUL, by which other tools know the file for binary. */
#define IMAGE_MAGIC "\211BERRY"

enum {
    IMAGE_VERSION = 1,
    IMAGE_HEADER_SIZE = sizeof IMAGE_MAGIC + 1,
    IMAGE_CHECKSUM_SIZE = 4,

    IMAGE_FLAG_BITS = 3,
    IMAGE_HAS_MARK = 4,
    IMAGE_KIND_SHIFT = 3,
};

static inline uint32_t image_checksum(Text bytes) {
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < bytes.length; i++) {
        crc ^= (unsigned char)bytes.bytes[i];
        for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1) * 0xEDB88320U;
    }
    return ~crc;
}

#endif
