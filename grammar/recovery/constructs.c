/* constructs.c: statements and literals of other languages that Berry has no spelling for at all,
 * and definitions that are written as they would be there. */
#include <ctype.h>

#include "grammar/recovery/search.h"

static bool is_word(const Draft *draft, int at, const char *name) {
    return kind_at(draft, at) == TOKEN_NAME && text_is(word_text(draft, at), name);
}

/* `with open(path) as file`, with or without an `end`. */
static void propose_with(Search *search) {
    static const char *const openings[] = {"", "do"};
    Draft *draft = search->draft;
    int first = line_start(draft, draft->stuck), end = next_line(draft, draft->stuck);
    if (kind_at(draft, draft->stuck) != TOKEN_AS || !is_word(draft, first, "with")) return;
    for (size_t i = 0; i < COUNT_OF(openings); i++) {
        if (propose(search, first, end - first, openings[i]))
            blame(search, MESSAGE_FOREIGN_WITH, first, first);
    }
}

/* The first word after a `switch` statement, as far as its indentation shows. */
static int end_of_switch(Draft *draft, int keyword) {
    int at = next_line(draft, keyword), indent = draft->words[keyword].indent;
    while (at < draft->count - 1 && draft_spend(draft, 1) &&
           (draft->words[at].indent > indent || is_word(draft, at, "case") ||
            is_word(draft, at, "default") || kind_at(draft, at) == TOKEN_OPEN_BRACE)) {
        at = next_line(draft, at);
    }
    bool is_closer = kind_at(draft, at) == TOKEN_END || kind_at(draft, at) == TOKEN_CLOSE_BRACE;
    return at + (is_closer && draft->words[at].indent == indent);
}

/* `switch` is a fine name for a variable, so it takes a `case` to show what was meant. */
static void propose_switch(Search *search) {
    Draft *draft = search->draft;
    int first = line_start(draft, draft->stuck);
    if (!is_word(draft, first, "case")) first = next_line(draft, first);
    if (!is_word(draft, first, "case")) return;
    for (int at = first - 1; at >= first_nearby(draft); at--) {
        bool is_keyword = is_word(draft, at, "switch") || is_word(draft, at, "match");
        if (!is_keyword || !starts_line(draft, at)) continue;
        if (propose(search, at, end_of_switch(draft, at) - at, ""))
            blame(search, MESSAGE_FOREIGN_SWITCH, at, at);
        return;
    }
}

/* `{1, 2, 3}`. */
static void propose_braced_list(Search *search, int open) {
    Draft *draft = search->draft;
    if (kind_at(draft, open) != TOKEN_OPEN_BRACE || kind_at(draft, draft->stuck) != TOKEN_COMMA)
        return;
    int closer = find_closing_bracket(draft, open + 1);
    if (kind_at(draft, closer) == TOKEN_CLOSE_BRACE &&
        propose_repair(search, (Repair){{open, 1, "["}, {closer, 1, "]"}})) {
        blame(search, MESSAGE_BRACED_LIST, open, open);
    }
}

/* In `print(#items)`, a comment takes the closing bracket. */
static void propose_length_sign(Search *search, int open) {
    Draft *draft = search->draft;
    if (!opens_bracket(kind_at(draft, open))) return;
    int next = next_line(draft, open);
    if (ends_value(kind_at(draft, next - 1))) return;
    const char *text = draft->source->text;
    uint32_t hash = after_last_word(draft, open);
    if (text[hash] != '#' || !isalpha((unsigned char)text[hash + 1])) return;
    char repair[sizeof "nil)))"] = "nil";
    size_t length = strlen(repair);
    int depth = 0;
    for (const char *at = text + hash; !strchr("\r\n", *at) && draft_spend(draft, 1); at++) {
        if (*at == '(' || *at == '[') depth++;
        if (*at != ')' && *at != ']') continue;
        if (depth > 0) {
            depth--;
        } else if (length + 1 < sizeof repair) {
            repair[length++] = *at;
        }
    }
    if (length > strlen("nil") && propose(search, next, 0, repair)) {
        search->complaint = (Complaint){MESSAGE_LENGTH_SIGN, .place = {hash, hash + 1},
                                        .other = draft->words[open].extent};
    }
}

/* `b'ab'` and `r'\d'`. */
static void propose_string_prefix(Search *search) {
    Draft *draft = search->draft;
    int prefix = draft->stuck - 1;
    if (kind_at(draft, draft->stuck) != TOKEN_STRING || !touches_previous(draft, draft->stuck))
        return;
    bool is_bytes = is_word(draft, prefix, "b");
    if ((is_bytes || is_word(draft, prefix, "r")) && propose(search, prefix, 1, ""))
        blame(search, is_bytes ? MESSAGE_BYTES_PREFIX : MESSAGE_RAW_PREFIX, prefix, prefix);
}

/* `def f(count: int)`. */
static void propose_parameter_type(Search *search, int open) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    bool is_head = kind_at(draft, open - 1) == TOKEN_DEF || kind_at(draft, open - 2) == TOKEN_DEF;
    if (kind_at(draft, stuck) != TOKEN_COLON || !is_open_paren(kind_at(draft, open)) || !is_head)
        return;
    int closer = find_closing_bracket(draft, stuck);
    if (closer == NO_WORD || !same_line(draft, stuck, closer)) return;
    int end = closer + (kind_at(draft, closer + 1) == TOKEN_ARROW ? 3 : 1);
    if (propose(search, stuck, end - stuck, ")"))
        blame(search, MESSAGE_DECLARED_TYPE, stuck, stuck);
}

/* A method that starts with its name, as in JavaScript. */
static void propose_missing_def(Search *search, int open) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    if (kind_at(draft, open) == TOKEN_CLASS && kind_at(draft, stuck) == TOKEN_NAME &&
        kind_at(draft, stuck + 1) == TOKEN_CALL_PAREN &&
        draft_try(draft, (Repair){.first = {stuck, 0, "def"}}) == draft->count &&
        propose(search, stuck, 0, "def")) {
        blame(search, MESSAGE_MISSING_DEF, stuck, stuck);
    }
}

void propose_constructs(Search *search) {
    int open = search->draft->words[search->draft->stuck].enclosing;
    propose_with(search);
    propose_switch(search);
    propose_braced_list(search, open);
    propose_length_sign(search, open);
    propose_string_prefix(search);
    propose_parameter_type(search, open);
    propose_missing_def(search, open);
}
