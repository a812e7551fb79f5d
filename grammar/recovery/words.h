/* words.h: questions about the words of a draft: their text, their lines and their brackets. */
#ifndef GRAMMAR_RECOVERY_WORDS_H
#define GRAMMAR_RECOVERY_WORDS_H

#include "grammar/recovery/draft.h"

/* How far a question looks along a line, so that a line of a million words costs no more. */
enum { LONG_LINE = 256 };

/* INVALID where there is no such word. */
static inline TokenKind kind_at(const Draft *draft, int at) {
    return at >= 0 && at < draft->count ? draft->words[at].kind : TOKEN_INVALID;
}

static inline bool same_line(const Draft *draft, int a, int b) {
    return draft->words[a].line == draft->words[b].line;
}

static inline bool starts_line(const Draft *draft, int at) {
    return at == 0 || !same_line(draft, at - 1, at);
}

static inline bool touches_previous(const Draft *draft, int at) {
    return at > 0 && draft->words[at - 1].extent.end == draft->words[at].extent.start;
}

/* From the start of the word `first` to the end of the word `last`. */
static inline Extent extent_of(const Draft *draft, int first, int last) {
    return (Extent){draft->words[first].extent.start, draft->words[last].extent.end};
}

static inline Text word_text(const Draft *draft, int at) {
    return span_text(span_at(draft->source, draft->words[at].extent));
}

/* The empty place just after the word before `at`, where something that is missing would go. */
Extent gap_before(const Draft *draft, int at);

/* The first word of the line of `at`, and the first of the next line. */
int line_start(const Draft *draft, int at);
int next_line(const Draft *draft, int at);

static inline TokenKind line_leader(const Draft *draft, int at) {
    return kind_at(draft, line_start(draft, at));
}

static inline bool line_has_condition(const Draft *draft, int at) {
    TokenKind leader = line_leader(draft, at);
    return leader == TOKEN_IF || leader == TOKEN_ELIF || leader == TOKEN_WHILE;
}

/* The offset past the last word on the line of `at` and its spaces, where a comment would start. */
uint32_t after_last_word(const Draft *draft, int at);

/* The first word of `kind` from `first` up to `end`, or NO_WORD. */
int find_kind(const Draft *draft, int first, int end, TokenKind kind);

/* The first word that starts at `offset` or later. */
int word_from_offset(const Draft *draft, uint32_t offset);

/* The first bracket from `at` on that closes one opened before `at`, or NO_WORD. */
int find_closing_bracket(Draft *draft, int at);

/* Whether a value can end with this word. */
bool ends_value(TokenKind kind);

/* For messages: the text in single quotes, cut if it is long. These live in the draft's arena. */
const char *quote(Draft *draft, Extent extent);
/* Like `quote`, but "a string", "the end of the file" and so on where the text would not help. */
const char *describe(Draft *draft, int at);

#endif
