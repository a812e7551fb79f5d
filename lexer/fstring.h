/* fstring.h: opens an f-string into its pieces.
 *
 * Berry decodes the escapes of the whole template first, and only then looks for fields. So the
 * code of a field is not a slice of the source: it is lexed from a copy, and each of its tokens
 * is moved back to the place that its bytes came from. */
#ifndef LEXER_FSTRING_H
#define LEXER_FSTRING_H

#include "lexer/lexer.h"

/* Fills `lexer->pieces` from the template in `lexer->decoded` and `lexer->origins`, which it
 * uses up. If the template is faulty it returns false, and `fstring` is a flawed STRING. */
bool fstring_split(Lexer *lexer, Token *fstring);

#endif
