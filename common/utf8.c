#include "common/utf8.h"

static bool is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static uint8_t encoded_length(uint32_t code) {
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

Character utf8_decode(Text text, size_t offset) {
    unsigned char lead = (unsigned char)text.bytes[offset];
    Character lone_byte = {lead, 1, lead < 0x80};
    if (lead < 0xC0 || lead >= 0xF8) return lone_byte;

    uint8_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length > text.length - offset) return lone_byte;
    uint32_t code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!is_continuation(text.bytes[offset + i])) return lone_byte;
        code = code << 6 | (text.bytes[offset + i] & 0x3FU);
    }
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (encoded_length(code) != length || is_surrogate || code > 0x10FFFF) return lone_byte;
    return (Character){code, length, true};
}

size_t utf8_character_start(Text text, size_t offset) {
    if (offset >= text.length || !is_continuation(text.bytes[offset])) return offset;
    for (size_t back = 1; back <= 3 && back <= offset; back++) {
        if (utf8_decode(text, offset - back).length > back) return offset - back;
    }
    return offset;
}

size_t utf8_count(Text text, size_t from, size_t to) {
    size_t count = 0;
    for (size_t at = from; at < to; at++)
        count += !is_continuation(text.bytes[at]) || utf8_character_start(text, at) == at;
    return count;
}

void utf8_add(Buffer *out, uint32_t code) {
    static const unsigned char lead_bits[] = {[1] = 0, [2] = 0xC0, [3] = 0xE0, [4] = 0xF0};
    uint8_t length = encoded_length(code);
    char *bytes = buffer_extend(out, length);
    if (!bytes) return;
    for (size_t i = length - 1; i > 0; i--, code >>= 6) bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(lead_bits[length] | code);
}
