/* source.h: the text of one program, and places in it.
 *
 * This is the one place that reads source files, so it is also the one that knows about
 * byte-order marks and UTF-16. A place is kept as a byte offset; lines and columns are worked out
 * only when they are shown. */
#ifndef COMMON_SOURCE_H
#define COMMON_SOURCE_H

#include <stdint.h>

#include "common/allocator.h"
#include "common/buffer.h"
#include "common/text.h"

enum { SOURCE_MAX_SIZE = 64 * 1024 * 1024 };

typedef enum SourceEncoding {
    ENCODING_PLAIN, /* UTF-8, or any other bytes */
    ENCODING_UTF8_BOM,
    ENCODING_UTF16_LE,
    ENCODING_UTF16_BE,
} SourceEncoding;

typedef struct Source {
    const Allocator *allocator;
    char *name;
    char *text; /* without its byte-order mark; `text[length]` is NUL; line ends are untouched */
    uint32_t length;
    SourceEncoding encoding; /* how the file was saved */
    uint32_t *line_starts;   /* built when a line is first asked for */
    uint32_t line_count;
    uint32_t *character_counts; /* at regular steps, so that a column in a long line is cheap */
    /* It came from a tree image: places are known, but `text` is empty. */
    bool is_stripped;
    uint32_t lines_before; /* such a source may start in the middle of its file */
} Source;

typedef struct Span {
    Source *source;
    uint32_t offset, length;
} Span;

/* Both count from 1, and columns count characters. */
typedef struct Position {
    uint32_t line, column;
} Position;

typedef enum SourceStatus {
    SOURCE_OK,
    SOURCE_CANNOT_OPEN, /* `errno` says why */
    SOURCE_IS_DIRECTORY,
    SOURCE_IS_BINARY,
    SOURCE_IS_BYTECODE, /* compiled by the reference interpreter */
    SOURCE_BAD_UTF16,
    SOURCE_TOO_LARGE,
    SOURCE_OUT_OF_MEMORY,
} SourceStatus;

/* Copies `text` as it is, but for a leading UTF-8 byte-order mark. */
SourceStatus source_from_text(const Allocator *allocator, const char *name, Text text,
                              Source **source);

/* Reads the bytes of a file, or of standard input if `path` is NULL, up to the size limit. */
SourceStatus source_read_bytes(const char *path, Buffer *bytes);

/* Decodes the bytes of a file, and refuses those that cannot be source. */
SourceStatus source_from_file_bytes(const Allocator *allocator, const char *name, Text bytes,
                                    Source **source);

/* The two steps above in one. Standard input is named "stdin". */
SourceStatus source_from_file(const Allocator *allocator, const char *path, Source **source);

/* A source without text, in which an offset counts characters. The caller fills in the
 * `line_count` places of `line_starts`, in rising order from 0. NULL if out of memory. */
Source *source_new_stripped(const Allocator *allocator, Text name, uint32_t line_count);

/* The cause in a few words, such as "it is a directory". Call it before `errno` can change. */
const char *source_status_text(SourceStatus status);

void source_free(Source *source);

Position source_position(Source *source, uint32_t offset);

/* How many characters come before `offset`. */
uint32_t source_character_index(Source *source, uint32_t offset);

/* Line `line` without its line end; empty if there is no such line. */
Text source_line(Source *source, uint32_t line);

static inline Text source_text(const Source *source) {
    return (Text){source->text, source->length};
}

static inline uint32_t span_end(Span span) {
    return span.offset + span.length;
}

static inline Text span_text(Span span) {
    if (span.source->is_stripped) return (Text){"", 0};
    return (Text){span.source->text + span.offset, span.length};
}

/* From the start of `first` to the end of `last`. */
static inline Span span_join(Span first, Span last) {
    return (Span){first.source, first.offset, span_end(last) - first.offset};
}

#endif
