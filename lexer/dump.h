/* dump.h: the tokens of a source, for `--dump=tokens`. */
#ifndef LEXER_DUMP_H
#define LEXER_DUMP_H

#include "common/dump.h"
#include "lexer/token.h"

/* Adds every token up to END_OF_FILE, as DUMP_TEXT or DUMP_JSON. It needs no parse, so it also
 * shows a file that has errors. Running out of memory sets `out->failed`.
 *
 * The JSON is {"version", "file", "tokens": [{"kind", "text", "span", "value"?, "flawed"?}]}. */
void tokens_dump(Buffer *out, Source *source, DumpFormat format);

#endif
