/* spellings.c: words and signs that other languages have, and Berry spells differently. */
#include "grammar/recovery/search.h"

#include "lexer/scanner.h"

/* How many far-off suspects of one error are tried. */
enum { MAX_FAR_TRIES = 8 };

/* The three patterns are Berry tokens that follow one another. NAME stands for any name, and
 * tokens that touch in a pattern must touch in the source. */
typedef struct Spelling {
    const char *before, *wrong, *after;
    const char *right;
    MessageId id;
} Spelling;

/* clang-format off */
/* These get the parser stuck within a few words. */
static const Spelling near_spellings[] = {
    {"for NAME",   "in",            "",         ":",      MESSAGE_FOR_IN},
    {"for NAME",   "of",            "",         ":",      MESSAGE_FOR_IN},
    {"for NAME",   ", NAME",        "",         "",       MESSAGE_FOR_TWO_NAMES},
    {"",           "and",           "",         "&&",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "or",            "",         "||",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "is not",        "",         "!=",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "is",            "",         "==",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "not in",        "",         "==",     MESSAGE_FOREIGN_IN},
    {"",           "in",            "",         "==",     MESSAGE_FOREIGN_IN},
    {"",           "not",           "",         "!",      MESSAGE_FOREIGN_OPERATOR},
    {"",           "~=",            "",         "!=",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "<>",            "",         "!=",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "!==",           "",         "!=",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "===",           "",         "==",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "=<",            "",         "<=",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "..=",           "",         "+=",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "**",            "",         "*",      MESSAGE_FOREIGN_POWER},
    {"",           "//",            "",         "/",      MESSAGE_FLOOR_DIVISION},
    {"",           "++",            "",         "+= 1",   MESSAGE_FOREIGN_STEP},
    {"/ NAME",     "=>",            "",         "->",     MESSAGE_FOREIGN_OPERATOR},
    {"",           "=>",            "",         "+",      MESSAGE_FOREIGN_LAMBDA},
    {"",           "lambda :",      "",         "/->",    MESSAGE_FOREIGN_LAMBDA},
    {"",           "lambda NAME :", "",         "/->",    MESSAGE_FOREIGN_LAMBDA},
    {"",           "lambda NAME, NAME :", "",   "/->",    MESSAGE_FOREIGN_LAMBDA},
    {"",           "new",           "NAME",     "",       MESSAGE_NEEDLESS_WORD},
    {"",           "let",           "NAME",     "var",    MESSAGE_FOREIGN_VAR},
    {"",           "local",         "NAME",     "var",    MESSAGE_FOREIGN_VAR},
    {"",           "const",         "NAME",     "var",    MESSAGE_FOREIGN_VAR},
    {"var NAME",   ": NAME",        "",         "",       MESSAGE_DECLARED_TYPE},
    {")",          "-> NAME",       "",         "",       MESSAGE_DECLARED_TYPE},
    {"[",          "..",            "",         "0 ..",   MESSAGE_RANGE_WITHOUT_START},
    {"class NAME", "( NAME )",      "",         "",       MESSAGE_BASE_CLASS},
    {"class NAME", "extends",       "",         ":",      MESSAGE_BASE_CLASS},
    {"import NAME", ".be",          "",         "",       MESSAGE_IMPORT_ENDING},
    {"import NAME", ".bec",         "",         "",       MESSAGE_IMPORT_ENDING},
    {"import NAME", ".NAME",        "",         "",       MESSAGE_DOTTED_IMPORT},
    {"import NAME", ".NAME.NAME",   "",         "",       MESSAGE_DOTTED_IMPORT},
    {"",           ",",             ")",        "",       MESSAGE_TRAILING_COMMA},
};

/* These read as names, and the parser gets stuck only at the `end` of their block. */
static const Spelling far_spellings[] = {
    {"", "function", "NAME (", "def",       MESSAGE_FOREIGN_DEF},
    {"", "function", "(",      "def",       MESSAGE_FOREIGN_DEF},
    {"", "func",     "NAME (", "def",       MESSAGE_FOREIGN_DEF},
    {"", "fn",       "NAME (", "def",       MESSAGE_FOREIGN_DEF},
    {"", "foreach",  "NAME",   "for",       MESSAGE_FOREIGN_WORD},
    {"", "catch",    "",       "except ..", MESSAGE_FOREIGN_CATCH},
    {"", "finally",  "",       "except ..", MESSAGE_FOREIGN_FINALLY},
};

/* These may not stop the parser at all. The analyzer names them in a file that parses. */
static const Spelling passable_spellings[] = {
    {"", "let",      "NAME =", "", MESSAGE_FOREIGN_VAR},
    {"", "local",    "NAME =", "", MESSAGE_FOREIGN_VAR},
    {"", "const",    "NAME =", "", MESSAGE_FOREIGN_VAR},
    {"", "function", "NAME (", "", MESSAGE_FOREIGN_DEF},
};

/* What starts a comment or a long string elsewhere; all up to `until` is no Berry. */
static const struct {
    const char *opening, *until, *right;
    MessageId id;
} foreign_spans[] = {
    {"//",     "\n",     "",    MESSAGE_SLASH_COMMENT},
    {"/*",     "*/",     "",    MESSAGE_BLOCK_COMMENT},
    {"--[[",   "]]",     "",    MESSAGE_BLOCK_COMMENT},
    {"--",     "\n",     "",    MESSAGE_DASH_COMMENT},
    {"\"\"\"", "\"\"\"", "nil", MESSAGE_TRIPLE_QUOTES},
    {"'''",    "'''",    "nil", MESSAGE_TRIPLE_QUOTES},
    {"\"\"\"", "\"\"\"", "",    MESSAGE_TRIPLE_QUOTES},
    {"'''",    "'''",    "",    MESSAGE_TRIPLE_QUOTES},
};
/* clang-format on */

static bool word_fits(const Draft *draft, int at, Text wanted) {
    if (text_is(wanted, "NAME")) return draft->words[at].kind == TOKEN_NAME;
    return text_equal(word_text(draft, at), wanted);
}

/* Matches `pattern` from the word `at`, on the line of `first`. Returns the word after it. */
static int match(const Draft *draft, int first, int at, const char *pattern) {
    if (at == NO_WORD) return NO_WORD;
    Scanner scanner = scanner_new(text_of(pattern));
    Token token;
    for (scan(&scanner, &token); token.kind != TOKEN_END_OF_FILE; scan(&scanner, &token), at++) {
        Extent piece = token.extent;
        bool must_touch = piece.start > 0 && pattern[piece.start - 1] != ' ';
        if (!same_line(draft, first, at) || (must_touch && !touches_previous(draft, at)) ||
            !word_fits(draft, at, (Text){pattern + piece.start, piece.end - piece.start})) {
            return NO_WORD;
        }
    }
    return at;
}

/* The wrong words, if the whole of `spelling` stands at `at`. Else `removed` is 0. */
static Splice find_spelling(const Draft *draft, int at, const Spelling *spelling) {
    const char *lead = spelling->before[0] ? spelling->before : spelling->wrong;
    if (draft->source->text[draft->words[at].extent.start] != lead[0]) return (Splice){0};
    int wrong = match(draft, at, at, spelling->before);
    int after = match(draft, at, wrong, spelling->wrong);
    if (match(draft, at, after, spelling->after) == NO_WORD) return (Splice){0};
    return (Splice){wrong, after - wrong, spelling->right};
}

static Complaint complain_of_spelling(Draft *draft, Splice splice, MessageId id) {
    Extent place = extent_of(draft, splice.at, splice.at + splice.removed - 1);
    return (Complaint){id, place, .words = {quote(draft, place), splice.text}};
}

/* Returns how many of the spellings stand at `at`. */
static int propose_spellings_at(Search *search, int at, const Spelling *spellings, size_t count) {
    int found = 0;
    for (size_t i = 0; i < count; i++) {
        Splice splice = find_spelling(search->draft, at, &spellings[i]);
        if (splice.removed == 0 || splice.at > search->draft->stuck) continue;
        found++;
        bool is_best = propose(search, splice.at, splice.removed, splice.text);
        /* `++i` and `f(i++)` have no direct translation. */
        if (spellings[i].id == MESSAGE_FOREIGN_STEP) is_best |= propose(search, splice.at, 2, "");
        if (is_best)
            search->complaint = complain_of_spelling(search->draft, splice, spellings[i].id);
    }
    return found;
}

/* The first word after the next `until`, which may be missing only if it is a line end. */
static int word_after(Draft *draft, const char *from, const char *until) {
    const char *end = until[0] == '\n' ? from + strcspn(from, "\r\n") : strstr(from, until);
    draft_spend(draft, (end ? end - from : draft->source->length) / 16);
    if (!end) return NO_WORD;
    return word_from_offset(draft, (uint32_t)((size_t)(end - draft->source->text) + strlen(until)));
}

static void propose_spans_at(Search *search, int at) {
    Draft *draft = search->draft;
    Extent place = draft->words[at].extent;
    const char *text = draft->source->text + place.start;
    if (is_added(&draft->words[at])) return;
    for (size_t i = 0; i < COUNT_OF(foreign_spans) && draft_spend(draft, 1); i++) {
        size_t length = strlen(foreign_spans[i].opening);
        if (strncmp(text, foreign_spans[i].opening, length) != 0) continue;
        int after = word_after(draft, text + length, foreign_spans[i].until);
        if (after > at && propose(search, at, after - at, foreign_spans[i].right)) {
            place.end = place.start + (uint32_t)length;
            search->complaint =
                (Complaint){foreign_spans[i].id, place, .words = {quote(draft, place)}};
        }
    }
}

/* `i--` is a step, and `i -- note` a comment. */
static void propose_decrement_at(Search *search, int at) {
    static const Spelling decrement = {"", "--", "", "-= 1", MESSAGE_FOREIGN_STEP};
    if (touches_previous(search->draft, at)) propose_spellings_at(search, at, &decrement, 1);
}

/* `=>` makes a function elsewhere, but in a condition or before a number it is `>=` reversed. */
static void propose_reversed_sign_at(Search *search, int at) {
    static const Spelling reversed = {"", "=>", "", ">=", MESSAGE_FOREIGN_OPERATOR};
    Draft *draft = search->draft;
    if (kind_at(draft, at) != TOKEN_ASSIGN) return;
    TokenKind next = kind_at(draft, at + 2);
    bool is_condition = line_has_condition(draft, at) &&
                        kind_at(draft, draft->words[at].enclosing) != TOKEN_CALL_PAREN;
    if (is_condition || next == TOKEN_INT || next == TOKEN_REAL)
        propose_spellings_at(search, at, &reversed, 1);
}

void propose_spellings(Search *search) {
    Draft *draft = search->draft;
    for (int at = first_nearby(draft); at <= draft->stuck; at++) {
        propose_decrement_at(search, at);
        propose_reversed_sign_at(search, at);
        propose_spans_at(search, at);
        propose_spellings_at(search, at, near_spellings, COUNT_OF(near_spellings));
    }
    int tries = 0;
    for (int at = draft->stuck; at >= 0 && tries < MAX_FAR_TRIES && draft_spend(draft, 1); at--) {
        if (kind_at(draft, at) != TOKEN_NAME) continue;
        tries += propose_spellings_at(search, at, far_spellings, COUNT_OF(far_spellings));
    }
}

bool find_foreign_keyword(Draft *draft, int at, Complaint *complaint) {
    if (kind_at(draft, at) != TOKEN_NAME || !starts_line(draft, at)) return false;
    for (size_t i = 0; i < COUNT_OF(passable_spellings); i++) {
        Splice splice = find_spelling(draft, at, &passable_spellings[i]);
        if (splice.removed == 0) continue;
        *complaint = complain_of_spelling(draft, splice, passable_spellings[i].id);
        return true;
    }
    return false;
}
