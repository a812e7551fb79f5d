/* automaton.h: the state machine that Bison made of berry.y, without its actions.
 *
 * With it, recovery can ask "would the program parse if I changed this?" and build nothing.
 * The functions are at the end of berry.y, where Bison's tables are in reach. */
#ifndef GRAMMAR_AUTOMATON_H
#define GRAMMAR_AUTOMATON_H

#include "lexer/token.h"

enum { AUTOMATON_START = 0 };

typedef enum MoveKind { MOVE_SHIFT, MOVE_REDUCE, MOVE_REFUSE } MoveKind;

typedef struct Move {
    MoveKind kind;
    int state;          /* shift: the state to push */
    int symbol, length; /* reduce: the top `length` states give way to `symbol` */
} Move;

/* What the parser does in `state` when `token` is next. */
Move automaton_move(int state, TokenKind token);

/* The state to push when a reduction to `symbol` has uncovered `state`. */
int automaton_goto(int state, int symbol);

/* As berry.y writes it. A TokenKind is a symbol too. */
const char *automaton_symbol_name(int symbol);

#endif
