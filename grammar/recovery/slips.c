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

void propose_missing_comma(Search *search) {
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

/* One of these plays the part that the line had, whatever it opened or closed. */
static void propose_other_line(Search *search) {
    /* clang-format off */
    static const char *const lines[] = {
        "", "nil", "nil,", "nil: nil,", "nil)", "nil]", "nil: nil}", "end", "end)",
        "if nil", "elif nil", "try", "except ..", "def f()", "class C", "x = def()",
        "f(", "f(nil,", "f(def()", "[", "{", "nil: [", "nil: {",
    };
    /* clang-format on */
    Draft *draft = search->draft;
    int first = line_start(draft, draft->stuck), end = next_line(draft, draft->stuck);
    for (size_t i = 0; i < COUNT_OF(lines); i++) propose(search, first, end - first, lines[i]);
}

/* Drops the statement that holds the open brackets, as far as its indentation shows. */
static void propose_no_statement(Search *search) {
    Draft *draft = search->draft;
    const Word *words = draft->words;
    int outermost = words[draft->stuck].enclosing;
    if (!opens_bracket(kind_at(draft, outermost))) return;
    for (int at = outermost; at != NO_WORD && draft_spend(draft, 1); at = words[at].enclosing) {
        if (opens_bracket(words[at].kind)) outermost = at;
    }
    int first = line_start(draft, outermost), end = draft->stuck;
    if (opens_block(words[first].kind)) return;
    while (end < draft->count - 1 && draft_spend(draft, 1) &&
           (!starts_line(draft, end) || words[end].indent > words[first].indent)) {
        end++;
    }
    propose(search, first, end - first, "");
    int after = next_line(draft, end);
    if (closes_bracket(kind_at(draft, end)) || closes_bracket(kind_at(draft, end + 1))) {
        propose(search, first, after - first, ""); /* with its last line, such as `end)` */
    }
}

/* To drop text may hide a second mistake, so it is only for when nothing else works well. */
void propose_stand_ins(Search *search) {
    Draft *draft = search->draft;
    bool is_short = search->reach < next_line(draft, next_line(draft, draft->stuck));
    if (is_short) propose_other_line(search);
    MessageId id = search->complaint.id;
    if (id == MESSAGE_EXPECTED || id == MESSAGE_LINE_STOPS_SHORT) propose_no_statement(search);
}
