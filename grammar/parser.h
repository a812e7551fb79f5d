/* parser.h: the state of one run of Bison's parser. Private to this folder. */
#ifndef GRAMMAR_PARSER_H
#define GRAMMAR_PARSER_H

#include "grammar/parse.h"
#include "lexer/lexer.h"

/* No construct holds more than a dozen symbols on the stack for each level of nesting. */
enum { PARSER_MAX_STACK = 16000 };

/* Is told of each step that the parser takes. */
typedef struct ParseWatcher {
    void (*shift)(void *context, const Token *token);
    /* The top `length` symbols of the stack became `symbol`. */
    void (*reduce)(void *context, int symbol, int length, Span span);
    /* `token` is the one that was refused, or the end of the file. */
    void (*stop)(void *context, const Token *token, bool accepted);
    void *context;
} ParseWatcher;

typedef struct Parser {
    Tree *tree;
    Diagnostics *diagnostics;
    Lexer lexer;
    Token token; /* the last one read */
    const ParseWatcher *watcher;
    bool shift_unreported; /* the watcher has not been told of `token` yet */
    bool is_entry;         /* see parse_entry */
} Parser;

/* As `parse`. `watcher` may be NULL. */
ParseStatus parse_watched(Tree *tree, Diagnostics *diagnostics, const ParseWatcher *watcher);

/* Between parse.c and the code that Bison generates. */
int berry_yyparse(Parser *parser, Tree *tree);
const Token *parser_next_token(Parser *parser);
void parser_watch_reduction(Parser *parser, int symbol, int length, Span span, bool has_lookahead);

#endif
