/* host.h: the interpreter's way to standard output and standard error.
 *
 * Output is buffered, and flushed before anything goes to standard error, so the two stay in order
 * when they share a file. No failed write goes unmentioned, unless its reader has gone away. */
#ifndef CLI_BERRY_HOST_H
#define CLI_BERRY_HOST_H

#include "runtime/vm.h"

typedef struct Console {
    Vm *vm;         /* NULL while there is none */
    bool use_color; /* on standard error */
    bool reader_has_gone;
    int output_error;    /* why standard output first failed: an `errno` value, or 0 */
    bool has_lost_write; /* to a file that was left for `deinit` to close */
} Console;

/* Call it before anything is written, on the thread that will write. */
Host console_open(Console *console, bool use_color);

/* Flushes. False if anything that the script wrote was lost, which has then been reported. */
bool console_close(Console *console);

/* Writes to standard error, after all output so far. */
void console_complain(Console *console, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
