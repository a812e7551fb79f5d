/* brackets.c: a bracket that is never closed, never opened, or closed by one of another kind. */
#include "grammar/recovery/nesting.h"
#include "grammar/recovery/search.h"

/* How many of the open brackets are looked into. */
enum { MAX_OPEN_BRACKETS = 4 };

static const char *closer_of(TokenKind opener) {
    return is_open_paren(opener) ? ")" : opener == TOKEN_OPEN_BRACKET ? "]" : "}";
}

static const char *opener_of(TokenKind closer) {
    return closer == TOKEN_CLOSE_PAREN ? "(" : closer == TOKEN_CLOSE_BRACKET ? "[" : "{";
}

static void blame_unclosed(Search *search, int opener, int at) {
    Draft *draft = search->draft;
    search->complaint =
        (Complaint){MESSAGE_UNCLOSED_BRACKET, draft->words[opener].extent, gap_before(draft, at),
                    .words = {describe(draft, opener), closer_of(kind_at(draft, opener))}};
}

static void propose_closer_at(Search *search, int opener, int at) {
    Draft *draft = search->draft;
    if (at == NO_WORD || draft->words[at].enclosing != opener) return;
    if (propose(search, at, 0, closer_of(kind_at(draft, opener))))
        blame_unclosed(search, opener, at);
}

/* `f(g(x` is taken for one mistake. */
static void propose_several_closers(Search *search) {
    Draft *draft = search->draft;
    char closers[MAX_OPEN_BRACKETS + 1] = "";
    int innermost = draft->words[draft->stuck].enclosing, open = innermost;
    for (int i = 0; i < MAX_OPEN_BRACKETS && opens_bracket(kind_at(draft, open)); i++) {
        closers[i] = closer_of(kind_at(draft, open))[0];
        if (propose(search, draft->stuck, 0, closers))
            blame_unclosed(search, innermost, draft->stuck);
        open = draft->words[open].enclosing;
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

void propose_missing_closer(Search *search) {
    Draft *draft = search->draft;
    int open = draft->words[draft->stuck].enclosing;
    /* A `def` or a bracket on the next line may have been opened before the parser got stuck. */
    for (int i = 0; i < MAX_OPEN_BRACKETS && open != NO_WORD;
         i++, open = draft->words[open].enclosing) {
        if (!opens_bracket(kind_at(draft, open))) continue;
        int culprit = find_unclosed(draft, open);
        if (culprit != open) propose_closer_for(search, culprit);
        propose_closer_for(search, open);
    }
    propose_wrong_closer(search);
    propose_several_closers(search);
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

/* In `end)` or `})`, the bracket was opened just before the function or the map. */
static void propose_opener_before_literal(Search *search) {
    Draft *draft = search->draft;
    int last = draft->stuck - 1;
    TokenKind kind = kind_at(draft, last);
    if (kind != TOKEN_END && kind != TOKEN_CLOSE_BRACE && kind != TOKEN_CLOSE_BRACKET) return;
    int first = draft->words[last].enclosing;
    if (!same_line(draft, first, last)) propose_opener_at(search, first, "(");
}

/* With its bracket gone, `if(ready)` reads `ifready)`, and opens no block either. */
static void propose_swallowed_keyword(Search *search, int at) {
    static const char *const heads[] = {"if(x", "elif(x", "while(x", "def(x"};
    Draft *draft = search->draft;
    if (kind_at(draft, at) != TOKEN_NAME) return;
    for (size_t i = 0; i < COUNT_OF(heads); i++) {
        if (strncmp(word_text(draft, at).bytes, heads[i], strcspn(heads[i], "(")) != 0) continue;
        int closer = find_closing_bracket(draft, at);
        if (closer != NO_WORD && propose(search, at, 1, heads[i])) blame_unopened(search, closer);
    }
}

/* A closer with no opener takes that of the brackets around it, whose lines then go on as if they
 * were still open. This finds the last such closer in the statement. */
static int find_early_closer(Draft *draft) {
    const Word *words = draft->words;
    int next_indent = NO_WORD; /* of the line after the word `at` */
    for (int at = draft->stuck; at >= 0 && draft_spend(draft, 1); at--) {
        if (at < draft->stuck && closes_bracket(words[at].kind)) {
            int opener = words[at].enclosing;
            if (!same_line(draft, opener, at) && next_indent > words[opener].indent) return at;
        }
        if (!starts_line(draft, at)) continue;
        bool is_closer = closes_bracket(words[at].kind);
        if (!is_closer && draft_allows(draft, at, "break")) break;
        next_indent = words[at].indent + is_closer; /* a closer is inside what it lines up with */
    }
    return NO_WORD;
}

static void propose_needless_closer(Search *search, int at) {
    if (closes_bracket(kind_at(search->draft, at)) && propose(search, at, 1, "")) {
        blame_unopened(search, at);
    }
}

void propose_missing_opener(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    propose_needless_closer(search, find_early_closer(draft));
    propose_opener_by_layout(search, find_closing_bracket(draft, stuck));
    propose_opener_before_literal(search);
    propose_needless_closer(search, stuck);
    for (int at = stuck; at >= first_nearby(draft); at--) {
        propose_openers_at(search, at);
        propose_swallowed_keyword(search, at);
    }
}
