#include "lexer/literal.h"

typedef struct Escape {
    uint32_t length; /* in the source, with its backslash */
    Flaw flaw;
    char bytes[3];
    size_t byte_count;
} Escape;

static unsigned digit_value(char byte) {
    if (byte >= '0' && byte <= '9') return (unsigned)(byte - '0');
    if (byte >= 'a' && byte <= 'f') return (unsigned)(byte - 'a' + 10);
    if (byte >= 'A' && byte <= 'F') return (unsigned)(byte - 'A' + 10);
    return 16;
}

/* Reads at most `wanted` digits and says how many it found. The closing quote stops it. */
static uint32_t read_digits(const char *at, unsigned base, uint32_t wanted, unsigned *value) {
    uint32_t count = 0;
    for (*value = 0; count < wanted && digit_value(at[count]) < base; count++) {
        *value = *value * base + digit_value(at[count]);
    }
    return count;
}

static Escape one_byte(uint32_t length, unsigned value) {
    return (Escape){length, FLAW_NONE, {(char)value}, 1};
}

static Escape hex_escape(const char *digits) {
    unsigned value;
    uint32_t count = read_digits(digits, 16, 2, &value);
    return count == 2 ? one_byte(4, value) : (Escape){.length = 2 + count, FLAW_HEX_ESCAPE};
}

static Escape octal_escape(const char *digits) {
    unsigned value;
    if (read_digits(digits, 8, 3, &value) == 3) return one_byte(4, value);
    if (digits[0] == '0') return one_byte(2, 0);
    return (Escape){.length = 1 + read_digits(digits, 10, 3, &value), FLAW_OCTAL_ESCAPE};
}

static Escape unicode_escape(const char *digits) {
    unsigned code;
    uint32_t count = read_digits(digits, 16, 4, &code);
    if (count < 4) return (Escape){.length = 2 + count, FLAW_UNICODE_ESCAPE};
    if (code < 0x80) return one_byte(6, code);
    char last = (char)(0x80 | (code & 0x3F));
    if (code < 0x800) return (Escape){6, FLAW_NONE, {(char)(0xC0 | code >> 6), last}, 2};
    char middle = (char)(0x80 | (code >> 6 & 0x3F));
    return (Escape){6, FLAW_NONE, {(char)(0xE0 | code >> 12), middle, last}, 3};
}

static Escape unknown_escape(const char *backslash) {
    uint32_t length = 2;
    while ((backslash[length] & 0xC0) == 0x80) length++; /* the rest of a UTF-8 character */
    return (Escape){.length = length, FLAW_UNKNOWN_ESCAPE};
}

static Escape read_escape(const char *backslash) {
    char letter = backslash[1];
    switch (letter) {
    case 'a': return one_byte(2, '\a');
    case 'b': return one_byte(2, '\b');
    case 'f': return one_byte(2, '\f');
    case 'n': return one_byte(2, '\n');
    case 'r': return one_byte(2, '\r');
    case 't': return one_byte(2, '\t');
    case 'v': return one_byte(2, '\v');
    case '\\':
    case '\'':
    case '"':
    case '?': return one_byte(2, (unsigned char)letter);
    case 'x': return hex_escape(backslash + 2);
    case 'u': return unicode_escape(backslash + 2);
    default:
        return digit_value(letter) < 10 ? octal_escape(backslash + 1) : unknown_escape(backslash);
    }
}

void literal_decode(const char *text, Extent body, Buffer *bytes, Buffer *origins, Token *token) {
    uint32_t at = body.start;
    for (;;) {
        const char *backslash = memchr(text + at, '\\', body.end - at);
        uint32_t plain_end = backslash ? (uint32_t)(backslash - text) : body.end;
        buffer_add(bytes, text + at, plain_end - at);
        for (; origins && at < plain_end; at++) {
            buffer_add(origins, &(Extent){at, at + 1}, sizeof(Extent));
        }
        if (!backslash) return;

        Escape escape = read_escape(backslash);
        Extent written = {plain_end, plain_end + escape.length};
        if (escape.flaw && !token->flaw) token_set_flaw(token, escape.flaw, written);
        buffer_add(bytes, escape.bytes, escape.byte_count);
        for (size_t i = 0; origins && i < escape.byte_count; i++) {
            buffer_add(origins, &written, sizeof written);
        }
        at = written.end;
    }
}
