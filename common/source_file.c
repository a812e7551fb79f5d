/* source_file.c: reads a file as people save it, and refuses what cannot be source. */
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

#include "common/source.h"
#include "common/utf8.h"

#define REFERENCE_BYTECODE_MAGIC "\xBE\xCD\xFE"
#define UTF16_LE_BOM "\xFF\xFE"
#define UTF16_BE_BOM "\xFE\xFF"

enum { READ_SIZE = 4096, SNIFFED_SIZE = 1024 };

static SourceStatus read_stream(FILE *file, Buffer *bytes) {
    struct stat status;
    if (fstat(fileno(file), &status) == 0) {
        if (S_ISDIR(status.st_mode)) return SOURCE_IS_DIRECTORY;
        if (S_ISREG(status.st_mode) && status.st_size > SOURCE_MAX_SIZE) return SOURCE_TOO_LARGE;
    }
    /* A pipe or a device has no size, and may have no end. */
    for (size_t total = 0;;) {
        char block[READ_SIZE];
        size_t count = fread(block, 1, sizeof block, file);
        if (ferror(file)) return SOURCE_CANNOT_OPEN;
        total += count;
        if (total > SOURCE_MAX_SIZE) return SOURCE_TOO_LARGE;
        buffer_add(bytes, block, count);
        if (bytes->failed) return SOURCE_OUT_OF_MEMORY;
        if (count < sizeof block) return SOURCE_OK;
    }
}

SourceStatus source_read_bytes(const char *path, Buffer *bytes) {
    if (!path) return read_stream(stdin, bytes);
    FILE *file = fopen(path, "rb");
    if (!file) return SOURCE_CANNOT_OPEN;
    SourceStatus status = read_stream(file, bytes);
    int cause = errno;
    fclose(file);
    errno = cause;
    return status;
}

static bool is_foreign_to_text(unsigned char byte) {
    return byte < ' ' && (byte < '\t' || byte > '\r') && byte != '\033';
}

/* A string or a comment may hold any byte, so a stray control character is not enough. */
static bool looks_binary(Text bytes) {
    size_t sniffed = bytes.length < SNIFFED_SIZE ? bytes.length : SNIFFED_SIZE;
    size_t count = 0;
    char closer = '\0'; /* what ends the string or comment that the scan is in */
    for (size_t i = 0; i < sniffed; i++) {
        char byte = bytes.bytes[i];
        if (byte == '\0' && !closer) return true;
        count += is_foreign_to_text((unsigned char)byte);
        if (byte == '\n' || byte == '\r' || byte == closer)
            closer = '\0';
        else if (!closer && (byte == '"' || byte == '\''))
            closer = byte;
        else if (!closer && byte == '#')
            closer = '\n';
    }
    return count > 32 && count > sniffed / 16;
}

static uint32_t utf16_unit(Text bytes, size_t at, SourceEncoding encoding) {
    uint32_t first = (unsigned char)bytes.bytes[at], second = (unsigned char)bytes.bytes[at + 1];
    return encoding == ENCODING_UTF16_LE ? second << 8 | first : first << 8 | second;
}

static SourceStatus decode_utf16(Text bytes, SourceEncoding encoding, Buffer *out) {
    enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, PAYLOAD = 0x3FF };
    if (bytes.length % 2 != 0) return SOURCE_BAD_UTF16;
    for (size_t at = 0; at < bytes.length; at += 2) {
        uint32_t code = utf16_unit(bytes, at, encoding);
        if ((code & ~PAYLOAD) == LOW_SURROGATE) return SOURCE_BAD_UTF16;
        if ((code & ~PAYLOAD) == HIGH_SURROGATE) {
            at += 2;
            uint32_t low = at < bytes.length ? utf16_unit(bytes, at, encoding) : 0;
            if ((low & ~PAYLOAD) != LOW_SURROGATE) return SOURCE_BAD_UTF16;
            code = 0x10000 + ((code & PAYLOAD) << 10 | (low & PAYLOAD));
        }
        utf8_add(out, code);
    }
    return out->failed ? SOURCE_OUT_OF_MEMORY : SOURCE_OK;
}

static SourceStatus source_from_utf8(const Allocator *allocator, const char *name, Text bytes,
                                     Source **source) {
    return looks_binary(bytes) ? SOURCE_IS_BINARY
                               : source_from_text(allocator, name, bytes, source);
}

SourceStatus source_from_file_bytes(const Allocator *allocator, const char *name, Text bytes,
                                    Source **source) {
    *source = NULL;
    if (text_starts_with(bytes, REFERENCE_BYTECODE_MAGIC)) return SOURCE_IS_BYTECODE;
    bool is_little_endian = text_starts_with(bytes, UTF16_LE_BOM);
    if (!is_little_endian && !text_starts_with(bytes, UTF16_BE_BOM))
        return source_from_utf8(allocator, name, bytes, source);

    SourceEncoding encoding = is_little_endian ? ENCODING_UTF16_LE : ENCODING_UTF16_BE;
    Buffer decoded = buffer_new(allocator);
    SourceStatus status = decode_utf16(text_from(bytes, 2), encoding, &decoded);
    if (status == SOURCE_OK)
        status = source_from_utf8(allocator, name, buffer_text(&decoded), source);
    if (status == SOURCE_OK) (*source)->encoding = encoding;
    buffer_free(&decoded);
    return status;
}

SourceStatus source_from_file(const Allocator *allocator, const char *path, Source **source) {
    *source = NULL;
    Buffer bytes = buffer_new(allocator);
    SourceStatus status = source_read_bytes(path, &bytes);
    int cause = errno;
    if (status == SOURCE_OK)
        status =
            source_from_file_bytes(allocator, path ? path : "stdin", buffer_text(&bytes), source);
    buffer_free(&bytes);
    errno = cause;
    return status;
}

const char *source_status_text(SourceStatus status) {
    switch (status) {
    case SOURCE_OK: return "no error";
    case SOURCE_CANNOT_OPEN: return strerror(errno);
    case SOURCE_IS_DIRECTORY: return "it is a directory";
    case SOURCE_IS_BINARY: return "it is a binary file, not source text";
    case SOURCE_IS_BYTECODE: return "it is bytecode of the reference interpreter; use its source";
    case SOURCE_BAD_UTF16: return "it starts as UTF-16, but is not valid UTF-16";
    case SOURCE_TOO_LARGE: return "it is larger than the limit of 64 MiB";
    case SOURCE_OUT_OF_MEMORY: break;
    }
    return "out of memory";
}
