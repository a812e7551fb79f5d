/* habits.c: constructs that people expect and Berry lacks, where it takes more than a row of
 * spellings.c to recognise them. */
#include "grammar/recovery/search.h"

static bool starts_head(TokenKind kind) {
    return opens_block(kind) || continues_block(kind) || kind == TOKEN_STATIC;
}

/* Proposes `text` in place of the word `at`, which is to blame. */
static bool propose_instead(Search *search, int at, const char *text, MessageId id) {
    bool is_best = propose(search, at, 1, text);
    if (is_best) blame(search, id, at, at);
    return is_best;
}

/* `if ready:`. After `class A` or `for x`, the colon is taken, and the parser gets stuck later. */
static void propose_head_colon(Search *search) {
    Draft *draft = search->draft;
    for (int at = draft->stuck; at > first_nearby(draft); at--) {
        int block = draft->words[at].enclosing;
        if (kind_at(draft, at) != TOKEN_COLON || !opens_block(kind_at(draft, block)) ||
            !starts_head(line_leader(draft, at)) ||
            (at != draft->stuck && !starts_line(draft, at + 1))) {
            continue;
        }
        const char *instead = kind_at(draft, at - 1) == TOKEN_EXCEPT ? ".." : "";
        if (propose_instead(search, at, instead, MESSAGE_HEAD_COLON)) search->excused = block;
    }
}

/* `if (ready) { ... }`, which the parser took for a map. */
static void propose_block_braces(Search *search, int brace) {
    Draft *draft = search->draft;
    if (kind_at(draft, brace) != TOKEN_OPEN_BRACE) return;
    TokenKind before = kind_at(draft, brace - 1);
    if (!ends_value(before) && before != TOKEN_ELSE && before != TOKEN_TRY) return;
    int closer = find_closing_bracket(draft, brace + 1);
    if (kind_at(draft, closer) != TOKEN_CLOSE_BRACE) return;

    const char *opening = starts_head(line_leader(draft, brace - 1)) ? "" : "do";
    static const char *const closings[] = {"end", ""}; /* nothing, in `} else {` */
    for (size_t i = 0; i < COUNT_OF(closings); i++) {
        if (propose_repair(search, (Repair){{brace, 1, opening}, {closer, 1, closings[i]}})) {
            blame(search, MESSAGE_BLOCK_BRACES, brace, brace);
            search->excused = draft->words[brace].enclosing;
        }
    }
}

/* `for (i = 0; i < n; i++)`, `for (x : items)` and `for i = 1, n`. */
static void propose_for_head(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck, keyword = draft->words[stuck].enclosing;
    if (kind_at(draft, keyword) != TOKEN_FOR || stuck > keyword + 2) return;
    int end = next_line(draft, stuck);
    MessageId id = MESSAGE_FOR_COUNTING;
    if (is_open_paren(kind_at(draft, keyword + 1))) {
        end = find_closing_bracket(draft, keyword + 2) + 1;
        if (find_kind(draft, stuck, end, TOKEN_SEMICOLON) == NO_WORD) id = MESSAGE_FOR_BRACKETS;
    } else if (kind_at(draft, stuck) == TOKEN_ASSIGN || kind_at(draft, stuck) == TOKEN_VAR) {
        int body = find_kind(draft, stuck, end, TOKEN_DO);
        if (body != NO_WORD) end = body + 1;
    } else {
        return;
    }
    if (end > stuck && propose(search, keyword + 1, end - keyword - 1, "i : nil")) {
        blame(search, id, keyword, end - 1);
    }
}

/* `print (a, b)` and `print ()`. */
static void propose_spaced_call(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    int paren = kind_at(draft, stuck) == TOKEN_OPEN_PAREN ? stuck : draft->words[stuck].enclosing;
    TokenKind before = kind_at(draft, paren - 1);
    if (kind_at(draft, paren) != TOKEN_OPEN_PAREN || starts_line(draft, paren)) return;
    if ((before == TOKEN_NAME || before == TOKEN_DOT || closes_bracket(before)) &&
        propose_instead(search, paren, "(", MESSAGE_SPACED_CALL)) {
        search->complaint.place.start = gap_before(draft, paren).start;
    }
}

/* Proposes to drop the stuck word, and all that follows it in the same brackets. */
static bool propose_cut(Search *search, MessageId id) {
    Draft *draft = search->draft;
    int stuck = draft->stuck, closer = find_closing_bracket(draft, stuck);
    bool is_best = closer > stuck && propose(search, stuck, closer - stuck, "");
    if (is_best) blame(search, id, stuck, stuck);
    return is_best;
}

/* The word as it is written, if it is short enough to repeat in a help. */
static const char *word_or(Draft *draft, int at, const char *stand_in) {
    enum { LONGEST_WORD = 24 };
    Text text = word_text(draft, at);
    bool is_fit = text.length > 0 && text.length <= LONGEST_WORD &&
                  !memchr(text.bytes, '\n', text.length) && !memchr(text.bytes, '\'', text.length);
    return is_fit ? arena_copy(&draft->arena, text) : stand_in;
}

static void propose_default_value(Search *search) {
    Draft *draft = search->draft;
    if (!propose_cut(search, MESSAGE_DEFAULT_VALUE)) return;
    TokenKind after = kind_at(draft, draft->stuck + 2);
    bool is_one_word = after == TOKEN_COMMA || after == TOKEN_CLOSE_PAREN;
    bool has_name = kind_at(draft, draft->stuck - 1) == TOKEN_NAME;
    search->complaint.words[0] = has_name ? word_or(draft, draft->stuck - 1, "x") : "x";
    search->complaint.words[1] = is_one_word ? word_or(draft, draft->stuck + 1, "...") : "...";
}

static void propose_member_value(Search *search) {
    Draft *draft = search->draft;
    int keyword = draft->stuck - 2;
    while (kind_at(draft, keyword) == TOKEN_COMMA && keyword > first_nearby(draft)) keyword -= 2;
    if (kind_at(draft, keyword) == TOKEN_VAR && propose(search, keyword, 0, "static")) {
        blame(search, MESSAGE_MEMBER_VALUE, draft->stuck - 1, draft->stuck - 1);
        search->complaint.place = draft->words[draft->stuck].extent;
    }
}

static void propose_for_assign(Search *search, int open) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    if (kind_at(draft, open) == TOKEN_CLASS) {
        propose_member_value(search);
    } else if (kind_at(draft, open) == TOKEN_OPEN_BRACE) {
        propose_instead(search, stuck, ":", MESSAGE_ASSIGN_IN_MAP);
    } else if (is_open_paren(kind_at(draft, open)) && !draft_allows(draft, stuck, "==")) {
        propose_default_value(search);
    } else if (kind_at(draft, open) == TOKEN_CALL_PAREN && ends_value(kind_at(draft, open - 1))) {
        propose_instead(search, stuck, "==", MESSAGE_NAMED_ARGUMENT);
    } else if (line_has_condition(draft, stuck)) {
        propose_instead(search, stuck, "==", MESSAGE_ASSIGN_IN_CONDITION);
    } else if (opens_bracket(kind_at(draft, open)) ||
               find_kind(draft, line_start(draft, stuck), stuck, TOKEN_ASSIGN) != NO_WORD) {
        propose_instead(search, stuck, "==", MESSAGE_ASSIGN_IN_VALUE);
    }
}

static bool ends_statement(TokenKind kind) {
    return kind == TOKEN_END || kind == TOKEN_SEMICOLON || continues_block(kind);
}

/* Proposes to drop the values from `comma` to the end of their statement. */
static void propose_one_value(Search *search, int comma, MessageId id) {
    Draft *draft = search->draft;
    int end = comma, line_end = next_line(draft, comma);
    while (end < line_end && !ends_statement(kind_at(draft, end))) end++;
    /* Not if the statement closes a bracket that it did not open: then the opener is missing. */
    int closer = find_closing_bracket(draft, comma);
    if (closer != NO_WORD && (closer < end || kind_at(draft, end) != TOKEN_END)) return;
    if (ends_value(kind_at(draft, end - 1)) && propose(search, comma, end - comma, ""))
        blame(search, id, comma, comma);
}

/* The comma after the first value of `var a, b = ...` on the stuck line, or NO_WORD. */
static int find_second_value(const Draft *draft) {
    int stuck = draft->stuck, keyword = stuck, first = line_start(draft, stuck);
    while (keyword > first && kind_at(draft, keyword) != TOKEN_VAR) keyword--;
    if (kind_at(draft, keyword) != TOKEN_VAR || kind_at(draft, keyword + 2) != TOKEN_COMMA)
        return NO_WORD;
    int at = find_kind(draft, keyword, stuck, TOKEN_ASSIGN);
    do {
        if (at != NO_WORD) at = find_kind(draft, at + 1, stuck, TOKEN_COMMA);
    } while (at != NO_WORD && draft->words[at].enclosing != draft->words[keyword].enclosing);
    return at;
}

/* `var a, b = 1, 2`. In `var a, b = f(), g()`, the parser takes `g` for one more variable. */
static void propose_initial_values(Search *search) {
    Draft *draft = search->draft;
    int comma = find_second_value(draft);
    if (comma == NO_WORD) return;
    if (draft->stuck <= comma + 2 || opens_bracket(kind_at(draft, comma + 2)))
        propose_one_value(search, comma, MESSAGE_SEVERAL_INITIAL_VALUES);
}

/* `a, b = b, a`, `return a, b` and `(a, b)`. */
static void propose_tuple(Search *search, int open) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    if (!ends_value(kind_at(draft, stuck - 1)) || line_leader(draft, stuck) == TOKEN_IMPORT) return;
    if (is_open_paren(kind_at(draft, open))) {
        if (!draft_allows(draft, stuck, "+")) return;
        if (propose_cut(search, MESSAGE_SEVERAL_VALUES) && kind_at(draft, open - 1) == TOKEN_RAISE)
            blame(search, MESSAGE_RAISE_BRACKETS, open, open);
        return;
    }
    propose_one_value(search, stuck, MESSAGE_SEVERAL_VALUES);
}

/* `f"{on ? 1 : 0}"`. */
static void propose_field_colon(Search *search, int fstring) {
    Draft *draft = search->draft;
    int question = draft->stuck;
    while (question > fstring && kind_at(draft, question) != TOKEN_QUESTION) question--;
    if (question > fstring &&
        propose_instead(search, draft->stuck, ": nil", MESSAGE_COLON_IN_FIELD)) {
        search->complaint.place.end = search->complaint.place.start + 1;
        search->complaint.other = draft->words[question].extent;
    }
}

/* `items[1:3]` and `object:method()`. */
static void propose_for_colon(Search *search, int open) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    if (kind_at(draft, open) == TOKEN_OPEN_BRACKET && ends_value(kind_at(draft, open - 1)) &&
        same_line(draft, open, stuck)) {
        propose_cut(search, MESSAGE_SLICE);
        if (stuck == open + 1) propose_instead(search, open + 1, "0 ..", MESSAGE_SLICE);
    } else if (kind_at(draft, stuck + 2) == TOKEN_CALL_PAREN && touches_previous(draft, stuck) &&
               touches_previous(draft, stuck + 1)) {
        propose_instead(search, stuck, ".", MESSAGE_COLON_CALL);
    }
}

static void propose_for_stuck_word(Search *search, int open) {
    Draft *draft = search->draft;
    bool in_brackets = opens_bracket(kind_at(draft, open));
    bool follows_value = in_brackets && ends_value(kind_at(draft, draft->stuck - 1));
    switch (kind_at(draft, draft->stuck)) {
    case TOKEN_ASSIGN: propose_for_assign(search, open); break;
    case TOKEN_COMMA: propose_tuple(search, open); break;
    case TOKEN_FIELD_SPEC: propose_field_colon(search, open); break;
    case TOKEN_COLON: propose_for_colon(search, open); break;
    case TOKEN_COMPOUND_ASSIGN:
        if (find_kind(draft, line_start(draft, draft->stuck), draft->stuck, TOKEN_ARROW) != NO_WORD)
            propose_instead(search, draft->stuck, "+", MESSAGE_STATEMENT_IN_LAMBDA);
        break;
    case TOKEN_FOR:
        if (follows_value) propose_cut(search, MESSAGE_COMPREHENSION);
        break;
    case TOKEN_IF:
        if (follows_value) propose_cut(search, MESSAGE_TRAILING_IF);
        break;
    default: break;
    }
}

/* A keyword that lacks what must follow it, or takes what it was not meant to. */
static void propose_for_keyword(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    if (kind_at(draft, stuck - 1) == TOKEN_EXCEPT) {
        propose_instead(search, stuck - 1, "except ..", MESSAGE_BARE_EXCEPT);
    }
    if (kind_at(draft, stuck - 1) == TOKEN_RAISE && ends_statement(kind_at(draft, stuck))) {
        propose_instead(search, stuck - 1, "raise nil", MESSAGE_BARE_RAISE);
    }
    if (kind_at(draft, stuck - 1) == TOKEN_DEF && is_open_paren(kind_at(draft, stuck))) {
        propose_instead(search, stuck - 1, "def f", MESSAGE_NAMELESS_DEF);
    }
    int before_line = line_start(draft, stuck) - 1;
    if (kind_at(draft, before_line) == TOKEN_RETURN) {
        propose_instead(search, before_line, "return;", MESSAGE_GREEDY_RETURN);
    }
}

void propose_habits(Search *search) {
    Draft *draft = search->draft;
    int open = draft->words[draft->stuck].enclosing;
    propose_head_colon(search);
    propose_block_braces(search, draft->stuck);
    propose_block_braces(search, open);
    propose_for_head(search);
    propose_spaced_call(search);
    propose_for_keyword(search);
    propose_initial_values(search);
    propose_for_stuck_word(search, open);
}
