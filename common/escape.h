/* escape.h: puts any bytes into another notation so that they stay text there.
 *
 * Each result is valid UTF-8, whatever the input. */
#ifndef COMMON_ESCAPE_H
#define COMMON_ESCAPE_H

#include "common/buffer.h"
#include "common/utf8.h"

/* A JSON string, with its quotes. A byte that is not UTF-8 is taken for Latin-1. `<`, U+2028 and
 * U+2029 are escaped, so the result is also safe within an HTML <script>. */
void escape_json(Buffer *out, Text text);

/* A string of Graphviz's DOT, with its quotes, that is drawn as `text`; a newline breaks the line.
 */
void escape_dot(Buffer *out, Text text);

/* For the text of an HTML element or a quoted attribute. */
void escape_html(Buffer *out, Text text);

/* For one line of a terminal: controls and invalid bytes become `\n`, `\x1b`, `\u202e`... */
void escape_terminal(Buffer *out, Text text);

/* The same as a Berry literal, with `quote` around it, and `quote` and `\` escaped within. */
void escape_quoted(Buffer *out, Text text, char quote);

enum { ESCAPE_SIZE = 12 };

/* Writes what escape_terminal shows for `character` and returns its length; 0 if it is shown as it
 * is. */
size_t escape_character(char out[ESCAPE_SIZE], Character character);

#endif
