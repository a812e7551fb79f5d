/* dump.h: what the views of the stages (`--dump`) have in common. */
#ifndef COMMON_DUMP_H
#define COMMON_DUMP_H

#include "common/buffer.h"
#include "common/source.h"

typedef enum DumpFormat { DUMP_TEXT, DUMP_JSON, DUMP_DOT } DumpFormat;

/* The "version" of every JSON dump. */
enum { DUMP_VERSION = 1 };

/* `{"version": 1, "file": NAME`, for the caller to go on with. */
void dump_json_start(Buffer *out, const Source *source);

/* An object with `offset` and `length` in bytes, and `line`, `column`, `end_line` and `end_column`.
 * The end is just past the last character. */
void dump_span_json(Buffer *out, Span span);

/* "line:column-line:column", with the same end. */
void dump_span_text(Buffer *out, Span span);

/* Two spaces a level. Very deep levels are shown as a number, to keep the output linear. */
void dump_indent(Buffer *out, size_t depth);

/* A DOT node `ID [label="..."]`, with further `attributes`. Empties `label`. */
void dump_dot_node(Buffer *out, char id_letter, uint32_t id, Buffer *label, const char *attributes);

#endif
