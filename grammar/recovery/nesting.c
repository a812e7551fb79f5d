#include "grammar/recovery/nesting.h"

/* The weights of the evidence. One closer that is out of line outweighs the rest together. */
enum { OUT_OF_LINE = 8, STRONG_HINT = 3, BODY_ENDS = 2, UNCLEAR = 1 };

bool is_else_if(const Draft *draft, int opener) {
    return kind_at(draft, opener) == TOKEN_IF && kind_at(draft, opener - 1) == TOKEN_ELSE &&
           !starts_line(draft, opener);
}

bool is_loop_do(const Draft *draft, int opener) {
    int loop = draft->words[opener].enclosing;
    return kind_at(draft, opener) == TOKEN_DO &&
           (kind_at(draft, loop) == TOKEN_WHILE || kind_at(draft, loop) == TOKEN_FOR) &&
           same_line(draft, loop, opener - 1);
}

static int last_word_in(const Draft *draft, int opener) {
    int closer = draft->words[opener].closer;
    return closer == NO_WORD ? draft->stuck : closer;
}

/* Steps over a nested block or bracket, so that all the openers together read each word once. */
static int next_word_in(const Draft *draft, int at) {
    return at < draft->stuck && draft->words[at].closer != NO_WORD ? draft->words[at].closer + 1
                                                                   : at + 1;
}

int find_dedent(Draft *draft, int opener) {
    const Word *words = draft->words;
    int last = last_word_in(draft, opener);
    for (int at = opener + 1; at <= last && draft_spend(draft, 1); at = next_word_in(draft, at)) {
        if (words[at].enclosing != opener) break;
        if (!starts_line(draft, at) || words[at].indent > words[opener].indent) continue;
        bool is_own = at == words[opener].closer || (at < last && continues_block(words[at].kind));
        if (!is_own || words[at].indent < words[opener].indent) return at;
    }
    return NO_WORD;
}

/* How badly `closer` suits `opener`. It grows with the distance, so that to find one of two
 * missing closers is a gain too. */
static int misfit(const Draft *draft, int opener, int closer) {
    const Word *open = &draft->words[opener], *close = &draft->words[closer];
    int shift = close->indent - open->indent;
    if (is_added(close)) return open->closer == closer ? 0 : OUT_OF_LINE;
    if (same_line(draft, opener, closer)) return 0;
    if (shift < 0) return OUT_OF_LINE - shift;
    if (starts_line(draft, closer)) return shift == 0 ? 0 : OUT_OF_LINE - 1 + shift;
    return open->kind == TOKEN_OPEN_BRACE || opens_block(open->kind) ? OUT_OF_LINE / 2 : UNCLEAR;
}

/* What speaks against `opener` itself. A body that was never indented says nothing. */
static int suspicion(Draft *draft, int opener) {
    if (is_else_if(draft, opener) || is_loop_do(draft, opener)) return STRONG_HINT;
    int dedent = find_dedent(draft, opener);
    if (dedent == NO_WORD) return 0;
    /* The lines that go on inside brackets are nearly always indented. */
    const Word *word = &draft->words[opener];
    if (opens_bracket(word->kind) && word->closer != NO_WORD) return STRONG_HINT;
    return same_line(draft, opener, dedent - 1) ? UNCLEAR : BODY_ENDS;
}

static bool same_sort(TokenKind a, TokenKind b) {
    return a == b || (opens_block(a) && opens_block(b)) || (is_open_paren(a) && is_open_paren(b));
}

int find_unclosed(Draft *draft, int open) {
    const Word *words = draft->words;
    int best = open;
    int64_t best_score = suspicion(draft, open);
    int64_t gain = 0; /* if the innermost opener at `at` gave its closer back, and so on outwards */
    for (int at = open + 1; at < draft->stuck && draft_spend(draft, 1);) {
        const Word *word = &words[at];
        if (word->closer != NO_WORD && same_sort(word->kind, words[open].kind)) {
            gain += misfit(draft, at, word->closer) - misfit(draft, word->enclosing, word->closer);
            int64_t score = gain + suspicion(draft, at);
            if (score > best_score) best = at, best_score = score;
            at++;
            continue;
        }
        int opener = word->enclosing;
        if (words[opener].closer == at) {
            gain -= misfit(draft, opener, at) - misfit(draft, words[opener].enclosing, at);
        }
        at = next_word_in(draft, at);
    }
    return best;
}
