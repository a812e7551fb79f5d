#include "grammar/recovery/words.h"

#include "common/utf8.h"

enum { LONGEST_QUOTE = 40 };

Extent gap_before(const Draft *draft, int at) {
    uint32_t offset = at > 0 ? draft->words[at - 1].extent.end : draft->words[at].extent.start;
    return (Extent){offset, offset};
}

int line_start(const Draft *draft, int at) {
    int first = at;
    while (!starts_line(draft, first) && at - first < LONG_LINE) first--;
    return first;
}

int next_line(const Draft *draft, int at) {
    int next = at;
    while (next < draft->count - 1 && same_line(draft, at, next) && next - at < LONG_LINE) next++;
    return next;
}

uint32_t after_last_word(const Draft *draft, int at) {
    uint32_t offset = draft->words[next_line(draft, at) - 1].extent.end;
    while (draft->source->text[offset] == ' ') offset++;
    return offset;
}

int find_kind(const Draft *draft, int first, int end, TokenKind kind) {
    for (int at = first; at < end; at++) {
        if (draft->words[at].kind == kind) return at;
    }
    return NO_WORD;
}

int word_from_offset(const Draft *draft, uint32_t offset) {
    int low = 0, high = draft->count - 1;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (draft->words[middle].extent.start < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

int find_closing_bracket(Draft *draft, int at) {
    for (int depth = 0; at < draft->count && draft_spend(draft, 1); at++) {
        if (opens_bracket(draft->words[at].kind)) depth++;
        if (closes_bracket(draft->words[at].kind) && depth-- == 0) return at;
    }
    return NO_WORD;
}

bool ends_value(TokenKind kind) {
    return kind == TOKEN_NAME || kind == TOKEN_INT || kind == TOKEN_REAL || kind == TOKEN_STRING ||
           kind == TOKEN_FSTRING_END || kind == TOKEN_TRUE || kind == TOKEN_FALSE ||
           kind == TOKEN_NIL || closes_bracket(kind);
}

const char *quote(Draft *draft, Extent extent) {
    Text text = span_text(span_at(draft->source, extent));
    bool is_long = text.length > LONGEST_QUOTE;
    if (is_long) text.length = utf8_character_start(text, LONGEST_QUOTE);
    return arena_printf(&draft->arena, "'%.*s%s'", TEXT_ARGS(text), is_long ? "..." : "");
}

const char *describe(Draft *draft, int at) {
    TokenKind kind = draft->words[at].kind;
    switch (kind) {
    case TOKEN_END_OF_FILE: return "the end of the file";
    case TOKEN_STRING: return "a string";
    case TOKEN_FSTRING_START: return "an f-string";
    case TOKEN_FIELD_SPEC: return "the ':' that starts the field's format";
    case TOKEN_FIELD_END: return "the end of the field";
    default: break;
    }
    if (token_spelling(kind)) return arena_printf(&draft->arena, "'%s'", token_spelling(kind));
    return quote(draft, draft->words[at].extent);
}
