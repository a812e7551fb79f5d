/* brackets.c: a bracket that is never closed, never opened, or closed by one of another kind. */
#include "grammar/recovery/nesting.h"
#include "grammar/recovery/search.h"

static const char *closer_of(TokenKind opener) {
    return is_open_paren(opener) ? ")" : opener == TOKEN_OPEN_BRACKET ? "]" : "}";
}

static const char *opener_of(TokenKind closer) {
    return closer == TOKEN_CLOSE_PAREN ? "(" : closer == TOKEN_CLOSE_BRACKET ? "[" : "{";
}

static void propose_closer_at(Search *search, int opener, int at) {
    Draft *draft = search->draft;
    if (at == NO_WORD || draft->words[at].enclosing != opener) return;
    const char *closer = closer_of(kind_at(draft, opener));
    if (propose(search, at, 0, closer)) {
        search->complaint =
            (Complaint){MESSAGE_UNCLOSED_BRACKET, draft->words[opener].extent,
                        gap_before(draft, at), .words = {describe(draft, opener), closer}};
    }
}

/* Where the layout puts the closer, then where the parser needs it, then anywhere near. */
static void propose_closer_for(Search *search, int opener) {
    Draft *draft = search->draft;
    int dedent = find_dedent(draft, opener);
    if (dedent != NO_WORD) {
        if (kind_at(draft, dedent - 1) == TOKEN_COMMA)
            propose_closer_at(search, opener, dedent - 1);
        propose_closer_at(search, opener, dedent);
    }
    int last = draft->words[opener].closer == NO_WORD ? draft->stuck : draft->words[opener].closer;
    for (int at = last; at > opener && at > last - NEARBY; at--)
        propose_closer_at(search, opener, at);
    for (int at = opener + 1; at < last - NEARBY && at < opener + NEARBY; at++) {
        propose_closer_at(search, opener, at);
    }
}

static void propose_missing_closer(Search *search) {
    Draft *draft = search->draft;
    int open = draft->words[draft->stuck].enclosing;
    /* A `def` or a bracket on the next line may have been opened before the parser got stuck. */
    for (int i = 0; i < 3 && open != NO_WORD; i++, open = draft->words[open].enclosing) {
        if (!opens_bracket(kind_at(draft, open))) continue;
        int culprit = find_unclosed(draft, open);
        if (culprit != open) propose_closer_for(search, culprit);
        propose_closer_for(search, open);
    }
}

static void propose_wrong_closer(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck, open = draft->words[stuck].enclosing;
    if (!closes_bracket(kind_at(draft, stuck)) || open == NO_WORD) return;
    bool in_brackets = opens_bracket(kind_at(draft, open));
    if (!in_brackets && kind_at(draft, stuck) != TOKEN_CLOSE_BRACE) return;
    if (propose(search, stuck, 1, in_brackets ? closer_of(kind_at(draft, open)) : "end")) {
        blame(search, in_brackets ? MESSAGE_WRONG_BRACKET : MESSAGE_FOREIGN_END, stuck, stuck);
        search->complaint.other = draft->words[open].extent;
        search->complaint.words[1] = describe(draft, open);
    }
}

static void blame_unopened(Search *search, int closer) {
    blame(search, MESSAGE_UNOPENED_BRACKET, closer, closer);
    search->complaint.words[1] = opener_of(kind_at(search->draft, closer));
}

/* `text` starts with an opening bracket. */
static void propose_opener_at(Search *search, int at, const char *text) {
    Draft *draft = search->draft;
    if (!propose(search, at, 0, text)) return;
    int closer = find_closing_bracket(draft, at);
    if (closer == NO_WORD) return;
    blame_unopened(search, closer);

    /* Before an indented line, the bracket would have ended the line above. */
    const Word *words = draft->words;
    bool ends_line = at > 0 && (!starts_line(draft, at) || words[at].indent > words[at - 1].indent);
    if (same_line(draft, ends_line ? at - 1 : at, closer)) return;
    Complaint *complaint = &search->complaint;
    complaint->id = MESSAGE_MISSING_OPENER;
    complaint->other = complaint->place;
    uint32_t start = words[at].extent.start;
    complaint->place = ends_line ? gap_before(draft, at) : (Extent){start, start};
}

static void propose_openers_at(Search *search, int at) {
    /* With its bracket gone, `f(a, b)` reads `fa, b)`: one name has swallowed the other. */
    static const char *const texts[] = {"(", "[", "{", "(x", "{x"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) propose_opener_at(search, at, texts[i]);
}

/* A closer that starts a line lines up with the line of its opener. */
static void propose_opener_by_layout(Search *search, int closer) {
    Draft *draft = search->draft;
    if (closer == NO_WORD || !starts_line(draft, closer)) return;
    int body = closer;
    for (int at = closer - 1; at >= 0 && draft_spend(draft, 1); at--) {
        if (!starts_line(draft, at)) continue;
        if (draft->words[at].indent <= draft->words[closer].indent) break;
        body = at;
    }
    if (body < closer && body <= draft->stuck) propose_openers_at(search, body);
}

static void propose_missing_opener(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    propose_opener_by_layout(search, find_closing_bracket(draft, stuck));
    if (closes_bracket(kind_at(draft, stuck)) && propose(search, stuck, 1, "")) {
        blame_unopened(search, stuck);
    }
    for (int at = stuck; at >= first_nearby(draft); at--) propose_openers_at(search, at);
}

void propose_brackets(Search *search) {
    propose_missing_closer(search);
    propose_wrong_closer(search);
    propose_missing_opener(search);
}
