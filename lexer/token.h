/* token.h: the words of the language, as the lexer hands them to the grammar. */
#ifndef LEXER_TOKEN_H
#define LEXER_TOKEN_H

#include <stdint.h>

#include "common/source.h"

/* Bison numbers its symbols in the same order, so no table translates between the two.
 * A kind whose text varies has no spelling. */
/* clang-format off */
/*    kind                spelling */
#define TOKEN_KINDS(X)                \
    X(NAME,               NULL)       \
    X(INT,                NULL)       \
    X(REAL,               NULL)       \
    X(STRING,             NULL)       \
    /* The pieces of f"text{field=:spec}" */ \
    X(FSTRING_START,      NULL)       \
    X(FSTRING_TEXT,       NULL)       \
    X(FIELD_START,        NULL)       \
    X(FIELD_LABEL,        NULL)       \
    X(FIELD_SPEC,         NULL)       \
    X(FIELD_END,          NULL)       \
    X(FSTRING_END,        NULL)       \
    /* Keywords */                    \
    X(IF,                 "if")       \
    X(ELIF,               "elif")     \
    X(ELSE,               "else")     \
    X(WHILE,              "while")    \
    X(FOR,                "for")      \
    X(DEF,                "def")      \
    X(END,                "end")      \
    X(CLASS,              "class")    \
    X(BREAK,              "break")    \
    X(CONTINUE,           "continue") \
    X(RETURN,             "return")   \
    X(TRUE,               "true")     \
    X(FALSE,              "false")    \
    X(NIL,                "nil")      \
    X(VAR,                "var")      \
    X(DO,                 "do")       \
    X(IMPORT,             "import")   \
    X(AS,                 "as")       \
    X(TRY,                "try")      \
    X(EXCEPT,             "except")   \
    X(RAISE,              "raise")    \
    X(STATIC,             "static")   \
    /* Operators */                   \
    X(PLUS,               "+")        \
    X(MINUS,              "-")        \
    X(STAR,               "*")        \
    X(SLASH,              "/")        \
    X(PERCENT,            "%")        \
    X(AMPERSAND,          "&")        \
    X(BAR,                "|")        \
    X(CARET,              "^")        \
    X(SHIFT_LEFT,         "<<")       \
    X(SHIFT_RIGHT,        ">>")       \
    X(LESS,               "<")        \
    X(LESS_EQUAL,         "<=")       \
    X(GREATER,            ">")        \
    X(GREATER_EQUAL,      ">=")       \
    X(EQUAL,              "==")       \
    X(NOT_EQUAL,          "!=")       \
    X(DOT_DOT,            "..")       \
    X(AND,                "&&")       \
    X(OR,                 "||")       \
    X(TILDE,              "~")        \
    X(NOT,                "!")        \
    X(ASSIGN,             "=")        \
    X(COMPOUND_ASSIGN,    NULL)       \
    X(WALRUS,             ":=")       \
    X(QUESTION,           "?")        \
    X(ARROW,              "->")       \
    /* Punctuation. CALL_PAREN touches the token before it; only it can open a call. */ \
    X(OPEN_PAREN,         "(")        \
    X(CALL_PAREN,         "(")        \
    X(CLOSE_PAREN,        ")")        \
    X(OPEN_BRACKET,       "[")        \
    X(CLOSE_BRACKET,      "]")        \
    X(OPEN_BRACE,         "{")        \
    X(CLOSE_BRACE,        "}")        \
    X(DOT,                ".")        \
    X(COMMA,              ",")        \
    X(SEMICOLON,          ";")        \
    X(COLON,              ":")
/* clang-format on */

#define AS_ENUM(kind, spelling) TOKEN_##kind,
typedef enum TokenKind {
    TOKEN_END_OF_FILE = 0,
    TOKEN_INVALID = 2, /* text that is no token at all; 1 is Bison's own `error` */
    TOKEN_KINDS(AS_ENUM) TOKEN_KIND_COUNT
} TokenKind;
#undef AS_ENUM

/* What is wrong with a token. The lexer words no message and never stops: a misspelt number is
 * still an INT, so that the search for further errors can go on. */
typedef enum Flaw {
    FLAW_NONE,
    FLAW_STRAY_CHARACTER,
    FLAW_ODD_SPACE,
    FLAW_CURLY_QUOTE,
    FLAW_BACKTICKS,
    FLAW_NON_ASCII_NAME,
    FLAW_UNCLOSED_COMMENT,
    FLAW_UNCLOSED_STRING,
    FLAW_MALFORMED_NUMBER,
    FLAW_NO_HEX_DIGITS,
    FLAW_UNKNOWN_ESCAPE,
    FLAW_HEX_ESCAPE,
    FLAW_OCTAL_ESCAPE,
    FLAW_UNICODE_ESCAPE,
    FLAW_UNCLOSED_FIELD,
    FLAW_EMPTY_FIELD,
    FLAW_EQUALS_IN_FIELD,
    FLAW_STRING_CUT_BY_FIELD,
    FLAW_FSTRING_TOO_DEEP,
} Flaw;

/* The bytes of the source from `start` up to, but not including, `end`. */
typedef struct Extent {
    uint32_t start, end;
} Extent;

typedef struct Token {
    TokenKind kind;
    Flaw flaw;
    Extent extent;
    union {
        int64_t integer;
        double real;
        Text text;     /* NAME; STRING, FSTRING_TEXT, FIELD_LABEL and FIELD_SPEC, decoded */
        int op;        /* the Operator of a COMPOUND_ASSIGN */
        Extent faulty; /* if there is a flaw: the part to point at, in place of a value */
    } as;
} Token;

/* "NAME", "LESS_EQUAL" and so on. */
const char *token_kind_name(TokenKind kind);

/* NULL if the text of such a token varies. */
const char *token_spelling(TokenKind kind);

static inline Span span_at(Source *source, Extent extent) {
    return (Span){source, extent.start, extent.end - extent.start};
}

static inline bool token_is_keyword(TokenKind kind) {
    return kind >= TOKEN_IF && kind <= TOKEN_STATIC;
}

static inline void token_set_flaw(Token *token, Flaw flaw, Extent faulty) {
    token->flaw = flaw;
    token->as.faulty = faulty;
}

#endif
