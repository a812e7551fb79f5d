/* draft.h: the tokens of a faulty file, which can be edited and parsed again from any point.
 *
 * The automaton's stack is a linked list whose cells are shared, so to remember the stack before
 * each token costs one index, and to try a repair needs no copy. */
#ifndef GRAMMAR_RECOVERY_DRAFT_H
#define GRAMMAR_RECOVERY_DRAFT_H

#include "common/arena.h"
#include "lexer/token.h"

/* Words are known by their index. This one stands for "none". */
enum { NO_WORD = -1 };

/* A token, with its layout and its place in the parse. */
typedef struct Word {
    TokenKind kind;
    Flaw flaw;
    Extent extent, faulty; /* a word that a repair added has an empty extent */
    int line;              /* only to compare: a string joined over lines counts as one line */
    int indent;            /* of its line */
    bool is_excused;       /* an opener whose `end` may be missing without a further message */

    /* Known for the words up to the one where the draft is stuck. */
    int stack;     /* the top cell before this word */
    int enclosing; /* the innermost block or bracket that is open before this word */
    int closer;    /* of an opener, once it is closed */
} Word;

/* Puts the tokens of `text` in place of `removed` words. A leading `(` may open a call. */
typedef struct Splice {
    int at, removed;
    const char *text;
} Splice;

/* A second splice, if it has a text, lies after the first. */
typedef struct Repair {
    Splice first, second;
} Repair;

typedef struct Draft {
    Source *source;
    Arena arena; /* for texts; `arena.failed` once any memory was refused */
    Buffer word_store, cell_store;
    Word *words; /* the last is END_OF_FILE */
    int count;
    int stuck;      /* the word that the automaton refuses */
    int64_t effort; /* the steps that are left; this keeps the search linear */
} Draft;

void draft_init(Draft *draft, Source *source);
void draft_free(Draft *draft);

/* Parses on. False if it gets stuck before the end. */
bool draft_advance(Draft *draft);

/* The word at which the draft would be stuck after `repair`, or `count` if it would parse. */
int draft_try(Draft *draft, Repair repair);

/* Whether the tokens of `text` could stand before the word `at`. */
bool draft_allows(Draft *draft, int at, const char *text);

void draft_apply(Draft *draft, Repair repair);

/* Accounts for work. False once the effort is used up. */
static inline bool draft_spend(Draft *draft, int64_t steps) {
    draft->effort -= steps;
    return draft->effort > 0 && !draft->arena.failed;
}

static inline bool is_added(const Word *word) {
    return word->extent.start == word->extent.end && word->kind != TOKEN_END_OF_FILE;
}

static inline bool opens_block(TokenKind kind) {
    return kind == TOKEN_IF || kind == TOKEN_WHILE || kind == TOKEN_FOR || kind == TOKEN_DO ||
           kind == TOKEN_DEF || kind == TOKEN_CLASS || kind == TOKEN_TRY;
}

static inline bool continues_block(TokenKind kind) {
    return kind == TOKEN_ELIF || kind == TOKEN_ELSE || kind == TOKEN_EXCEPT;
}

static inline bool is_open_paren(TokenKind kind) {
    return kind == TOKEN_OPEN_PAREN || kind == TOKEN_CALL_PAREN;
}

static inline bool opens_bracket(TokenKind kind) {
    return is_open_paren(kind) || kind == TOKEN_OPEN_BRACKET || kind == TOKEN_OPEN_BRACE;
}

static inline bool closes_bracket(TokenKind kind) {
    return kind == TOKEN_CLOSE_PAREN || kind == TOKEN_CLOSE_BRACKET || kind == TOKEN_CLOSE_BRACE;
}

#endif
