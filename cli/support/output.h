/* output.h: makes sure that what a program printed has arrived.
 *
 * The C library buffers output and says nothing at exit if it cannot write it. */
#ifndef CLI_SUPPORT_OUTPUT_H
#define CLI_SUPPORT_OUTPUT_H

#include <stdbool.h>
#include <stdio.h>

/* Flushes standard output. If anything written to it was lost, says so on standard error and
 * gives false. A reader that has gone away, as `head` does, has lost nothing that it wanted. */
bool finish_output(const char *program);

/* True for a pipe or socket whose other end is closed. */
bool reader_has_gone(FILE *stream);

#endif
