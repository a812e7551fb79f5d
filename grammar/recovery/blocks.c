/* blocks.c: an `end` too few, or one too many. */
#include "common/suggest.h"
#include "grammar/recovery/nesting.h"
#include "grammar/recovery/search.h"

/* How many of the open blocks are looked into. The innermost may be innocent: in a method that
 * lacks its `end`, `def +(other)` has opened a block before the parser gets stuck. */
enum { MAX_OPEN_BLOCKS = 3 };

/* Whether the stuck word could follow once two or more blocks were closed, but not just one. */
static bool lacks_several_ends(Draft *draft) {
    static const char *const ends[] = {"end end", "end end end", "end end end end"};
    int stuck = draft->stuck;
    if (!draft_allows(draft, stuck, ends[0])) return false;
    if (kind_at(draft, stuck) == TOKEN_END_OF_FILE) return true;
    if (draft_try(draft, (Repair){.first = {stuck, 0, "end"}}) > stuck) return false;
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        if (draft_try(draft, (Repair){.first = {stuck, 0, ends[i]}}) > stuck) return true;
    }
    return false;
}

static bool is_near(Text name, const char *keyword) {
    Suggestion suggestion = suggest_for(name);
    return suggest_consider(&suggestion, text_of(keyword));
}

/* `endif`, `done` or `edn`, alone on its line. */
static bool is_foreign_end(const Draft *draft, int at) {
    if (kind_at(draft, at) != TOKEN_NAME || !starts_line(draft, at + 1)) return false;
    Text name = word_text(draft, at);
    return (name.length > 3 && memcmp(name.bytes, "end", 3) == 0) || text_is(name, "fi") ||
           text_is(name, "done") || is_near(name, "end");
}

/* `x = a if ready else b`, on one line. */
static bool is_trailing_if(const Draft *draft, int opener) {
    return kind_at(draft, opener) == TOKEN_IF && !starts_line(draft, opener) &&
           !opens_block(line_leader(draft, opener)) && ends_value(kind_at(draft, opener - 1)) &&
           find_kind(draft, opener, next_line(draft, opener), TOKEN_ELSE) != NO_WORD;
}

static void blame_missing_end(Search *search, int opener, int place) {
    Draft *draft = search->draft;
    MessageId id = kind_at(draft, place) == TOKEN_END_OF_FILE ? MESSAGE_MISSING_END
                   : place == find_dedent(draft, opener)      ? MESSAGE_MISSING_END_BEFORE
                                                              : MESSAGE_MISSING_END_INSIDE;
    search->complaint = (Complaint){is_trailing_if(draft, opener) ? MESSAGE_TRAILING_IF : id,
                                    draft->words[opener].extent, draft->words[place].extent,
                                    .words = {describe(draft, opener)}};
    if (is_foreign_end(draft, place)) {
        blame(search, MESSAGE_FOREIGN_END, place, place);
        search->complaint.other = draft->words[opener].extent;
        search->complaint.words[1] = describe(draft, opener);
    }
    search->is_silent = draft->words[opener].is_excused;
}

static bool propose_end_at(Search *search, int opener, int place) {
    if (place == NO_WORD) return false;
    bool is_try = kind_at(search->draft, opener) == TOKEN_TRY;
    if (!propose(search, place, 0, "end") &&
        !(is_try && propose(search, place, 0, "except .. end"))) {
        return false;
    }
    blame_missing_end(search, opener, place);
    return true;
}

/* The opener may not have been meant as one. */
static bool propose_no_block(Search *search, int opener) {
    Draft *draft = search->draft;
    if (is_else_if(draft, opener) && propose(search, opener - 1, 2, "elif")) {
        blame(search, MESSAGE_ELSE_IF, opener - 1, opener);
        return true;
    }
    if (kind_at(draft, opener - 1) == TOKEN_END && !starts_line(draft, opener) &&
        starts_line(draft, opener + 1) && propose(search, opener, 1, "")) {
        blame(search, MESSAGE_NAMED_END, opener - 1, opener);
        return true;
    }
    if (is_loop_do(draft, opener) && propose(search, opener, 1, "")) {
        int loop = draft->words[opener].enclosing;
        search->complaint =
            (Complaint){MESSAGE_LOOP_DO, draft->words[opener].extent, draft->words[loop].extent,
                        .words = {describe(draft, loop)}};
        return true;
    }
    return false;
}

/* The last place for the `end` of `opener`, if that word shows that a block is over however it is
 * indented. */
static int last_place_for_end(const Draft *draft, int opener) {
    if (draft->words[opener].closer != NO_WORD) return draft->words[opener].closer;
    TokenKind kind = kind_at(draft, draft->stuck);
    bool ends_block = kind == TOKEN_END_OF_FILE || kind == TOKEN_COMMA || kind == TOKEN_CLASS ||
                      kind == TOKEN_STATIC || closes_bracket(kind) || continues_block(kind);
    return ends_block ? draft->stuck : NO_WORD;
}

static void propose_end_for(Search *search, int opener) {
    propose_no_block(search, opener);
    propose_end_at(search, opener, find_dedent(search->draft, opener));
    propose_end_at(search, opener, last_place_for_end(search->draft, opener));
}

/* One `end` of several gets the parser no further, and may even stop it sooner. So here the layout
 * alone decides. */
static void propose_one_of_several_ends(Search *search) {
    Draft *draft = search->draft;
    int opener = find_unclosed(draft, draft->words[draft->stuck].enclosing);
    search->reach = NO_WORD;
    if (!propose_no_block(search, opener) &&
        !propose_end_at(search, opener, find_dedent(draft, opener))) {
        propose_end_at(search, opener, last_place_for_end(draft, opener));
    }
    if (search->reach < draft->stuck) search->reach = draft->stuck;
}

void propose_missing_end(Search *search) {
    Draft *draft = search->draft;
    if (lacks_several_ends(draft)) {
        propose_one_of_several_ends(search);
        return;
    }
    int open = draft->words[draft->stuck].enclosing;
    for (int i = 0; i < MAX_OPEN_BLOCKS && open != NO_WORD; i++) {
        if (opens_block(kind_at(draft, open))) {
            propose_end_for(search, find_unclosed(draft, open));
            propose_end_for(search, open);
        }
        open = draft->words[open].enclosing;
    }
}

/* An `end` too many closes the block around it, whose own `end` closes the next, and so on. Each
 * of them is indented further than what it closes. This goes back to the first. */
static int find_extra_end(Draft *draft) {
    const Word *words = draft->words;
    int extra = kind_at(draft, draft->stuck) == TOKEN_END ? draft->stuck : NO_WORD;
    for (int at = draft->stuck - 1; at >= 0 && draft_spend(draft, 1); at--) {
        if (extra != NO_WORD && starts_line(draft, at) && words[at].indent < words[extra].indent) {
            break;
        }
        if (words[at].kind != TOKEN_END) continue;
        const Word *opener = &words[words[at].enclosing];
        bool is_deeper = words[at].indent > opener->indent;
        if (is_deeper && (extra == NO_WORD || opener->indent == words[extra].indent)) extra = at;
    }
    return extra;
}

/* The first word of the line that `end` lines up with, which was meant to open a block. */
static int find_intended_opener(Draft *draft, int end) {
    int at = line_start(draft, end);
    if (at != end) return at;
    for (at--; at >= 0 && draft_spend(draft, 1); at--) {
        if (starts_line(draft, at) && draft->words[at].indent <= draft->words[end].indent &&
            !continues_block(kind_at(draft, at))) {
            return at;
        }
    }
    return NO_WORD;
}

/* `whlie x`, `If x` or `ifx > 1`. */
static void propose_misspelt_opener(Search *search, int at) {
    static const char *const keywords[] = {"if", "while", "for", "def", "class", "try"};
    Draft *draft = search->draft;
    if (kind_at(draft, at) != TOKEN_NAME) return;
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        if (is_near(word_text(draft, at), keywords[i]) && propose(search, at, 1, keywords[i])) {
            blame(search, MESSAGE_MISSPELT_KEYWORD, at, at);
            search->complaint.words[1] = keywords[i];
        }
    }
}

static void propose_extra_end(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck;
    if (continues_block(kind_at(draft, stuck)) && kind_at(draft, stuck - 1) == TOKEN_END &&
        propose(search, stuck - 1, 1, "")) {
        search->complaint =
            (Complaint){MESSAGE_EARLY_END, draft->words[stuck - 1].extent,
                        draft->words[stuck].extent, .words = {describe(draft, stuck)}};
    }
    propose_misspelt_opener(search, line_start(draft, stuck));
    propose_misspelt_opener(search, find_intended_opener(draft, stuck));
    int extra = find_extra_end(draft);
    if (extra == NO_WORD) return;
    propose_misspelt_opener(search, find_intended_opener(draft, extra));
    if (propose(search, extra, 1, "")) blame(search, MESSAGE_EXTRA_END, extra, extra);
}

static void propose_missing_except(Search *search) {
    Draft *draft = search->draft;
    int stuck = draft->stuck, open = draft->words[stuck].enclosing;
    if (kind_at(draft, stuck) == TOKEN_END && kind_at(draft, open) == TOKEN_TRY &&
        propose(search, stuck, 0, "except ..")) {
        blame(search, MESSAGE_TRY_WITHOUT_EXCEPT, open, open);
        search->complaint.other = draft->words[stuck].extent;
    }
}

void propose_misplaced_end(Search *search) {
    propose_missing_except(search);
    propose_extra_end(search);
    /* A branch with no block: the block is made up, as its `end` is sure to come. */
    int stuck = search->draft->stuck;
    TokenKind kind = kind_at(search->draft, stuck);
    if (kind == TOKEN_ELIF || kind == TOKEN_ELSE) propose(search, stuck, 0, "if nil");
    if (kind == TOKEN_EXCEPT) propose(search, stuck, 0, "try");
}
