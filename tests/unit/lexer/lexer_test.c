#include <check.h>
#include <math.h>

#include "common/escape.h"
#include "common/operator.h"
#include "lexer/lexer.h"

typedef struct Case {
    const char *source, *expected;
} Case;

typedef void TokenWriter(Buffer *out, const char *source, const Token *token);

static void write_kind(Buffer *out, const char *source, const Token *token) {
    (void)source;
    buffer_add_string(out, token_kind_name(token->kind));
}

static void write_source(Buffer *out, const char *source, const Token *token) {
    buffer_add(out, source + token->extent.start, token->extent.end - token->extent.start);
}

static void write_text(Buffer *out, const char *source, const Token *token) {
    (void)source;
    TokenKind kind = token->kind;
    if (kind == TOKEN_NAME || kind == TOKEN_STRING || kind == TOKEN_FSTRING_TEXT ||
        kind == TOKEN_FIELD_LABEL || kind == TOKEN_FIELD_SPEC) {
        escape_terminal(out, token->as.text);
    }
}

/* Writes each token, with `|` between them. */
static void check_tokens(Case test, TokenWriter *write) {
    Arena arena;
    arena_init(&arena, &system_allocator);
    Lexer lexer;
    lexer_init(&lexer, text_of(test.source), &arena);
    Buffer out = buffer_new(&system_allocator);
    Token token;
    for (int count = 0; lexer_next(&lexer, &token), token.kind != TOKEN_END_OF_FILE; count++) {
        ck_assert_int_eq(token.flaw, FLAW_NONE);
        if (count > 0) buffer_add_char(&out, '|');
        write(&out, test.source, &token);
    }
    ck_assert_str_eq(buffer_c_string(&out), test.expected);
    buffer_free(&out);
    lexer_free(&lexer);
    arena_free(&arena);
}

/* Its text, if it has one, is gone. */
static Token first_token(Text source) {
    Arena arena;
    arena_init(&arena, &system_allocator);
    Lexer lexer;
    lexer_init(&lexer, source, &arena);
    Token token;
    lexer_next(&lexer, &token);
    lexer_free(&lexer);
    arena_free(&arena);
    return token;
}

static const Case kinds[] = {
    {"if iffy _if end1", "IF|NAME|NAME|NAME"},
    {"f(x) f (x) f#--#(", "NAME|CALL_PAREN|NAME|CLOSE_PAREN|NAME|OPEN_PAREN|NAME|CLOSE_PAREN|"
                          "NAME|OPEN_PAREN"},
    {"'a' (", "STRING|OPEN_PAREN"},
    {"1..2 1...2 1..e", "INT|DOT_DOT|INT|INT|DOT_DOT|REAL|INT|DOT_DOT|NAME"},
    {"0x1e+1 1e+1 1.e2 .5", "INT|PLUS|INT|REAL|REAL|REAL"},
    {"<<=<<<=:=:->-", "COMPOUND_ASSIGN|SHIFT_LEFT|LESS_EQUAL|WALRUS|COLON|ARROW|MINUS"},
    {"a #- b\n-- # -# c # d\re #", "NAME|NAME|NAME"},
    {"#-#-# \t\f\v", ""},
    {"ff'a' F'a'", "NAME|STRING|NAME|STRING"},
    {"'a' f'b' f'c'", "STRING|FSTRING_START|FSTRING_TEXT|FSTRING_END|FSTRING_START|FSTRING_TEXT|"
                      "FSTRING_END"},
    {"f'{x=:d}'", "FSTRING_START|FIELD_START|NAME|FIELD_LABEL|FIELD_SPEC|FIELD_END|FSTRING_END"},
};

START_TEST(kinds_of_tokens) {
    check_tokens(kinds[_i], write_kind);
}
END_TEST

static const Case texts[] = {
    {"'\\a\\b\\f\\v\\?\\'\\\"'", "\\x07\\x08\\x0c\\x0b?'\""},
    {"'\\n\\r\\t\\x41\\x6a\\x6B\\101\\501'", "\\n\\r\\tAjkAA"},
    {"'a\\0b\\000c\\08'", "a\\x00b\\x00c\\x008"},
    {"'\\u0041\\u00e9\\u20AC'", "A\xC3\xA9\xE2\x82\xAC"},
    {"'a' \"b\" # 'no'\n #- 'no' -# 'c'", "abc"},
    {"'\xE9'", "\\xe9"},
    {"f'{{a}} } 5%'", "|{a} } 5%|"},
    {"f'{ x =:%5d}' '{y:s}'", "||x| x =|5d|||y|s||"},
    {"f'{a?b::c=}'", "||a||b||c|a?b:c=||"},
    {"f\"{m[\\\"k\\\"]}\"", "||m||k|||"},
};

START_TEST(texts_are_decoded) {
    check_tokens(texts[_i], write_text);
}
END_TEST

static const Case extents[] = {
    {"'a' # b\n 'c' d", "'a' # b\n 'c'|d"},
    {"f'\\t{{{a}'", "f'|\\t{{|{|a|}|'"},
    {"f'\\u20ac{\\x61+' \"b:%d}\"", "f'|\\u20ac|{|\\x61|+|b|:%d|}|\""},
    {"f'{a?b::c}'", "f'|{|a|?|b|::|c|}|'"},
    {"f'{f\"a\"}'", "f'|{|f\"|a|\"|}|'"},
};

START_TEST(extents_point_into_the_source) {
    check_tokens(extents[_i], write_source);
}
END_TEST

START_TEST(every_fixed_spelling_is_its_own_token) {
    for (TokenKind kind = TOKEN_NAME; kind < TOKEN_KIND_COUNT; kind++) {
        if (!token_spelling(kind) || kind == TOKEN_OPEN_PAREN) continue;
        ck_assert_int_eq(first_token(text_of(token_spelling(kind))).kind, kind);
    }
    for (Operator op = OP_ADD; op <= OP_SHIFT_RIGHT; op++) {
        Buffer text = buffer_new(&system_allocator);
        buffer_printf(&text, "%s=", operator_spelling(op));
        Token token = first_token(text_of(buffer_c_string(&text)));
        ck_assert(token.kind == TOKEN_COMPOUND_ASSIGN && token.as.op == (int)op);
        buffer_free(&text);
    }
}
END_TEST

START_TEST(numbers_have_their_values) {
    ck_assert_int_eq(first_token(text_of("010")).as.integer, 10);
    ck_assert_int_eq(first_token(text_of("0XFFFFFFFFFFFFFFFF")).as.integer, -1);
    ck_assert_int_eq(first_token(text_of("99999999999999999999")).as.integer, INT64_MAX);
    ck_assert(first_token(text_of("0.3")).as.real == 0.3);
    ck_assert(first_token(text_of("2.5E-3")).as.real == 2.5E-3);
    ck_assert(isinf(first_token(text_of("1e999")).as.real));
}
END_TEST

static const struct {
    const char *source;
    Flaw flaw;
    const char *faulty;
} flawed[] = {
    {"@", FLAW_STRAY_CHARACTER, "@"},
    {"\xFF", FLAW_STRAY_CHARACTER, "\xFF"},
    {"\xA0", FLAW_ODD_SPACE, "\xA0"},
    {"\xE2\x80\x98x' y", FLAW_CURLY_QUOTE, "\xE2\x80\x98x'"},
    {"#-#", FLAW_UNCLOSED_COMMENT, "#-#"},
    {"'a\\\n'", FLAW_UNCLOSED_STRING, "'a\\"},
    {"f\"a\r\"", FLAW_UNCLOSED_STRING, "f\"a"},
    {"1e", FLAW_MALFORMED_NUMBER, "1e"},
    {"0x1.5", FLAW_MALFORMED_NUMBER, "0x1.5"},
    {"1.foo..2", FLAW_MALFORMED_NUMBER, "1.foo"},
    {"'a' '\\x4' '1'", FLAW_HEX_ESCAPE, "\\x4"},
    {"'\\\xC3\xA9\\q'", FLAW_UNKNOWN_ESCAPE, "\\\xC3\xA9"},
    {"f'\\t{1x}'", FLAW_MALFORMED_NUMBER, "1x"},
    {"f'a{ }'", FLAW_EMPTY_FIELD, "{ }"},
    {"f'{x:d'", FLAW_UNCLOSED_FIELD, "{"},
    {"f'{x= }'", FLAW_EQUALS_IN_FIELD, "="},
};

START_TEST(flaws_point_at_the_fault) {
    Token token = first_token(text_of(flawed[_i].source));
    Extent faulty = token.as.faulty;
    ck_assert_int_eq(token.flaw, flawed[_i].flaw);
    ck_assert(text_is((Text){flawed[_i].source + faulty.start, faulty.end - faulty.start},
                      flawed[_i].faulty));
}
END_TEST

START_TEST(a_nul_byte_is_not_the_end) {
    ck_assert_int_eq(first_token((Text){"\0a", 2}).flaw, FLAW_STRAY_CHARACTER);
    ck_assert_uint_eq(first_token((Text){"'a\0b'", 5}).as.text.length, 3);
    ck_assert_uint_eq(first_token((Text){"#\0\nx", 4}).extent.start, 3);
}
END_TEST

/* Puts `code` in a field, with escapes for all that would end the field or the string. */
static void wrap_in_field(Buffer *code) {
    Buffer wrapped = buffer_new(&system_allocator);
    buffer_add_string(&wrapped, "f'{");
    for (size_t i = 0; i < code->length; i++) {
        char byte = code->bytes[i];
        if (byte == '}') {
            buffer_add_string(&wrapped, "\\x5cx7d");
        } else {
            buffer_printf(&wrapped, byte == '\\' || byte == '\'' ? "\\x%02x" : "%c", byte);
        }
    }
    buffer_add_string(&wrapped, "}'");
    buffer_free(code);
    *code = wrapped;
}

START_TEST(fields_in_fields_have_a_limit) {
    Buffer code = buffer_new(&system_allocator);
    buffer_add_char(&code, '1');
    for (int depth = 1; depth <= 9; depth++) {
        wrap_in_field(&code);
        Flaw flaw = first_token(text_of(buffer_c_string(&code))).flaw;
        ck_assert_int_eq(flaw, depth <= 8 ? FLAW_NONE : FLAW_FSTRING_TOO_DEEP);
    }
    buffer_free(&code);
}
END_TEST

Suite *lexer_suite(void) {
    TCase *tests = tcase_create("lexer");
    tcase_add_loop_test(tests, kinds_of_tokens, 0, COUNT_OF(kinds));
    tcase_add_loop_test(tests, texts_are_decoded, 0, COUNT_OF(texts));
    tcase_add_loop_test(tests, extents_point_into_the_source, 0, COUNT_OF(extents));
    tcase_add_loop_test(tests, flaws_point_at_the_fault, 0, COUNT_OF(flawed));
    tcase_add_test(tests, every_fixed_spelling_is_its_own_token);
    tcase_add_test(tests, numbers_have_their_values);
    tcase_add_test(tests, a_nul_byte_is_not_the_end);
    tcase_add_test(tests, fields_in_fields_have_a_limit);
    Suite *suite = suite_create("lexer");
    suite_add_tcase(suite, tests);
    return suite;
}
