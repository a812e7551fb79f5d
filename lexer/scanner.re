/* scanner.re: Berry's tokens as regular expressions. re2c turns each block into a state machine.
 *
 * The longest match wins, and the earlier rule wins a tie: `iffy` is a name, `if` a keyword. */
#include "lexer/scanner.h"

#include "common/number.h"
#include "common/operator.h"

/*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:define:YYLIMIT = scanner->limit;
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    blank         = [ \t\f\v\r\n];
    line_comment  = "#" ([^\r\n-] [^\r\n]*)?;
    block_comment = "#-" ([^-] | "-"+ [^#-])* "-"+ "#";

    letter   = [A-Za-z_];
    digit    = [0-9];
    exponent = [eE] [+-]? digit+;
    real     = (digit+ "." digit* | "." digit+) exponent? | digit+ exponent;

    // Any escape passes here; literal.c judges it.
    escape      = "\\" [^\r\n];
    open_double = ["] ([^"\\\r\n] | escape)*;
    open_single = ['] ([^'\\\r\n] | escape)*;
    string      = open_double ["] | open_single ['];

    // What pasted text brings with it, as UTF-8 bytes. None of it is Berry, but to match it as
    // what it was meant to be gives one good error instead of several bad ones.
    tail         = [\x80-\xBF];
    non_ascii    = [\xC2-\xDF] tail | [\xE0-\xEF] tail{2} | [\xF0-\xF4] tail{3};
    other_letter = ([\xC3-\xDF] tail | [\xE4-\xED] tail{2});
    odd_space    = "\xC2"? "\xA0" | "\xE2\x80" [\x80-\x8D\xAF] | "\xE2\x81\xA0" | "\xE3\x80\x80"
                 | "\xEF\xBB\xBF";
    curly_single = "\xE2\x80" [\x98-\x9A];
    curly_double = "\xE2\x80" [\x9C-\x9E];
    not_curly    = "\xE2" [^\x80\r\n] | "\xE2\x80" [^\x98-\x9E\r\n];
    curly_string = curly_single ([^'\r\n\xE2] | not_curly | curly_double)* (curly_single | ['])
                 | curly_double ([^"\r\n\xE2] | not_curly | curly_single)* (curly_double | ["]);
*/

static Extent extent_of(const Scanner *scanner, const unsigned char *start,
                        const unsigned char *end) {
    return (Extent){(uint32_t)(start - scanner->text), (uint32_t)(end - scanner->text)};
}

static Text token_text(const Scanner *scanner, const Token *token) {
    return (Text){(const char *)scanner->text + token->extent.start,
                  token->extent.end - token->extent.start};
}

/* Whether the byte at `at` would run on from a number. The `..` of a range does not. */
static bool continues_number(const unsigned char *at) {
    unsigned char lower = *at | 0x20;
    return (lower >= 'a' && lower <= 'z') || (*at >= '0' && *at <= '9') || *at == '_' ||
           (*at == '.' && at[1] != '.');
}

static void finish_number(Scanner *scanner, Token *token) {
    while (continues_number(scanner->cursor)) {
        token->extent.end++;
        scanner->cursor++;
        if (!token->flaw) token->flaw = FLAW_MALFORMED_NUMBER;
    }
    if (token->flaw) {
        token->as.faulty = token->extent;
    } else if (token->kind == TOKEN_INT) {
        token->as.integer = number_read_int(token_text(scanner, token), NULL);
    } else {
        token->as.real = number_read_real(token_text(scanner, token), NULL);
    }
}

static inline void finish(Scanner *scanner, Token *token, TokenKind kind, Flaw flaw,
                          const unsigned char *start, const unsigned char *end) {
    scanner->cursor = end;
    token->kind = kind;
    token->flaw = flaw;
    token->extent = extent_of(scanner, start, end);
    if (flaw) token->as.faulty = token->extent;
    if (kind == TOKEN_NAME && !flaw) token->as.text = token_text(scanner, token);
    if (kind == TOKEN_INT || kind == TOKEN_REAL) finish_number(scanner, token);
}

#define FLAWED(kind, flaw) finish(scanner, token, TOKEN_##kind, FLAW_##flaw, start, cursor); return
#define EMIT(kind)         FLAWED(kind, NONE)
#define COMPOUND(name)     token->as.op = OP_##name; EMIT(COMPOUND_ASSIGN)

void scan(Scanner *scanner, Token *token) {
    const unsigned char *cursor = scanner->cursor;
    const unsigned char *marker = cursor;
    for (;;) {
        const unsigned char *start = cursor;
        /*!re2c
        $       { EMIT(END_OF_FILE); }
        blank+  { continue; }
        line_comment | block_comment {
            if (scanner->on_comment) {
                scanner->on_comment(scanner->context, extent_of(scanner, start, cursor));
            }
            continue;
        }

        "if"     { EMIT(IF); }      "elif"     { EMIT(ELIF); }      "else"   { EMIT(ELSE); }
        "while"  { EMIT(WHILE); }   "for"      { EMIT(FOR); }       "do"     { EMIT(DO); }
        "break"  { EMIT(BREAK); }   "continue" { EMIT(CONTINUE); }  "return" { EMIT(RETURN); }
        "def"    { EMIT(DEF); }     "class"    { EMIT(CLASS); }     "end"    { EMIT(END); }
        "var"    { EMIT(VAR); }     "static"   { EMIT(STATIC); }
        "import" { EMIT(IMPORT); }  "as"       { EMIT(AS); }
        "try"    { EMIT(TRY); }     "except"   { EMIT(EXCEPT); }    "raise"  { EMIT(RAISE); }
        "true"   { EMIT(TRUE); }    "false"    { EMIT(FALSE); }     "nil"    { EMIT(NIL); }

        letter (letter | digit)*     { EMIT(NAME); }
        digit+ | '0x' [0-9a-fA-F]+   { EMIT(INT); }
        digit+ ".."                  { cursor -= 2; EMIT(INT); }  // `1..2`, not `1.` and `.2`
        real                         { EMIT(REAL); }
        string                       { EMIT(STRING); }
        "f" string                   { EMIT(FSTRING_START); }

        "+"  { EMIT(PLUS); }         "+="  { COMPOUND(ADD); }
        "-"  { EMIT(MINUS); }        "-="  { COMPOUND(SUBTRACT); }
        "*"  { EMIT(STAR); }         "*="  { COMPOUND(MULTIPLY); }
        "/"  { EMIT(SLASH); }        "/="  { COMPOUND(DIVIDE); }
        "%"  { EMIT(PERCENT); }      "%="  { COMPOUND(MODULO); }
        "&"  { EMIT(AMPERSAND); }    "&="  { COMPOUND(BIT_AND); }
        "|"  { EMIT(BAR); }          "|="  { COMPOUND(BIT_OR); }
        "^"  { EMIT(CARET); }        "^="  { COMPOUND(BIT_XOR); }
        "<<" { EMIT(SHIFT_LEFT); }   "<<=" { COMPOUND(SHIFT_LEFT); }
        ">>" { EMIT(SHIFT_RIGHT); }  ">>=" { COMPOUND(SHIFT_RIGHT); }

        "<"  { EMIT(LESS); }         "<=" { EMIT(LESS_EQUAL); }     "==" { EMIT(EQUAL); }
        ">"  { EMIT(GREATER); }      ">=" { EMIT(GREATER_EQUAL); }  "!=" { EMIT(NOT_EQUAL); }
        "&&" { EMIT(AND); }          "||" { EMIT(OR); }             "!"  { EMIT(NOT); }
        "~"  { EMIT(TILDE); }        ".." { EMIT(DOT_DOT); }        "."  { EMIT(DOT); }
        "="  { EMIT(ASSIGN); }       ":=" { EMIT(WALRUS); }         "->" { EMIT(ARROW); }
        "?"  { EMIT(QUESTION); }     ":"  { EMIT(COLON); }
        ","  { EMIT(COMMA); }        ";"  { EMIT(SEMICOLON); }
        "["  { EMIT(OPEN_BRACKET); } "]"  { EMIT(CLOSE_BRACKET); }
        "{"  { EMIT(OPEN_BRACE); }   "}"  { EMIT(CLOSE_BRACE); }
        ")"  { EMIT(CLOSE_PAREN); }

        // The space rule: `f(x)` is a call, and `f (x)` is two statements.
        "(" {
            if (start == scanner->cursor) { EMIT(CALL_PAREN); }
            EMIT(OPEN_PAREN);
        }

        "#-"                                      { cursor = scanner->limit;
                                                    FLAWED(INVALID, UNCLOSED_COMMENT); }
        "f"? (open_double | open_single) "\\"?    { FLAWED(INVALID, UNCLOSED_STRING); }
        '0x'                                      { FLAWED(INT, NO_HEX_DIGITS); }
        "f"? curly_string                         { FLAWED(STRING, CURLY_QUOTE); }
        curly_single | curly_double               { FLAWED(INVALID, CURLY_QUOTE); }
        "`" [^`\r\n]* "`"                         { FLAWED(STRING, BACKTICKS); }
        odd_space+                                { FLAWED(INVALID, ODD_SPACE); }
        (letter | other_letter) (letter | other_letter | digit)*
                                                  { FLAWED(NAME, NON_ASCII_NAME); }
        non_ascii                                 { FLAWED(INVALID, STRAY_CHARACTER); }
        *                                         { FLAWED(INVALID, STRAY_CHARACTER); }
        */
    }
}
