#include "lexer/fstring.h"

/* Lexing a field recurses. Only braces written as escapes can put one field inside another. */
enum { MAX_FIELD_DEPTH = 8 };

typedef struct Template {
    Lexer *lexer;
    Token *fstring; /* receives the flaw, if there is one */
    char *bytes;
    Extent *origins;
    size_t length, at;
} Template;

/* The byte `ahead` places on, or -1 past the end. */
static int peek(const Template *template, size_t ahead) {
    size_t at = template->at + ahead;
    return at < template->length ? (unsigned char)template->bytes[at] : -1;
}

/* Where the bytes from `first` up to `end` were written. There is at least one. */
static Extent origin_of(const Template *template, size_t first, size_t end) {
    return (Extent){template->origins[first].start, template->origins[end - 1].end};
}

static Text keep(const Template *template, size_t first, size_t end) {
    Text text = {template->bytes + first, end - first};
    return (Text){arena_copy(template->lexer->arena, text), text.length};
}

static void add_piece(Template *template, TokenKind kind, Extent extent, Text text) {
    Token piece = {.kind = kind, .extent = extent, .as.text = text};
    buffer_add(&template->lexer->pieces, &piece, sizeof piece);
}

static bool fail(Template *template, Flaw flaw, Extent faulty) {
    token_set_flaw(template->fstring, flaw, faulty);
    return false;
}

/* Moves the next `count` bytes down to `to` as one. This is how `{{` and `::` shrink. */
static void take_as_one(Template *template, size_t count, size_t to) {
    template->origins[to] = origin_of(template, template->at, template->at + count);
    template->bytes[to] = template->bytes[template->at];
    template->at += count;
}

static void split_text(Template *template) {
    size_t first = template->at, end = first;
    for (int byte; (byte = peek(template, 0)) >= 0;) {
        bool is_doubled = (byte == '{' || byte == '}') && peek(template, 1) == byte;
        if (byte == '{' && !is_doubled) break;
        take_as_one(template, is_doubled ? 2 : 1, end++);
    }
    if (end == first) return;
    add_piece(template, TOKEN_FSTRING_TEXT, origin_of(template, first, end),
              keep(template, first, end));
}

/* Reads a field's code and returns its end. The search knows neither quotes nor brackets. */
static size_t read_code(Template *template) {
    size_t end = template->at;
    for (int byte; (byte = peek(template, 0)) >= 0 && byte != '}' && byte != '=';) {
        if (byte == ':' && peek(template, 1) != ':') break;
        take_as_one(template, byte == ':' ? 2 : 1, end++);
    }
    return end;
}

/* Adds the tokens of the code between `first` and `end`. */
static bool lex_code(Template *template, size_t first, size_t end) {
    Text code = keep(template, first, end);
    if (!code.bytes) return false;
    Lexer inner;
    lexer_init(&inner, code, template->lexer->arena);
    inner.depth = template->lexer->depth + 1;
    Token token;
    for (lexer_next(&inner, &token); token.kind != TOKEN_END_OF_FILE && !token.flaw;
         lexer_next(&inner, &token)) {
        token.extent = origin_of(template, first + token.extent.start, first + token.extent.end);
        buffer_add(&template->lexer->pieces, &token, sizeof token);
    }
    lexer_free(&inner);
    if (!token.flaw) return true;
    return fail(template,
                token.flaw == FLAW_UNCLOSED_STRING ? FLAW_STRING_CUT_BY_FIELD : token.flaw,
                origin_of(template, first + token.as.faulty.start, first + token.as.faulty.end));
}

/* In `{x=}` the label is the code itself, with the `=`. */
static bool split_label(Template *template, size_t first, size_t end) {
    take_as_one(template, 1, end);
    if (peek(template, 0) != ':' && peek(template, 0) != '}') {
        return fail(template, FLAW_EQUALS_IN_FIELD, template->origins[end]);
    }
    add_piece(template, TOKEN_FIELD_LABEL, template->origins[end], keep(template, first, end + 1));
    return true;
}

static void split_spec(Template *template) {
    size_t colon = template->at++;
    if (peek(template, 0) == '%') template->at++;
    size_t first = template->at;
    while (peek(template, 0) != '}') template->at++;
    add_piece(template, TOKEN_FIELD_SPEC, origin_of(template, colon, template->at),
              keep(template, first, template->at));
}

static bool split_field(Template *template) {
    size_t open = template->at++, first = template->at;
    Extent brace = template->origins[open];
    const char *close = memchr(template->bytes + open, '}', template->length - open);
    if (!close) return fail(template, FLAW_UNCLOSED_FIELD, brace);
    Extent field = origin_of(template, open, (size_t)(close - template->bytes) + 1);
    if (template->lexer->depth == MAX_FIELD_DEPTH) {
        return fail(template, FLAW_FSTRING_TOO_DEEP, field);
    }

    add_piece(template, TOKEN_FIELD_START, brace, (Text){0});
    size_t length_before_code = template->lexer->pieces.length;
    size_t end = read_code(template);
    if (!lex_code(template, first, end)) return false;
    if (template->lexer->pieces.length == length_before_code) {
        return fail(template, FLAW_EMPTY_FIELD, field);
    }
    if (peek(template, 0) == '=' && !split_label(template, first, end)) return false;
    if (peek(template, 0) == ':') split_spec(template);
    add_piece(template, TOKEN_FIELD_END, template->origins[template->at++], (Text){0});
    return true;
}

static bool split_template(Template *template) {
    Extent whole = template->fstring->extent;
    add_piece(template, TOKEN_FSTRING_START, (Extent){whole.start, whole.start + 2}, (Text){0});
    for (split_text(template); template->at < template->length; split_text(template)) {
        if (!split_field(template)) return false;
    }
    add_piece(template, TOKEN_FSTRING_END, (Extent){whole.end - 1, whole.end}, (Text){0});
    return true;
}

bool fstring_split(Lexer *lexer, Token *fstring) {
    Template template = {.lexer = lexer,
                         .fstring = fstring,
                         .bytes = lexer->decoded.bytes,
                         .origins = (Extent *)(void *)lexer->origins.bytes,
                         .length = lexer->decoded.length};
    lexer->pieces.length = lexer->handed = 0;
    bool is_sound = split_template(&template);
    if (lexer->pieces.failed) lexer->arena->failed = true;
    if (is_sound && !lexer->arena->failed) return true;
    lexer->pieces.length = 0;
    fstring->kind = TOKEN_STRING;
    return false;
}
