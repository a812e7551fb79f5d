#include "lexer/lexer.h"

#include "lexer/fstring.h"
#include "lexer/literal.h"

void lexer_init(Lexer *lexer, Text text, Arena *arena) {
    Buffer empty = buffer_new(arena->allocator);
    *lexer = (Lexer){.scanner = scanner_new(text),
                     .arena = arena,
                     .decoded = empty,
                     .origins = empty,
                     .pieces = empty};
}

void lexer_free(Lexer *lexer) {
    buffer_free(&lexer->decoded);
    buffer_free(&lexer->origins);
    buffer_free(&lexer->pieces);
}

static bool literal_follows(const Lexer *lexer) {
    Scanner ahead = lexer->scanner;
    ahead.on_comment = NULL;
    Token next;
    scan(&ahead, &next);
    return next.kind == TOKEN_STRING && !next.flaw;
}

/* Decodes the literal `token`, and stretches it over the plain literals that follow. */
static void join_literals(Lexer *lexer, Token *token) {
    bool is_template = token->kind == TOKEN_FSTRING_START;
    Buffer *origins = is_template ? &lexer->origins : NULL;
    lexer->decoded.length = lexer->origins.length = 0;
    Extent quoted = {token->extent.start + is_template, token->extent.end};
    for (;;) {
        Extent body = {quoted.start + 1, quoted.end - 1};
        literal_decode((const char *)lexer->scanner.text, body, &lexer->decoded, origins, token);
        token->extent.end = quoted.end;
        if (!literal_follows(lexer)) return;
        Token next;
        scan(&lexer->scanner, &next);
        quoted = next.extent;
    }
}

static void next_piece(Lexer *lexer, Token *token) {
    memcpy(token, lexer->pieces.bytes + lexer->handed, sizeof *token);
    lexer->handed += sizeof *token;
}

static void read_literal(Lexer *lexer, Token *token) {
    join_literals(lexer, token);
    if (lexer->decoded.failed || lexer->origins.failed) {
        lexer->arena->failed = true;
    } else if (token->flaw) {
        token->kind = TOKEN_STRING;
    } else if (token->kind == TOKEN_STRING) {
        Text decoded = buffer_text(&lexer->decoded);
        token->as.text = (Text){arena_copy(lexer->arena, decoded), decoded.length};
    } else if (fstring_split(lexer, token)) {
        next_piece(lexer, token);
    }
    if (lexer->arena->failed) *token = (Token){.kind = TOKEN_END_OF_FILE};
}

void lexer_next(Lexer *lexer, Token *token) {
    if (UNLIKELY(lexer->handed < lexer->pieces.length)) {
        next_piece(lexer, token);
        return;
    }
    scan(&lexer->scanner, token);
    bool is_literal = token->kind == TOKEN_STRING || token->kind == TOKEN_FSTRING_START;
    if (is_literal && !token->flaw) read_literal(lexer, token);
}
