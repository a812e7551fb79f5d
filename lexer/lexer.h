/* lexer.h: source text to tokens.
 *
 * The scanner finds the raw tokens. The lexer adds what regular expressions cannot do: it joins
 * adjacent string literals, decodes their escapes, and opens an f-string into its pieces, so
 * that the grammar parses a field like any other expression:
 *
 *     f"x={x+1:5d}"    FSTRING_START FSTRING_TEXT FIELD_START NAME PLUS INT FIELD_SPEC FIELD_END
 *                      FSTRING_END
 *
 * Every token's extent is its place in the source, inside an f-string too. */
#ifndef LEXER_LEXER_H
#define LEXER_LEXER_H

#include "common/arena.h"
#include "common/buffer.h"
#include "lexer/scanner.h"

typedef struct Lexer {
    Scanner scanner; /* set its `on_comment` to be told of comments */
    Arena *arena;    /* holds the decoded texts, each followed by a NUL */
    Buffer decoded;  /* the bytes of the literal being read */
    Buffer origins;  /* in an f-string, the Extent that each decoded byte came from */
    Buffer pieces;   /* the Tokens of an f-string... */
    size_t handed;   /* ...and how many bytes of them have been handed out */
    int depth;       /* how many f-string fields lie around this text */
} Lexer;

/* A NUL must follow `text`. */
void lexer_init(Lexer *lexer, Text text, Arena *arena);
void lexer_free(Lexer *lexer);

/* Once memory runs out, `arena->failed` is set and the token is END_OF_FILE. */
void lexer_next(Lexer *lexer, Token *token);

#endif
