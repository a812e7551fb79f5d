/* stream.h: reading from a C stream, for files and for `input`. */
#ifndef STDLIB_STREAM_H
#define STDLIB_STREAM_H

#include <stdio.h>

#include "runtime/vm.h"

/* Both add to `out`, and raise io_error or memory_error. The end of the stream is no error. */

/* Up to and including the next LF. */
bool stream_read_line(Vm *vm, FILE *stream, Buffer *out);
bool stream_read(Vm *vm, FILE *stream, size_t limit, Buffer *out);

/* Raises io_error: "ACTION failed", with the cause that `errno` gives. */
Value raise_io_failure(Vm *vm, const char *action);

#endif
