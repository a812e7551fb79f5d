#include "grammar/dump.h"

#include "common/escape.h"
#include "common/utf8.h"
#include "grammar/automaton.h"
#include "grammar/parser.h"

/* To show all of every stack would make the output quadratic. */
enum { SHOWN_SYMBOLS = 12, SHOWN_TEXT = 24, STACK_COLUMN = 58, ACTION_COLUMN = 8 };

typedef struct Dumper {
    Buffer *out;
    Source *source;
    bool is_json;
    Buffer stack;  /* a byte for each symbol, kept in step with Bison's own stack */
    Buffer detail; /* the rule or the token's text */
    size_t steps;
} Dumper;

/* As in berry.y: `expr` is a rule, NAME a token, and "while" a token with a fixed spelling. */
static const char *symbol_name(int symbol) {
    if (symbol >= TOKEN_KIND_COUNT) return automaton_symbol_name(symbol);
    const char *spelling = symbol == TOKEN_CALL_PAREN ? NULL : token_spelling((TokenKind)symbol);
    return spelling ? spelling : token_kind_name((TokenKind)symbol);
}

static void write_symbol(Buffer *out, int symbol) {
    bool is_spelt = symbol < TOKEN_KIND_COUNT && symbol_name(symbol) == token_spelling(symbol);
    buffer_printf(out, is_spelt ? "\"%s\"" : "%s", symbol_name(symbol));
}

static int symbol_at(const Dumper *dumper, size_t index) {
    return (unsigned char)dumper->stack.bytes[index];
}

static size_t first_shown(const Dumper *dumper) {
    return dumper->stack.length > SHOWN_SYMBOLS ? dumper->stack.length - SHOWN_SYMBOLS : 0;
}

static void write_json(Dumper *dumper, const char *action, int symbol, Span span) {
    Buffer *out = dumper->out;
    buffer_printf(out, "%s\n  {\"action\": \"%s\", \"symbol\": \"%s\", \"%s\": ",
                  dumper->steps > 0 ? "," : "", action, symbol_name(symbol),
                  symbol < TOKEN_KIND_COUNT ? "text" : "rule");
    escape_json(out, buffer_text(&dumper->detail));
    buffer_add_string(out, ", \"span\": ");
    dump_span_json(out, span);
    buffer_printf(out, ", \"depth\": %zu, \"stack\": [", dumper->stack.length);
    for (size_t first = first_shown(dumper), i = first; i < dumper->stack.length; i++) {
        buffer_printf(out, "%s\"%s\"", i > first ? ", " : "", symbol_name(symbol_at(dumper, i)));
    }
    buffer_add_string(out, "]}");
}

static void pad_to(Buffer *out, size_t line, size_t column) {
    size_t width = utf8_count(buffer_text(out), line, out->length);
    buffer_add_repeated(out, ' ', width < column ? column - width : 1);
}

static void write_token(Buffer *out, int symbol, Text text) {
    write_symbol(out, symbol);
    if (token_spelling((TokenKind)symbol) || text.length == 0) return;
    size_t shown = text.length > SHOWN_TEXT ? utf8_character_start(text, SHOWN_TEXT) : text.length;
    buffer_add_char(out, ' ');
    escape_terminal(out, (Text){text.bytes, shown});
    if (shown < text.length) buffer_add_string(out, "...");
}

static void write_text(Dumper *dumper, const char *action, int symbol, Span span) {
    Buffer *out = dumper->out;
    size_t line = out->length;
    Position position = source_position(dumper->source, span.offset);
    buffer_printf(out, "%u:%u", position.line, position.column);
    pad_to(out, line, ACTION_COLUMN);
    buffer_printf(out, "%-7s", action);
    if (symbol < TOKEN_KIND_COUNT) {
        write_token(out, symbol, buffer_text(&dumper->detail));
    } else {
        buffer_add_text(out, buffer_text(&dumper->detail));
    }
    pad_to(out, line, STACK_COLUMN);
    buffer_add_string(out, first_shown(dumper) > 0 ? "| ..." : "|");
    for (size_t i = first_shown(dumper); i < dumper->stack.length; i++) {
        buffer_add_char(out, ' ');
        write_symbol(out, symbol_at(dumper, i));
    }
    buffer_add_char(out, '\n');
}

static void write_step(Dumper *dumper, const char *action, int symbol, Span span) {
    (dumper->is_json ? write_json : write_text)(dumper, action, symbol, span);
    dumper->steps++;
    dumper->detail.length = 0;
}

static void write_token_step(Dumper *dumper, const char *action, const Token *token) {
    Span span = span_at(dumper->source, token->extent);
    buffer_add_text(&dumper->detail, span_text(span));
    write_step(dumper, action, (int)token->kind, span);
}

static void on_shift(void *context, const Token *token) {
    Dumper *dumper = context;
    buffer_add_char(&dumper->stack, (char)token->kind);
    write_token_step(dumper, "shift", token);
}

static void on_reduce(void *context, int symbol, int length, Span span) {
    Dumper *dumper = context;
    if (dumper->stack.failed) return;
    size_t first = dumper->stack.length - (size_t)length;
    buffer_printf(&dumper->detail, "%s:%s", symbol_name(symbol), length > 0 ? "" : " %empty");
    for (size_t i = first; i < dumper->stack.length; i++) {
        buffer_add_char(&dumper->detail, ' ');
        write_symbol(&dumper->detail, symbol_at(dumper, i));
    }
    dumper->stack.length = first;
    buffer_add_char(&dumper->stack, (char)symbol);
    write_step(dumper, "reduce", symbol, span);
}

static void on_stop(void *context, const Token *token, bool accepted) {
    write_token_step(context, accepted ? "accept" : "error", token);
}

ParseStatus parse_and_dump(Buffer *out, Tree *tree, Diagnostics *diagnostics, DumpFormat format) {
    Buffer empty = buffer_new(tree->arena.allocator);
    Dumper dumper = {out, tree->source, format == DUMP_JSON, .stack = empty, .detail = empty};
    if (dumper.is_json) {
        dump_json_start(out, tree->source);
        buffer_add_string(out, ", \"steps\": [");
    }
    ParseWatcher watcher = {on_shift, on_reduce, on_stop, &dumper};
    ParseStatus status = parse_watched(tree, diagnostics, &watcher);
    if (dumper.is_json) buffer_add_string(out, "\n]}\n");
    if (dumper.stack.failed || dumper.detail.failed) out->failed = true;
    buffer_free(&dumper.stack);
    buffer_free(&dumper.detail);
    return out->failed ? PARSE_OUT_OF_MEMORY : status;
}
