#include "lexer/token.h"

#define AS_ROW(kind, spelling) [TOKEN_##kind] = {#kind, spelling},
static const struct {
    const char *name, *spelling;
} kinds[TOKEN_KIND_COUNT] = {[TOKEN_END_OF_FILE] = {"END_OF_FILE", NULL},
                             [TOKEN_INVALID] = {"INVALID", NULL},
                             TOKEN_KINDS(AS_ROW)};
#undef AS_ROW

const char *token_kind_name(TokenKind kind) {
    return kinds[kind].name;
}

const char *token_spelling(TokenKind kind) {
    return kinds[kind].spelling;
}
