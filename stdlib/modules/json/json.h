/* json.h: reading and writing JSON, as RFC 8259 defines it. */
#ifndef STDLIB_MODULES_JSON_JSON_H
#define STDLIB_MODULES_JSON_JSON_H

#include "runtime/string.h"

typedef enum JsonTokenKind {
    JSON_BEGIN_ARRAY,
    JSON_END_ARRAY,
    JSON_BEGIN_OBJECT,
    JSON_END_OBJECT,
    JSON_COMMA,
    JSON_COLON,
    JSON_NULL,
    JSON_FALSE,
    JSON_TRUE,
    JSON_INTEGER,
    JSON_REAL,
    JSON_PLAIN_STRING, /* one without escapes */
    JSON_ESCAPED_STRING,
    JSON_OTHER, /* any other byte, such as the NUL after the text; it is not consumed */
} JsonTokenKind;

/* Reads the token that follows `*token`, and replaces it. The text must end in a NUL. */
JsonTokenKind json_scan(Text *token);

/* Nil if `text` is not JSON. Raises only if it nests too deep or memory runs out. */
Value json_load(Vm *vm, const String *text);

Value json_dump(Vm *vm, Value value, bool is_indented);

#endif
