#include "grammar/recovery/draft.h"

#include "grammar/automaton.h"
#include "lexer/lexer.h"

enum { TAB_WIDTH = 4, BASE_EFFORT = 20000000, EFFORT_PER_WORD = 6 };

typedef struct Cell {
    int state, below;
} Cell;

/* One run of the automaton. It may write over the cells from `first_own` on, and no others. */
typedef struct Run {
    Draft *draft;
    int top, first_own;
    TokenKind previous;
} Run;

/* Reading the source */

static int indent_at(const char *line) {
    int indent = 0;
    for (; *line == ' ' || *line == '\t'; line++) {
        indent += *line == ' ' ? 1 : TAB_WIDTH - indent % TAB_WIDTH;
    }
    return indent;
}

/* Moves `word` on to the layout of `token`, which follows it. */
static void follow_layout(Word *word, const Token *token, const char *text) {
    for (uint32_t at = token->extent.start; at > word->extent.end; at--) {
        if (text[at - 1] == '\n' || text[at - 1] == '\r') {
            word->line++;
            word->indent = indent_at(text + at);
            return;
        }
    }
}

static void read_words(Draft *draft) {
    const char *text = draft->source->text;
    Lexer lexer;
    lexer_init(&lexer, (Text){text, draft->source->length}, &draft->arena);
    Word word = {.indent = indent_at(text), .enclosing = NO_WORD};
    bool in_fstring = false;
    do {
        Token token;
        lexer_next(&lexer, &token);
        if (!in_fstring) follow_layout(&word, &token, text);
        if (token.kind == TOKEN_FSTRING_START) in_fstring = true;
        if (token.kind == TOKEN_FSTRING_END) in_fstring = false;
        word.kind = token.kind;
        word.flaw = token.flaw;
        word.extent = token.extent;
        word.faulty = token.flaw ? token.as.faulty : token.extent;
        if (token.kind == TOKEN_END_OF_FILE) word.line++, word.indent = 0;
        buffer_add(&draft->word_store, &word, sizeof word);
    } while (word.kind != TOKEN_END_OF_FILE && !draft->word_store.failed);
    lexer_free(&lexer);
}

static void note_stores(Draft *draft) {
    draft->words = (Word *)(void *)draft->word_store.bytes;
    draft->count = (int)(draft->word_store.length / sizeof(Word));
    if (draft->word_store.failed || draft->cell_store.failed) draft->arena.failed = true;
}

void draft_init(Draft *draft, Source *source) {
    Buffer empty = buffer_new(source->allocator);
    *draft = (Draft){.source = source, .word_store = empty, .cell_store = empty};
    arena_init(&draft->arena, source->allocator);
    read_words(draft);
    buffer_add(&draft->cell_store, &(Cell){AUTOMATON_START, 0}, sizeof(Cell));
    note_stores(draft);
    draft->effort = BASE_EFFORT + (int64_t)EFFORT_PER_WORD * draft->count;
}

void draft_free(Draft *draft) {
    buffer_free(&draft->word_store);
    buffer_free(&draft->cell_store);
    arena_free(&draft->arena);
}

/* Running the automaton */

static Cell *cell_at(const Run *run, int index) {
    return (Cell *)(void *)run->draft->cell_store.bytes + index;
}

static bool push(Run *run, int state) {
    Buffer *store = &run->draft->cell_store;
    int index = run->top < run->first_own ? run->first_own : run->top + 1;
    if ((size_t)index * sizeof(Cell) == store->length && !buffer_extend(store, sizeof(Cell))) {
        run->draft->arena.failed = true;
        return false;
    }
    *cell_at(run, index) = (Cell){state, run->top};
    run->top = index;
    return true;
}

/* Reduces until `kind` can be shifted. False if it cannot. */
static bool feed(Run *run, TokenKind kind) {
    bool follows_literal = run->previous == TOKEN_STRING || run->previous == TOKEN_FSTRING_END;
    run->previous = kind;
    if (kind == TOKEN_STRING && follows_literal) return true; /* the lexer would join them */
    for (;;) {
        Move move = automaton_move(cell_at(run, run->top)->state, kind);
        if (move.kind == MOVE_REFUSE) return false;
        if (move.kind == MOVE_SHIFT) return push(run, move.state);
        for (int i = 0; i < move.length; i++) run->top = cell_at(run, run->top)->below;
        run->draft->effort -= move.length / 2; /* a deep stack may take long to unwind */
        if (!push(run, automaton_goto(cell_at(run, run->top)->state, move.symbol))) return false;
    }
}

static Run run_from(Draft *draft, int at) {
    TokenKind previous = at > 0 ? draft->words[at - 1].kind : TOKEN_INVALID;
    return (Run){draft, draft->words[at].stack, draft->words[draft->stuck].stack + 1, previous};
}

/* The next token of a splice's text. An f-string there needs no closer look. */
static TokenKind scan_kind(Scanner *scanner) {
    Token token;
    scan(scanner, &token);
    if (token.flaw) return TOKEN_INVALID;
    return token.kind == TOKEN_FSTRING_START ? TOKEN_STRING : token.kind;
}

static bool feed_text(Run *run, const char *text) {
    Scanner scanner = scanner_new(text_of(text));
    for (TokenKind kind; (kind = scan_kind(&scanner)) != TOKEN_END_OF_FILE;) {
        run->draft->effort--;
        if (!feed(run, kind)) return false;
    }
    return true;
}

/* Feeds the words from `at` up to `end`, and returns the first that was not taken. */
static int feed_words(Run *run, int at, int end) {
    while (at < end && draft_spend(run->draft, 1) && feed(run, run->draft->words[at].kind)) at++;
    return at;
}

int draft_try(Draft *draft, Repair repair) {
    Splice first = repair.first, second = repair.second;
    Run run = run_from(draft, first.at);
    if (!feed_text(&run, first.text)) return NO_WORD;
    int at = first.at + first.removed;
    if (second.text) {
        at = feed_words(&run, at, second.at);
        if (at < second.at || !feed_text(&run, second.text)) return at;
        at += second.removed;
    }
    return feed_words(&run, at, draft->count);
}

bool draft_allows(Draft *draft, int at, const char *text) {
    Run run = run_from(draft, at);
    return feed_text(&run, text);
}

/* Notes what the word `at` opens or closes, and returns what encloses the next word. */
static int track_nesting(Word *words, int at) {
    TokenKind kind = words[at].kind;
    int enclosing = words[at].enclosing;
    words[at].closer = NO_WORD;
    if (opens_block(kind) || opens_bracket(kind) || kind == TOKEN_FSTRING_START) return at;
    if (kind != TOKEN_END && !closes_bracket(kind) && kind != TOKEN_FSTRING_END) return enclosing;
    words[enclosing].closer = at;
    return words[enclosing].enclosing;
}

bool draft_advance(Draft *draft) {
    for (;; draft->stuck++) {
        int at = draft->stuck;
        Run run = run_from(draft, at);
        draft->effort--;
        if (!feed(&run, draft->words[at].kind)) return false;
        if (at == draft->count - 1) return true;
        draft->words[at + 1].stack = run.top;
        draft->words[at + 1].enclosing = track_nesting(draft->words, at);
    }
}

/* Editing */

static int count_tokens(const char *text) {
    Scanner scanner = scanner_new(text_of(text));
    int count = 0;
    while (scan_kind(&scanner) != TOKEN_END_OF_FILE) count++;
    return count;
}

static void apply_splice(Draft *draft, Splice splice) {
    int added = count_tokens(splice.text);
    int kept_from = splice.at + splice.removed, kept = draft->count - kept_from;
    if (!buffer_extend(&draft->word_store, (size_t)added * sizeof(Word) + 1)) {
        draft->arena.failed = true;
        return;
    }
    draft->word_store.length = (size_t)(splice.at + added + kept) * sizeof(Word);
    note_stores(draft);

    Word *words = draft->words;
    Word model = words[splice.at];
    memmove(&words[splice.at + added], &words[kept_from], (size_t)kept * sizeof(Word));
    draft->effort -= kept / 8;
    model.flaw = FLAW_NONE;
    model.extent.end = model.extent.start;
    if (splice.removed == 0 && splice.at > 0) {
        /* Added words join the line before, so that the next word still starts its own. */
        model.line = words[splice.at - 1].line;
        model.indent = words[splice.at - 1].indent;
    }
    Scanner scanner = scanner_new(text_of(splice.text));
    for (int i = 0; i < added; i++) {
        model.kind = scan_kind(&scanner);
        words[splice.at + i] = model;
    }
    words[splice.at].stack = model.stack;
    words[splice.at].enclosing = model.enclosing;
}

void draft_apply(Draft *draft, Repair repair) {
    if (repair.second.text) apply_splice(draft, repair.second);
    apply_splice(draft, repair.first);
    draft->stuck = repair.first.at;
    /* What was open at the repair is open again. */
    Word *words = draft->words;
    for (int open = words[draft->stuck].enclosing; open != NO_WORD; open = words[open].enclosing) {
        words[open].closer = NO_WORD;
        draft->effort--;
    }
}
