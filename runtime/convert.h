/* convert.h: the text of a value, as `str` and `print` give it. It may run a `tostring`. */
#ifndef RUNTIME_CONVERT_H
#define RUNTIME_CONVERT_H

#include "runtime/string.h"

String *value_to_string(Vm *vm, Value value);

/* What `type` gives. It is interned, so `type(x) == 'int'` compares two pointers. */
String *type_string(Vm *vm, Value value);

/* False only if an exception was raised; running out of memory shows in `buffer->failed`. */
bool buffer_add_value(Vm *vm, Buffer *buffer, Value value);

/* The same, but a string is quoted, as it is inside a list. */
bool buffer_add_element(Vm *vm, Buffer *buffer, Value value);

/* `text` with escapes: in single quotes for Berry, or in double quotes for JSON. */
void buffer_add_quoted(Buffer *buffer, Text text, char quote);

#endif
