/* berry.y: the grammar of Berry. Bison makes an LALR(1) parser of it.
 *
 * Berry has no statement terminator: a statement ends where the next token cannot continue it.
 * Wherever that leaves a choice, the longer reading is the right one, and the precedence table
 * below says so. Each action builds one node. What may be assigned to, and where `break` may
 * stand, is for the analyzer to judge.
 *
 * There are no `error` rules. The parser stops at the first error, and recovery/ takes over. */

%require "3.6"
%expect 0
%locations
%define api.pure full
%define api.prefix {berry_yy}
%define api.value.type union
%define api.location.type {Span}
%define api.token.raw
%define api.token.prefix {T_}
%define parse.error custom
%param {Parser *parser}
%parse-param {Tree *tree}

%code requires {
#include "grammar/actions.h"
}

%code {
#include "grammar/automaton.h"

/* Bison's stack grows in the tree's arena, and a full stack means nesting that is too deep. */
#define YYMALLOC(size) arena_alloc(&tree->arena, size)
#define YYFREE(block) (void)(block)
#define YYMAXDEPTH PARSER_MAX_STACK

/* Bison runs this before each action, to find the span of what it reduces. An empty rule lies at
 * the end of the symbol before it. It is also the place from which reductions are watched. */
#define YYLLOC_DEFAULT(span, symbols, count)                                                  \
    do {                                                                                      \
        (span) = (count) ? span_join((symbols)[1], (symbols)[count])                          \
                         : (Span){tree->source, span_end((symbols)[0]), 0};                   \
        if (UNLIKELY(parser->watcher)) {                                                      \
            parser_watch_reduction(parser, yyr1[yyn], count, span, yychar != T_BERRY_YYEMPTY); \
        }                                                                                     \
    } while (0)

static int yylex(YYSTYPE *value, Span *span, Parser *parser);
static void yyerror(const Span *span, Parser *parser, Tree *tree, const char *message);
}

%initial-action { @$ = (Span){tree->source, 0, 0}; }

/* In the order of lexer/token.h. */
%token END_OF_FILE 0
%token <const Symbol *> NAME
%token <Node *> INT REAL STRING
%token FSTRING_START
%token <Node *> FSTRING_TEXT
%token FIELD_START
%token <Text> FIELD_LABEL FIELD_SPEC
%token FIELD_END FSTRING_END
%token IF "if" ELIF "elif" ELSE "else" WHILE "while" FOR "for" DEF "def" END "end" CLASS "class"
%token BREAK "break" CONTINUE "continue" RETURN "return" TRUE "true" FALSE "false" NIL "nil"
%token VAR "var" DO "do" IMPORT "import" AS "as" TRY "try" EXCEPT "except" RAISE "raise"
%token STATIC "static"
%token PLUS "+" MINUS "-" STAR "*" SLASH "/" PERCENT "%" AMPERSAND "&" BAR "|" CARET "^"
%token SHIFT_LEFT "<<" SHIFT_RIGHT ">>" LESS "<" LESS_EQUAL "<=" GREATER ">" GREATER_EQUAL ">="
%token EQUAL "==" NOT_EQUAL "!=" DOT_DOT ".." AND "&&" OR "||" TILDE "~" NOT "!" ASSIGN "="
%token <Operator> COMPOUND_ASSIGN
%token WALRUS ":=" QUESTION "?" ARROW "->"
%token OPEN_PAREN "(" CALL_PAREN CLOSE_PAREN ")" OPEN_BRACKET "[" CLOSE_BRACKET "]"
%token OPEN_BRACE "{" CLOSE_BRACE "}" DOT "." COMMA "," SEMICOLON ";" COLON ":"

/* Loosest first. A rule marked `%prec COULD_END` is complete but could go on, and it does go on
 * if it can: `return` takes a value even from the next line. IS_TERM does the same for a term, so
 * `a` then `[1]` is an index. */
%precedence COULD_END
%right "?" ":="
%left "||"
%left "&&"
%left "==" "!="
%left "<" "<=" ">" ">="
%left ".."
%precedence IS_TERM  /* a term takes every operator below before it counts as an expression */
%left "|"
%left "^"
%left "&"
%left "<<" ">>"
%left "+" "-"
%left "*" "/" "%"
%precedence IS_UNARY
/* Suffixes bind tightest. The other tokens here start an operand, which `return` and `..` take. */
%nonassoc CALL_PAREN "[" "." "(" "{" "!" "~" "def" "true" "false" "nil"
          NAME INT REAL STRING FSTRING_START

%type <Node *> block statement declarator if_arm elif_arm else_part handler module_import
%type <Node *> function_name class base member method method_name expr term name pair field
%type <NodeList> statements declarators arms handlers candidates imports members names spaced_names
%type <NodeList> exprs arguments items pairs entries fstring_parts
%type <Parameters> parameters lambda_parameters
%type <CaughtNames> caught_names
%type <Text> label spec

%%

chunk
    : block                             { build_chunk(parser, $block); }
    ;

block
    : statements                        { $$ = build_block(tree, @$, $statements); }
    ;

statements
    : %empty                            { $$ = NO_NODES; }
    | statements statement              { $$ = ast_append(tree, $1, $statement); }
    | statements ";"
    ;

statement
    : expr                              { $$ = ast_expression(tree, @$, $expr); }
    | expr "=" expr                     { $$ = ast_assign(tree, NODE_ASSIGN, @$, @2, $1, $3); }
    | expr COMPOUND_ASSIGN expr         { $$ = ast_compound_assign(tree, @$, @2, $2, $1, $3); }
    | "var" declarators                 { $$ = ast_list(tree, NODE_VAR, @$, @1, $declarators); }
    | arms else_part "end"              { $$ = build_if(tree, @$, $arms, $else_part); }
    | "while" expr block "end"          { $$ = ast_guarded(tree, NODE_WHILE, @$, @1, $2, $3); }
    | "for" name ":" expr block "end"   { $$ = ast_for(tree, @$, @1, $name, $expr, $block); }
    | "do" block "end"                  { $$ = ast_do(tree, @$, @1, $block); }
    | "break"                           { $$ = ast_leaf(tree, NODE_BREAK, @$); }
    | "continue"                        { $$ = ast_leaf(tree, NODE_CONTINUE, @$); }
    | "return" %prec COULD_END          { $$ = ast_leave(tree, NODE_RETURN, @$, @1, NULL, NULL); }
    | "return" expr                     { $$ = ast_leave(tree, NODE_RETURN, @$, @1, $2, NULL); }
    | "raise" expr                      { $$ = ast_leave(tree, NODE_RAISE, @$, @1, $2, NULL); }
    | "raise" expr "," expr             { $$ = ast_leave(tree, NODE_RAISE, @$, @1, $2, $4); }
    | "try" block handlers "end"        { $$ = ast_try(tree, @$, @1, $block, $handlers); }
    | "import" imports                  { $$ = ast_list(tree, NODE_IMPORT, @$, @1, $imports); }
    | "import" module_import            { $$ = ast_list(tree, NODE_IMPORT, @$, @1, ONE($2)); }
    | class
    | "def" function_name open parameters ")" block "end"
                                        { $$ = build_def(tree, NODE_DEF, @$, @1, $2, $4, $6); }
    ;

/* A statement never starts with an anonymous function. The empty rule is there to tie with "(",
 * because Bison turns a tie on a %nonassoc level into a syntax error. */
function_name
    : name
    | %empty %prec "("                  { $$ = NULL; }
    ;

/* Only a call cares whether a blank stands before its bracket. */
open : "(" | CALL_PAREN ;

declarators
    : declarator                        { $$ = ONE($declarator); }
    | declarators "," declarator        { $$ = ast_append(tree, $1, $declarator); }
    ;

declarator
    : name
        { $$ = ast_declarator(tree, NODE_DECLARATOR, @$, @1, $1, NULL); }
    | name "=" expr
        { $$ = ast_declarator(tree, NODE_DECLARATOR, @$, @1, $1, $3); }
    ;

/* Lists recurse on the left, so that their length costs no stack. */
arms
    : if_arm                            { $$ = ONE($if_arm); }
    | arms elif_arm                     { $$ = ast_append(tree, $1, $elif_arm); }
    ;

if_arm   : "if" expr block              { $$ = ast_guarded(tree, NODE_ARM, @$, @1, $2, $3); } ;
elif_arm : "elif" expr block            { $$ = ast_guarded(tree, NODE_ARM, @$, @1, $2, $3); } ;

else_part
    : %empty                            { $$ = NULL; }
    | "else" block                      { $$ = $block; }
    ;

handlers
    : handler                           { $$ = ONE($handler); }
    | handlers handler                  { $$ = ast_append(tree, $1, $handler); }
    ;

handler
    : "except" candidates caught_names block
        { $$ = ast_except(tree, @$, @1, $2, $3.value, $3.message, $4); }
    ;

candidates
    : ".."                              { $$ = NO_NODES; }
    | exprs
    ;

caught_names
    : %empty                            { $$ = (CaughtNames){NULL, NULL}; }
    | "as" ".."                         { $$ = (CaughtNames){NULL, NULL}; }
    | "as" name                         { $$ = (CaughtNames){$2, NULL}; }
    | "as" name "," name                { $$ = (CaughtNames){$2, $4}; }
    ;

imports
    : NAME                              { $$ = ONE(build_import(tree, @1, $NAME)); }
    | imports "," NAME                  { $$ = ast_append(tree, $1, build_import(tree, @3, $3)); }
    ;

module_import
    : NAME "as" name
        { $$ = ast_import_item(tree, @$, build_module(tree, @1, $1), $3); }
    | STRING "as" name                  { $$ = ast_import_item(tree, @$, $1, $3); }
    ;

/* Classes */

class
    : "class" name base members "end"   { $$ = ast_class(tree, @$, @1, $name, $base, $members); }
    ;

base
    : %empty                            { $$ = NULL; }
    | ":" expr                          { $$ = $expr; }
    ;

members
    : %empty                            { $$ = NO_NODES; }
    | members member                    { $$ = ast_append(tree, $1, $member); }
    | members ";"
    ;

member
    : "var" names                       { $$ = ast_list(tree, NODE_INSTANCE_VAR, @$, @1, $names); }
    | "static" declarators              { $$ = ast_list(tree, NODE_STATIC_VAR, @$, @1, $2); }
    | "static" "var" declarators        { $$ = ast_list(tree, NODE_STATIC_VAR, @$, @1, $3); }
    | method
    | "static" method                   { $$ = build_static(@$, $method); }
    | "static" class                    { $$ = build_static(@$, $class); }
    ;

method
    : "def" method_name open parameters ")" block "end"
                                        { $$ = build_def(tree, NODE_METHOD, @$, @1, $2, $4, $6); }
    ;

method_name
    : name
    | operator                          { $$ = build_name(tree, @$, span_text(@$)); }
    | "-" "*"                           { $$ = build_name(tree, @$, text_of("-*")); }
    | open ")"                          { $$ = build_name(tree, @$, text_of("()")); }
    ;

operator
    : "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ".." | "~"
    | "<" | "<=" | ">" | ">=" | "==" | "!="
    ;

/* Parameters */

names
    : name                              { $$ = ONE($name); }
    | names "," name                    { $$ = ast_append(tree, $1, $name); }
    ;

parameters
    : %empty                            { $$ = (Parameters){NO_NODES, NULL}; }
    | names                             { $$ = (Parameters){$names, NULL}; }
    | names "," "*" name                { $$ = (Parameters){$names, $name}; }
    | "*" name                          { $$ = (Parameters){NO_NODES, $name}; }
    ;

lambda_parameters
    : parameters
    | spaced_names                      { $$ = (Parameters){$spaced_names, NULL}; }
    ;

spaced_names
    : name name                         { $$ = ast_append(tree, ONE($1), $2); }
    | spaced_names name                 { $$ = ast_append(tree, $1, $name); }
    ;

/* Expressions. They have two layers so that an open range is no operand of the tighter
 * operators: `1 .. + 2` is an error, not a sum. */

expr
    : term %prec IS_TERM
    | expr ".." term                    { $$ = ast_binary(tree, @$, @2, OP_CONNECT, $1, $3); }
    | expr ".."                         { $$ = ast_open_range(tree, @$, @2, $1); }
    | expr "<" expr                     { $$ = ast_binary(tree, @$, @2, OP_LESS, $1, $3); }
    | expr "<=" expr                    { $$ = ast_binary(tree, @$, @2, OP_LESS_EQUAL, $1, $3); }
    | expr ">" expr                     { $$ = ast_binary(tree, @$, @2, OP_GREATER, $1, $3); }
    | expr ">=" expr                    { $$ = ast_binary(tree, @$, @2, OP_GREATER_EQUAL, $1, $3); }
    | expr "==" expr                    { $$ = ast_binary(tree, @$, @2, OP_EQUAL, $1, $3); }
    | expr "!=" expr                    { $$ = ast_binary(tree, @$, @2, OP_NOT_EQUAL, $1, $3); }
    | expr "&&" expr                    { $$ = ast_binary(tree, @$, @2, OP_AND, $1, $3); }
    | expr "||" expr                    { $$ = ast_binary(tree, @$, @2, OP_OR, $1, $3); }
    | expr "?" expr ":" expr %prec "?"  { $$ = ast_conditional(tree, @$, @2, $1, $3, $5); }
    | expr ":=" expr                    { $$ = ast_assign(tree, NODE_WALRUS, @$, @2, $1, $3); }
    ;

term
    : term "|" term                     { $$ = ast_binary(tree, @$, @2, OP_BIT_OR, $1, $3); }
    | term "^" term                     { $$ = ast_binary(tree, @$, @2, OP_BIT_XOR, $1, $3); }
    | term "&" term                     { $$ = ast_binary(tree, @$, @2, OP_BIT_AND, $1, $3); }
    | term "<<" term                    { $$ = ast_binary(tree, @$, @2, OP_SHIFT_LEFT, $1, $3); }
    | term ">>" term                    { $$ = ast_binary(tree, @$, @2, OP_SHIFT_RIGHT, $1, $3); }
    | term "+" term                     { $$ = ast_binary(tree, @$, @2, OP_ADD, $1, $3); }
    | term "-" term                     { $$ = ast_binary(tree, @$, @2, OP_SUBTRACT, $1, $3); }
    | term "*" term                     { $$ = ast_binary(tree, @$, @2, OP_MULTIPLY, $1, $3); }
    | term "/" term                     { $$ = ast_binary(tree, @$, @2, OP_DIVIDE, $1, $3); }
    | term "%" term                     { $$ = ast_binary(tree, @$, @2, OP_MODULO, $1, $3); }
    | "-" term %prec IS_UNARY           { $$ = ast_unary(tree, @$, @1, OP_NEGATE, $2); }
    | "~" term %prec IS_UNARY           { $$ = ast_unary(tree, @$, @1, OP_FLIP, $2); }
    | "!" term %prec IS_UNARY           { $$ = ast_unary(tree, @$, @1, OP_NOT, $2); }

    | term CALL_PAREN arguments ")"     { $$ = ast_call(tree, @$, span_join(@2, @4), $1, $3); }
    | term "[" expr "]"
        { $$ = ast_index(tree, NODE_INDEX, @$, span_join(@2, @4), $1, $3); }
    | term "." NAME                     { $$ = ast_member(tree, @$, @3, $1, $NAME); }
    | term "." CALL_PAREN expr ")"
        { $$ = ast_index(tree, NODE_DYNAMIC_MEMBER, @$, span_join(@2, @5), $1, $4); }

    | name | INT | REAL | STRING
    | "nil"                             { $$ = ast_leaf(tree, NODE_NIL, @$); }
    | "true"                            { $$ = ast_bool(tree, @$, true); }
    | "false"                           { $$ = ast_bool(tree, @$, false); }
    | FSTRING_START fstring_parts FSTRING_END
                                        { $$ = build_fstring(tree, @$, $fstring_parts); }
    | open expr ")"                     { $$ = ast_flag($expr, NODE_PARENTHESIZED); }
    | "[" items "]"                     { $$ = ast_list(tree, NODE_LIST, @$, @1, $items); }
    | "{" entries "}"                   { $$ = ast_list(tree, NODE_MAP, @$, @1, $entries); }
    | "def" open parameters ")" block "end"
        { $$ = build_function(tree, NODE_FUNCTION, @$, @1, $3, $5); }
    | "/" lambda_parameters "->" expr %prec COULD_END
                                        { $$ = build_function(tree, NODE_LAMBDA, @$, @1, $2, $4); }
    ;

name : NAME                             { $$ = ast_name(tree, @$, $NAME); } ;

exprs
    : expr                              { $$ = ONE($expr); }
    | exprs "," expr                    { $$ = ast_append(tree, $1, $expr); }
    ;

arguments
    : %empty                            { $$ = NO_NODES; }
    | exprs
    ;

/* Only lists and maps may end in a comma. */
items
    : arguments
    | exprs ","
    ;

entries
    : %empty                            { $$ = NO_NODES; }
    | pairs
    | pairs ","
    ;

pairs
    : pair                              { $$ = ONE($pair); }
    | pairs "," pair                    { $$ = ast_append(tree, $1, $pair); }
    ;

pair : expr ":" expr                    { $$ = ast_pair(tree, @$, @2, $1, $3); } ;

fstring_parts
    : %empty                            { $$ = NO_NODES; }
    | fstring_parts FSTRING_TEXT        { $$ = ast_append(tree, $1, $FSTRING_TEXT); }
    | fstring_parts field               { $$ = ast_append(tree, $1, $field); }
    ;

field
    : FIELD_START expr label spec FIELD_END
        { $$ = ast_fstring_field(tree, @$, @1, $expr, $label, $spec); }
    ;

label : %empty { $$ = text_of(""); } | FIELD_LABEL ;
spec  : %empty { $$ = text_of(""); } | FIELD_SPEC ;

%%

#define SAME_NUMBER(kind, spelling) _Static_assert((int)TOKEN_##kind == (int)T_##kind, #kind);
TOKEN_KINDS(SAME_NUMBER)
_Static_assert(YYNTOKENS + YYNNTS <= 256, "dump.c keeps a symbol in a byte");

/* Hands Bison the next token. A literal comes as the leaf that it will be. */
static int yylex(YYSTYPE *value, Span *span, Parser *parser) {
    Tree *tree = parser->tree;
    const Token *token = parser_next_token(parser);
    *span = span_at(tree->source, token->extent);
    if (token->flaw) return TOKEN_INVALID;
    switch (token->kind) {
    case TOKEN_NAME: value->T_NAME = tree_symbol(tree, token->as.text); break;
    case TOKEN_INT: value->T_INT = ast_int(tree, *span, token->as.integer); break;
    case TOKEN_REAL: value->T_REAL = ast_real(tree, *span, token->as.real); break;
    case TOKEN_STRING:
    case TOKEN_FSTRING_TEXT: value->T_STRING = ast_string(tree, *span, token->as.text); break;
    case TOKEN_FIELD_LABEL:
    case TOKEN_FIELD_SPEC: value->T_FIELD_SPEC = token->as.text; break;
    case TOKEN_COMPOUND_ASSIGN: value->T_COMPOUND_ASSIGN = token->as.op; break;
    default: break;
    }
    return (int)token->kind;
}

/* Bison's own words are never shown: parse.c learns what went wrong from yyparse's result. */
static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser, Tree *tree) {
    (void)context, (void)parser, (void)tree, (void)yypcontext_token, (void)yypcontext_location;
    (void)yypcontext_expected_tokens;
    return 0;
}

static void yyerror(const Span *span, Parser *parser, Tree *tree, const char *message) {
    (void)span, (void)parser, (void)tree, (void)message;
}

/* automaton.h. These read Bison's packed tables just as yyparse does. */

const char *automaton_symbol_name(int symbol) {
    return yysymbol_name((yysymbol_kind_t)symbol);
}

Move automaton_move(int state, TokenKind token) {
    int place = yypact[state] + (int)token;
    bool is_listed = !yypact_value_is_default(yypact[state]) && place >= 0 && place <= YYLAST &&
                     yycheck[place] == (int)token;
    int entry = is_listed ? yytable[place] : -yydefact[state];
    if (entry > 0) return (Move){MOVE_SHIFT, .state = entry};
    if (entry == 0 || yytable_value_is_error(entry)) return (Move){.kind = MOVE_REFUSE};
    return (Move){MOVE_REDUCE, .symbol = yyr1[-entry], .length = yyr2[-entry]};
}

int automaton_goto(int state, int symbol) {
    int place = yypgoto[symbol - YYNTOKENS] + state;
    bool is_listed = place >= 0 && place <= YYLAST && yycheck[place] == state;
    return is_listed ? yytable[place] : yydefgoto[symbol - YYNTOKENS];
}
