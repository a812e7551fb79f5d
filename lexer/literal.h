/* literal.h: the escapes of string literals. */
#ifndef LEXER_LITERAL_H
#define LEXER_LITERAL_H

#include "common/buffer.h"
#include "lexer/token.h"

/* Adds to `bytes` what `body`, the part of `text` between two quotes, stands for. Adds to
 * `origins`, unless it is NULL, the Extent that each byte came from. The first bad escape becomes
 * the flaw of `token`. */
void literal_decode(const char *text, Extent body, Buffer *bytes, Buffer *origins, Token *token);

#endif
