/* scanner.h: cuts text into raw tokens, with the regular expressions of scanner.re.
 *
 * The scanner allocates nothing, so a copy of it can look ahead. It leaves string literals as
 * they were written: each is one STRING, or one FSTRING_START if an `f` leads it, with no value.
 * lexer.h joins and decodes them. */
#ifndef LEXER_SCANNER_H
#define LEXER_SCANNER_H

#include "lexer/token.h"

typedef struct Scanner {
    const unsigned char *text, *cursor, *limit;
    void (*on_comment)(void *context, Extent comment); /* may be NULL */
    void *context;
} Scanner;

/* A NUL must follow `text`: the scanner tests for the end only when it meets one. */
static inline Scanner scanner_new(Text text) {
    const unsigned char *bytes = (const unsigned char *)text.bytes;
    return (Scanner){.text = bytes, .cursor = bytes, .limit = bytes + text.length};
}

/* At the end of the text it gives END_OF_FILE, again and again. */
void scan(Scanner *scanner, Token *token);

#endif
