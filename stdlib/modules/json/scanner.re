/* The tokens of JSON. No token can hold a NUL, so the one that ends the text stops every rule,
 * and the scanner needs no check of bounds. */
#include "stdlib/modules/json/json.h"

static JsonTokenKind scan_kind(const unsigned char **start, const unsigned char **end) {
    const unsigned char *cursor = *start, *marker;
#define FOUND(kind) (*end = cursor, (kind))
    for (;;) {
        *start = cursor;
        /*!re2c
            re2c:yyfill:enable = 0;
            re2c:define:YYCTYPE = "unsigned char";
            re2c:define:YYCURSOR = cursor;
            re2c:define:YYMARKER = marker;

            integer  = "-"? ("0" | [1-9] [0-9]*);
            fraction = "." [0-9]+;
            exponent = [eE] [+-]? [0-9]+;
            plain    = [^"\\\x00-\x1F];
            escape   = "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4});

            [ \t\r\n]+                  { continue; }
            "["                         { return FOUND(JSON_BEGIN_ARRAY); }
            "]"                         { return FOUND(JSON_END_ARRAY); }
            "{"                         { return FOUND(JSON_BEGIN_OBJECT); }
            "}"                         { return FOUND(JSON_END_OBJECT); }
            ","                         { return FOUND(JSON_COMMA); }
            ":"                         { return FOUND(JSON_COLON); }
            "null"                      { return FOUND(JSON_NULL); }
            "false"                     { return FOUND(JSON_FALSE); }
            "true"                      { return FOUND(JSON_TRUE); }
            integer                     { return FOUND(JSON_INTEGER); }
            integer fraction? exponent? { return FOUND(JSON_REAL); }
            ["] plain* ["]              { return FOUND(JSON_PLAIN_STRING); }
            ["] (plain | escape)* ["]   { return FOUND(JSON_ESCAPED_STRING); }
            *                           { cursor = *start; return FOUND(JSON_OTHER); }
        */
    }
}

JsonTokenKind json_scan(Text *token) {
    const unsigned char *start = (const unsigned char *)token->bytes + token->length, *end;
    JsonTokenKind kind = scan_kind(&start, &end);
    *token = (Text){(const char *)start, (size_t)(end - start)};
    return kind;
}
