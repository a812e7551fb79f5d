/* slips.c: one token too few, too many or wrong; and the last resort, to replace the line. */
#include "grammar/recovery/search.h"

#include "lexer/scanner.h"

static void propose_comma_at(Search *search, int at) {
    if (propose(search, at, 0, ",")) {
        search->complaint = (Complaint){MESSAGE_MISSING_COMMA, gap_before(search->draft, at),
                                        .words = {describe(search->draft, at)}};
    }
}

/* The end of the last but one literal of a joined string, or 0 if it is a single literal. */
static uint32_t last_joint(const Draft *draft, Extent string) {
    Scanner scanner = scanner_new((Text){draft->source->text, draft->source->length});
    scanner.cursor += string.start;
    uint32_t joint = 0;
    Token literal;
    for (scan(&scanner, &literal); literal.extent.end < string.end; scan(&scanner, &literal)) {
        joint = literal.extent.end;
    }
    return joint;
}

/* In `{'a': 'b' 'c': 'd'}` the lexer has joined 'b' and 'c'. */
static void propose_split_string(Search *search) {
    Draft *draft = search->draft;
    int last = draft->stuck - 1, first = last;
    if (kind_at(draft, last) == TOKEN_FSTRING_END) first = draft->words[last].enclosing;
    if (first == last && kind_at(draft, last) != TOKEN_STRING) return;
    uint32_t joint = last_joint(draft, extent_of(draft, first, last));
    if (joint && propose(search, draft->stuck, 0, ", nil")) {
        search->complaint = (Complaint){MESSAGE_JOINED_STRINGS, .place = {joint, joint}};
    }
}

static void propose_missing_comma(Search *search) {
    Draft *draft = search->draft;
    propose_comma_at(search, draft->stuck);
    propose_split_string(search);
    /* Without its comma, an item that starts with `[`, `-` or `/` continues the one before. */
    for (int at = draft->stuck - 1; at > first_nearby(draft); at--) {
        if (!touches_previous(draft, at) || closes_bracket(kind_at(draft, at - 1))) {
            propose_comma_at(search, at);
        }
    }
}

static void propose_keyword_as_name(Search *search, int at) {
    Draft *draft = search->draft;
    if (!token_is_keyword(kind_at(draft, at)) || !propose(search, at, 1, "x")) return;
    bool is_member = kind_at(draft, at - 1) == TOKEN_DOT;
    blame(search, is_member ? MESSAGE_KEYWORD_AS_MEMBER : MESSAGE_KEYWORD_AS_NAME, at, at);
}

/* `x =` at the end of a line takes its value from the next, and gets stuck there. */
static void propose_missing_value(Search *search) {
    Draft *draft = search->draft;
    int line = line_start(draft, draft->stuck);
    if (line == 0 || line == draft->stuck || draft_allows(draft, line, "break")) return;
    if (propose(search, line, 0, "nil") || propose(search, line, 0, "nil,")) {
        const char *expected = "a value";
        search->complaint = (Complaint){MESSAGE_EXPECTED_AFTER, draft->words[line - 1].extent,
                                        .words = {expected, describe(draft, line - 1)}};
    }
}

void propose_slips(Search *search) {
    static const char *const fillers[] = {"x", ":", ": nil", "()", "->", "as x", "+", "static"};
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    propose_missing_comma(search);
    propose_missing_value(search);
    if (stuck > 0 && !starts_line(draft, stuck)) {
        if (!draft_allows(draft, stuck, "nil")) propose_keyword_as_name(search, stuck);
        if (kind_at(draft, stuck) == TOKEN_ASSIGN) propose_keyword_as_name(search, stuck - 1);
    }
    for (size_t i = 0; i < COUNT_OF(fillers); i++) propose(search, stuck, 0, fillers[i]);
    propose(search, stuck, 1, "");
    for (size_t i = 0; i < COUNT_OF(fillers); i++) propose(search, stuck, 1, fillers[i]);
    propose(search, stuck, 1, ",");
}

void propose_stand_ins(Search *search) {
    /* One of these plays the part that the line had, whatever it opened or closed. */
    static const char *const stand_ins[] = {
        "",        "nil",     "nil,",      "nil: nil,", "if nil", "def f()",
        "class C", "try",     "elif nil",  "except ..", "end",    "f(",
        "f(nil,",  "f(def()", "x = def()", "[",         "{",      "nil: {",
        "nil: [",  "nil)",    "nil]",      "nil: nil}", "end)",   "if nil else",
    };
    Draft *draft = search->draft;
    int first = line_start(draft, draft->stuck), end = next_line(draft, draft->stuck);
    for (size_t i = 0; i < COUNT_OF(stand_ins); i++)
        propose(search, first, end - first, stand_ins[i]);
}
