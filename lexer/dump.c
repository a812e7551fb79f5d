#include "lexer/dump.h"

#include <inttypes.h>
#include <math.h>

#include "common/escape.h"
#include "common/number.h"
#include "lexer/lexer.h"

enum { KIND_COLUMN = 14, TEXT_COLUMN = 31 };

static bool has_value(const Token *token) {
    TokenKind kind = token->kind;
    return !token->flaw &&
           (kind == TOKEN_INT || kind == TOKEN_REAL || kind == TOKEN_STRING ||
            kind == TOKEN_FSTRING_TEXT || kind == TOKEN_FIELD_LABEL || kind == TOKEN_FIELD_SPEC);
}

static void write_value(Buffer *out, const Token *token, bool is_json) {
    if (token->kind == TOKEN_INT) {
        buffer_printf(out, "%" PRId64, token->as.integer);
    } else if (token->kind == TOKEN_REAL) {
        char digits[NUMBER_TEXT_SIZE];
        number_write_exact_real(digits, token->as.real);
        /* JSON has no number for infinity. */
        const char *mark = is_json && !isfinite(token->as.real) ? "\"" : "";
        buffer_printf(out, "%s%s%s", mark, digits, mark);
    } else if (is_json) {
        escape_json(out, token->as.text);
    } else {
        escape_quoted(out, token->as.text, '"');
    }
}

static void write_json(Buffer *out, const Token *token, Span span) {
    buffer_printf(out, "  {\"kind\": \"%s\", \"text\": ", token_kind_name(token->kind));
    escape_json(out, span_text(span));
    if (has_value(token)) {
        buffer_add_string(out, ", \"value\": ");
        write_value(out, token, true);
    }
    if (token->flaw) buffer_add_string(out, ", \"flawed\": true");
    buffer_add_string(out, ", \"span\": ");
    dump_span_json(out, span);
    buffer_add_string(out, token->kind == TOKEN_END_OF_FILE ? "}\n" : "},\n");
}

static void pad_to(Buffer *out, size_t offset) {
    buffer_add_repeated(out, ' ', out->length < offset ? offset - out->length : 1);
}

static void write_text(Buffer *out, const Token *token, Span span) {
    size_t line = out->length;
    dump_span_text(out, span);
    pad_to(out, line + KIND_COLUMN);
    buffer_add_string(out, token_kind_name(token->kind));
    if (span.length > 0) pad_to(out, line + TEXT_COLUMN);
    escape_terminal(out, span_text(span));
    if (has_value(token)) {
        buffer_add_string(out, "  = ");
        write_value(out, token, false);
    }
    buffer_add_string(out, token->flaw ? "  (flawed)\n" : "\n");
}

void tokens_dump(Buffer *out, Source *source, DumpFormat format) {
    Arena arena;
    arena_init(&arena, source->allocator);
    Lexer lexer;
    lexer_init(&lexer, (Text){source->text, source->length}, &arena);
    if (format == DUMP_JSON) {
        dump_json_start(out, source);
        buffer_add_string(out, ", \"tokens\": [\n");
    }
    Token token;
    do {
        lexer_next(&lexer, &token);
        (format == DUMP_JSON ? write_json : write_text)(out, &token, span_at(source, token.extent));
    } while (token.kind != TOKEN_END_OF_FILE && !out->failed);
    if (format == DUMP_JSON) buffer_add_string(out, "]}\n");
    if (arena.failed) out->failed = true;
    lexer_free(&lexer);
    arena_free(&arena);
}
